//! Which views are moving up or down. Their text glides between rows of pixels, and all other text is
//! fitted to a row.

use std::time::Duration;

use super::{NodeId, Placement, Tree};
use crate::event::State;
use crate::motion::clock;

#[derive(Default)]
pub(crate) struct Glides {
    /// Each with how far down it was in the last frame.
    nodes: Vec<(NodeId, f64)>,
    /// The time of that frame.
    time: Duration,
}

impl Placement {
    fn top(&self) -> f64 {
        self.transform.translation().y
    }

    /// How far it is below the nearest row of device pixels, in those.
    pub(crate) fn off_row(&self, scale: f64) -> f64 {
        self.top() * scale - (self.top() * scale).round()
    }

    fn is_on_row(&self, scale: f64) -> bool {
        self.off_row(scale).abs() < 1e-3
    }
}

impl Tree {
    /// Notes a node that has just moved off the rows, and says whether this one has.
    pub(crate) fn starts_gliding(&mut self, id: NodeId, old: &Placement, new: &Placement) -> bool {
        let starts = old.shown && old.top() != new.top() && !new.is_on_row(self.grid.scale());
        self.glides.nodes.extend(starts.then(|| (id, old.top())));
        starts
    }

    /// Puts the text of the views that have stopped back on a row. Unless something `is_animating`, no
    /// later frame could, so all stop that no pointer holds.
    pub(crate) fn end_glides(&mut self, is_animating: impl FnOnce(&Self) -> bool) {
        let is_later = std::mem::replace(&mut self.glides.time, clock::now()) != clock::now();
        if self.glides.nodes.is_empty() {
            return;
        }
        let (is_animating, mut nodes) = (is_animating(self), std::mem::take(&mut self.glides.nodes));
        nodes.retain_mut(|(id, last)| {
            let Some(node) = self.nodes.get_mut(*id) else { return false };
            let top = node.placement.top();
            let is_moving = is_animating && (!is_later || std::mem::replace(last, top) != top);
            node.placement.glides = is_moving || node.states.has(State::Dragged);
            let Placement { glides, .. } = node.placement;
            if !glides && !node.placement.is_on_row(self.grid.scale()) {
                self.damage_extent(*id);
            }
            glides
        });
        self.glides.nodes = nodes;
    }
}
