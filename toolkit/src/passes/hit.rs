//! Finds the node under a point.

use kurbo::{Point, Rect, Shape, Size, Vec2};

use super::place::placement_unhovered;
use crate::event::{State, StateSet};
use crate::style::{Affects, Slot, props};
use crate::tree::{Flags, Node, NodeId, Placement, Tree};

/// The least size of a control's target at default density. Each step of density adds 4.
const TARGET: f64 = 48.0;

/// How far across a control catches the pointer, however small it is.
pub(crate) fn least_target(node: &Node) -> f64 {
    TARGET + 4.0 * node.env.theme.options().density()
}

/// The topmost node that catches the pointer at `point`. A control that is only just missed wins
/// over whatever holds it or lies behind it.
pub(super) fn hit(tree: &Tree, point: Point) -> Option<NodeId> {
    let flying = tree.flying.iter().rev().filter(|id| tree.exit_of(**id).is_none());
    hit_among(tree, flying.chain([&tree.root]).copied(), point)
}

/// The same for hovering. A view that its own hover layer has moved from under the mouse keeps the
/// hover, or it would come back, get it again, and flicker without end.
pub(super) fn hover_target(tree: &mut Tree, point: Point) -> Option<NodeId> {
    let found = hit(tree, point);
    for place in 0..tree.input.hovered.len() {
        let id = tree.input.hovered[place];
        if found.is_some_and(|found| tree.ancestry(found).any(|outer| outer == id)) {
            break;
        }
        // A popup may have come over the spot.
        if has_dodged(tree, id, point) && found.is_none_or(|it| tree.top_of(it) == tree.top_of(id)) {
            return Some(id);
        }
    }
    found
}

/// Whether the node would be at `point` but for its hover layer.
fn has_dodged(tree: &mut Tree, id: NodeId, point: Point) -> bool {
    let moves =
        |slot: &Slot| slot.key.layer == Some(State::Hovered) && slot.key.key.affects == Affects::Placement;
    let Some(node) = tree.nodes.get(id).filter(|node| node.present.slots().iter().any(moves)) else {
        return false;
    };
    let Some(parent) = node.parent.filter(|_| tree.is_reachable(id)) else { return false };
    let point = tree.to_local(parent, point);
    let holds = |at: Placement| at.size.to_rect().contains(at.transform.inverse() * point);
    !holds(node.placement) && holds(placement_unhovered(tree, id))
}

/// [`hit`] within some siblings, topmost first. `point` is in their parent's coordinates.
pub(crate) fn hit_among(tree: &Tree, mut tops: impl Iterator<Item = NodeId>, point: Point) -> Option<NodeId> {
    let mut near_miss = None;
    let direct = tops.find_map(|top| search(tree, top, point, &|_| false, &mut near_miss));
    let Some((near, _)) = near_miss else { return direct };
    let rival =
        direct.and_then(|direct| tree.ancestry(direct).find(|id| tree.nodes[*id].flags.has(Flags::CONTROL)));
    match rival {
        Some(rival) if rival == near || !tree.ancestry(near).any(|id| id == rival) => direct,
        _ => Some(near),
    }
}

/// The topmost node right at `point`, looking through those that `skip` picks and all inside them.
pub(crate) fn hit_through(tree: &Tree, point: Point, skip: impl Fn(NodeId) -> bool) -> Option<NodeId> {
    search(tree, tree.root, point, &skip, &mut None)
}

/// `point` is in the coordinates of the node's parent.
fn search(
    tree: &Tree,
    id: NodeId,
    point: Point,
    skip: &impl Fn(NodeId) -> bool,
    near_miss: &mut Option<(NodeId, f64)>,
) -> Option<NodeId> {
    let node = &tree.nodes[id];
    let around = |point| Rect::from_center_size(point, Size::new(TARGET + 4.0, TARGET + 4.0));
    if !node.is_exposed() || !node.extent?.overlaps(around(point)) || skip(id) {
        return None;
    }
    let local = Some(node.placement.transform.inverse() * point).filter(|local| local.is_finite())?;
    let is_inside = node.local_box().contains(local);
    if !node.placement.clips || (is_inside && tree.shape(id).contains(local)) {
        let children = tree.children_near(id, around(local)).iter().rev();
        let mut children = children.filter(|child| !tree.nodes[**child].flags.has(Flags::FLYING));
        if let Some(found) = children.find_map(|child| search(tree, *child, local, skip, near_miss)) {
            return Some(found);
        }
    }
    let is_control = node.flags.has(Flags::CONTROL);
    if is_inside {
        let catches = node.flags.has(Flags::TAKES_POINTER | Flags::FOCUSABLE)
            || (node.layers.with(State::Disabled, false) != StateSet::default()
                && !node.flags.has(Flags::PART))
            || node.extras.as_ref().is_some_and(|extras| extras.cursor.is_some())
            || tree.get(id, props::BACKGROUND).components[3] > 0.0;
        return (is_control || catches).then_some(id);
    }
    if is_control && !node.states.has(State::Disabled) {
        let (size, least) = (node.placement.size, least_target(node));
        let target = Rect::from_center_size(node.local_box().center(), size.max(Size::new(least, least)));
        let outside = |at: f64, length: f64| (-at).max(at - length).max(0.0);
        let distance = Vec2::new(outside(local.x, size.width), outside(local.y, size.height)).hypot();
        if target.contains(local) && near_miss.is_none_or(|(_, best)| distance < best) {
            *near_miss = Some((id, distance));
        }
    }
    None
}
