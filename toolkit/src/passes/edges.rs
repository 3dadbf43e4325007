//! Scrolls the views at whose edges something is being dragged.

use std::cmp::Reverse;
use std::time::Duration;

use kurbo::{Axis, Rect};

use super::hit::hit_through;
use crate::event::Event;
use crate::motion::{clock, ms};
use crate::style::props;
use crate::tree::{Contest, Load, NodeId, Reach, Travel, Tree};

/// How far in from an edge a view begins to scroll. The speed grows over the same distance.
const ZONE: f64 = 56.0;
/// The same for a point, which must be able to rest on the last line in sight.
const NARROW_ZONE: f64 = 16.0;
/// In pixels a second.
const LEAST_SPEED: f64 = 60.0;
const TOP_SPEED: f64 = 900.0;
/// A drag that begins near an edge must move this far towards it.
const INTENT: f64 = 4.0;
/// A frame that comes later than this does not make up for it.
const LONGEST_STEP: Duration = ms(50);

/// A drag's wish that a node should scroll, in that node's coordinates.
struct Push {
    port: NodeId,
    axis: Axis,
    speed: f64,
    /// How much of the drag's reach is out of sight that way.
    hidden: f64,
}

/// Notes which drags are at an edge, after a pointer or anything else has moved.
pub(super) fn watch(tree: &mut Tree) {
    for place in 0..tree.input.contests.len() {
        let is_at_edge = !pushes(tree, &tree.input.contests[place]).is_empty();
        let since = &mut tree.input.contests[place].travel.pushes_since;
        *since = is_at_edge.then(|| since.unwrap_or_else(clock::now));
    }
}

/// Along each axis, scrolls the innermost view that can. If none can, no more frames are asked for.
pub(super) fn step(tree: &mut Tree) {
    let now = clock::now();
    for place in 0..tree.input.contests.len() {
        let travel = &mut tree.input.contests[place].travel;
        let is_due = travel.due().is_some_and(|due| due <= now);
        let Some(since) = travel.pushes_since.take_if(|_| is_due) else { continue };
        let (time, mut done) = ((now - since).min(LONGEST_STEP).as_secs_f64(), Vec::new());
        for Push { port, axis, speed, hidden } in pushes(tree, &tree.input.contests[place]) {
            let by = axis.pack_vec2((speed * time).clamp(-hidden, hidden), 0.0);
            if !done.contains(&axis) && tree.send(port, &Event::EdgeScroll(by)) {
                done.push(axis);
                tree.input.contests[place].travel.pushes_since = Some(now);
            }
        }
    }
}

/// Innermost first.
fn pushes(tree: &Tree, contest: &Contest) -> Vec<Push> {
    let Some((holder, reach)) = contest.holder().zip(contest.travel.reach) else { return Vec::new() };
    let mut ports = Vec::from_iter(tree.ancestry(holder).skip(1));
    if reach.load == Load::Cargo {
        let hit = hit_through(tree, contest.travel.at, |id| tree.is_lifted(id));
        let under = Vec::from_iter(hit.into_iter().flat_map(|hit| tree.ancestry(hit)));
        let is_a_goal = |id: &NodeId| tree.get(*id, props::SCROLLS) || tree.input.drop_zones.contains_key(id);
        // Once it has found somewhere else to go, the views that it came from stay still.
        if under.iter().any(|id| !ports.contains(id) && is_a_goal(id)) {
            ports.clear();
        }
        ports.extend(under);
        ports.sort_by_key(|id| (Reverse(tree.nodes[*id].depth), *id));
        ports.dedup();
    }
    let reach = Reach { rect: tree.layout_to_window(holder).transform_rect_bbox(reach.rect), ..reach };
    let ways = ports.into_iter().flat_map(|port| [(port, Axis::Horizontal), (port, Axis::Vertical)]);
    ways.filter_map(|(port, axis)| push(tree, port, axis, &contest.travel, reach)).collect()
}

/// `reach` is in the window.
fn push(tree: &Tree, port: NodeId, axis: Axis, travel: &Travel, reach: Reach) -> Option<Push> {
    let node = Some(&tree.nodes[port]).filter(|node| node.placement.clips)?;
    let inward = Some(tree.to_window(port).inverse()).filter(|inward| inward.is_finite())?;
    let mut clear = node.local_box();
    clear.y0 += tree.get(port, props::ROOM_ABOVE);
    clear.y1 -= tree.get(port, props::ROOM_BELOW);
    let in_window = tree.seen(port, node.placement.transform.transform_rect_bbox(clear))?;
    let [sight, rect, range] = [in_window, reach.rect, travel.range].map(|it| inward.transform_rect_bbox(it));
    let [at, down] = [travel.at, travel.down].map(|point| inward * point);

    // Cargo that has left by the side has left for good, unless that side is the window's.
    let window = inward.transform_rect_bbox(tree.viewport.to_rect()).get_coords(axis.cross());
    let (across, (left, right)) = (at.get_coord(axis.cross()), sight.get_coords(axis.cross()));
    let is_in_line = (left - 0.5..=right + 0.5).contains(&across.max(window.0).min(window.1));
    let length = |rect: Rect| rect.size().get_coord(axis);
    if (reach.load == Load::Cargo && !is_in_line) || length(rect) < 1.0 {
        return None;
    }

    let zone = if reach.load == Load::Point { NARROW_ZONE } else { ZONE }.min(length(sight) / 3.0);
    [-1.0_f64, 1.0].into_iter().find_map(|sign| {
        // Every length counts towards this edge.
        let end = |rect: Rect, sign: f64| {
            let (first, last) = rect.get_coords(axis);
            (first * sign).max(last * sign)
        };
        let (edge, at_along) = (end(sight, sign), at.get_coord(axis) * sign);
        let (depth, hidden) = (at_along - (edge - zone), end(rect, sign) - edge);
        let began_here = sight.contains(down) && down.get_coord(axis) * sign > edge - zone;
        let is_meant = !began_here || at_along + end(range, -sign) >= INTENT;
        let speed = (TOP_SPEED * depth / ZONE).clamp(LEAST_SPEED, TOP_SPEED) * sign;
        (depth > 0.0 && hidden > 0.01 && is_meant).then_some(Push { port, axis, speed, hidden })
    })
}
