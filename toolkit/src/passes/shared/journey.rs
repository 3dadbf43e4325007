//! One flight, from what was seen of the old view to what will be seen of the new.
//!
//! The end is measured in every frame, so the flight lands exactly however its screen moves meanwhile.

use std::f64::consts::{PI, TAU};

use kurbo::Affine;

use super::blend::Blend;
use super::sight::{Sight, covers, flip, is_arriving};
use crate::motion::{Numbers, mix};
use crate::style::{Prop, SlotKey};
use crate::tree::{Flight, MAX_COVERS, NodeId, Pass, SlotId, Tree};

/// How far the velocity of an interrupted flight has carried each number of the place, and then how
/// many pixels of the way are left.
const WAY: Prop<[f64; 10]> = Prop::spatial("shared-element", [0.0; 10]);
const LEFT: usize = 9;

pub(super) struct Journey {
    lead: NodeId,
    stage: NodeId,
    from: Sight,
    /// In pixels, so that a spring rests when no eye can tell.
    length: f64,
    blend: Blend,
    flips: [Affine; 2],
    covers: [Option<NodeId>; MAX_COVERS],
    /// How far the blend was at take-off. A flight that turns around runs its blend backwards.
    start: f64,
    /// The greatest share of the way that it has come, since a bounce must not bring the old view back.
    done: f64,
}

fn way(id: NodeId) -> SlotId {
    (id, SlotKey::base(WAY.register()))
}

impl Journey {
    /// Sets off from `old`, or from where its own flight has come to.
    pub(super) fn begin(tree: &mut Tree, old: NodeId, lead: NodeId, earlier: Option<Self>) -> Self {
        let parent = |id: NodeId| tree.nodes[id].parent.unwrap_or(id);
        // A carried view is over everything, so that is where its flight must be.
        let is_carried = tree.ancestry(old).any(|id| tree.is_lifted(id));
        let stage = earlier.as_ref().map_or(if is_carried { tree.root } else { parent(old) }, |it| it.stage);
        let stage = tree.around_both(stage, parent(lead));
        let (from, velocity) =
            earlier.as_ref().map(|earlier| (earlier.sight(tree), earlier.velocity(tree))).unzip();
        tree.drop_slot(way(old));

        let (blend, flips, start) = match earlier.map(|earlier| (earlier.along(earlier.done), earlier)) {
            Some((share, earlier)) if earlier.blend.pair.contains(&lead) => {
                (earlier.blend, earlier.flips, share)
            }
            earlier => {
                let clearer = earlier.map(|(share, earlier)| earlier.blend.clearer(share));
                let pair = [clearer.filter(|id| tree.nodes.contains_key(*id)).unwrap_or(old), lead];
                (Blend::new(tree, pair[0], lead), pair.map(|id| flip(tree.to_window(id))), 0.0)
            }
        };
        let mut from =
            from.unwrap_or_else(|| Sight::of(tree, old, blend.surface_of(tree, old), stage, false));
        let to = Sight::of(tree, lead, blend.surface_of(tree, lead), stage, true);
        from.place[8] = to.place[8] + (from.place[8] - to.place[8] + PI).rem_euclid(TAU) - PI;
        let length = from.place.iter().zip(to.place).map(|(from, to)| (from - to).abs()).fold(1.0, f64::max);

        let transition = tree.view_transition(lead).cloned().unwrap_or_default().once();
        tree.launch(way(lead), |mut plan| {
            (plan.from, plan.velocity) = (Numbers::zeros(LEFT + 1), velocity.unwrap_or_default());
            plan.from[LEFT] = length;
            plan.to(Numbers::zeros(LEFT + 1), &transition)
        });
        // Letters hide next to nothing, and what was drawn again would show twice between them.
        let ends = blend.pair.into_iter().filter(|id| !blend.is_text() && tree.nodes.contains_key(*id));
        let ends = ends.filter(|id| *id == lead || !is_carried);
        let found = Vec::from_iter(ends.flat_map(|id| covers(tree, id, stage)).take(MAX_COVERS));
        let covers = std::array::from_fn(|place| found.get(place).copied());
        Self { lead, stage, from, length, blend, flips, covers, start, done: 0.0 }
    }

    pub(super) fn carries(&self, id: NodeId) -> bool {
        self.blend.pair.contains(&id)
    }

    /// It waits for a screen that is still coming in, or the view would dim or jump as it landed.
    pub(super) fn is_over(&self, tree: &Tree) -> bool {
        let mut around = tree.ancestry(self.lead).take_while(|id| *id != self.stage);
        !tree.nodes.contains_key(self.lead)
            || (tree.track(way(self.lead)).is_none() && !around.any(|id| is_arriving(tree, id)))
    }

    /// How far the blend is at a share of the way.
    fn along(&self, share: f64) -> f64 {
        self.start + (f64::from(self.lead == self.blend.pair[1]) - self.start) * share
    }

    fn end(&self, tree: &Tree) -> Sight {
        Sight::of(tree, self.lead, self.blend.surface_of(tree, self.lead), self.stage, true)
    }

    fn sight(&self, tree: &Tree) -> Sight {
        let (mut sight, way) = (self.end(tree), tree.get(self.lead, WAY));
        let left = way[LEFT] / self.length;
        mix(&mut sight.place, &self.from.place, left);
        mix(&mut sight.cuts, &self.from.cuts, left.clamp(0.0, 1.0));
        sight.place.iter_mut().zip(way).for_each(|(number, carried)| *number += carried);
        sight
    }

    /// That of each number of the place, for the next flight to start with.
    fn velocity(&self, tree: &Tree) -> Numbers {
        let Some(mut velocity) = tree.track(way(self.lead)).map(|track| track.velocity()) else {
            return Numbers::default();
        };
        let (rate, end) = (std::mem::take(&mut velocity[LEFT]) / self.length, self.end(tree));
        (0..LEFT).for_each(|lane| velocity[lane] += (self.from.place[lane] - end.place[lane]) * rate);
        velocity
    }

    /// The rank of the first child of the stage that is a bar over either end.
    fn under(&self, tree: &Tree, sight: &Sight) -> usize {
        let ends = self.blend.pair.map(|id| tree.branch(self.stage, id));
        let top = ends.iter().flatten().map(|id| tree.paint_rank(*id)).max().unwrap_or_default();
        let z_index = |id: NodeId| tree.nodes[id].placement.z_index;
        let home = |id: NodeId| tree.nodes[id].rect + tree.nodes[id].shift;
        let is_bar = |id: &&NodeId| {
            ends.iter().flatten().all(|end| z_index(**id) > z_index(*end))
                || ends.iter().flatten().any(|end| home(*end).intersect(home(**id)).area() > 0.0)
        };
        let near = tree.to_window(self.stage).inverse().transform_rect_bbox(sight.bounds());
        let bars = tree.children_near(self.stage, near).iter().filter(is_bar);
        bars.map(|id| tree.paint_rank(*id)).find(|rank| *rank > top).unwrap_or(usize::MAX)
    }

    /// Puts both views where the flight is now.
    pub(super) fn carry_on(&mut self, tree: &mut Tree) {
        let share = 1.0 - tree.get(self.lead, WAY)[LEFT] / self.length;
        self.done = self.done.max(share).min(1.0);
        let sight = self.sight(tree);
        let (cut, under) = (sight.window().map(|cut| tree.grid.rect(cut)), self.under(tree, &sight));
        for (end, id) in self.blend.pair.into_iter().enumerate() {
            if tree.nodes.contains_key(id) {
                let look = self.blend.look(tree, end, self.along(self.done), self.along(share));
                let covers = if end == 1 { self.covers } else { Default::default() };
                // Screen readers place it in its parent, which may move while the flight holds still.
                tree.invalidate(id, Pass::Access);
                let turn = sight.turn() * self.flips[end];
                tree.fly(
                    id,
                    Some(Flight { shape: sight.shape(), turn, cut, stage: self.stage, under, covers, look }),
                );
            }
        }
    }
}
