//! Entrances, and keeping a removed view until its exit is over.

use std::rc::Rc;

use kurbo::{Rect, Size};
use sprezza_theme::Motion;

use super::{Flags, NodeId, Notice, Pass, SlotId, Tree};
use crate::event::Event;
use crate::motion::Transition;
use crate::style::{Flat, Goal, Key, Moves, SlotKey, Style, Target};

/// Where a view is when it enters or exits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Geometry {
    /// In the window's coordinates.
    pub rect: Rect,
    pub window: Size,
}

/// The style that a view enters from, or exits to.
#[derive(Clone)]
pub(crate) struct Pose {
    pub style: Rc<dyn Fn(Geometry) -> Style>,
    pub on_end: Option<Rc<dyn Fn(bool)>>,
}

/// A node's entrance or exit, while it plays.
pub(crate) struct Passage {
    node: NodeId,
    slots: Vec<SlotKey>,
    on_end: Option<Rc<dyn Fn(bool)>>,
    /// The removed view that waits for this.
    exit: Option<NodeId>,
}

/// A removed view that is still in the tree.
pub(crate) struct Exit {
    pub(super) anchor: NodeId,
    pub(super) holds: Rc<()>,
    passages: usize,
}

impl Key {
    /// How the property moves when no transition is given.
    pub(crate) fn default_transition(self) -> Transition {
        match self.moves {
            Moves::Spatially => Motion::DefaultSpatial.into(),
            Moves::AsEffect => Motion::DefaultEffects.into(),
            Moves::Never => Transition::INSTANT,
        }
    }
}

impl Tree {
    /// Animates a node from its entrance pose to the style that it has.
    pub(crate) fn enter(&mut self, id: NodeId) {
        let pose = self.nodes.get(id).and_then(|node| node.extras.as_ref()?.enter.clone());
        if let Some(pose) = pose.filter(|_| self.exit_of(id).is_none()) {
            self.play_pose(id, &pose, true);
        }
    }

    /// Plays `pose` now: from it if `entering`, or else to it.
    pub(crate) fn play_pose(&mut self, id: NodeId, pose: &Pose, entering: bool) {
        let node = &self.nodes[id];
        let to_window = node.parent.map(|parent| self.to_window(parent)).unwrap_or_default();
        let geometry =
            Geometry { rect: to_window.transform_rect_bbox(node.rect + node.shift), window: self.viewport };
        let (mut flat, mut own) = (Flat::default(), Flat::default());
        node.scope.run(|| {
            flat.read([&(pose.style)(geometry)], &node.env.theme);
            // An exiting view's closures must not run: what they read may be gone.
            if entering {
                own.read([&node.style], &node.env.theme);
            }
        });

        let mut slots = Vec::new();
        for Target { slot, goal, .. } in flat.targets.iter().filter(|target| target.slot.layer.is_none()) {
            let declared = [&flat, &own]
                .into_iter()
                .find_map(|it| it.own_transition(slot.key).or(it.shared_transition()));
            let transition = declared.filter(|_| slot.key.moves != Moves::Never).cloned();
            let transition = transition.unwrap_or_else(|| slot.key.default_transition());
            let resting = own.goal(*slot).cloned().unwrap_or_else(|| Goal::To(self.unset(id, slot.key)));
            match goal {
                _ if !entering => self.animate((id, *slot), goal, &transition),
                Goal::To(start) => {
                    self.jump((id, *slot), start);
                    self.animate((id, *slot), &resting, &transition);
                }
                Goal::Through(frames) => {
                    let mut frames = frames.clone();
                    frames.steps.last_mut().into_iter().for_each(|last| last.0 = resting.end());
                    self.animate((id, *slot), &Goal::Through(frames), &transition);
                }
            }
            // From here on the style looks after the slot, which is what turns an exit around.
            let is_moving = self.track((id, *slot)).is_some();
            match self.nodes[id].present.slot_mut(*slot) {
                Some(kept) if !entering => (kept.aim, kept.declared, kept.leaving) = (0, true, false),
                Some(kept) if !kept.declared && is_moving => kept.leaving = true,
                Some(kept) if !kept.declared => self.drop_slot((id, *slot)),
                _ => {}
            }
            slots.push(*slot);
        }
        self.begin(Passage { node: id, slots, on_end: pose.on_end.clone(), exit: self.exit_of(id) });
    }

    fn begin(&mut self, mut passage: Passage) {
        if self.is_playing(&mut passage) {
            passage
                .exit
                .and_then(|root| self.exits.get_mut(&root))
                .into_iter()
                .for_each(|exit| exit.passages += 1);
            self.passages.push(passage);
        } else {
            self.end(Passage { exit: None, ..passage }, true);
        }
    }

    fn is_playing(&self, passage: &mut Passage) -> bool {
        passage
            .slots
            .retain(|slot| self.track((passage.node, *slot)).is_some_and(|track| !track.is_endless()));
        !passage.slots.is_empty()
    }

    fn end(&mut self, passage: Passage, finished: bool) {
        if let Some(on_end) = passage.on_end {
            let scope = self.nodes.get(passage.node).map_or(self.nodes[self.root].scope, |node| node.scope);
            self.deferred.push((scope, Box::new(move || on_end(finished))));
        }
        if let Some(exit) = passage.exit.and_then(|root| self.exits.get_mut(&root)) {
            exit.passages -= 1;
            self.inbox.borrow_mut().push(Notice::Region(exit.anchor));
        }
    }

    /// Ends the entrances and exits that have nothing left to play.
    pub(crate) fn end_passages(&mut self) {
        let mut passages = std::mem::take(&mut self.passages);
        for passage in passages.extract_if(.., |passage| !self.is_playing(passage)).collect::<Vec<_>>() {
            let finished = self.nodes.contains_key(passage.node);
            self.end(passage, finished);
        }
        self.passages = passages;
    }

    fn interrupt_passages(&mut self, which: impl Fn(&Self, &Passage) -> bool) {
        let (ended, kept): (Vec<_>, _) =
            std::mem::take(&mut self.passages).into_iter().partition(|it| which(self, it));
        self.passages = kept;
        ended.into_iter().for_each(|passage| self.end(passage, false));
    }

    /// The removed view that a node is, or is inside.
    pub(crate) fn exit_of(&self, id: NodeId) -> Option<NodeId> {
        if self.exits.is_empty() {
            return None;
        }
        self.ancestry(id).find(|id| self.nodes[*id].flags.has(Flags::EXITING))
    }

    /// Has an exit wait for an animation that a widget started.
    pub(super) fn wait_if_exiting(&mut self, (node, slot): SlotId) {
        if let Some(root) = self.exit_of(node) {
            self.begin(Passage { node, slots: vec![slot], on_end: None, exit: Some(root) });
        }
    }

    /// Starts the exits of removed siblings, and of all inside them.
    pub(crate) fn begin_exits(&mut self, anchor: NodeId, roots: &[NodeId]) {
        for root in roots {
            self.nodes[*root].flags.set(Flags::EXITING, true);
            self.exits.insert(*root, Exit { anchor, holds: Rc::default(), passages: 0 });
            self.exposure_changed(*root);
        }
        self.interrupt_passages(|tree, passage| {
            passage.exit.is_none() && tree.exit_of(passage.node).is_some()
        });
        for root in roots {
            for id in self.staying_inside(*root) {
                // What was never shown has nothing to play.
                let node = &self.nodes[id];
                let pose = node.extras.as_ref().and_then(|extras| extras.exit.clone());
                if let Some(pose) = pose.filter(|_| node.flags.has(Flags::LAID_OUT)) {
                    self.play_pose(id, &pose, false);
                }
                self.send(id, &Event::Exit);
            }
        }
    }

    /// Puts an exiting view back. Its style turns it around, at the velocity that it has.
    pub(crate) fn cancel_exit(&mut self, root: NodeId) {
        self.exits.remove(&root);
        self.interrupt_passages(|_, passage| passage.exit == Some(root));
        for id in self.staying_inside(root) {
            self.invalidate(id, Pass::Style);
            self.send(id, &Event::Return);
        }
        self.nodes[root].flags.set(Flags::EXITING, false);
        self.pin(root, false);
        self.exposure_changed(root);
    }

    /// A subtree, without the views that have an exit of their own under way.
    fn staying_inside(&self, root: NodeId) -> Vec<NodeId> {
        let depth = self.nodes[root].depth;
        self.subtree(root, |node| node.depth == depth || !node.flags.has(Flags::EXITING))
    }

    pub(crate) fn is_exit_over(&self, root: NodeId) -> bool {
        self.exits.get(&root).is_none_or(|exit| exit.passages == 0 && Rc::strong_count(&exit.holds) == 1)
    }

    /// Takes a node out of the flow where it stands, or puts it back.
    pub(crate) fn pin(&mut self, id: NodeId, pinned: bool) {
        let node = &mut self.nodes[id];
        if pinned || node.extras.as_ref().is_some_and(|extras| extras.pinned.is_some()) {
            node.extras.get_or_insert_default().pinned = pinned.then_some(node.rect);
            self.invalidate(id, Pass::Layout);
        }
    }

    /// Input and screen readers have gained or lost a node.
    pub(crate) fn exposure_changed(&mut self, id: NodeId) {
        self.queues.hover = true;
        if let Some(parent) = self.nodes[id].parent {
            self.invalidate(parent, Pass::Access);
        }
    }
}
