//! The one item that bars, rails and drawers are made of.

use sprezza_toolkit::accesskit::AriaCurrent;
use sprezza_toolkit::kurbo::{Rect, RoundedRect, Size};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::Memo;
use sprezza_toolkit::style::{Align, Flow, Style, TextAlign, Variants};
use sprezza_toolkit::theme::{Color, Font, Role};
use sprezza_toolkit::views::{Icon, Row, Text};
use sprezza_toolkit::{AccessRole, Cx, Element, PaintCx, Styled, View, ViewExt, Widget};

use super::Destination;
use super::destination::Face;
use super::look::{self, Home, INDICATOR, INDICATOR_OPACITY, INDICATOR_SPREAD, Inline};
use crate::common::{Ink, Selected};
use crate::{Badge, BadgeExt};

/// How far the indicator may spring past its box, on each side.
const OVERSHOOT: f64 = 2.0;

/// It has a label in each of the two places, so that in a rail one can unfold as the other folds away.
pub(super) fn item(
    face: &Face,
    font: &Style,
    home: Home,
    inline: Memo<bool>,
    selected: Memo<bool>,
) -> Element {
    let pick =
        |variants: Variants| move || variants.pick((home, Inline(inline.get()), Selected(selected.get())));
    let (on_icon, after_label) = badges(face.badge.clone(), home, inline);
    let (plain, filled) = (face.icon.clone(), face.selected_icon.clone());
    let icon = Icon::new(move || filled.as_ref().filter(|_| selected.get()).unwrap_or(&plain).get());
    let icon = on_icon.into_iter().fold(icon.into_element(), BadgeExt::badge);

    let text = || Text::new(face.text.clone());
    let is_blank = face.text.clone().map(|text| text.is_empty());
    let beside = match after_label {
        Some(badge) => Row::new((text().grow(1).min_width(0), badge.margin_start(6).inline())).into_element(),
        None => text().into_element(),
    };
    let (beside, under) =
        (beside.style(pick(look::inline_label())), text().style(pick(look::stacked_label())));
    let (beside, under) = (beside.style(font.clone()), under.style(font.clone()).hidden(is_blank.clone()));
    let (beside, under) = match home {
        Home::Drawer => (beside, None),
        Home::Bar => {
            let hidden = |when: bool| {
                let is_blank = is_blank.clone();
                move || is_blank.get() || inline.get() == when
            };
            (beside.hidden(hidden(false)), Some(under.hidden(hidden(true)).into_element()))
        }
        Home::Rail | Home::NarrowRail => (
            folding(beside, move || inline.get(), Style::new().size(0)).align(Align::Center),
            Some(folding(under, move || !inline.get(), Style::new().height(0))),
        ),
    };
    let pill = Element::new().style(pick(look::pill())).children((icon, beside));
    Ink::within(Element::new().attach(Indicator), pill_shape)
        .style(pick(look::container()))
        .style(Destination::STYLE)
        .children((pill.decorative(), under.map(ViewExt::decorative)))
        .disabled(face.disabled.clone())
        .label(face.text.clone())
        .describe(move |node| {
            node.set_role(AccessRole::Tab);
            node.set_selected(selected.get());
            if selected.get() {
                node.set_aria_current(AriaCurrent::Page);
            }
        })
}

/// The badge for the icon, and the one for after the label. A large one on the icon would cover a
/// label beside it, and a drawer has room for plain text.
fn badges(badge: Option<Badge>, home: Home, inline: Memo<bool>) -> (Option<Badge>, Option<Badge>) {
    let Some(badge) = badge else { return (None, None) };
    match (home == Home::Drawer, badge.is_dot()) {
        (true, true) => (None, Some(badge)),
        (true, false) => {
            let plain = badge.background(Color::TRANSPARENT).color(Role::OnSurfaceVariant);
            (None, Some(plain.font(Font::LabelLarge).padding_x(0).text_align(TextAlign::End)))
        }
        (false, true) => (Some(badge), None),
        (false, false) => (
            Some(badge.clone().only_while(move || !inline.get())),
            Some(badge.only_while(move || inline.get())),
        ),
    }
}

/// Springs between `content` and the `folded` size, without squeezing it.
pub(super) fn folding(content: impl View, is_open: impl Fn() -> bool + 'static, folded: Style) -> Element {
    let folded = folded.opacity(0);
    Element::new()
        .flow(Flow::Row)
        .align(Align::Start)
        .clip(true)
        .style(move || if is_open() { Style::new() } else { folded.clone() })
        .children(content.shrink(0))
}

fn pill_shape(cx: &Cx<'_>) -> RoundedRect {
    rounded(cx.child(0).map_or(Rect::ZERO, |pill| pill.layout_rect()))
}

fn rounded(rect: Rect) -> RoundedRect {
    rect.to_rounded_rect(rect.size().min_side() / 2.0)
}

/// Grows out of the middle of the pill.
struct Indicator;

impl Widget for Indicator {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (pill, opacity) = (pill_shape(cx).rect(), cx.get(INDICATOR_OPACITY).min(1.0));
        if opacity > 0.0 {
            let width = (pill.width() * cx.get(INDICATOR_SPREAD)).clamp(0.0, pill.width() + 2.0 * OVERSHOOT);
            let rect = Rect::from_center_size(pill.center(), Size::new(width, pill.height()));
            canvas.fill(rounded(rect), cx.get(INDICATOR).multiply_alpha(opacity as f32));
        }
    }

    fn outline(&self, cx: &PaintCx<'_>) -> Option<RoundedRect> {
        Some(pill_shape(cx))
    }
}
