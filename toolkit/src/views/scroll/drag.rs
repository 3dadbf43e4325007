//! A finger on the content, or a pointer on a bar.

use kurbo::{Axis, Point};

use super::bar::Bar;
use super::scroller::{AXES, forwards};
use super::{Motor, pulls};
use crate::event::{Pointer, PointerId};
use crate::style::props;
use crate::tree::{Cx, EventCx};
use crate::views::DRAG_SLOP;
use crate::views::gestures::steady;
use crate::views::velocity::VelocityTracker;

/// A finger that lands on content faster than this, in pixels a second, only stops it.
const CATCH_SPEED: f64 = 150.0;
/// A finger takes the thumb only of content that is this many times as long as the viewport.
const LONG: f64 = 20.0;

pub(super) struct Drag {
    pub pointer: PointerId,
    hold: Hold,
    /// The last move went to a pull around the view, and so does the fling.
    is_pulling: bool,
}

enum Hold {
    Thumb { axis: Axis, grip: f64 },
    Content { last: Point, is_claimed: bool, tracker: VelocityTracker },
}

impl Drag {
    /// `bar` is the one under the pointer.
    pub(super) fn start(
        cx: &mut EventCx<'_>,
        motor: &Motor,
        pointer: &Pointer,
        bar: Option<Bar>,
    ) -> Option<Self> {
        let at = cx.mirror() * pointer.position;
        let is_long = |axis| motor.limit(axis) > LONG * cx.size().get_coord(axis);
        if let Some(bar) =
            bar.filter(|bar| !pointer.is_touch() || (is_long(bar.axis) && bar.grip(at).is_some()))
        {
            let hold = Hold::Thumb { axis: bar.axis, grip: bar.grip(at).unwrap_or(bar.length() / 2.0) };
            let mut drag = Self { pointer: pointer.id, hold, is_pulling: false };
            cx.claim_pointer();
            drag.moved(cx, motor, pointer);
            return Some(drag);
        }
        if !pointer.is_touch() || AXES.iter().all(|axis| motor.limit(*axis) == 0.0) {
            return None;
        }
        let is_claimed = AXES.iter().any(|axis| motor.velocity(*axis).abs() > CATCH_SPEED);
        if is_claimed {
            cx.claim_pointer()
        } else {
            cx.follow_pointer()
        }
        AXES.into_iter().for_each(|axis| motor.go(axis, motor.offset(axis), false));
        let hold =
            Hold::Content { last: steady(cx, pointer), is_claimed, tracker: VelocityTracker::default() };
        Some(Self { pointer: pointer.id, hold, is_pulling: false })
    }

    /// The axis of the bar that it holds.
    pub(super) fn bar(&self) -> Option<Axis> {
        if let Hold::Thumb { axis, .. } = self.hold { Some(axis) } else { None }
    }

    pub(super) fn moved(&mut self, cx: &mut EventCx<'_>, motor: &Motor, pointer: &Pointer) {
        match &mut self.hold {
            Hold::Thumb { axis, grip } => {
                let Some(bar) = Bar::of(cx, motor, *axis) else { return };
                let share = bar.share(cx.mirror() * pointer.position, *grip);
                motor.go(*axis, if share < 1.0 { share * motor.limit(*axis) } else { f64::INFINITY }, false);
            }
            Hold::Content { last, is_claimed, tracker } => {
                let at = steady(cx, pointer);
                tracker.push(at);
                let pull = forwards(cx, *last - at);
                if *is_claimed {
                    *last = at;
                    let moves = |axis: &Axis| motor.limit(*axis) > 0.0 && pull.get_coord(*axis) != 0.0;
                    for axis in AXES.into_iter().filter(moves) {
                        self.is_pulling = pulls::share(cx, motor, self.pointer, axis, -pull.get_coord(axis));
                    }
                    return;
                }
                let axis = if pull.x.abs() > pull.y.abs() { Axis::Horizontal } else { Axis::Vertical };
                let (pull, limit) = (pull.get_coord(axis), motor.limit(axis));
                let is_at_end = motor.offset(axis) == if pull > 0.0 { limit } else { 0.0 };
                if pull.abs() > DRAG_SLOP && limit > 0.0 && !(is_at_end && is_nested(cx, self.pointer)) {
                    (*last, *is_claimed) = (at, true);
                    cx.claim_pointer();
                }
            }
        }
    }

    pub(super) fn release(self, cx: &Cx<'_>, motor: &Motor, pointer: &Pointer) {
        if let Hold::Content { is_claimed: true, mut tracker, .. } = self.hold
            && !self.is_pulling
        {
            tracker.push(steady(cx, pointer));
            let velocity = forwards(cx, -tracker.velocity());
            AXES.into_iter().for_each(|axis| motor.fling(axis, velocity.get_coord(axis)));
        }
    }
}

/// Whether a scroll view around this one follows the pointer too.
fn is_nested(cx: &Cx<'_>, pointer: PointerId) -> bool {
    let followers = cx.tree.contest(pointer).into_iter().flat_map(|contest| &contest.followers);
    let mut others = followers.map(|((id, _), _)| *id).filter(|id| *id != cx.id);
    others.any(|other| cx.tree.ancestry(cx.id).any(|id| id == other) && cx.tree.get(other, props::SCROLLS))
}
