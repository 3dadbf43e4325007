//! Starting and ending the animations of properties.

use super::{Flags, NodeId, SlotId, Tree};
use crate::motion::{AnimationEnd, LeadIn, Numbers, Plan, Timeline, Track, Transition};
use crate::reactive::is_in_app;
use crate::style::{Goal, SlotKey};

impl Tree {
    pub(crate) fn track(&self, slot: SlotId) -> Option<&Track> {
        self.tracks.get(slot).or_else(|| self.parked.get(slot))
    }

    /// Whether a node is a part of a component, and not a view that the app made.
    pub(crate) fn is_part(&self, id: NodeId) -> bool {
        !is_in_app(self.nodes[id].origin)
    }

    /// The transition that a node's style gives the whole view.
    pub(crate) fn view_transition(&self, id: NodeId) -> Option<&Transition> {
        Some(&self.nodes[id].extras.as_ref()?.transitions.general()?.written.transition)
    }

    /// How a node gets to a new box, unless it has been told another way. A view whose properties jump
    /// may do so just so that its layout can move instead.
    pub(crate) fn layout_transition(&self, id: NodeId) -> Transition {
        self.view_transition(id).filter(|it| !it.jumps()).cloned().unwrap_or_default().once()
    }

    /// Sets a slot's numbers.
    pub(crate) fn write(&mut self, (id, slot): SlotId, numbers: &[f64]) {
        let node = &mut self.nodes[id];
        // A node that is being styled for the first time is about to go through every pass anyway.
        if node.present.write(slot, numbers) && node.flags.has(Flags::STYLED) {
            self.slot_changed(id, slot);
        }
    }

    /// Stops a slot's animation, and returns where it was, how fast it went, and the rest of its way.
    pub(crate) fn interrupt(&mut self, (id, slot): SlotId) -> (Numbers, Numbers, Option<LeadIn>) {
        if let Some(mut track) = self.tracks.remove((id, slot)).or_else(|| self.parked.remove((id, slot))) {
            self.report(id, || track.last_ends());
            return track.hand_over();
        }
        let present = &self.nodes[id].present;
        let value = present.slot(slot).map(|slot| slot.numbers().into());
        (value.unwrap_or_else(|| self.beneath((id, slot))), Numbers::default(), None)
    }

    /// What would show without this slot.
    pub(crate) fn beneath(&self, (id, slot): SlotId) -> Numbers {
        let present = &self.nodes[id].present;
        let base = slot.layer.and_then(|_| present.slot(SlotKey::base(slot.key)));
        base.map_or_else(|| self.unset(id, slot.key), |base| base.numbers().into())
    }

    /// Sets a slot at once.
    pub(crate) fn jump(&mut self, slot: SlotId, numbers: &[f64]) {
        if self.track(slot).is_some() {
            self.interrupt(slot);
        }
        self.write(slot, numbers);
    }

    /// Sends a slot on its way, from where it is and at the velocity that it has.
    pub(crate) fn animate(&mut self, slot: SlotId, goal: &Goal, transition: &Transition) {
        self.launch(slot, |plan| match goal {
            Goal::To(target) => plan.to(target.clone(), transition),
            Goal::Through(frames) => plan.through(frames, transition),
        });
    }

    pub(crate) fn launch(&mut self, slot: SlotId, timeline: impl FnOnce(Plan<'_>) -> Timeline) {
        let (from, velocity, lead_in) = self.interrupt(slot);
        let node = &self.nodes[slot.0];
        let plan = Plan {
            from,
            velocity,
            lead_in,
            theme: &node.env.theme,
            reduced: node.env.reduced_motion,
            align: slot.1.key.align(),
        };
        let track = Track::new(timeline(plan), node.clock(), slot.1.key.name(), node.origin);
        self.write(slot, &track.value());
        if track.is_over() { self.finish(slot, track) } else { self.tracks.insert(slot, track) }
    }

    /// Wraps up a track that has reached its end.
    pub(crate) fn finish(&mut self, (id, slot): SlotId, mut track: Track) {
        self.report(id, || track.last_ends());
        if self.nodes[id].present.slot(slot).is_some_and(|slot| slot.leaving) {
            self.drop_slot((id, slot));
        }
    }

    pub(crate) fn drop_slot(&mut self, (id, slot): SlotId) {
        self.interrupt((id, slot));
        self.nodes[id].present.remove(slot);
        self.slot_changed(id, slot);
    }

    /// Forgets the animations of a node that is being removed.
    pub(super) fn stop_all(&mut self, id: NodeId) {
        if self.tracks.len() + self.parked.len() > 0 {
            for slot in self.nodes[id].present.slots() {
                self.tracks.remove((id, slot.key));
                self.parked.remove((id, slot.key));
            }
        }
    }

    pub(crate) fn hears_ends(&self, id: NodeId) -> bool {
        self.nodes[id].extras.as_ref().is_some_and(|extras| !extras.on_animation_end.is_empty())
    }

    /// Tells the node's listeners, if it has any.
    pub(crate) fn report(&mut self, id: NodeId, ends: impl FnOnce() -> Vec<AnimationEnd>) {
        let node = &self.nodes[id];
        let Some(extras) = node.extras.as_ref().filter(|_| self.hears_ends(id)) else { return };
        for end in ends() {
            for listener in extras.on_animation_end.iter().cloned() {
                self.deferred.push((node.scope, Box::new(move || listener(end))));
            }
        }
    }
}
