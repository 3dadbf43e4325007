//! Long presses and double clicks, which share a view with a plain press.

use std::rc::Rc;
use std::time::Duration;

use kurbo::Point;

use super::grip::{HOLD, reach};
use crate::event::{Event, Pointer, PointerButton};
use crate::motion::{clock, ms};
use crate::tree::{Cx, EventCx, Stake, Widget};
use crate::views::DRAG_SLOP;

/// The longest wait between the end of one click and the start of its double.
const DOUBLE_GAP: Duration = ms(350);
/// How far a second tap may land from the first. A second click has [`DRAG_SLOP`].
const DOUBLE_TAP_REACH: f64 = 32.0;

/// Whether the view may count a pointer that goes down. A control inside it keeps its own.
fn counts(cx: &Cx<'_>, pointer: &Pointer) -> bool {
    pointer.button == PointerButton::Primary && !cx.tree.is_for_inner_control(cx.id, pointer.id)
}

/// Whether the event shows that a pointer which went down at `start` is doing something else.
fn strays(event: &Event, start: Point) -> bool {
    match event {
        Event::PointerMove(pointer) => reach(pointer.window_position - start) > DRAG_SLOP,
        event => matches!(event, Event::PointerCancel(_)),
    }
}

fn fire(cx: &mut EventCx<'_>, callback: Rc<dyn Fn()>) {
    // The claim cancels the plain press.
    cx.claim_pointer();
    cx.defer(move || callback());
}

pub(super) struct LongPress {
    callback: Rc<dyn Fn()>,
    down: Option<Pointer>,
}

impl LongPress {
    pub(super) fn new(callback: Rc<dyn Fn()>) -> Self {
        Self { callback, down: None }
    }
}

impl Widget for LongPress {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match (event, self.down) {
            (Event::PointerDown(pointer), None) if counts(cx, pointer) => {
                self.down = Some(*pointer);
                cx.follow_pointer();
                cx.set_timer(HOLD);
            }
            (Event::Timer, Some(_)) => fire(cx, self.callback.clone()),
            (Event::PointerMove(_), Some(down)) if strays(event, down.window_position) => cx.clear_timer(),
            (Event::PointerUp(Pointer { id, .. }) | Event::PointerCancel(id), Some(down))
                if *id == down.id =>
            {
                self.down = None;
                cx.clear_timer();
            }
            _ => {}
        }
    }
}

pub(super) struct DoubleClick {
    callback: Rc<dyn Fn()>,
    /// Where the pointer went down, and whether that is for the second time.
    down: Option<(Point, bool)>,
    /// Where the first click was, and when it ended.
    first: Option<(Point, Duration)>,
}

impl DoubleClick {
    pub(super) fn new(callback: Rc<dyn Fn()>) -> Self {
        Self { callback, down: None, first: None }
    }
}

impl Widget for DoubleClick {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match (event, self.down) {
            (Event::PointerDown(pointer), None) if counts(cx, pointer) => {
                let slop = if pointer.is_touch() { DOUBLE_TAP_REACH } else { DRAG_SLOP };
                let is_second = self.first.take().is_some_and(|(at, ended)| {
                    clock::now().saturating_sub(ended) <= DOUBLE_GAP
                        && reach(pointer.window_position - at) <= slop
                });
                self.down = Some((pointer.window_position, is_second));
                // It must hear the release before the plain press does.
                cx.stake(Stake::Lead);
            }
            (Event::PointerUp(_), Some((at, is_second))) => {
                self.down = None;
                if is_second {
                    fire(cx, self.callback.clone())
                } else {
                    self.first = Some((at, clock::now()))
                }
            }
            (_, Some((start, _))) if strays(event, start) => self.down = None,
            _ => {}
        }
    }
}
