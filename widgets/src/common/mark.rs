//! Controls whose state shows in one mark, with or without a text: switches, checkboxes and radio buttons.

use sprezza_toolkit::event::{Event, State};
use sprezza_toolkit::kurbo::{Rect, RoundedRect, Vec2};
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Flow, Prop, Style, shared};
use sprezza_toolkit::theme::{Color, Corner, Font, Role, Space};
use sprezza_toolkit::{Cx, Element, EventCx, PaintCx, Styled, ViewExt, Widget};

use super::{Ink, dense, disabled_content, flanked, hugging};

/// The colour of a checkbox's outline, and of a radio button.
pub(crate) const MARK_COLOR: Prop<Color> = Prop::effect("mark-color", Color::TRANSPARENT);

/// Gives the child at this place its row's ripple and focus ring.
pub(crate) struct ToMark(pub usize);

impl Widget for ToMark {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Pressed(_) => cx.set_child_state(self.0, State::Pressed, true),
            Event::Released => cx.set_child_state(self.0, State::Pressed, false),
            _ => {}
        }
    }

    fn outline(&self, cx: &PaintCx<'_>) -> Option<RoundedRect> {
        cx.child(self.0).map(|mark| mark.shape() + mark.layout_rect().origin().to_vec2())
    }
}

/// A mark and its text, side by side.
pub(crate) fn mark_row() -> Style {
    shared(|| {
        hugging().flow(Flow::Row).font(Font::BodyLarge).when_disabled(Style::new().color(disabled_content()))
    })
}

/// The colours that checkboxes and radio buttons share. The text colour is that of the ink, and a
/// press shows the colour of the state that it leads to.
pub(crate) fn mark_colors(selected: bool) -> Style {
    let line = |role: Role| Style::new().set(MARK_COLOR, role);
    let colors = if selected {
        line(Role::Primary).color(Role::Primary).pressed(Style::new().color(Role::OnSurface))
    } else {
        let engaged = line(Role::OnSurface);
        let resting = line(Role::OnSurfaceVariant).color(Role::OnSurface);
        resting.hovered(engaged.clone()).focus_visible(engaged.clone()).pressed(engaged.color(Role::Primary))
    };
    colors.when_disabled(Style::new().set(MARK_COLOR, disabled_content()))
}

/// A circle of ink that `draw` puts a mark on, with `text` after it.
pub(crate) fn mark_control(draw: impl FnOnce(Element) -> Element, text: Option<Bind<String>>) -> Element {
    let mark = draw(Ink::on(Element::new().style(shared(|| Style::new().size(40).corner(Corner::Full)))));
    let Some(text) = text else { return mark };
    let row = shared(|| mark_row().gap_x(Space::Sm).min_height(dense(48.0)));
    flanked(Some(mark.part()), text, None).style(row).attach(ToMark(0))
}

/// A node for a mark that is only an ornament of the control around it.
#[track_caller]
pub(crate) fn mere_mark() -> Element {
    Element::new().style(shared(|| Style::new().size(24))).part().decorative()
}

/// A square in the middle of a node, on whole pixels.
pub(crate) fn centred_square(cx: &Cx<'_>, side: f64) -> Rect {
    let side = cx.grid().round(side);
    Rect::from_origin_size(cx.grid().point(cx.rect().center() - Vec2::splat(side / 2.0)), (side, side))
}
