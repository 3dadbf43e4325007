//! The box and its tick: their tokens, and how they are drawn.

use sprezza_toolkit::accesskit::Toggled;
use sprezza_toolkit::kurbo::{Cap, Join, PathEl, Point, Stroke};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Choices, Prop, Style, Variants, shared};
use sprezza_toolkit::theme::{Color, Role};
use sprezza_toolkit::{Element, PaintCx, Styled, Widget};

use super::Checkbox;
use crate::common::{MARK_COLOR, Selected, centred_square, disabled_content, mark_colors};

/// How much of a tick shows, and how much of a dash. Their sum is how much of the line is drawn, and
/// their ratio is its shape. So each draws itself from nothing, and one bends into the other.
const TICKED: Prop<f64> = Prop::spatial("checkbox-ticked", 0.0);
const DASHED: Prop<f64> = Prop::spatial("checkbox-dashed", 0.0);
const FILLED: Prop<f64> = Prop::effect("checkbox-filled", 0.0);
const TICK_COLOR: Prop<Color> = Prop::effect("checkbox-tick-color", Color::TRANSPARENT);

const SIZE: f64 = 18.0;
const CORNER: f64 = 2.0;
const LINE: f64 = 2.0;
const TICK: [Point; 3] = [Point::new(3.7, 9.3), Point::new(7.0, 12.6), Point::new(14.3, 5.3)];
const DASH: [Point; 3] = [Point::new(4.0, 9.0), Point::new(7.0, 9.0), Point::new(14.0, 9.0)];

#[derive(PartialEq)]
struct InError;

/// Draws the box in the middle of `node`.
pub(crate) fn check_mark(node: Element, shown: Bind<Toggled>, error: Bind<bool>) -> Element {
    let look = move || {
        let shown = shown.get();
        let choices = Choices::new().with(Selected(shown != Toggled::False)).with(shown);
        shared(looks).pick(choices.flag(InError, error.get()))
    };
    node.attach(CheckMark).style(look).style(Checkbox::STYLE)
}

fn looks() -> Variants {
    let disabled = Style::new().set(MARK_COLOR, disabled_content()).set(TICK_COLOR, Role::Surface);
    let base = Style::new().set([TICKED, DASHED, FILLED], 0).set(TICK_COLOR, Role::OnPrimary);
    let red = Style::new().set(MARK_COLOR, Role::Error).color(Role::Error);
    let error = red.clone().hovered(red.clone()).focus_visible(red.clone()).pressed(red);
    Variants::new(base.when_disabled(disabled))
        .when(Selected(false), mark_colors(false))
        .when(Selected(true), mark_colors(true).set(FILLED, 1))
        .when(Toggled::True, Style::new().set(TICKED, 1))
        .when(Toggled::Mixed, Style::new().set(DASHED, 1))
        .flag(InError, error.set(TICK_COLOR, Role::OnError))
}

/// The first `share` of a line with one bend.
fn first_part([start, bend, end]: [Point; 3], share: f64) -> [Point; 3] {
    let (short, long) = (start.distance(bend), bend.distance(end));
    let length = share * (short + long);
    if length <= short {
        let end = start.lerp(bend, length / short);
        return [start, start.midpoint(end), end];
    }
    [start, bend, bend.lerp(end, (length - short) / long)]
}

struct CheckMark;

impl Widget for CheckMark {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let [ticked, dashed, filled] = [TICKED, DASHED, FILLED].map(|prop| cx.get(prop).clamp(0.0, 1.0));
        let (square, color) = (centred_square(cx, SIZE), cx.get(MARK_COLOR));
        canvas.fill(square.to_rounded_rect(CORNER), color.multiply_alpha(filled as f32));
        // A disabled box is translucent, and its outline would show through.
        if filled < 1.0 {
            canvas.border(square.to_rounded_rect(CORNER), cx.grid().line(LINE), color);
        }
        let drawn = ticked + dashed;
        if drawn > 0.01 && filled > 0.0 {
            let shape = std::array::from_fn(|at| TICK[at].lerp(DASH[at], dashed / drawn));
            let [start, bend, end] = first_part(shape, drawn.min(1.0))
                .map(|point| square.origin() + point.to_vec2() * (square.width() / SIZE));
            let path = [PathEl::MoveTo(start), PathEl::LineTo(bend), PathEl::LineTo(end)];
            let stroke = Stroke::new(LINE).with_caps(Cap::Butt).with_join(Join::Miter);
            canvas.stroke(&path[..], &stroke, cx.get(TICK_COLOR).multiply_alpha(filled as f32));
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
