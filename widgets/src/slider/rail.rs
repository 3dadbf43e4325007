//! Where a slider's parts are.

use sprezza_toolkit::kurbo::{Affine, Point, Size};
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Flow, Prop, props};
use sprezza_toolkit::{ArrangeCx, Available, Cx, MeasureCx, Widget};

use super::look::{self, ICON_GAP, ICON_SIZE, STOP_INSET};
use crate::common::ControlSize;

/// How far along each handle is shown, from 0 to 1.
pub(super) const SHARES: Prop<[f64; 2]> = Prop::spatial("slider-shares", [0.0; 2]);
/// Whether there is an icon before the track, and after it.
pub(super) const ICONS: [Prop<bool>; 2] =
    [Prop::effect("slider-start-icon", false), Prop::effect("slider-end-icon", false)];

/// The length of a slider that nothing stretches, and of one that is squeezed.
const NATURAL_LENGTH: f64 = 200.0;
const LEAST_LENGTH: f64 = 48.0;

pub(super) fn is_vertical(cx: &Cx<'_>) -> bool {
    cx.get(props::FLOW) == Flow::Column
}

/// The track's own coordinates, which are the same whichever way it runs: `x` goes from 0 at the
/// minimum's end to `length`, and `y` is 0 along its middle. Drawing and input both go through them.
#[derive(Clone, Copy)]
pub(super) struct Rail {
    pub to_node: Affine,
    pub length: f64,
}

impl Rail {
    pub(super) fn of(cx: &Cx<'_>) -> Self {
        let (area, grid) = (cx.content_rect(), cx.grid());
        let (whole, [a, b, c, d], start) = if is_vertical(cx) {
            (area.height(), [0.0, -1.0, 1.0, 0.0], Point::new(area.center().x, area.y1))
        } else if cx.direction().is_rtl() {
            (area.width(), [-1.0, 0.0, 0.0, 1.0], Point::new(area.x1, area.center().y))
        } else {
            (area.width(), [1.0, 0.0, 0.0, 1.0], Point::new(area.x0, area.center().y))
        };
        let [before, after] = ICONS.map(|icon| if cx.get(icon) { icon_side(cx) + ICON_GAP } else { 0.0 });
        let start = grid.point(start + (a * before, b * before));
        Self {
            to_node: Affine::new([a, b, c, d, start.x, start.y]),
            length: grid.round(whole - before - after).max(0.0),
        }
    }

    /// Handles travel from the stop dot at one end to that at the other.
    fn travel(&self) -> f64 {
        (self.length - 2.0 * STOP_INSET).max(1.0)
    }

    pub(super) fn x_of(&self, share: f64) -> f64 {
        STOP_INSET + share * self.travel()
    }

    pub(super) fn share_at(&self, x: f64) -> f64 {
        (x - STOP_INSET) / self.travel()
    }

    /// Where the handles are shown. A spring takes neither off the track, nor past the other.
    pub(super) fn handles(&self, cx: &Cx<'_>) -> [f64; 2] {
        let [a, b] = cx.get(SHARES).map(|share| cx.grid().round(self.x_of(share.clamp(0.0, 1.0))));
        [a.min(b), a.max(b)]
    }

    /// A point on the track's middle, in the node's coordinates.
    pub(super) fn point(&self, x: f64) -> Point {
        self.to_node * Point::new(x, 0.0)
    }
}

fn icon_side(cx: &Cx<'_>) -> f64 {
    ICON_SIZE * cx.theme().options().icon_scale()
}

/// Gives a slider its natural size.
pub(super) struct Strut {
    pub size: Bind<ControlSize>,
    pub vertical: Bind<bool>,
    pub icons: usize,
}

impl Widget for Strut {
    fn measure(&mut self, cx: &MeasureCx<'_>, width: Available) -> Size {
        let side = if self.icons > 0 { icon_side(cx) } else { 0.0 };
        let (thickness, icons) =
            (look::thickness(self.size.get()).max(side), self.icons as f64 * (side + ICON_GAP));
        match width {
            _ if self.vertical.get() => Size::new(thickness, NATURAL_LENGTH + icons),
            Available::Least => Size::new(LEAST_LENGTH + icons, thickness),
            _ => Size::new(NATURAL_LENGTH + icons, thickness),
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

/// Puts a slider's children in their places: this many thumbs, and then its icons.
pub(super) struct Places {
    pub thumbs: usize,
}

impl Widget for Places {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let (rail, beyond) = (Rail::of(cx), ICON_GAP + icon_side(cx) / 2.0);
        let icons = [cx.get(ICONS[0]).then_some(-beyond), cx.get(ICONS[1]).then_some(rail.length + beyond)];
        let places = rail.handles(cx).into_iter().take(self.thumbs).chain(icons.into_iter().flatten());
        for (index, x) in places.enumerate() {
            if let Some(child) = cx.child(index) {
                cx.shift_child(index, rail.point(x) - child.layout_rect().center());
            }
        }
    }
}
