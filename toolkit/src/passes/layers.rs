//! Keeps overlays with the views that declared them, and runs what had to wait for layout.

use crate::motion::Animatable;
use crate::style::{SlotKey, props};
use crate::tree::{Pass, Tree};

pub(crate) fn run(tree: &mut Tree) {
    if std::mem::take(&mut tree.queues.moved) {
        tree.queues.references |= !tree.references.is_empty();
        for place in 0..tree.nodes[tree.root].children.len() {
            let id = tree.nodes[tree.root].children[place];
            let Some(owner) = tree.layer(id).and_then(|layer| layer.owner.get()) else { continue };
            // One that is itself leaving plays its exit, as a submenu does when its menu closes.
            if tree.exit_of(id).is_none() {
                let is_shown = tree.ancestry(owner).all(|id| tree.nodes[id].is_exposed());
                tree.jump((id, SlotKey::base(props::VISIBLE.register())), &is_shown.to_numbers());
                tree.invalidate(id, Pass::Arrange);
            }
        }
    }
    // A view may build its items only once it knows its size.
    let is_building = !tree.inbox.borrow().is_empty() || crate::reactive::has_work();
    if !tree.queues.layout && tree.queues.style.is_empty() && !is_building {
        for (id, errand) in std::mem::take(&mut tree.queues.errands) {
            if tree.nodes.contains_key(id) {
                errand(tree, id);
            }
        }
    }
}
