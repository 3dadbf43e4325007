//! The order of siblings.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{NodeId, Tree};

/// For each anchor, the siblings that go before it. None of those has a run of its own.
type Runs = FxHashMap<NodeId, Vec<NodeId>>;

impl Tree {
    /// Puts each run of siblings in order just before its anchor.
    pub(crate) fn order_runs(&mut self, runs: impl IntoIterator<Item = (NodeId, Vec<NodeId>)>) {
        let mut by_parent = FxHashMap::<NodeId, Runs>::default();
        for (anchor, run) in runs.into_iter().filter(|(_, run)| !run.is_empty()) {
            if let Some(parent) = self.nodes.get(anchor).and_then(|anchor| anchor.parent) {
                by_parent.entry(parent).or_default().insert(anchor, run);
            }
        }
        by_parent.into_iter().for_each(|(parent, runs)| self.order_children(parent, &runs));
    }

    fn order_children(&mut self, parent: NodeId, runs: &Runs) {
        let before = &self.nodes[parent].children;
        self.work.visited += before.len();
        let members: FxHashSet<_> = runs.values().flatten().collect();
        let mut after = Vec::with_capacity(before.len());
        for child in before.iter().filter(|child| !members.contains(child)) {
            after.extend(runs.get(child).into_iter().flatten().chain([child]).copied());
        }
        // Where siblings overlap, their order shows even if none of them moves.
        let swapped =
            Vec::from_iter(after.iter().zip(before).filter(|(new, old)| new != old).map(|(new, _)| *new));
        if !swapped.is_empty() {
            self.nodes[parent].children = after;
            swapped.into_iter().for_each(|child| self.damage_extent(child));
            self.children_changed(parent);
        }
    }
}
