//! Carried views, which their parents place and fade, but which nothing clips or covers.

use kurbo::{Affine, Rect};

use super::{Flags, NodeId, Tree};

/// The lifted nodes in the order of painting, each as it last showed.
#[derive(Default)]
pub(crate) struct Lifted(Vec<(NodeId, Option<Showing>)>);

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Showing {
    /// From its parent's coordinates to the window's.
    pub outer: Affine,
    /// That of all its ancestors together.
    pub opacity: f32,
    /// In the window.
    pub extent: Rect,
}

impl Lifted {
    pub(crate) fn add(&mut self, id: NodeId) {
        if self.0.iter().all(|(known, _)| *known != id) {
            self.0.push((id, None));
        }
    }

    /// The one at this place in the order, and how it shows, if it does.
    pub(crate) fn at(&self, place: usize) -> Option<(NodeId, Option<Showing>)> {
        self.0.get(place).copied()
    }
}

impl Tree {
    pub(crate) fn is_lifted(&self, id: NodeId) -> bool {
        self.nodes.get(id).is_some_and(|node| node.placement.lifted)
    }

    /// Topmost last.
    pub(crate) fn lifted_nodes(&self) -> impl DoubleEndedIterator<Item = NodeId> {
        self.lifted.0.iter().map(|(id, _)| *id).filter(|id| self.is_lifted(*id))
    }

    /// Damages what has changed about the lifted nodes, and forgets those that have landed or gone. An
    /// ancestor that moves or fades damages only what it does not clip.
    pub(crate) fn follow_lifted(&mut self) {
        let mut lifted = std::mem::take(&mut self.lifted.0);
        lifted.retain_mut(|(id, last)| {
            let now = self.showing(*id);
            if now != *last {
                for showing in [std::mem::replace(last, now), now].into_iter().flatten() {
                    self.damage.add(showing.extent.scale_from_origin(self.grid.scale()));
                }
            }
            self.is_lifted(*id)
        });
        let z_index = |id: NodeId| self.nodes[id].placement.z_index;
        lifted.sort_by(|a, b| z_index(a.0).total_cmp(&z_index(b.0)));
        self.lifted.0 = lifted;
    }

    /// Painting may reach them without passing through `outer`, whose inherited looks have changed.
    pub(super) fn repaint_lifted_inside(&mut self, outer: NodeId) {
        let is_inside = |id: &NodeId| self.ancestry(*id).any(|id| id == outer);
        for id in Vec::from_iter(self.lifted_nodes().filter(is_inside)) {
            self.nodes[id].flags.set(Flags::STALE | Flags::STALE_INSIDE, true);
            self.damage_extent(id);
        }
    }

    fn showing(&self, id: NodeId) -> Option<Showing> {
        let node = self.nodes.get(id).filter(|node| node.placement.lifted)?;
        let (parent, extent) = (node.parent?, self.seen(id, node.extent?)?);
        let opacity = self.ancestry(parent).map(|outer| self.nodes[outer].placement.opacity).product();
        Some(Showing { outer: self.to_window(parent), opacity, extent })
    }
}
