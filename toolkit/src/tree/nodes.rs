//! The store of nodes.

use std::cell::Cell;
use std::ops::{Index, IndexMut};

use slotmap::SlotMap;

use super::{Node, NodeId};

/// Every walk of the tree comes through here, so none escapes the count of look-ups.
#[derive(Default)]
pub(crate) struct Nodes {
    all: SlotMap<NodeId, Node>,
    /// Stays 0 without debug assertions.
    pub lookups: Cell<usize>,
}

impl Nodes {
    #[inline]
    fn count(&self, lookups: usize) {
        if cfg!(debug_assertions) {
            self.lookups.set(self.lookups.get().wrapping_add(lookups));
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.all.len()
    }

    pub(crate) fn insert(&mut self, node: Node) -> NodeId {
        self.all.insert(node)
    }

    pub(crate) fn remove(&mut self, id: NodeId) -> Option<Node> {
        self.all.remove(id)
    }

    #[inline]
    pub(crate) fn contains_key(&self, id: NodeId) -> bool {
        self.get(id).is_some()
    }

    #[inline]
    pub(crate) fn get(&self, id: NodeId) -> Option<&Node> {
        self.count(1);
        self.all.get(id)
    }

    #[inline]
    pub(crate) fn get_mut(&mut self, id: NodeId) -> Option<&mut Node> {
        self.count(1);
        self.all.get_mut(id)
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = &Node> {
        self.all.values().inspect(|_| self.count(1))
    }

    pub(crate) fn values_mut(&mut self) -> impl Iterator<Item = &mut Node> {
        self.count(self.len());
        self.all.values_mut()
    }
}

impl Index<NodeId> for Nodes {
    type Output = Node;

    #[inline]
    fn index(&self, id: NodeId) -> &Node {
        self.count(1);
        &self.all[id]
    }
}

impl IndexMut<NodeId> for Nodes {
    #[inline]
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        self.count(1);
        &mut self.all[id]
    }
}
