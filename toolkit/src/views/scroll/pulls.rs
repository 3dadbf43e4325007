//! Shares a scroll view's input with the [`Pull`]s around it. Distances are the pointer's.

use std::any::Any;

use kurbo::Axis;
use smallvec::SmallVec;

use super::{Motor, Scroller};
use crate::event::PointerId;
use crate::tree::Cx;
use crate::views::Pull;

/// Innermost first, as far as the next view that scrolls along `axis`.
fn around<'a>(cx: &Cx<'a>, axis: Axis) -> impl Iterator<Item = &'a Pull> + use<'a> {
    let tree = cx.tree;
    let widgets = tree.ancestry(cx.id).skip(1).flat_map(move |id| &tree.nodes[id].widgets);
    widgets
        .map(|widget| &**widget as &dyn Any)
        .take_while(move |widget| !widget.downcast_ref::<Scroller>().is_some_and(|it| it.scrolls(axis)))
        .filter_map(|widget| widget.downcast_ref())
}

/// Whether a step of the wheel should be left to one of them.
pub(super) fn go_first(cx: &Cx<'_>, axis: Axis, by: f64) -> bool {
    around(cx, axis).any(|pull| pull.goes_first(axis, by))
}

/// Deals out a finger's move, and says whether a pull had any of it.
pub(super) fn share(cx: &Cx<'_>, motor: &Motor, pointer: PointerId, axis: Axis, by: f64) -> bool {
    let pulls: SmallVec<[&Pull; 2]> = around(cx, axis).filter(|pull| pull.follows(pointer)).collect();
    let first = pulls.iter().rposition(|pull| pull.goes_first(axis, by));
    let mut pulled = first.map_or(0.0, |place| pulls[place].offer(axis, by));
    let before = motor.offset(axis);
    motor.step(axis, pulled - by, false);
    let scrolled = before - motor.offset(axis);
    for (_, pull) in pulls.iter().enumerate().filter(|(place, _)| Some(*place) != first) {
        let left = by - pulled - scrolled;
        // Rounding must not pass for a pull.
        pulled += pull.offer(axis, if left.abs() > 1e-6 { left } else { 0.0 });
    }
    pulled != 0.0
}
