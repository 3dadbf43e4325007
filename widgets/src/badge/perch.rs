//! Where a badge sits on its view.

use std::f64::consts::FRAC_1_SQRT_2;

use sprezza_toolkit::kurbo::{Point, Vec2};
use sprezza_toolkit::style::{Align, Flow, Style, shared};
use sprezza_toolkit::theme::Theme;
use sprezza_toolkit::{ArrangeCx, Children, Element, Styled, View, Widget};

use super::{LARGE, SMALL};
use crate::common::{ICON, icon_growth};

/// A view that is about square, and no higher than this, carries its badge as an icon does.
const ICON_LIKE: f64 = 48.0;
/// From an icon's top end corner to the bottom start corner of a large badge.
const LARGE_ON_ICON: Vec2 = Vec2::new(-12.0, 14.0);

/// How far a large badge stands above the top of its icon.
pub(crate) fn badge_rise(theme: &Theme) -> f64 {
    LARGE * theme.options().text_scale() - LARGE_ON_ICON.y * theme.options().icon_scale()
}

/// The badge grows up and towards the end from a point of no size, so only that needs placing.
#[track_caller]
pub(super) fn on(carrier: impl View, badge: impl Children, is_small: bool) -> Element {
    let point =
        shared(|| Style::new().absolute(true).start(0).top(0).size(0).flow(Flow::Row).align(Align::End));
    Element::new().children((carrier, Element::new().style(point).children(badge))).attach(Perch { is_small })
}

struct Perch {
    is_small: bool,
}

impl Widget for Perch {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let (Some(carrier), Some(point)) = (cx.child(0), cx.child(1)) else { return };
        let (rect, radii, sign) = (carrier.layout_rect(), carrier.shape().radii(), cx.direction().sign());
        let (end, radius) =
            if cx.direction().is_rtl() { (rect.x0, radii.top_left) } else { (rect.x1, radii.top_right) };
        // The middle of a rounded corner's arc.
        let corner = Vec2::new(-1.0, 1.0) * radius * (1.0 - FRAC_1_SQRT_2);
        let is_icon =
            rect.height() <= ICON_LIKE + icon_growth(cx.theme(), ICON) && rect.width() <= 1.5 * rect.height();
        let offset = corner
            + match (is_icon, self.is_small) {
                (true, true) => Vec2::new(-SMALL, SMALL),
                (true, false) => LARGE_ON_ICON * cx.theme().options().icon_scale(),
                (false, true) => Vec2::new(-SMALL, SMALL) / 2.0,
                (false, false) => Vec2::new(-LARGE, LARGE) / 2.0,
            };
        let to = Point::new(end + sign * offset.x, rect.y0 + offset.y);
        cx.shift_child(1, to - point.layout_rect().origin());
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
