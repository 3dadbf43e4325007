//! Tells screen readers about the nodes that changed.

mod announce;
mod atspi;
mod choices;
mod describe;
mod relations;
mod relay;
mod requests;

use std::time::Duration;

use accesskit::{Role, TreeId, TreeInfo, TreeUpdate};
use rustc_hash::{FxHashMap, FxHashSet};

use self::announce::Announcements;
pub use self::announce::{announce, announce_urgently};
use self::atspi::Atspi;
use self::describe::{
    Nodes, add_common, add_from_widgets, add_parts, add_stand_ins, name_by_role, yield_to_item,
};
pub(crate) use self::describe::{add_description, ask_widgets, inward};
use self::relations::Relations;
pub(crate) use self::requests::perform;
use crate::motion::{clock, ms};
use crate::reactive::Scope;
use crate::tree::{Flags, NodeId, Pass, Tree};

/// What changes by itself, or under a moving pointer, is sent no more often than this.
const PAUSE: Duration = ms(200);

pub(crate) fn is_announced(tree: &Tree, id: NodeId) -> bool {
    tree.nodes.get(id).is_some_and(|node| node.flags.has(Flags::ANNOUNCED))
}

#[derive(Default)]
pub(crate) struct AccessPass {
    /// Only a real window on a desktop that uses AT-SPI has this.
    atspi: Option<Atspi>,
    /// The user has just done something, and should hear of it without a pause.
    pub is_hurried: bool,
    pause_ends: Duration,
    batch: Vec<NodeId>,
    /// The same as a set, once a speaker has asked for it.
    in_batch: FxHashSet<NodeId>,
    focus: Option<NodeId>,
    announcements: Announcements,
    relations: Relations,
    /// For each node that another speaks through, that other.
    speakers: FxHashMap<NodeId, NodeId>,
}

impl AccessPass {
    /// `scope` is the window's.
    pub(crate) fn new(scope: Scope) -> Self {
        Self { announcements: Announcements::new(scope), ..Self::default() }
    }

    /// Says that the listener is the desktop's own, with whatever that needs.
    pub(crate) fn suit_desktop(&mut self) {
        self.suit_atspi(cfg!(all(unix, not(target_vendor = "apple"), not(target_os = "android"))));
    }

    pub(crate) fn suit_atspi(&mut self, is_atspi: bool) {
        self.atspi = is_atspi.then(Atspi::default);
    }

    /// Says whether the screen reader must be told in words what the caret moves to.
    pub(crate) fn relay_caret(&mut self, relays: bool) {
        self.atspi.iter_mut().for_each(|atspi| atspi.relays_caret = relays);
    }

    /// Starts or stops describing the tree. After a start, the next update holds all of it.
    pub(crate) fn set_listening(&mut self, tree: &mut Tree, listening: bool) {
        tree.accessible = listening;
        tree.queues.access.clear();
        tree.parts.clear();
        self.announcements.set_listening(listening);
        (self.relations, self.speakers) = Default::default();
        for node in tree.nodes.values_mut() {
            node.flags.set(Flags::ANNOUNCED | Flags::QUOTED | Flags::NEEDS_ACCESS, false);
            node.watchers.retain(|(pass, _)| *pass != Pass::Access);
        }
    }

    /// Whether there is news that must not wait.
    pub(crate) fn is_urgent(&self, tree: &Tree) -> bool {
        tree.accessible
            && ((self.is_hurried && !tree.queues.access.is_empty())
                || self.focus != tree.input.focus
                || self.announcements.are_waiting()
                || !tree.nodes[tree.root].flags.has(Flags::ANNOUNCED))
    }

    /// When the next update should be sent, if there is any news.
    pub(crate) fn due(&self, tree: &Tree) -> Option<Duration> {
        let later = (!tree.queues.access.is_empty()).then_some(self.pause_ends);
        let selection = self.atspi.as_ref().and_then(|atspi| atspi.selection_due).filter(|_| tree.accessible);
        self.is_urgent(tree).then_some(Duration::ZERO).or(later.into_iter().chain(selection).min())
    }

    /// All that has changed, if an update is due. Changes add up meanwhile, so the last is never lost.
    pub(crate) fn run(&mut self, tree: &mut Tree) -> Option<TreeUpdate> {
        let due = self.due(tree);
        self.is_hurried = false;
        due.filter(|due| *due <= clock::now())?;
        self.pause_ends = clock::now().saturating_add(PAUSE);
        self.atspi.iter_mut().for_each(|atspi| atspi.follow_focus(tree, self.focus));
        if self.announcements.take_waiting() {
            tree.invalidate(tree.root, Pass::Access);
            if let Some(atspi) = &mut self.atspi {
                self.announcements.texts().for_each(|text| atspi.relay.add(text));
            }
        }
        let (mut nodes, root) = (Vec::new(), tree.root);
        let is_first = !tree.nodes[root].flags.has(Flags::ANNOUNCED);
        if is_first {
            self.describe(tree, root, &mut nodes);
        }
        // Outermost first, so that nothing is sent for a node whose ancestor has just left.
        while super::take(tree, |tree| &mut tree.queues.access, Flags::NEEDS_ACCESS, &mut self.batch) {
            for place in 0..self.batch.len() {
                if tree.nodes[self.batch[place]].flags.has(Flags::ANNOUNCED) {
                    self.describe(tree, self.batch[place], &mut nodes);
                }
            }
            self.in_batch = FxHashSet::default();
        }
        for id in self.relations.outdated(tree) {
            self.describe(tree, id, &mut nodes);
        }
        if let Some(bearer) = self.atspi.as_mut().and_then(|atspi| atspi.relay.find_bearer(tree, is_first)) {
            self.describe(tree, bearer, &mut nodes);
        }
        self.atspi.iter_mut().for_each(|atspi| atspi.choices.unmask(tree));
        self.speakers.retain(|through, _| tree.nodes.contains_key(*through));
        self.focus = tree.input.focus;
        let focus = self.focus.filter(|id| is_announced(tree, *id));
        let info = || TreeInfo {
            root: root.for_access(),
            toolkit_name: Some("Sprezza".into()),
            toolkit_version: Some(env!("CARGO_PKG_VERSION").into()),
        };
        keep_latest(&mut nodes);
        tree.work.described += nodes.len();
        Some(TreeUpdate {
            nodes,
            tree: is_first.then(info),
            tree_id: TreeId::ROOT,
            focus: focus.unwrap_or(root).for_access(),
        })
    }

    fn describe(&mut self, tree: &mut Tree, id: NodeId, nodes: &mut Nodes) {
        let (mut described, mut parts) = ask_widgets(tree, id);
        for speaker in std::iter::successors(self.speakers.get(&id), |id| self.speakers.get(id)) {
            add_from_widgets(tree, *speaker, &mut described);
        }
        if let Some(through) = parts.speaks_through {
            self.hand_over(tree, id, through, &mut described);
        }
        self.relations.resolve(tree, id, &mut described);
        if let Some(atspi) = &mut self.atspi {
            atspi.follow_caret(parts.caret.take());
            let (scope, listed) = (tree.nodes[id].scope, parts.listed.iter_mut());
            scope.run(|| atspi.adapt(tree, id, &mut described, listed.filter_map(|(_, part)| part.as_mut())));
        }
        add_parts(tree, id, parts, &mut described, nodes);
        yield_to_item(tree, id, &mut described);
        name_by_role(&mut described);
        add_common(tree, id, &mut described);
        tree.nodes[id].flags.set(Flags::ANNOUNCED, true);

        for child in tree.nodes[id].children.clone() {
            let node = &tree.nodes[child];
            if node.is_exposed()
                && !node.flags.has(Flags::DECORATIVE)
                && !(id == tree.root && tree.is_under_modal(child))
            {
                described.push_child(child.for_access());
                if !node.flags.has(Flags::ANNOUNCED) {
                    self.describe(tree, child, nodes);
                }
            } else {
                for gone in tree.subtree(child, |node| node.flags.has(Flags::ANNOUNCED)) {
                    tree.nodes[gone].flags.set(Flags::ANNOUNCED, false);
                    tree.parts.remove(&gone);
                }
            }
        }
        add_stand_ins(id, &mut described, nodes);
        if id == tree.root {
            self.announcements.add_to(&mut described, nodes);
        }
        nodes.push((id.for_access(), described));
    }

    /// Has what is said of a mere wrapper be said of a node inside it instead.
    fn hand_over(&mut self, tree: &mut Tree, id: NodeId, through: NodeId, described: &mut accesskit::Node) {
        let is_wrapper = described.role() == Role::GenericContainer
            && described.custom_actions().is_empty()
            && !tree.nodes[id].flags.has(Flags::FOCUSABLE);
        if !tree.ancestry(through).skip(1).any(|outer| outer == id) {
            return;
        }
        if is_wrapper {
            self.speakers.insert(through, id);
            *described = accesskit::Node::new(Role::GenericContainer);
        } else {
            self.speakers.remove(&through);
        }
        if self.in_batch.is_empty() {
            self.in_batch.extend(&self.batch);
        }
        if !self.in_batch.contains(&through) {
            tree.invalidate(through, Pass::Access);
        }
    }
}

/// A node is described again when what it points at arrives after it, and AccessKit takes each only once.
fn keep_latest(nodes: &mut Nodes) {
    let mut seen = FxHashSet::default();
    nodes.reverse();
    nodes.retain(|(id, _)| seen.insert(*id));
    nodes.reverse();
}
