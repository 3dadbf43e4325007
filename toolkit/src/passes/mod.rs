//! The passes of a frame. Each visits only the nodes in its queue.

pub(crate) mod access;
pub(crate) mod animate;
pub(crate) mod clicks;
pub(crate) mod composition;
mod decoration;
mod edges;
pub(crate) mod hit;
pub(crate) mod input;
pub(crate) mod keys;
pub(crate) mod layers;
pub(crate) mod layout;
pub(crate) mod paint;
pub(crate) mod place;
mod regions;
mod roles;
pub(crate) mod shared;
pub(crate) mod style;
mod transitions;
pub(crate) mod update;
mod wheel;

use crate::tree::{Flags, NodeId, Tree};

/// Swaps a queue's nodes into `batch`, outermost first, and lets them be queued again.
fn take(
    tree: &mut Tree,
    queue: fn(&mut Tree) -> &mut Vec<NodeId>,
    flag: Flags,
    batch: &mut Vec<NodeId>,
) -> bool {
    batch.clear();
    std::mem::swap(queue(tree), batch);
    let (mut is_sorted, mut last) = (true, 0);
    batch.retain(|id| {
        let Some(node) = tree.nodes.get_mut(*id) else { return false };
        node.flags.set(flag, false);
        is_sorted &= std::mem::replace(&mut last, node.depth) <= node.depth;
        true
    });
    if !is_sorted {
        batch.sort_unstable_by_key(|id| tree.nodes[*id].depth);
    }
    tree.work.visited += batch.len();
    !batch.is_empty()
}
