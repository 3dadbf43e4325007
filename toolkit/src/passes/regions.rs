//! Has rows leave and join the tree. All regions take each step together, so that a parent's children
//! are gone through once, however many regions it has.

use rustc_hash::FxHashSet;

use crate::tree::{NodeId, Notice, Tree};

pub(super) fn run(tree: &mut Tree, mut anchors: Vec<NodeId>) {
    let mut seen = FxHashSet::default();
    anchors.retain(|anchor| seen.insert(*anchor));
    let region_of = |anchor: NodeId| Some((anchor, tree.nodes.get(anchor)?.extras.as_ref()?.region.clone()?));
    let regions = Vec::from_iter(anchors.into_iter().filter_map(region_of));

    regions.iter().for_each(|(anchor, region)| region.start_exits(tree, *anchor));
    // Callbacks about an exit run while the signals of what exited still exist.
    if !tree.deferred.is_empty() {
        return tree.inbox.borrow_mut().extend(regions.iter().map(|(anchor, _)| Notice::Region(*anchor)));
    }

    let (gone, scopes): (Vec<_>, Vec<_>) =
        regions.iter().flat_map(|(_, region)| region.take_gone(tree)).unzip();
    if !gone.is_empty() {
        tree.release_unreachable();
        tree.remove(&gone);
        scopes.into_iter().for_each(|scope| scope.dispose());
    }

    let mut runs = Vec::new();
    for (anchor, region) in regions {
        if tree.nodes.contains_key(anchor) {
            region.sync(tree, anchor);
            runs.push((anchor, region.beside()));
        }
    }
    tree.order_runs(runs);
    tree.thaw();
}
