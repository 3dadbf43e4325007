//! Subtrees that are each laid out alone, such as the rows of a virtual list.
//!
//! To the page, their host is a leaf. The host's parent puts them in their places as it arranges.

use kurbo::Size;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{NodeId, Pass, Tree};

#[derive(Default)]
pub(crate) struct Cells {
    /// The room that each host gives each of its children. An infinite side is up to the child.
    rooms: FxHashMap<NodeId, Size>,
    pub(super) stale: FxHashSet<NodeId>,
    /// New cells in which nothing plays its entrance.
    pub quiet: FxHashSet<NodeId>,
}

impl Cells {
    pub(super) fn forget(&mut self, id: NodeId) {
        self.rooms.remove(&id);
    }
}

impl Tree {
    pub(crate) fn is_cell_host(&self, id: NodeId) -> bool {
        self.queues.cells.rooms.contains_key(&id)
    }

    /// Makes cells of a node's children.
    pub(crate) fn host_cells(&mut self, host: NodeId, room: Size) {
        if self.queues.cells.rooms.insert(host, room) != Some(room) {
            for cell in self.nodes[host].children.clone() {
                self.invalidate(cell, Pass::Layout);
            }
        }
    }

    /// The cells that need layout, each with its room. Those that place them will arrange again.
    pub(crate) fn take_stale_cells(&mut self) -> Vec<(NodeId, Size)> {
        let stale = std::mem::take(&mut self.queues.cells.stale);
        let with_room = |cell: NodeId| {
            let host = self.nodes.get(cell)?.parent?;
            let (viewport, room) = (self.nodes[host].parent?, *self.queues.cells.rooms.get(&host)?);
            self.invalidate(viewport, Pass::Arrange);
            Some((cell, room))
        };
        stale.into_iter().filter_map(with_room).collect()
    }

    pub(crate) fn skip_quiet_entrances(&mut self) {
        if !self.queues.cells.quiet.is_empty() {
            let mut entering = std::mem::take(&mut self.queues.entering);
            entering.retain(|id| !self.ancestry(*id).any(|outer| self.queues.cells.quiet.contains(&outer)));
            self.queues.entering = entering;
            self.queues.cells.quiet.clear();
        }
    }
}
