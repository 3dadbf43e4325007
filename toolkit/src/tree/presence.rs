//! Waits for entrances, and keeps a removed view until its exit is over.

use std::rc::Rc;

use super::passages::{Kind, Passage};
use super::{Flags, NodeId, Notice, Notifier, OnEnd, Pass, Pose, SlotId, Tree, Way};
use crate::event::Event;
use crate::motion::Animatable;
use crate::style::{SlotKey, props};

/// A removed view that is still in the tree.
pub(crate) struct Exit {
    anchor: NodeId,
    holds: Rc<()>,
    passages: usize,
    /// It has gone, and is kept hidden.
    is_stowed: bool,
}

/// Keeps an exiting view in the tree until it is dropped.
pub struct ExitHold(Option<(Rc<()>, Notifier)>);

impl Drop for ExitHold {
    fn drop(&mut self) {
        if let Some((_, notifier)) = self.0.take() {
            notifier.post(Notice::Region);
        }
    }
}

impl Tree {
    /// Animates a node from its entrance pose to the style that it has.
    pub(crate) fn enter(&mut self, id: NodeId) {
        let pose = self.nodes.get(id).and_then(|node| node.extras.as_ref()?.enter.clone());
        if let Some(pose) = pose.filter(|_| self.exit_of(id).is_none()) {
            let slots = self.start_pose(id, &pose, Way::In);
            self.begin(Passage { node: id, slots, kind: Kind::Entrance, on_end: pose.on_end });
        }
    }

    /// Starts waiting for a layout transition, which ends any earlier one. With `poses`, the view
    /// leaves by the first and comes back by the second.
    pub(super) fn begin_move(&mut self, id: NodeId, poses: Option<(Pose, Pose)>, on_end: OnEnd) {
        // A view that is already leaving its old place carries on, and comes back at the newest.
        if self.passages.is_departing(id) {
            return;
        }
        self.interrupt_passages(id, |kind| matches!(kind, Kind::Move));
        let (slots, kind) = match poses {
            Some((out, back)) => (self.start_pose(id, &out, Way::Out), Kind::Departure(back)),
            None => (
                props::LAG.iter().chain([&props::FADE]).map(|lag| SlotKey::base(lag.key)).collect(),
                Kind::Move,
            ),
        };
        self.begin(Passage { node: id, slots, kind, on_end });
    }

    fn begin(&mut self, passage: Passage) {
        if let Kind::Exit(root) = passage.kind {
            self.exits.entry(root).and_modify(|exit| exit.passages += 1);
        }
        if self.is_playing(&passage) { self.passages.add(passage) } else { self.end(passage, true) }
    }

    fn is_playing(&self, passage: &Passage) -> bool {
        passage
            .slots
            .iter()
            .any(|slot| self.track((passage.node, *slot)).is_some_and(|track| !track.is_endless()))
    }

    fn end(&mut self, Passage { node: id, slots, kind, on_end }: Passage, finished: bool) {
        match kind {
            Kind::Departure(back) if finished => {
                props::LAG.iter().for_each(|lag| self.drop_slot((id, SlotKey::base(lag.key))));
                self.undo_pose(id, &slots);
                let slots = self.start_pose(id, &back, Way::In);
                return self.begin(Passage { node: id, slots, kind: Kind::Move, on_end });
            }
            Kind::Exit(root) => {
                if let Some(exit) = self.exits.get_mut(&root) {
                    exit.passages -= 1;
                    self.inbox.borrow_mut().push(Notice::Region(exit.anchor));
                }
            }
            _ => {}
        }
        if let Some((on_end, node)) = on_end.zip(self.nodes.get(id)) {
            self.deferred.push((node.scope, Box::new(move || on_end(finished))));
        }
    }

    /// Ends the passages that have nothing left to play.
    pub(crate) fn end_passages(&mut self) {
        let mut passages = std::mem::take(&mut self.passages);
        let ended = passages.take_ended(|passage| !self.is_playing(passage));
        self.passages = passages;
        for passage in ended {
            let finished = self.nodes.contains_key(passage.node);
            self.end(passage, finished);
        }
    }

    fn interrupt_passages(&mut self, id: NodeId, which: fn(&Kind) -> bool) {
        self.passages.take_of(id, which).into_iter().for_each(|passage| self.end(passage, false));
    }

    /// The removed view that a node is, or is inside.
    pub(crate) fn exit_of(&self, id: NodeId) -> Option<NodeId> {
        if self.exits.is_empty() {
            return None;
        }
        self.ancestry(id).find(|id| self.nodes[*id].flags.has(Flags::EXITING))
    }

    /// Holds the exit that a node is part of, if there is one.
    pub(crate) fn hold_exit(&self, id: NodeId) -> ExitHold {
        let exit = self.exit_of(id).and_then(|root| self.exits.get(&root));
        ExitHold(exit.map(|exit| (exit.holds.clone(), self.notifier(exit.anchor))))
    }

    /// Has an exit wait for an animation that a widget started.
    pub(super) fn wait_if_exiting(&mut self, (node, slot): SlotId) {
        if let Some(root) = self.exit_of(node) {
            self.begin(Passage { node, slots: vec![slot], kind: Kind::Exit(root), on_end: None });
        }
    }

    /// Starts the exits of removed siblings, and of all inside them.
    pub(crate) fn begin_exits(&mut self, anchor: NodeId, roots: &[NodeId]) {
        self.leave(anchor, roots, |_, _, _| true);
    }

    /// The same for siblings that are only covered, and will be back. Nothing in them is being removed,
    /// so each plays one exit: its own, or if it has none, those of the views that were built with it.
    pub(crate) fn begin_covering(&mut self, anchor: NodeId, roots: &[NodeId]) {
        self.leave(anchor, roots, |tree, root, id| {
            let extras = tree.nodes[root].extras.as_ref();
            let has_own = extras.is_some_and(|extras| extras.exit.is_some() || extras.shared.is_some());
            id == root || (!has_own && tree.nodes[id].scope == tree.nodes[root].scope)
        });
    }

    /// `plays` picks, for a root, the views in it that play their exits.
    fn leave(&mut self, anchor: NodeId, roots: &[NodeId], plays: fn(&Self, NodeId, NodeId) -> bool) {
        for root in roots {
            self.nodes[*root].flags.set(Flags::EXITING, true);
            self.exits.insert(*root, Exit { anchor, holds: Rc::default(), passages: 0, is_stowed: false });
            self.exposure_changed(*root);
        }
        for root in roots {
            let inside = self.staying_inside(*root);
            inside.iter().for_each(|id| self.interrupt_passages(*id, |kind| matches!(kind, Kind::Entrance)));
            for id in &inside {
                if plays(self, *root, *id) {
                    self.play_exit(*id, *root);
                }
                self.send(*id, &Event::Exit);
            }
            // A view with no exit of its own is gone at once, though a shared element in it lingers.
            let is_over = self.is_exit_over(*root);
            inside.into_iter().for_each(|id| self.hold_if_shared(id));
            if is_over && !self.is_exit_over(*root) {
                self.pin(*root, true);
                if self.shared_id(*root).is_none() {
                    self.jump((*root, SlotKey::base(props::FADE.register())), &[0.0]);
                }
            }
        }
    }

    fn play_exit(&mut self, id: NodeId, root: NodeId) {
        let Some(pose) = self.nodes[id].extras.as_ref().and_then(|extras| extras.exit.clone()) else {
            return;
        };
        // What was never shown has nothing to play.
        let is_shown = self.nodes[id].flags.has(Flags::LAID_OUT);
        let slots = if is_shown { self.start_pose(id, &pose, Way::Out) } else { Vec::new() };
        for slot in &slots {
            // The style finds these off their targets if the view is put back, and turns them around.
            if let Some(slot) = self.nodes[id].present.slot_mut(*slot) {
                (slot.aim, slot.declared, slot.leaving) = (0, true, false);
            }
        }
        self.begin(Passage { node: id, slots, kind: Kind::Exit(root), on_end: pose.on_end });
    }

    /// Hides a view whose exit is over. It stays frozen until it is put back.
    pub(crate) fn stow_if_gone(&mut self, root: NodeId) {
        let is_over = self.is_exit_over(root);
        if let Some(exit) = self.exits.get_mut(&root).filter(|exit| is_over && !exit.is_stowed) {
            exit.is_stowed = true;
            self.jump((root, SlotKey::base(props::HIDDEN.register())), &true.to_numbers());
        }
    }

    /// Puts an exiting view back. Its style turns it around, at the velocity that it has, unless it
    /// had gone and enters afresh.
    pub(crate) fn cancel_exit(&mut self, root: NodeId) {
        if self.exits.remove(&root).is_some_and(|exit| exit.is_stowed) {
            self.drop_slot((root, SlotKey::base(props::HIDDEN.key)));
            self.queues.entering.push(root);
        }
        self.interrupt_passages(root, |kind| matches!(kind, Kind::Exit(_)));
        self.nodes[root].flags.set(Flags::EXITING, false);
        self.drop_slot((root, SlotKey::base(props::FADE.key)));
        for id in self.staying_inside(root) {
            self.invalidate(id, Pass::Style);
            self.send(id, &Event::Return);
        }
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
        (self.queues.hover, self.queues.moved) = (true, true);
        self.queues.shared |= !self.shared.is_empty();
        if let Some(parent) = self.nodes[id].parent {
            self.invalidate(parent, Pass::Access);
        }
    }
}
