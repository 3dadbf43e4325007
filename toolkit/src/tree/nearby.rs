//! Tells the views that ask whether they are near enough to the window to be seen soon.
//!
//! Scrolling moves one node, so those inside it hear nothing. Instead, each time that things have moved
//! some way, the tree is searched around the window.

use std::cell::RefCell;

use kurbo::{Rect, Size};
use rustc_hash::FxHashSet;

use super::{Cx, Flags, NodeId, PaintCx, Pass, Placement, Tree, overlap};

/// How far beyond the window, and beyond each clip, is near: a share of the window's size.
const REACH: f64 = 0.5;
/// How far things move between two searches, as a share of the reach.
const STRIDE: f64 = 0.25;

#[derive(Default)]
pub(crate) struct Nearby {
    /// Widgets ask through a context that can change nothing else.
    asked: RefCell<Asked>,
    /// How far things have moved since the last search, all told.
    moved: f64,
}

/// The nodes that have asked, by the answer that they have.
#[derive(Default)]
struct Asked {
    near: FxHashSet<NodeId>,
    far: FxHashSet<NodeId>,
}

impl Asked {
    fn set(&mut self, id: NodeId, is_near: bool) {
        let (to, from) =
            if is_near { (&mut self.near, &mut self.far) } else { (&mut self.far, &mut self.near) };
        to.insert(id);
        from.remove(&id);
    }
}

impl Nearby {
    pub(crate) fn note_move(&mut self, old: &Placement, new: &Placement) {
        let [before, after] = [old, new].map(|it| it.transform.transform_rect_bbox(it.size.to_rect()));
        self.moved += match old.shown == new.shown && old.clips == new.clips {
            true => {
                (after.x0 - before.x0).abs().max((after.x1 - before.x1).abs())
                    + (after.y0 - before.y0).abs().max((after.y1 - before.y1).abs())
            }
            false => f64::INFINITY,
        };
    }

    pub(super) fn forget(&mut self, id: NodeId) {
        let asked = self.asked.get_mut();
        asked.near.remove(&id);
        asked.far.remove(&id);
    }
}

impl Cx<'_> {
    /// Whether the node can be seen, or soon could. When that changes it is arranged again, and one that
    /// is no longer near loses its drawing until it is next seen.
    pub(crate) fn is_near_sight(&self) -> bool {
        let mut asked = self.tree.nearby.asked.borrow_mut();
        if !asked.near.contains(&self.id) && !asked.far.contains(&self.id) {
            asked.set(self.id, self.tree.is_near_sight(self.id));
        }
        asked.near.contains(&self.id)
    }
}

impl PaintCx<'_> {
    /// Has [`Cx::is_near_sight`] say yes, since a node can be painted before a search has found it.
    pub(crate) fn note_in_sight(&self) {
        self.tree.nearby.asked.borrow_mut().set(self.id, true);
    }
}

impl Tree {
    fn reach(&self) -> Size {
        self.viewport * REACH
    }

    fn widened(&self, rect: Rect) -> Rect {
        rect.inflate(self.reach().width, self.reach().height)
    }

    /// Opacity does not count, since what is clear may be about to fade in.
    fn is_near_sight(&self, id: NodeId) -> bool {
        let seen = self.carriers(id).try_fold(self.nodes[id].local_box(), |rect, node| {
            let placement = Some(&node.placement).filter(|placement| placement.shown)?;
            let rect = if placement.clips { overlap(rect, self.widened(node.local_box()))? } else { rect };
            Some(placement.transform.transform_rect_bbox(rect))
        });
        seen.is_some_and(|seen| seen.overlaps(self.widened(self.viewport.to_rect()))) || self.is_in_view(id)
    }

    /// Brings the answers up to date, if things have moved far enough. A hidden window keeps them.
    pub(crate) fn search_nearby(&mut self) {
        if self.viewport.is_zero_area() || self.nearby.moved < STRIDE * self.reach().min_side() {
            return;
        }
        self.nearby.moved = 0.0;
        let mut asked = self.nearby.asked.take();
        let mut doubtful = Vec::from_iter(asked.near.iter().copied());
        if !asked.far.is_empty() {
            doubtful.extend(self.around_window().into_iter().filter(|id| asked.far.contains(id)));
        }
        for id in doubtful {
            let is_near = self.is_near_sight(id);
            // A view that is leaving keeps its drawing, since it may never be painted again.
            if is_near == asked.near.contains(&id) || self.exit_of(id).is_some() {
                continue;
            }
            asked.set(id, is_near);
            self.invalidate(id, Pass::Arrange);
            if !is_near {
                self.nodes[id].list = None;
                self.nodes[id].flags.set(Flags::STALE, true);
            }
        }
        self.nearby.asked.replace(asked);
    }

    /// The nodes whose extents come within reach of the window.
    fn around_window(&mut self) -> Vec<NodeId> {
        let (mut found, mut pending) = (Vec::new(), vec![(self.root, self.widened(self.viewport.to_rect()))]);
        while let Some((id, area)) = pending.pop() {
            let node = &self.nodes[id];
            if node.extent.is_some_and(|extent| extent.overlaps(area)) {
                found.push(id);
                let inner = node.placement.transform.inverse().transform_rect_bbox(area);
                let inner = if node.placement.clips {
                    inner.intersect(self.widened(node.local_box()))
                } else {
                    inner
                };
                if inner.is_finite() {
                    pending.extend(self.children_near(id, inner).iter().map(|child| (*child, inner)));
                }
            }
        }
        self.work.visited += found.len();
        found
    }
}
