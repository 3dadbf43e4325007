//! A finger that stays where it is.

use std::rc::Rc;
use std::time::Duration;

use sprezza_toolkit::event::{Event, Pointer};
use sprezza_toolkit::kurbo::Point;
use sprezza_toolkit::motion::ms;
use sprezza_toolkit::views::DRAG_SLOP;
use sprezza_toolkit::{EventCx, Widget};

const HOLD: Duration = ms(500);

/// Touch's stand-in for a right click or a hover. Unlike `on_long_press`, it leaves a slow mouse click
/// alone, counts a finger on a control inside, and says where in the window that is.
pub(crate) struct TouchHold {
    callback: Rc<dyn Fn(Point)>,
    finger: Option<Pointer>,
}

impl TouchHold {
    pub(crate) fn new(callback: impl Fn(Point) + 'static) -> Self {
        Self { callback: Rc::new(callback), finger: None }
    }
}

impl Widget for TouchHold {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let is_over = match (event, self.finger) {
            (Event::PointerDown(finger), None) if finger.is_touch() => {
                self.finger = Some(*finger);
                cx.follow_pointer();
                return cx.set_timer(HOLD);
            }
            (Event::Timer, Some(finger)) => {
                let callback = self.callback.clone();
                cx.claim_pointer();
                cx.defer(move || callback(finger.window_position));
                true
            }
            (Event::PointerMove(now), Some(down)) => {
                now.window_position.distance(down.window_position) > DRAG_SLOP
            }
            _ => matches!(event, Event::PointerUp(_) | Event::PointerCancel(_)),
        };
        if is_over {
            self.finger = None;
            cx.clear_timer();
        }
    }
}
