//! Views that stand for one thing in different places.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use super::{ExitHold, NodeId, Tree};

/// The views with one id. The newest that is not leaving leads, and only it shows.
#[derive(Default)]
pub(crate) struct Shared {
    /// Oldest first.
    pub members: Vec<NodeId>,
    pub lead: Option<NodeId>,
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
}
