//! What cards and surfaces share.

use sprezza_toolkit::event::{Event, PointerButton, State};
use sprezza_toolkit::{Element, EventCx, Widget};

use crate::common::{Ink, Pressing};

/// Makes `container` a button with ink, if there is anything to call.
pub(super) fn responding(container: Element, on_press: Vec<Box<dyn Fn()>>) -> Element {
    if on_press.is_empty() {
        return container.attach(ShowsPress);
    }
    Pressing { on_press, ..Pressing::default() }.attach_to(Ink::on(container))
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
