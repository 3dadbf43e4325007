//! Hands the app's transitions on to what else in a view moves, and has the useless ones reported.

use crate::motion::Animatable;
use crate::style::{Flat, Goal, Length, Rule, SlotKey, check_transitions, props};
use crate::tree::{Flags, NodeId, Pass, Pose, Tree};

fn has_parts(tree: &Tree, id: NodeId) -> bool {
    tree.is_cell_host(id) || tree.nodes[id].children.iter().any(|child| tree.is_part(*child))
}

/// Adds those of its component to a node's transitions, and keeps them all where they are needed later.
pub(super) fn share(tree: &mut Tree, id: NodeId, flat: &mut Flat) {
    let outer = tree.nodes[id].parent.and_then(|parent| tree.nodes[parent].extras.as_ref());
    if let Some(outer) = outer.filter(|it| it.transitions.by_app().next().is_some() && tree.is_part(id)) {
        flat.transitions.borrow_from(&outer.transitions);
    }
    let is_needed = flat.transitions.by_app().next().is_some()
        && (tree.nodes[id].flags.has(Flags::HEARS_MOVES) || tree.is_part(id) || has_parts(tree, id));
    let node = &mut tree.nodes[id];
    if is_needed {
        node.extras.get_or_insert_default();
    }
    let Some(extras) = node.extras.as_mut().filter(|extras| extras.transitions != flat.transitions) else {
        return;
    };
    let is_news = extras.transitions.by_app().ne(flat.transitions.by_app());
    extras.transitions = flat.transitions.clone();
    if is_news && node.flags.has(Flags::STYLED) {
        for child in node.children.clone() {
            if tree.is_part(child) {
                tree.invalidate(child, Pass::Style);
            }
        }
    }
}

pub(super) fn check(tree: &Tree, id: NodeId, flat: &Flat) {
    let node = &tree.nodes[id];
    check_transitions(&node.style, flat, &node.env.theme, || {
        let is_untimed = |pose: &Option<Pose>| pose.as_ref().is_some_and(|pose| !pose.is_timed);
        let moves_otherwise = node.extras.as_ref().is_some_and(|extras| {
            extras.shared.is_some()
                || !extras.progress.is_empty()
                || is_untimed(&extras.enter)
                || is_untimed(&extras.exit)
        });
        moves_otherwise || node.flags.has(Flags::HEARS_MOVES) || has_parts(tree, id)
    });
}

/// Only a width or a height has lengths between two kinds, such as `Auto` and pixels.
pub(super) fn check_lengths(tree: &Tree, (id, slot): (NodeId, SlotKey), goal: &Goal, rule: &Rule) {
    use props::{BOTTOM, END, MAX_HEIGHT, MAX_WIDTH, MIN_HEIGHT, MIN_WIDTH, START, TOP};
    let others = [MIN_WIDTH, MIN_HEIGHT, MAX_WIDTH, MAX_HEIGHT, START, END, TOP, BOTTOM];
    let is_meant = rule.is_apps_own() && !rule.written.transition.jumps();
    let Some(prop) = others.into_iter().find(|prop| is_meant && prop.key == slot.key) else { return };
    let (from, to) = (tree.get(id, prop), Length::from_numbers(&goal.end()));
    if std::mem::discriminant(&from) != std::mem::discriminant(&to) {
        let name = prop.name();
        rule.written.warn(format_args!(
            "cannot take `{name}` from {from:?} to {to:?}; give both in pixels, or both as shares"
        ));
    }
}
