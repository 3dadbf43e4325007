//! The passes of a frame. Each visits only the nodes in its queue.

pub(crate) mod access;
pub(crate) mod animate;
mod decoration;
pub(crate) mod hit;
pub(crate) mod input;
pub(crate) mod keys;
pub(crate) mod layers;
pub(crate) mod layout;
mod layout_style;
pub(crate) mod paint;
pub(crate) mod place;
pub(crate) mod shared;
pub(crate) mod style;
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
    batch.retain(|id| tree.nodes.get_mut(*id).map(|node| node.flags.set(flag, false)).is_some());
    batch.sort_unstable_by_key(|id| tree.nodes[*id].depth);
    tree.work.visited += batch.len();
    !batch.is_empty()
}
