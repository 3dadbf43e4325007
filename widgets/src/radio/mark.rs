//! The ring and its dot.

use sprezza_toolkit::kurbo::Circle;
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Prop, Style, Variants, shared};
use sprezza_toolkit::theme::Motion;
use sprezza_toolkit::{Element, PaintCx, Styled, Widget};

use super::RadioButton;
use crate::common::{MARK_COLOR, Selected, centred_square, mark_colors};

const DOT_RADIUS: Prop<f64> = Prop::spatial("radio-dot-radius", 0.0);
const SIZE: f64 = 20.0;
const LINE: f64 = 2.0;

/// Draws the ring in the middle of `node`.
pub(crate) fn radio_mark(node: Element, selected: Bind<bool>) -> Element {
    let look = move || shared(looks).pick((Selected(selected.get()),));
    node.attach(RadioMark).style(look).style(RadioButton::STYLE)
}

fn looks() -> Variants {
    // The dot bounces in. On the way out it must not, or it would show again.
    let dot =
        |radius: f64, motion: Motion| Style::new().set(DOT_RADIUS, radius).transition_for(DOT_RADIUS, motion);
    Variants::new(Style::new())
        .when(Selected(false), mark_colors(false).style(dot(0.0, Motion::DefaultEffects)))
        .when(Selected(true), mark_colors(true).style(dot(5.0, Motion::FastSpatial)))
}

struct RadioMark;

impl Widget for RadioMark {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (square, color) = (centred_square(cx, SIZE), cx.get(MARK_COLOR));
        canvas.border(square.to_rounded_rect(square.width() / 2.0), cx.grid().line(LINE), color);
        let radius = cx.get(DOT_RADIUS).min(SIZE / 2.0 - LINE);
        if radius > 0.0 {
            canvas.fill(Circle::new(square.center(), radius), color);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
