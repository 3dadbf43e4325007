//! What cards and surfaces share.

use sprezza_toolkit::event::{Event, PointerButton, State};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::style::props;
use sprezza_toolkit::{Element, EventCx, PaintCx, Widget};

use crate::common::{Ink, Pressing};

/// Makes `container` a button with ink, if there is anything to call.
pub(super) fn responding(container: Element, on_press: Vec<Box<dyn Fn()>>) -> Element {
    let container = container.attach(Rim);
    if on_press.is_empty() {
        return container.attach(ShowsPress);
    }
    Pressing { on_press, ..Pressing::default() }.attach_to(Ink::on(container))
}

/// Draws the border again over content that reaches the edge. One that is see-through would only darken.
struct Rim;

impl Widget for Rim {
    fn paint_over(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let color = cx.get(props::BORDER_COLOR);
        if color.components[3] >= 1.0 {
            canvas.border(cx.shape(), cx.grid().line(cx.get(props::BORDER_WIDTH)), color);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

/// Lets an app's `pressed` look show, and leaves the press itself to whatever lies around.
struct ShowsPress;

impl Widget for ShowsPress {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::PointerDown(pointer) if pointer.button == PointerButton::Primary && !cx.is_handled() => {
                cx.follow_pointer();
                cx.set_state(State::Pressed, true);
            }
            Event::PointerUp(_) | Event::PointerCancel(_) => cx.set_state(State::Pressed, false),
            _ => {}
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
