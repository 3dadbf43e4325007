//! Counts the presses of a double or triple click.

use std::time::Duration;

use kurbo::Point;

use crate::event::{PointerButton, PointerId};
use crate::motion::{clock, ms};
use crate::tree::{Click, NodeId, Tree};

/// The longest time between the clicks of a double click.
const GAP: Duration = ms(400);
/// How much of a slow frame or handler counts towards that.
const STALL: Duration = ms(100);

/// Counts a press on `path`, and says whether it should be heard. The rest of a double click is not, if
/// the first press has put another layer or screen under the pointer.
pub(super) fn count(
    tree: &mut Tree,
    pointer: PointerId,
    button: PointerButton,
    at: Point,
    path: &[NodeId],
) -> bool {
    let is_mouse = pointer == PointerId::Mouse;
    let slop = if is_mouse { 4.0 } else { 24.0 };
    let follows = |last: &Click| {
        clock::now().saturating_sub(last.time) <= GAP
            && last.at.distance(at) <= slop
            && (last.button, last.is_mouse) == (button, is_mouse)
    };
    let (last, surface) = (tree.input.last_click.filter(follows), surface(tree, path));
    if last.is_some_and(|last| last.surface != surface) {
        return false;
    }
    let count = last.map_or(1, |last| last.count.saturating_add(1));
    tree.input.last_click = Some(Click { time: clock::now(), at, button, is_mouse, count, surface });
    true
}

/// The overlay that a press would dismiss, or else the overlay or screen that it is in.
fn surface(tree: &Tree, path: &[NodeId]) -> Option<NodeId> {
    let is_surface =
        |id: &NodeId| tree.nodes[*id].extras.as_ref().is_some_and(|it| it.layer.is_some() || it.is_screen);
    tree.outside(path).1.or_else(|| path.iter().copied().find(is_surface))
}

/// Input is timed as it is taken in, so a stall would make two clicks of a double click.
pub(crate) fn overlook(tree: &mut Tree, busy: Duration) {
    tree.input.last_click.iter_mut().for_each(|last| last.time += busy.saturating_sub(STALL));
}
