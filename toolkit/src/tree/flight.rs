//! Views in flight, which are placed in the window and drawn among the children of a stage.

use kurbo::{Affine, Rect, RoundedRect};
use peniko::Color;
use rustc_hash::FxHashMap;

use super::{Flags, NodeId, Pass, Tree};
use crate::paint::{DisplayList, Op};

/// The most views that are drawn again over one flight.
pub(crate) const MAX_COVERS: usize = 8;

/// Where and how a flying view shows at this moment.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Flight {
    /// In the window, before it is turned.
    pub shape: RoundedRect,
    /// Turns or flips it about its middle.
    pub turn: Affine,
    /// The part of the window that it is cut to.
    pub cut: Option<Rect>,
    /// The nearest view around both ends. What clips or covers that does the same to the flight.
    pub stage: NodeId,
    /// The stage's children from this rank on are drawn over it.
    pub under: usize,
    /// Views of either screen that lie over its end there, such as a badge or a floating button.
    pub covers: [Option<NodeId>; MAX_COVERS],
    pub look: Look,
}

/// A flying view's part in the blend of the two.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Look {
    pub opacity: f64,
    /// The opacity of its content, over its surface.
    pub content: f32,
    /// The opacity of the text in it.
    pub text: f32,
    /// A view inside it whose background stands for its own.
    pub surface: Option<NodeId>,
    /// Lays its own text over that of the other view.
    pub fit: Affine,
    /// The colour of its own text, and the one to draw that in.
    pub ink: Option<(Color, Color)>,
}

impl Look {
    /// Gives the text and icons that the view itself draws their colours of this moment.
    pub(crate) fn tint(&self, list: &mut DisplayList) {
        for op in &mut list.ops {
            match op {
                Op::Glyphs(.., color) => {
                    let ink = self.ink.filter(|(own, _)| own == color).map_or(*color, |(_, blended)| blended);
                    *color = ink.multiply_alpha(self.text * self.content);
                }
                Op::Shared(_, color) => *color = color.multiply_alpha(self.content),
                _ => {}
            }
        }
    }
}

/// The flights over each stage, in the order of painting.
#[derive(Default)]
pub(crate) struct Stages(FxHashMap<NodeId, Vec<NodeId>>);

impl Stages {
    pub(crate) fn flights_over(&self, stage: NodeId) -> &[NodeId] {
        if self.0.is_empty() { &[] } else { self.0.get(&stage).map_or(&[], Vec::as_slice) }
    }

    fn forget(&mut self, stage: NodeId, id: NodeId) {
        if let Some(flights) = self.0.get_mut(&stage) {
            flights.retain(|flying| *flying != id);
            if flights.is_empty() {
                self.0.remove(&stage);
            }
        }
    }
}

impl Tree {
    /// Has a node fly, or lands it.
    pub(crate) fn fly(&mut self, id: NodeId, flight: Option<Flight>) {
        if self.nodes[id].flight() == flight.as_ref() {
            return;
        }
        self.damage_extent(id);
        let (old, new) = (self.nodes[id].flight().map(|it| it.stage), flight.map(|it| it.stage));
        if old != new {
            self.nodes[id].extent = None;
            self.nodes[id].flags.set(Flags::FLYING, new.is_some());
            if let Some(stage) = old {
                self.flying.retain(|flying| *flying != id);
                self.stages.forget(stage, id);
            }
            if let Some(stage) = new {
                self.flying.push(id);
                self.stages.0.entry(stage).or_default().push(id);
            }
        }
        match (&mut self.nodes[id].extras.get_or_insert_default().flight, flight) {
            (Some(kept), Some(flight)) => **kept = flight,
            (kept, flight) => *kept = flight.map(Box::new),
        }
        [Pass::Place, Pass::Paint, Pass::Access].into_iter().for_each(|pass| self.invalidate(id, pass));
    }

    /// A flying node's extent in the coordinates of its stage.
    pub(super) fn extent_on_stage(&self, id: NodeId) -> Option<Rect> {
        let from_window = self.to_window(self.nodes[id].flight()?.stage).inverse();
        Some(from_window.transform_rect_bbox(self.nodes[id].extent?)).filter(Rect::is_finite)
    }

    /// From a node's coordinates to its parent's, even while it flies in the window's.
    pub(crate) fn to_parent(&self, id: NodeId) -> Affine {
        let node = &self.nodes[id];
        match node.parent.filter(|_| node.flags.has(Flags::FLYING)) {
            Some(parent) => Some(self.to_window(parent).inverse() * self.to_window(id))
                .filter(Affine::is_finite)
                .unwrap_or_default(),
            None => node.placement.transform,
        }
    }

    /// A node's place among its siblings, in the order of painting.
    pub(crate) fn paint_rank(&self, id: NodeId) -> usize {
        let node = &self.nodes[id];
        match node.parent.map(|parent| &self.nodes[parent]) {
            Some(parent) if parent.index.is_none() => {
                parent.children.iter().take_while(|it| **it != id).count()
            }
            _ => node.rank as usize,
        }
    }

    /// The nearest node that is or holds both.
    pub(crate) fn around_both(&self, one: NodeId, other: NodeId) -> NodeId {
        let depth = self.nodes[one].depth.min(self.nodes[other].depth);
        let [one, other] =
            [one, other].map(|id| self.ancestry(id).skip(usize::from(self.nodes[id].depth - depth)));
        one.zip(other).find(|(one, other)| one == other).map_or(self.root, |(both, _)| both)
    }

    /// The child of `outer` that is or holds a node.
    pub(crate) fn branch(&self, outer: NodeId, id: NodeId) -> Option<NodeId> {
        self.ancestry(id).find(|id| self.nodes[*id].parent == Some(outer))
    }

    /// How much of what a node holds shows through it and those around it, up to a stage.
    pub(crate) fn opacity_within(&self, id: NodeId, stage: NodeId) -> f32 {
        let opacities = self.ancestry(id).take_while(|id| *id != stage).map(|id| {
            let node = &self.nodes[id];
            let content = node.flight().map_or(1.0, |flight| flight.look.content);
            if node.placement.shown { node.placement.opacity * content } else { 0.0 }
        });
        opacities.product()
    }

    /// Whether a node is drawn over a flight.
    pub(crate) fn covers_flight(&self, id: NodeId, flight: &Flight) -> bool {
        if self.ancestry(id).any(|id| flight.covers.contains(&Some(id))) {
            return true;
        }
        let outer = self.around_both(id, flight.stage);
        let rank = |id| self.branch(outer, id).map(|branch| self.paint_rank(branch));
        rank(id).is_some_and(|own| own >= rank(flight.stage).map_or(flight.under, |stage| stage + 1))
    }
}
