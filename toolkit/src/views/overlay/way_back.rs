//! Brings the focus into an overlay, and notes where it will go back to.

use super::{Target, detour};
use crate::tree::{NodeId, Tree};

pub(super) fn open(tree: &mut Tree, id: NodeId, anchor: Option<&Target>) {
    tree.note_way_back(id);
    // These wait, since the owner is not known until the layer has been mounted.
    match anchor {
        Some(Target::Parent) => tree.queues.errands.push((id, lead_to_trigger)),
        Some(Target::Point(_)) => tree.queues.errands.push((id, lead_past_press)),
        _ => {}
    }
    if tree.layer(id).is_some_and(|layer| layer.takes_focus) {
        // A view inside may have asked for the focus itself.
        tree.queues.errands.push((id, |tree, id| {
            if !tree.has_focus_inside(id) {
                tree.focus_within(id);
            }
        }));
    }
}

/// To the view that opened it, unless the user only came to that view on a detour.
fn lead_to_trigger(tree: &mut Tree, id: NodeId) {
    let Some(layer) = tree.layer(id) else { return };
    let owner = layer.owner.get();
    layer.return_to(owner);
    let back = owner.filter(|_| layer.takes_focus).and_then(|owner| detour::start_around(tree, owner));
    tree.layer(id).into_iter().for_each(|layer| layer.return_to(back));
}

/// The press that opens a context menu takes the focus from where the user was, even if it has
/// nothing in the menu's view to give it to.
fn lead_past_press(tree: &mut Tree, id: NodeId) {
    let Some(layer) = tree.layer(id) else { return };
    if layer.owner.get().is_some_and(|owner| tree.has_focus_inside(owner)) {
        layer.return_to(tree.input.focus);
    } else if !tree.input.contests.is_empty() {
        layer.return_to(tree.input.earlier_focus);
    }
}
