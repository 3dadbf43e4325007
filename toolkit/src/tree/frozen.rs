//! Keeps the app's code in a removed or covered view from running.

use kurbo::Size;
use rustc_hash::FxHashSet;

use super::{Available, EventCx, Flags, MeasureCx, NodeId, Notice, Pass, Tree, Widget};

/// The work that was left out for such views, to be made up for if they return.
#[derive(Default)]
pub(crate) struct Frozen {
    passes: FxHashSet<(NodeId, Pass)>,
    regions: FxHashSet<NodeId>,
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
                tree.frozen.passes.insert((id, Pass::Paint));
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
            self.frozen.passes.insert((id, pass));
        }
        self.frozen.passes.contains(&(id, pass))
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
        let regions = self.frozen.regions.extract_if(|anchor| is_over(*anchor));
        self.inbox.borrow_mut().extend(regions.map(Notice::Region));
        for (id, pass) in Vec::from_iter(self.frozen.passes.extract_if(|(id, _)| is_over(*id))) {
            self.invalidate(id, pass);
        }
    }
}
