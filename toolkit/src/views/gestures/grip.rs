//! Turns one pointer, or fingers on a trackpad, into the steps of a drag.

use std::time::Duration;

use kurbo::{Affine, Axis, Point, Vec2};

use crate::event::{Event, Key, Pointer, PointerButton, PointerId, State, Wheel, WheelPhase};
use crate::motion::ms;
use crate::tree::{Cx, EventCx};
use crate::views::DRAG_SLOP;
use crate::views::velocity::VelocityTracker;

/// How long a pointer stays still for a long press.
pub(super) const HOLD: Duration = ms(500);
/// The slop of a mouse that nothing else wants.
const MOUSE_SLOP: f64 = 3.0;
/// A trackpad that does not say when the fingers leave has been left after this long a silence.
pub(super) const SILENCE: Duration = ms(150);

/// Distances and velocities are in the parent's coordinates, which the drag itself does not move.
#[derive(Clone, Copy)]
pub(super) enum Step {
    /// The gesture has been won, this far from where it began.
    Start(Vec2),
    Move(Vec2),
    End {
        moved: Vec2,
        velocity: Vec2,
    },
    Cancel,
}

#[derive(Default)]
pub(super) struct Grip {
    /// A finger must first stay still, so that one that moves at once can scroll.
    pub waits_for_hold: bool,
    contact: Option<Box<Contact>>,
    /// Where the last contact ended.
    left_at: Point,
}

struct Contact {
    source: Source,
    start: Point,
    /// In the window.
    at: Point,
    is_won: bool,
    /// From the window to the parent as it was at the start, so that scrolling adds nothing to the velocity.
    steady: Affine,
    tracker: VelocityTracker,
}

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Pointer { id: PointerId, slop: f64 },
    HeldFinger(PointerId),
    Trackpad,
}

/// A point of the window in the coordinates that the node is laid out in.
pub(super) fn in_parent(cx: &Cx<'_>, at: Point) -> Point {
    inward(cx) * at
}

fn inward(cx: &Cx<'_>) -> Affine {
    Some(cx.tree.layout_to_window(cx.id).inverse()).filter(Affine::is_finite).unwrap_or_default()
}

/// The axis that a movement is more along.
pub(super) fn main_axis(moved: Vec2) -> Axis {
    if moved.x.abs() > moved.y.abs() { Axis::Horizontal } else { Axis::Vertical }
}

/// Every gesture measures its slop like this, so that none gets ahead of another on a diagonal.
pub(super) fn reach(moved: Vec2) -> f64 {
    moved.x.abs().max(moved.y.abs())
}

impl Grip {
    /// Where the pointer is in the window, or where it was let go.
    pub(super) fn position(&self) -> Point {
        self.contact.as_ref().map_or(self.left_at, |contact| contact.at)
    }

    /// `wants` says whether a first movement is this gesture's.
    pub(super) fn pointer(
        &mut self,
        cx: &mut EventCx<'_>,
        event: &Event,
        wants: impl Fn(Vec2) -> bool,
    ) -> Option<Step> {
        let Some(contact) = self.contact.as_mut().filter(|it| it.source != Source::Trackpad) else {
            if let (Event::PointerDown(pointer), None) = (event, &self.contact) {
                self.press(cx, pointer);
            }
            return None;
        };
        match (event, contact.source) {
            (Event::PointerMove(pointer), _) if contact.is_won => {
                Some(Step::Move(contact.go(cx, pointer.window_position)))
            }
            (Event::PointerMove(pointer), Source::Pointer { slop, .. }) => {
                let moved = contact.go(cx, pointer.window_position);
                let on_screen = contact.at - cx.tree.layout_to_window(cx.id) * contact.start;
                (reach(on_screen) > slop && wants(moved)).then(|| contact.win(cx))
            }
            (Event::PointerMove(pointer), _) => {
                if reach(contact.go(cx, pointer.window_position)) > DRAG_SLOP {
                    cx.clear_timer();
                }
                None
            }
            (Event::Timer, Source::HeldFinger(_)) if !contact.is_won => Some(contact.win(cx)),
            (Event::Carried, _) if contact.is_won => Some(Step::Move(contact.moved(cx))),
            (Event::PointerUp(pointer), source) if source.is(pointer.id) => {
                contact.go(cx, pointer.window_position);
                self.end(cx)
            }
            (Event::PointerCancel(id), source) if source.is(*id) => self.cancel(cx),
            (Event::KeyDown(press), _) if press.key == Key::Escape && contact.is_won => {
                cx.handle();
                self.cancel(cx)
            }
            _ => None,
        }
    }

    /// The same for two fingers on a trackpad.
    pub(super) fn trackpad(
        &mut self,
        cx: &mut EventCx<'_>,
        event: &Event,
        wants: impl Fn(Vec2) -> bool,
    ) -> Option<Step> {
        if self.contact.as_ref().is_some_and(|contact| contact.source != Source::Trackpad) {
            return None;
        }
        match event {
            Event::Wheel(_) if cx.is(State::Disabled) => self.cancel(cx),
            Event::Wheel(wheel) if wheel.precise && cx.wheel_phase() != WheelPhase::Momentum => {
                self.slide(cx, wheel, wants)
            }
            Event::WheelEnd | Event::Timer => self.end(cx),
            Event::PointerCancel(_) => self.cancel(cx),
            _ => None,
        }
    }

    fn press(&mut self, cx: &mut EventCx<'_>, pointer: &Pointer) {
        let source = match (pointer.is_touch(), self.waits_for_hold) {
            _ if pointer.button != PointerButton::Primary => return,
            (true, true) if cx.tree.is_for_inner_control(cx.id, pointer.id) => return,
            (true, true) => {
                cx.set_timer(HOLD);
                Source::HeldFinger(pointer.id)
            }
            (false, _) if !cx.is_handled() => Source::Pointer { id: pointer.id, slop: MOUSE_SLOP },
            _ => Source::Pointer { id: pointer.id, slop: DRAG_SLOP },
        };
        self.contact = Some(Contact::new(cx, source, pointer.window_position));
        cx.follow_pointer();
    }

    fn slide(&mut self, cx: &mut EventCx<'_>, wheel: &Wheel, wants: impl Fn(Vec2) -> bool) -> Option<Step> {
        let contact = self.contact.get_or_insert_with(|| Contact::new(cx, Source::Trackpad, Point::ZERO));
        let moved = contact.go(cx, contact.at - wheel.delta);
        if !contact.is_won && !wants(moved) {
            return self.cancel(cx);
        }
        cx.handle();
        if cx.wheel_phase() == WheelPhase::Loose {
            cx.set_timer(SILENCE);
        }
        if contact.is_won {
            Some(Step::Move(moved))
        } else {
            (reach(moved) > DRAG_SLOP).then(|| contact.win(cx))
        }
    }

    fn let_go(&mut self, cx: &mut EventCx<'_>) -> Option<Box<Contact>> {
        let contact = self.contact.take()?;
        self.left_at = contact.at;
        cx.clear_timer();
        contact.is_won.then_some(contact)
    }

    fn end(&mut self, cx: &mut EventCx<'_>) -> Option<Step> {
        let mut contact = self.let_go(cx)?;
        let moved = contact.go(cx, contact.at);
        Some(Step::End { moved, velocity: contact.tracker.velocity() })
    }

    fn cancel(&mut self, cx: &mut EventCx<'_>) -> Option<Step> {
        self.let_go(cx).map(|_| Step::Cancel)
    }
}

impl Source {
    fn is(self, pointer: PointerId) -> bool {
        matches!(self, Self::Pointer { id, .. } | Self::HeldFinger(id) if id == pointer)
    }
}

impl Contact {
    fn new(cx: &Cx<'_>, source: Source, at: Point) -> Box<Self> {
        let mut tracker = VelocityTracker::default();
        let steady = inward(cx);
        let start = steady * at;
        tracker.push(start);
        Box::new(Self { source, start, at, is_won: false, steady, tracker })
    }

    fn moved(&self, cx: &Cx<'_>) -> Vec2 {
        in_parent(cx, self.at) - self.start
    }

    fn go(&mut self, cx: &Cx<'_>, to: Point) -> Vec2 {
        self.at = to;
        self.tracker.push(self.steady * to);
        self.moved(cx)
    }

    fn win(&mut self, cx: &mut EventCx<'_>) -> Step {
        self.is_won = true;
        cx.claim_pointer();
        Step::Start(self.moved(cx))
    }
}
