//! Views that stand for one thing in different places.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use kurbo::{Affine, RoundedRect};

use super::{ExitHold, Flags, NodeId, Pass, Tree};

/// The views with one id. The newest that is not leaving leads, and only it shows.
#[derive(Default)]
pub(crate) struct Shared {
    /// Oldest first.
    pub members: Vec<NodeId>,
    pub lead: Option<NodeId>,
    /// The last lead, while it flies along under the new one.
    pub ghost: Option<NodeId>,
    /// Keeps removed members until it is clear whether one must fly.
    pub holds: Vec<ExitHold>,
}

impl Shared {
    pub(crate) fn id(key: impl Hash) -> u64 {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(key)
    }
}

impl Tree {
    pub(super) fn shared_id(&self, id: NodeId) -> Option<u64> {
        self.nodes[id].extras.as_ref()?.shared
    }

    pub(super) fn join_shared(&mut self, id: NodeId) {
        if let Some(shared) = self.shared_id(id) {
            self.shared.entry(shared).or_default().members.push(id);
            self.queues.shared = true;
        }
    }

    pub(super) fn hold_if_shared(&mut self, id: NodeId) {
        if let Some(shared) = self.shared_id(id) {
            let hold = self.hold_exit(id);
            self.shared.entry(shared).or_default().holds.push(hold);
        }
    }

    /// Has a node fly at this shape in the window, over everything else, or lands it.
    pub(crate) fn fly(&mut self, id: NodeId, shape: Option<RoundedRect>) {
        if self.nodes[id].flight() == shape {
            return;
        }
        if self.nodes[id].flight().is_some() != shape.is_some() {
            self.damage_extent(id);
            self.nodes[id].extent = None;
            self.flying.retain(|flying| *flying != id);
            self.flying.extend(shape.map(|_| id));
            self.nodes[id].flags.set(Flags::FLYING, shape.is_some());
        }
        self.nodes[id].extras.get_or_insert_default().flight = shape;
        self.invalidate(id, Pass::Place);
        self.invalidate(id, Pass::Paint);
    }

    /// From a node's coordinates to its parent's, even while it flies in the window's.
    pub(crate) fn to_parent(&self, id: NodeId) -> Affine {
        let node = &self.nodes[id];
        match node.parent.filter(|_| node.flags.has(Flags::FLYING)) {
            Some(parent) => Some(self.to_window(parent).inverse() * self.to_window(id))
                .filter(Affine::is_finite)
                .unwrap_or_default(),
            None => node.placement.transform,
        }
    }
}
