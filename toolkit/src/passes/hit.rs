//! Finds the node under a point.

use kurbo::{Insets, Point, Rect, Shape, Size, Vec2};

use super::place::placement_unhovered;
use crate::event::{PointerId, State, StateSet};
use crate::style::{Affects, Slot, props};
use crate::tree::{Contest, Flags, Node, NodeId, Placement, Tree};

/// The least size of a control's target at default density. Each step of density adds 4.
const TARGET: f64 = 48.0;

/// How far across a control catches the pointer, however small it is.
pub(crate) fn least_target(node: &Node) -> f64 {
    TARGET + 4.0 * node.env.theme.options().density()
}

/// The topmost node that catches a pointer at `point`, or else a control that is only just missed.
pub(super) fn hit(tree: &Tree, pointer: PointerId, point: Point) -> Option<NodeId> {
    let flying =
        tree.flying.iter().rev().filter(|id| tree.exit_of(**id).is_none() && flies_at(tree, **id, point));
    let tops = flying.chain([&tree.root]).copied();
    hit_lifted(tree, point).or_else(|| hit_among(tree, tops, pointer, point))
}

/// A carried view is hit where it is drawn, outside the clips around it too.
fn hit_lifted(tree: &Tree, point: Point) -> Option<NodeId> {
    let mut search = Search { tree, skip: &|_| false, near_miss: None };
    let mut lifted = tree.lifted_nodes().rev().filter(|id| tree.is_reachable(*id));
    lifted.find_map(|id| search.within(id, tree.to_local(tree.nodes[id].parent?, point), false))
}

/// It looks through what the mouse carries.
pub(super) fn under_mouse(tree: &Tree) -> Option<NodeId> {
    let at = tree.input.mouse?;
    match tree.contest(PointerId::Mouse).and_then(Contest::holder).filter(|id| tree.is_lifted(*id)) {
        Some(carried) => hit_through(tree, at, |id| id == carried),
        None => hit(tree, PointerId::Mouse, at),
    }
}

/// [`hit`] for hovering. A view that its own hover layer has moved from under the mouse keeps the
/// hover, or it would come back, get it again, and flicker without end.
pub(super) fn hover_target(tree: &mut Tree, point: Point) -> Option<NodeId> {
    let found = hit(tree, PointerId::Mouse, point);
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
pub(crate) fn hit_among(
    tree: &Tree,
    mut tops: impl Iterator<Item = NodeId>,
    pointer: PointerId,
    point: Point,
) -> Option<NodeId> {
    let mut search = Search { tree, skip: &|_| false, near_miss: None };
    let direct = tops.find_map(|top| search.within(top, point, false));
    let Some((near, distance)) = search.near_miss else { return direct };
    let is_around = |id: NodeId| tree.ancestry(near).any(|outer| outer == id);
    // A finger hides what it aims at, so it may mean a small control rather than the card around that.
    let is_strict = pointer == PointerId::Mouse && distance >= 0.0;
    let is_rival = |id: NodeId| match tree.nodes[id].flags {
        flags if flags.has(Flags::CONTROL) => is_strict || !is_around(id),
        flags => is_strict && flags.has(Flags::TAKES_POINTER) && !is_around(id) && !is_cover(tree, id),
    };
    let mut beneath = direct.into_iter().flat_map(|direct| tree.ancestry(direct));
    if beneath.any(is_rival) { direct } else { Some(near) }
}

/// Whether a node takes the pointer only on behalf of what it holds.
fn is_cover(tree: &Tree, id: NodeId) -> bool {
    tree.layer(id).is_some() || tree.get(id, props::SCROLLS)
}

/// The topmost node at `point`, looking through those that `skip` picks and all inside them.
pub(crate) fn hit_through(tree: &Tree, point: Point, skip: impl Fn(NodeId) -> bool) -> Option<NodeId> {
    let mut search = Search { tree, skip: &skip, near_miss: None };
    let direct = search.within(tree.root, point, false);
    search.near_miss.filter(|(_, distance)| *distance <= 0.0).map(|(near, _)| near).or(direct)
}

struct Search<'a> {
    tree: &'a Tree,
    skip: &'a dyn Fn(NodeId) -> bool,
    /// The nearest node above the hit that is not drawn at the point, and how far off its box is. That
    /// is negative for an overhang.
    near_miss: Option<(NodeId, f64)>,
}

impl Search<'_> {
    /// `point` is in the coordinates of the node's parent, which may already overhang there.
    fn within(&mut self, id: NodeId, point: Point, overhangs: bool) -> Option<NodeId> {
        let (tree, node) = (self.tree, &self.tree.nodes[id]);
        let around = |point| Rect::from_center_size(point, Size::new(TARGET + 4.0, TARGET + 4.0));
        if !node.is_exposed() || !node.extent?.overlaps(around(point)) || (self.skip)(id) {
            return None;
        }
        let local = Some(node.placement.transform.inverse() * point).filter(|local| local.is_finite())?;
        let is_in_box = node.local_box().contains(local);
        let is_in_shape = is_in_box && tree.shape(id).contains(local);
        let is_filled = is_in_box && tree.get(id, props::BACKGROUND).components[3] > 0.0;
        let overhangs = !is_filled && (overhangs || (is_in_box && self.overhangs(id, point, local)));
        if !node.placement.clips || is_in_shape {
            let children = tree.children_near(id, around(local)).iter().rev();
            let mut children = children.filter(|child| !tree.nodes[**child].flags.has(Flags::FLYING));
            if let Some(found) = children.find_map(|child| self.within(*child, local, overhangs)) {
                return Some(found);
            }
        }
        let distance = match is_in_box {
            true if !is_filled && !catches(node) => None,
            true if is_in_shape && !overhangs => return Some(id),
            true => Some(if is_in_shape { -1.0 } else { 0.0 }),
            false => miss(node, local),
        };
        let beats = |distance: f64, (near, best): (NodeId, f64)| {
            distance < best && !tree.ancestry(near).any(|outer| outer == id)
        };
        if let Some(distance) = distance.filter(|it| self.near_miss.is_none_or(|known| beats(*it, known))) {
            self.near_miss = Some((id, distance));
        }
        None
    }

    /// Whether a point of a node's box lies over its neighbours' room, as the rim of a checkbox in a low
    /// row does. Nothing is drawn there unless the node is filled.
    fn overhangs(&self, id: NodeId, point: Point, local: Point) -> bool {
        let (tree, node) = (self.tree, &self.tree.nodes[id]);
        let Some(parent) = node.parent.filter(|_| !node.flags.has(Flags::FLYING)) else { return false };
        let [left, top, right, bottom] = tree.edges(id, props::MARGIN).map(|margin| margin.min(0.0));
        let (own, outer) = (node.local_box(), tree.nodes[parent].local_box());
        let is_outside = !(own + Insets::new(left, top, right, bottom)).contains(local)
            || (!outer.contains(point)
                && !tree.nodes[parent].placement.clips
                && outer.contains(node.placement.transform * own.center()));
        is_outside && !tree.get(id, props::ABSOLUTE)
    }
}

/// Whether a node takes the pointer even where it has no background.
fn catches(node: &Node) -> bool {
    node.flags.has(Flags::CONTROL | Flags::TAKES_POINTER | Flags::FOCUSABLE)
        || (node.layers.with(State::Disabled, false) != StateSet::default() && !node.flags.has(Flags::PART))
        || node.extras.as_ref().is_some_and(|extras| extras.cursor.is_some())
}

/// How far a point is from a control's box, if it is within its enlarged target.
fn miss(node: &Node, local: Point) -> Option<f64> {
    if !node.flags.has(Flags::CONTROL) || node.states.has(State::Disabled) {
        return None;
    }
    let (size, least) = (node.placement.size, least_target(node));
    let target = Rect::from_center_size(node.local_box().center(), size.max(Size::new(least, least)));
    let outside = |at: f64, length: f64| (-at).max(at - length).max(0.0);
    let distance = Vec2::new(outside(local.x, size.width), outside(local.y, size.height)).hypot();
    target.contains(local).then_some(distance)
}

/// Whether a flying node is neither cut off nor covered at a point.
fn flies_at(tree: &Tree, id: NodeId, point: Point) -> bool {
    tree.nodes[id].flight().is_some_and(|flight| {
        let is_near = tree.nodes[id].extent.is_some_and(|extent| extent.contains(point));
        is_near
            && flight.cut.is_none_or(|cut| cut.contains(point))
            && hit_through(tree, point, |_| false).is_none_or(|found| !tree.covers_flight(found, flight))
    })
}
