//! Lets the keyboard reach a scroll view that holds nothing focusable.

use crate::event::State;
use crate::tree::{Flags, NodeId, Pass, Tree};

/// For a view that overflows.
pub(super) fn offer(tree: &mut Tree, id: NodeId) {
    // A press in a list of suggestions must leave the focus in its field.
    let is_passive = |id| tree.layer(id).is_some_and(|layer| !layer.is_modal && !layer.takes_focus);
    let is_needed = !holds_focusable(tree, id) && !tree.ancestry(id).any(is_passive);
    set(tree, id, is_needed);
}

pub(super) fn withdraw(tree: &mut Tree, id: NodeId) {
    set(tree, id, false);
}

fn set(tree: &mut Tree, id: NodeId, is_needed: bool) {
    let is_focusable = is_needed || tree.input.focus == Some(id);
    if tree.nodes[id].flags.set(Flags::FOCUSABLE, is_focusable) {
        tree.invalidate(id, Pass::Style);
        tree.invalidate(id, Pass::Access);
    }
}

fn holds_focusable(tree: &Tree, id: NodeId) -> bool {
    tree.nodes[id].children.iter().any(|child| {
        let node = &tree.nodes[*child];
        node.is_exposed()
            && !node.states.has(State::Disabled)
            && (node.flags.has(Flags::FOCUSABLE) || holds_focusable(tree, *child))
    })
}
