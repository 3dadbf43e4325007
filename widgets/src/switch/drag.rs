//! Dragging the handle.

use sprezza_toolkit::event::{Event, Key, Pointer, PointerButton, State};
use sprezza_toolkit::kurbo::Point;
use sprezza_toolkit::reactive::{Model, Signal};
use sprezza_toolkit::views::DRAG_SLOP;
use sprezza_toolkit::{Cx, EventCx, Widget};

use super::TRACK;
use super::handle::{POSITION, travel};

/// The state that a handle let go at `position` asks for.
pub(super) fn is_on_at(position: f64) -> bool {
    position > 0.5
}

/// The handle follows a pointer from its first move, but the gesture stays a press until it has gone
/// [`DRAG_SLOP`] along the track. So an unsteady click still flips the switch, and a list can still scroll.
pub(super) struct Drag {
    state: Model<bool>,
    /// Where a pointer holds the handle.
    held: Signal<Option<f64>>,
    has_text: bool,
    grip: Option<Grip>,
}

struct Grip {
    start: Point,
    /// Where the handle was when it began to follow.
    from: Option<f64>,
}

impl Drag {
    pub(super) fn new(state: Model<bool>, held: Signal<Option<f64>>, has_text: bool) -> Self {
        Self { state, held, has_text, grip: None }
    }

    fn track<'a>(&self, cx: &Cx<'a>) -> Cx<'a> {
        cx.child(TRACK).filter(|_| self.has_text).unwrap_or(*cx)
    }

    fn is_on_track(&self, cx: &Cx<'_>, at: Point) -> bool {
        let reach = self.track(cx).layout_rect().inflate(DRAG_SLOP, 0.0);
        !self.has_text || (reach.x0..reach.x1).contains(&at.x)
    }

    fn follow(&mut self, cx: &mut EventCx<'_>, pointer: &Pointer) {
        let track = self.track(cx);
        let Some(grip) = &mut self.grip else { return };
        let moved = cx.mirror() * pointer.position - grip.start;
        if !cx.is(State::Dragged) {
            if moved.x.abs() <= moved.y.abs() {
                return;
            }
            if moved.x.abs() > DRAG_SLOP {
                cx.claim_pointer();
                cx.set_state(State::Dragged, true);
            }
        }
        let from = *grip.from.get_or_insert_with(|| track.get(POSITION));
        self.held.set(Some((from + moved.x / travel(&track).max(1.0)).clamp(0.0, 1.0)));
    }

    fn let_go(&mut self, cx: &mut EventCx<'_>) {
        if self.grip.take().is_some_and(|grip| grip.from.is_some()) {
            self.held.set(None);
            cx.set_state(State::Dragged, false);
        }
    }
}

impl Widget for Drag {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            // A second finger must not flip the switch under the first.
            Event::PointerDown(_) if self.grip.is_some() => cx.handle(),
            Event::PointerDown(pointer)
                if pointer.button == PointerButton::Primary && self.is_on_track(cx, pointer.position) =>
            {
                self.grip = Some(Grip { start: cx.mirror() * pointer.position, from: None });
                cx.follow_pointer();
            }
            Event::PointerMove(pointer) => self.follow(cx, pointer),
            Event::PointerUp(_) => {
                if let Some(position) = self.held.get().filter(|_| cx.is(State::Dragged)) {
                    let state = self.state.clone();
                    cx.defer(move || state.set(is_on_at(position)));
                }
                self.let_go(cx);
            }
            Event::PointerCancel(_) => self.let_go(cx),
            Event::KeyDown(press) if press.key == Key::Escape && cx.is(State::Dragged) => {
                self.let_go(cx);
                cx.handle();
            }
            _ => {}
        }
    }
}
