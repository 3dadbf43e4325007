//! Marking nodes for the passes.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use super::cells::Cells;
use super::sticky::Sticky;
use super::{Env, Errand, Flags, NodeId, Tree};
use crate::reactive::{self, Sources, Watcher};
use crate::style::{Affects, Key, SlotKey, props};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Pass {
    Style,
    /// Only the properties that follow motion values.
    Follow,
    Layout,
    Arrange,
    Place,
    Paint,
    Access,
}

/// The nodes that each pass must visit. It looks at no others.
#[derive(Default)]
pub(crate) struct Queues {
    pub style: Vec<NodeId>,
    pub follow: Vec<NodeId>,
    pub layout: bool,
    /// What is laid out apart from the page.
    pub cells: Cells,
    /// What is surveyed after the page is laid out.
    pub sticky: Sticky,
    pub arrange: Vec<NodeId>,
    pub place: Vec<NodeId>,
    pub paint: Vec<NodeId>,
    pub access: Vec<NodeId>,
    /// Nodes whose entrance starts once they are laid out.
    pub entering: Vec<NodeId>,
    /// Something moved, so what is under the mouse may have changed.
    pub hover: bool,
    /// The same for the views that overlays and references point at.
    pub moved: bool,
    pub references: bool,
    /// What waits until nodes are laid out.
    pub errands: Vec<(NodeId, Errand)>,
    /// A shared element may have a new lead.
    pub shared: bool,
    /// A parked animation may have come into view.
    pub unpark: bool,
}

/// A message from the signals to the tree.
pub(crate) enum Notice {
    Stale(NodeId, Pass),
    Env(NodeId, Env),
    Region(NodeId),
    Errand(NodeId, Errand),
}

/// Posts notices about one node.
#[derive(Clone)]
pub(crate) struct Notifier(Weak<RefCell<Vec<Notice>>>, NodeId);

impl Notifier {
    pub(crate) fn post(&self, notice: impl FnOnce(NodeId) -> Notice) {
        let notice = notice(self.1);
        if let Some(inbox) = self.0.upgrade() {
            inbox.borrow_mut().push(notice);
        }
    }
}

impl Tree {
    pub(crate) fn notifier(&self, id: NodeId) -> Notifier {
        Notifier(Rc::downgrade(&self.inbox), id)
    }

    /// Whether a pass before painting has anything to do.
    pub(crate) fn is_unsettled(&self) -> bool {
        let queues = &self.queues;
        let waiting = queues.style.len() + queues.arrange.len() + queues.place.len() + queues.entering.len();
        waiting > 0
            || !queues.follow.is_empty()
            || queues.layout
            || queues.shared
            || queues.references
            || !queues.errands.is_empty()
            || !self.deferred.is_empty()
            || !self.inbox.borrow().is_empty()
            || reactive::has_work()
    }

    pub(crate) fn invalidate(&mut self, id: NodeId, pass: Pass) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        let (flag, queue) = match pass {
            Pass::Style => (Flags::NEEDS_STYLE, &mut self.queues.style),
            Pass::Follow => return self.queues.follow.push(id),
            Pass::Layout => return self.invalidate_layout(id),
            Pass::Arrange if node.widgets.is_empty() => return,
            // A picture has no children to move, but learns in this pass whether it is near the window.
            Pass::Arrange
                if node.children.is_empty() && node.present.of(props::IS_PICTURE.key).is_empty() =>
            {
                return;
            }
            Pass::Arrange => (Flags::NEEDS_ARRANGING, &mut self.queues.arrange),
            Pass::Place => (Flags::NEEDS_PLACING, &mut self.queues.place),
            // A stale node is either out of sight, or already inside the damage.
            Pass::Paint if node.flags.has(Flags::STALE) => return,
            Pass::Paint => (Flags::NEEDS_PAINT, &mut self.queues.paint),
            Pass::Access if !self.accessible || !node.flags.has(Flags::ANNOUNCED | Flags::QUOTED) => return,
            Pass::Access => (Flags::NEEDS_ACCESS, &mut self.queues.access),
        };
        if node.flags.set(flag, true) {
            queue.push(id);
        }
    }

    fn invalidate_layout(&mut self, id: NodeId) {
        // Cells come and go without changing the size of their host.
        if self.is_cell_host(id) && self.nodes[id].flags.has(Flags::LAID_OUT) {
            return;
        }
        self.queues.layout = true;
        self.nodes[id].layout_style = None;
        let mut next = Some(id);
        while let Some(id) = next {
            self.nodes[id].layout_cache.as_deref_mut().map(super::Measures::clear);
            next = self.nodes[id].parent;
            if next.is_some_and(|parent| self.is_cell_host(parent)) {
                self.queues.cells.stale.insert(id);
                return;
            }
        }
    }

    /// Has a node's children indexed and measured afresh.
    pub(crate) fn reindex(&mut self, id: NodeId) {
        self.nodes[id].flags.set(Flags::NEEDS_INDEX, true);
        self.invalidate(id, Pass::Place);
    }

    /// Has `pass` visit the node again when one of the signals that it just read changes.
    pub(crate) fn watch(&mut self, id: NodeId, pass: Pass, sources: Sources) {
        if let Some((_, watcher)) = self.nodes[id].watchers.iter().find(|(of, _)| *of == pass) {
            watcher.watch(sources);
        } else if !sources.is_empty() {
            let notifier = self.notifier(id);
            let watcher = Watcher::new(move || notifier.post(|id| Notice::Stale(id, pass)));
            watcher.watch(sources);
            self.nodes[id].watchers.reserve_exact(1);
            self.nodes[id].watchers.push((pass, watcher));
        }
    }

    /// Marks whatever depends on a slot whose numbers have changed.
    pub(crate) fn slot_changed(&mut self, id: NodeId, slot: SlotKey) {
        let Some(state) = props::progress_of(slot.key.id) else {
            // A layer that is faded out shows nothing.
            if slot.layer.is_none_or(|state| self.nodes[id].present.progress_of(slot.key, state) != 0.0) {
                self.prop_changed(id, slot.key);
            }
            return;
        };
        for place in 0..self.nodes[id].present.slots().len() {
            let slot = self.nodes[id].present.slots()[place].key;
            if slot.layer == Some(state) {
                self.prop_changed(id, slot.key);
            }
        }
        let node = &self.nodes[id];
        for (_, signal) in
            node.extras.iter().flat_map(|extras| &extras.progress).filter(|(of, _)| *of == state)
        {
            signal.set_if_changed(node.present.progress(state).clamp(0.0, 1.0));
        }
    }

    pub(crate) fn prop_changed(&mut self, id: NodeId, key: Key) {
        let passes: &[Pass] = match key.affects {
            Affects::Layout => &[Pass::Layout, Pass::Arrange, Pass::Place, Pass::Paint],
            Affects::Placement => &[Pass::Place],
            Affects::Paint if key.is_custom() => &[Pass::Arrange, Pass::Paint],
            Affects::Paint => &[Pass::Paint],
        };
        passes.iter().for_each(|pass| self.invalidate(id, *pass));
        let node = &mut self.nodes[id];
        if node.children.is_empty() {
            return;
        }
        if key.inherited && key.affects == Affects::Layout {
            for inner in self.subtree(id, |_| true) {
                if !self.nodes[inner].widgets.is_empty() {
                    self.invalidate(inner, Pass::Layout);
                    self.invalidate(inner, Pass::Paint);
                }
            }
        } else if key == props::FLOW.key {
            // What a child's own style means to taffy depends on its parent's flow.
            node.children.clone().into_iter().for_each(|child| self.invalidate(child, Pass::Layout));
        } else if key.inherited {
            node.flags.set(Flags::STALE_INSIDE, true);
            self.damage_extent(id);
            self.repaint_lifted_inside(id);
        } else if node.placement.clips
            && (key.is_pace || props::CORNERS.iter().any(|corner| corner.key == key))
        {
            self.damage_extent(id);
        }
    }
}
