//! Plays a view into its style from another, or out of it.

use std::rc::Rc;
use std::time::Duration;

use kurbo::{Rect, Size};

use super::{NodeId, Tree};
use crate::ambient::ReducedMotion;
use crate::motion::Transition;
use crate::style::{Flat, Goal, Moves, Rule, SlotKey, Style, Target};

/// Where a view is when it enters or exits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Geometry {
    /// In the window's coordinates.
    pub rect: Rect,
    pub window: Size,
}

pub(crate) type OnEnd = Option<Rc<dyn Fn(bool)>>;

/// The style that a view enters from, or exits to. Keyframes in an entrance end at the view's own style.
#[derive(Clone)]
pub(crate) struct Pose {
    pub style: Rc<dyn Fn(Geometry) -> Style>,
    /// Replaces the far end: where an entrance starts, or where an exit stops.
    pub far: Style,
    /// What an exit jumps to before it sets off.
    pub near: Style,
    pub delay: Duration,
    /// It has a timing of its own, and so no use for the view's.
    pub is_timed: bool,
    /// An entrance that a view which appears along with its parent skips.
    pub only_when_added: bool,
    pub reduced: Option<ReducedMotion>,
    pub on_end: OnEnd,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Way {
    In,
    Out,
}

impl Tree {
    /// Starts a pose's animations, and returns the slots that they move.
    pub(super) fn start_pose(&mut self, id: NodeId, pose: &Pose, way: Way) -> Vec<SlotKey> {
        let node = &self.nodes[id];
        let to_window = node.parent.map(|parent| self.to_window(parent)).unwrap_or_default();
        let rect = to_window.transform_rect_bbox(node.rect + node.shift);
        let geometry = Geometry { rect, window: self.viewport };
        let style = self.guard(id, || node.scope.run(|| (pose.style)(geometry))).unwrap_or_default();
        let [all, far, near] =
            [&[&pose.far, &style][..], &[&pose.far], &[&pose.near]].map(|it| self.flatten(id, it));
        // An exiting view's closures must not run: what they read may be gone.
        let own = if self.exit_of(id).is_none() { self.flatten(id, &[&node.style]) } else { Flat::default() };
        let views =
            self.nodes[id].extras.as_ref().map(|extras| extras.transitions.clone()).unwrap_or_default();

        for Target { slot, goal, .. } in &near.targets {
            self.jump((id, *slot), &goal.end());
        }
        let mut slots = Vec::from_iter(near.targets.iter().map(|target| target.slot));
        for Target { slot, goal, .. } in all.targets.iter().filter(|target| target.slot.layer.is_none()) {
            let [named, general] = [Some(slot.key), None].map(|key| all.transitions.last_for(key));
            let views = views.of(*slot, 0);
            // What the app gave a component wins over the poses of its parts, but for the steps of a pattern.
            let is_pattern = pose.is_timed && named.is_some();
            let apps = views.filter(|rule| rule.written.by_app && !is_pattern && self.is_part(id));
            let rule = apps.or(named).or(general).or(views);
            let transition = rule.filter(|_| slot.key.moves != Moves::Never).map(Rule::transition);
            let tune = |transition: Transition| {
                pose.reduced
                    .into_iter()
                    .fold(transition.once().stagger(1, pose.delay), Transition::reduced_motion)
            };
            let transition = tune(transition.unwrap_or_else(|| slot.key.default_transition()));
            let far = far.goal(*slot).map(Goal::end);
            let resting = own.goal(*slot).cloned().unwrap_or_else(|| Goal::To(self.unset(id, slot.key)));
            let goal = match (goal.clone(), way) {
                (Goal::To(own_far), Way::In) => {
                    self.jump((id, *slot), &far.unwrap_or(own_far));
                    resting
                }
                (Goal::To(own_far), Way::Out) => Goal::To(far.unwrap_or(own_far)),
                (Goal::Through(mut frames), way) => {
                    let (start, end) = if way == Way::In { (far, Some(resting.end())) } else { (None, far) };
                    frames.start = start.or(frames.start);
                    frames.steps.last_mut().zip(end).into_iter().for_each(|(last, end)| last.0 = end);
                    frames.transition = frames.transition.map(tune);
                    Goal::Through(frames)
                }
            };
            // An entrance may have left the slot to be dropped at rest, which would undo this pose.
            self.nodes[id].present.slot_mut(*slot).into_iter().for_each(|kept| kept.leaving = false);
            self.animate((id, *slot), &goal, &transition);
            if way == Way::In {
                self.release_slot(id, *slot);
            }
            slots.push(*slot);
        }
        slots
    }

    fn flatten(&self, id: NodeId, styles: &[&Style]) -> Flat {
        let (node, mut flat) = (&self.nodes[id], Flat::default());
        node.scope.run(|| flat.read(styles.iter().copied(), &node.env.theme));
        flat
    }

    /// Puts slots that a pose moved back at the view's own style, at once.
    pub(super) fn undo_pose(&mut self, id: NodeId, slots: &[SlotKey]) {
        let own = self.flatten(id, &[&self.nodes[id].style]);
        for slot in slots {
            match own.goal(*slot) {
                Some(goal) => self.jump((id, *slot), &goal.end()),
                None => self.drop_slot((id, *slot)),
            }
        }
    }

    /// Lets a slot that only a pose needed go, once it is at rest.
    fn release_slot(&mut self, id: NodeId, slot: SlotKey) {
        let is_moving = self.track((id, slot)).is_some();
        match self.nodes[id].present.slot_mut(slot).filter(|kept| !kept.declared) {
            Some(kept) if is_moving => kept.leaving = true,
            Some(_) => self.drop_slot((id, slot)),
            None => {}
        }
    }
}
