//! A drag along one axis that is shared with the scroll views inside.

use std::cell::Cell;
use std::rc::Rc;

use kurbo::{Axis, Point, Vec2};

use super::grip::{SILENCE, main_axis, reach};
use crate::event::{Event, Key, Modifiers, Pointer, PointerButton, PointerId, State, Wheel, WheelPhase};
use crate::tree::{Cx, EventCx, Widget};
use crate::views::DRAG_SLOP;
use crate::views::velocity::VelocityTracker;

/// What a [`Pull`] moves. Distances and velocities are the pointer's, in pixels towards the bottom,
/// or towards the end in the direction of text.
#[expect(unused_variables, reason = "the defaults show the names that implementations use")]
#[doc(hidden)]
pub trait Pullable: 'static {
    /// Moves by as much of `by` as it can, and returns that. It runs during an event, so it may set
    /// signals but must not call the app.
    fn pull(&self, by: f64) -> f64;

    /// Whether it takes a move that way before any scroll view inside does.
    fn goes_first(&self, by: f64) -> bool {
        false
    }

    /// The pointer has let go, after some of its pull was used.
    fn release(&self, velocity: f64) {}

    /// The same, when the pointer was lost or Escape called the drag off.
    fn cancel(&self) {
        self.release(0.0);
    }

    /// The wheel has turned a notch, in a direction in which this [goes first](Self::goes_first).
    fn nudge(&self, by: f64) {}
}

/// Lets a finger, a trackpad or the mouse move something along one axis, as a sheet is moved. One
/// stroke passes back and forth between it and a scroll view inside, which leaves it what it cannot use.
///
/// ```
/// use std::rc::Rc;
///
/// use sprezza_toolkit::motion::{MotionValue, Transition, motion_value};
/// use sprezza_toolkit::views::{Axis, Pull, Pullable, Scroll, Stack, Text};
/// use sprezza_toolkit::{Styled, ViewExt};
///
/// struct Slack(MotionValue<f64>);
///
/// impl Pullable for Slack {
///     fn pull(&self, by: f64) -> f64 {
///         self.0.set(self.0.get() + by);
///         by
///     }
///     fn release(&self, _: f64) {
///         self.0.animate(0.0, Transition::default());
///     }
/// }
///
/// let slack = motion_value(0.0);
/// let list = Scroll::new(Text::new("It gives at both ends")).translate_y(slack);
/// let page = Stack::new(list).attach(Pull::new(Axis::Vertical, Rc::new(Slack(slack))));
/// ```
#[doc(hidden)]
#[must_use]
pub struct Pull {
    axis: Axis,
    target: Rc<dyn Pullable>,
    takes_mouse: bool,
    contact: Option<Contact>,
}

struct Contact {
    /// `None` for a trackpad.
    pointer: Option<PointerId>,
    /// Where it went down, or else where it last pulled.
    from: Point,
    is_won: bool,
    tracker: VelocityTracker,
    /// Whether the target used the last move; `None` until it has used any.
    used_last: Cell<Option<bool>>,
}

impl Contact {
    fn new(pointer: Option<PointerId>, from: Point) -> Self {
        let mut tracker = VelocityTracker::default();
        tracker.push(from);
        Self { pointer, from, is_won: false, tracker, used_last: Cell::new(None) }
    }
}

/// A pointer's place at the view's scale, measured so that the view's own movement does not count.
pub(crate) fn steady(cx: &Cx<'_>, pointer: &Pointer) -> Point {
    let at = cx.window_transform().with_translation(Vec2::ZERO).inverse() * pointer.window_position;
    if at.is_finite() { at } else { pointer.window_position }
}

impl Pull {
    /// Moves `target` along `axis`.
    pub fn new(axis: Axis, target: Rc<dyn Pullable>) -> Self {
        Self { axis, target, takes_mouse: true, contact: None }
    }

    /// Leaves a drag of the mouse alone.
    pub fn without_mouse(self) -> Self {
        Self { takes_mouse: false, ..self }
    }

    pub(crate) fn goes_first(&self, axis: Axis, by: f64) -> bool {
        self.axis == axis && by != 0.0 && self.target.goes_first(by)
    }

    /// Whether it has heard of this pointer, and so will hear it let go.
    pub(crate) fn follows(&self, pointer: PointerId) -> bool {
        self.contact.as_ref().is_some_and(|contact| contact.pointer == Some(pointer))
    }

    /// Returns what the target has used. An offer of nothing notes that the move went elsewhere.
    pub(crate) fn offer(&self, axis: Axis, by: f64) -> f64 {
        let Some(contact) = self.contact.as_ref().filter(|_| axis == self.axis) else { return 0.0 };
        let used = if by == 0.0 { 0.0 } else { self.target.pull(by) };
        if used != 0.0 || contact.used_last.get().is_some() {
            contact.used_last.set(Some(used != 0.0));
        }
        used
    }

    fn along(&self, cx: &Cx<'_>, moved: Vec2) -> f64 {
        Vec2::new(moved.x * cx.direction().sign(), moved.y).get_coord(self.axis)
    }

    fn moved(&mut self, cx: &mut EventCx<'_>, pointer: &Pointer) {
        let Some(contact) = &mut self.contact else { return };
        let at = steady(cx, pointer);
        contact.tracker.push(at);
        let (moved, was_won) = (at - contact.from, contact.is_won);
        let starts = reach(moved) > DRAG_SLOP && main_axis(moved) == self.axis;
        let by = self.along(cx, moved);
        let may_pull = if was_won { by != 0.0 } else { starts && !cx.tree.is_claimed(pointer.id) };
        if may_pull && (self.offer(self.axis, by) != 0.0 || was_won) {
            self.contact.iter_mut().for_each(|contact| (contact.from, contact.is_won) = (at, true));
            cx.claim_pointer();
        }
    }

    fn wheel(&mut self, cx: &mut EventCx<'_>, wheel: &Wheel) {
        let is_shifted = wheel.delta.x == 0.0 && cx.tree.input.modifiers.contains(Modifiers::SHIFT);
        let moved = if is_shifted { Vec2::new(-wheel.delta.y, 0.0) } else { -wheel.delta };
        let (by, is_along) = (self.along(cx, moved), main_axis(moved) == self.axis);
        if cx.wheel_phase() == WheelPhase::Momentum {
            // The release has already thrown it.
            if cx.tree.input.wheel.is_some_and(|run| run.owner == Some(cx.id)) {
                cx.handle();
            }
        } else if wheel.precise && (is_along || self.contact.is_some()) {
            self.slide(cx, moved);
        } else if is_along && self.goes_first(self.axis, by) {
            let target = self.target.clone();
            cx.defer(move || target.nudge(by));
            cx.handle();
        }
    }

    fn slide(&mut self, cx: &mut EventCx<'_>, moved: Vec2) {
        let contact = self.contact.get_or_insert_with(|| Contact::new(None, Point::ZERO));
        contact.from += moved;
        contact.tracker.push(contact.from);
        let has_begun = contact.used_last.get().is_some();
        let is_used = self.offer(self.axis, self.along(cx, moved)) != 0.0;
        if !has_begun && !is_used {
            self.contact = None;
        } else if cx.wheel_phase() == WheelPhase::Held {
            // Only the view that keeps the run hears the fingers leave.
            cx.handle();
        } else if is_used {
            cx.set_timer(SILENCE);
            cx.handle();
        }
    }

    fn end(&mut self, cx: &mut EventCx<'_>, at: Option<Point>) {
        let Some(mut contact) = self.contact.take() else { return };
        contact.tracker.push(at.unwrap_or(contact.from));
        let Some(used_last) = contact.used_last.get() else { return };
        let velocity = if used_last { self.along(cx, contact.tracker.velocity()) } else { 0.0 };
        let target = self.target.clone();
        cx.defer(move || target.release(velocity));
    }

    fn cancel(&mut self, cx: &mut EventCx<'_>) {
        if self.contact.take().is_some_and(|contact| contact.used_last.get().is_some()) {
            let target = self.target.clone();
            cx.defer(move || target.cancel());
        }
    }
}

impl Widget for Pull {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let source = self.contact.as_ref().map(|contact| (contact.pointer, contact.is_won));
        match (event, source) {
            (Event::PointerDown(pointer), None)
                if pointer.button == PointerButton::Primary && (pointer.is_touch() || self.takes_mouse) =>
            {
                self.contact = Some(Contact::new(Some(pointer.id), steady(cx, pointer)));
                cx.watch_pointer();
            }
            (Event::PointerMove(pointer), _) if self.follows(pointer.id) => self.moved(cx, pointer),
            (Event::PointerUp(pointer), _) if self.follows(pointer.id) => {
                let at = steady(cx, pointer);
                self.end(cx, Some(at));
            }
            (Event::PointerCancel(lost), Some((pointer, _))) if pointer.is_none_or(|it| it == *lost) => {
                self.cancel(cx);
            }
            (Event::KeyDown(press), Some((_, true))) if press.key == Key::Escape => {
                self.cancel(cx);
                cx.handle();
            }
            (Event::Wheel(wheel), None | Some((None, _))) if !cx.is_handled() && !cx.is(State::Disabled) => {
                self.wheel(cx, wheel);
            }
            (Event::WheelEnd | Event::Timer, Some((None, _))) => self.end(cx, None),
            _ => {}
        }
    }
}
