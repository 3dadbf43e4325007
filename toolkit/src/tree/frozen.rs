//! Keeps the app's code in a removed or covered view from running.

use std::rc::Rc;

use kurbo::Size;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Available, EventCx, Flags, MeasureCx, NodeId, Notice, Pass, Tree, Widget};
use crate::paint::DisplayList;

/// The work that was left out for such views, to be made up for if they return.
#[derive(Default)]
pub(crate) struct Frozen {
    passes: FxHashSet<(NodeId, Pass)>,
    regions: FxHashSet<NodeId>,
    /// What each node that is no longer painted last drew, and its size then.
    drawings: FxHashMap<NodeId, (Rc<DisplayList>, Size)>,
}

/// Stands in for the widgets of a frozen node, and keeps its size.
pub(super) struct Still;

impl Widget for Still {
    fn measure(&mut self, cx: &MeasureCx<'_>, _: Available) -> Size {
        cx.content_rect().size()
    }
}

impl EventCx<'_> {
    /// On `Exit`, has the node keep what it last drew, unless the exit moves a property that only its
    /// drawing can show.
    pub(crate) fn keep_drawing(&mut self) {
        let id = self.id;
        self.with_tree(move |tree| {
            let mut slots = tree.nodes[id].present.slots().iter().map(|slot| slot.key);
            if !slots.any(|slot| slot.key.is_custom() && tree.tracks.get((id, slot)).is_some()) {
                tree.freeze(id, Pass::Paint);
            }
        });
    }
}

impl Tree {
    /// Whether `pass` must leave a node as it is.
    ///
    /// A widget may animate its own exit, so it goes on being measured, arranged and painted, but only
    /// while what it read from outside the view stays as it was. Arranging follows other views, so it
    /// stops only for what changed along with the removal.
    pub(crate) fn is_frozen(&mut self, id: NodeId, pass: Pass) -> bool {
        let node = &self.nodes[id];
        if !node.scope.is_paused() {
            return false;
        }
        let until = if pass == Pass::Arrange { node.scope.paused_in() } else { u64::MAX };
        let may_run = matches!(pass, Pass::Layout | Pass::Arrange | Pass::Paint)
            && node.flags.has(Flags::LAID_OUT)
            && !node.watchers.iter().any(|(of, watcher)| *of == pass && watcher.is_outdated(until));
        if !may_run {
            self.freeze(id, pass);
        }
        self.frozen.passes.contains(&(id, pass))
    }

    fn freeze(&mut self, id: NodeId, pass: Pass) {
        let node = &self.nodes[id];
        if self.frozen.passes.insert((id, pass)) && pass == Pass::Paint {
            self.frozen.drawings.extend(node.list.clone().map(|list| (id, (list, node.placement.size))));
        }
    }

    /// Stands in for painting a frozen node. A drawing is cut off as its box shrinks, so that it does
    /// not cover the neighbours that close in.
    pub(crate) fn show_kept_drawing(&mut self, id: NodeId) {
        let node = &mut self.nodes[id];
        node.flags.set(Flags::STALE, false);
        if let Some((list, size)) = self.frozen.drawings.get(&id) {
            let now = node.local_box();
            let has_shrunk = now.width() < size.width || now.height() < size.height;
            node.list = Some(if has_shrunk { Rc::new(list.cut_to(now)) } else { list.clone() });
            self.damage_extent(id);
        }
    }

    /// Whether a region must wait before it builds anything.
    pub(crate) fn is_region_frozen(&mut self, anchor: NodeId) -> bool {
        let is_paused = self.nodes[anchor].scope.is_paused();
        self.frozen.regions.extend(is_paused.then_some(anchor));
        is_paused
    }

    /// Has the views that have returned catch up, and forgets those that are gone.
    pub(crate) fn thaw(&mut self) {
        let is_over = |id: NodeId| self.nodes.get(id).is_none_or(|node| !node.scope.is_paused());
        self.frozen.drawings.retain(|id, _| !is_over(*id));
        let regions = self.frozen.regions.extract_if(|anchor| is_over(*anchor));
        self.inbox.borrow_mut().extend(regions.map(Notice::Region));
        for (id, pass) in Vec::from_iter(self.frozen.passes.extract_if(|(id, _)| is_over(*id))) {
            self.invalidate(id, pass);
        }
    }
}
