//! Pressing, by mouse, finger, key and screen reader.

use std::rc::Rc;

use kurbo::Point;

use crate::event::{Action, Event, Key, PointerButton, State};
use crate::tree::{AccessCx, EventCx, Widget};

/// How far a pointer moves before a press becomes a drag, in logical pixels.
#[doc(hidden)]
pub const DRAG_SLOP: f64 = 8.0;

/// Makes its node pressable: by a click, a tap, Space, Enter or a screen reader.
/// [`on_press`](super::ViewExt::on_press) attaches one, and also makes the view a focusable button.
///
/// Releasing the pointer away from the node cancels the press, and so does Escape.
#[must_use]
pub struct Press {
    callback: Rc<dyn Fn()>,
    held: Option<Hold>,
}

#[derive(Clone, Copy, PartialEq)]
enum Hold {
    /// A pointer, with the place where it went down.
    Pointer(Point),
    Key(Key),
}

impl Press {
    /// Calls `callback` for each press.
    pub fn new(callback: impl Fn() + 'static) -> Self {
        Self { callback: Rc::new(callback), held: None }
    }

    fn hold(&mut self, cx: &mut EventCx<'_>, hold: Option<Hold>) {
        self.held = hold;
        cx.set_state(State::Pressed, hold.is_some());
    }

    fn fire(&self, cx: &mut EventCx<'_>) {
        let callback = self.callback.clone();
        cx.defer(move || callback());
        cx.handle();
    }
}

impl Widget for Press {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        // A press may start just outside the box, so that place counts as on it too.
        let reach = cx.rect();
        let is_on =
            |start: Point, at: Point| reach.union_pt(start).inflate(DRAG_SLOP, DRAG_SLOP).contains(at);
        match (event, self.held) {
            (Event::PointerDown(pointer), None)
                if pointer.button == PointerButton::Primary && !cx.is_handled() =>
            {
                self.hold(cx, Some(Hold::Pointer(pointer.position)));
                cx.follow_pointer();
                cx.handle();
            }
            (Event::PointerMove(pointer), Some(Hold::Pointer(start))) => {
                cx.set_state(State::Pressed, is_on(start, pointer.position));
            }
            (Event::PointerUp(pointer), Some(Hold::Pointer(start))) => {
                self.hold(cx, None);
                if is_on(start, pointer.position) {
                    self.fire(cx);
                }
            }
            (Event::PointerCancel(_), Some(Hold::Pointer(_))) | (Event::FocusLost, Some(Hold::Key(_))) => {
                self.hold(cx, None)
            }
            (Event::KeyDown(press), Some(Hold::Key(_))) if press.key == Key::Escape => {
                self.hold(cx, None);
                cx.handle();
            }
            (Event::KeyDown(press), held)
                if matches!(press.key, Key::Space | Key::Enter)
                    && !press.modifiers.is_shortcut()
                    && cx.is(State::Focused) =>
            {
                if held.is_none() && !press.repeat && !cx.is_handled() {
                    self.hold(cx, Some(Hold::Key(press.key)));
                    // As on the web, Enter acts on the way down and Space on the way up.
                    if press.key == Key::Enter {
                        self.fire(cx);
                    }
                }
                cx.handle();
            }
            (Event::KeyUp(press), Some(Hold::Key(key))) if press.key == key => {
                self.hold(cx, None);
                if key == Key::Space {
                    self.fire(cx);
                }
            }
            (Event::Action(Action::Press), _) if !cx.is_handled() => self.fire(cx),
            _ => {}
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        use accesskit::Role;
        if matches!(node.role(), Role::GenericContainer | Role::Label | Role::Image) {
            node.set_role(Role::Button);
        }
        node.add_action(accesskit::Action::Click);
    }
}
