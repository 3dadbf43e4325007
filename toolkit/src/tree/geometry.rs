//! Where nodes are in the window, and whether they can be seen.
//!
//! A node keeps only its place in its parent, so scrolling moves one node, however many it holds.

use kurbo::{Affine, Insets, Point, Rect, RoundedRect, RoundedRectRadii, Size};

use super::{Cx, Flags, Node, NodeId, Tree};
use crate::style::{Prop, props};

/// Where two rectangles meet, even along an edge.
pub(crate) fn overlap(a: Rect, b: Rect) -> Option<Rect> {
    a.overlaps(b).then(|| a.intersect(b))
}

impl Tree {
    /// A node, then each node that places, clips and fades it.
    pub(super) fn carriers(&self, id: NodeId) -> impl Iterator<Item = &Node> {
        let carrier =
            |node: &&Node| node.parent.filter(|_| !node.flags.has(Flags::FLYING)).map(|id| &self.nodes[id]);
        std::iter::successors(self.nodes.get(id), carrier)
    }

    /// From a node's coordinates to the window's.
    pub(crate) fn to_window(&self, id: NodeId) -> Affine {
        self.carriers(id).fold(Affine::IDENTITY, |inner, node| node.placement.transform * inner)
    }

    /// A point of the window in a node's coordinates. A node with no area puts all at its origin.
    pub(crate) fn to_local(&self, id: NodeId, point: Point) -> Point {
        Some(self.to_window(id).inverse() * point).filter(|point| point.is_finite()).unwrap_or_default()
    }

    /// What the window shows of `rect`, which is in the coordinates of the node's parent.
    pub(crate) fn seen(&self, id: NodeId, mut rect: Rect) -> Option<Rect> {
        let mut is_lifted = self.is_lifted(id);
        for outer in self.carriers(id).skip(1) {
            let placement = &outer.placement;
            if !placement.shown || placement.opacity == 0.0 {
                return None;
            }
            if placement.clips && !is_lifted {
                rect = overlap(rect, outer.local_box())?;
            }
            is_lifted |= placement.lifted;
            rect = placement.transform.transform_rect_bbox(rect);
        }
        overlap(rect, self.viewport.to_rect()).filter(|_| !self.viewport.is_zero_area())
    }

    /// Whether the node can be seen, or could be by changing nothing but its own transform.
    pub(crate) fn is_in_view(&self, id: NodeId) -> bool {
        let node = &self.nodes[id];
        let home = node.rect + node.shift;
        node.placement.shown && self.seen(id, node.extent.map_or(home, |extent| extent.union(home))).is_some()
    }

    /// Damages a rectangle in the coordinates of the node's parent.
    pub(crate) fn damage_rect(&mut self, id: NodeId, rect: Option<Rect>) {
        if !self.damage.is_full()
            && let Some(seen) = rect.and_then(|rect| self.seen(id, rect))
        {
            self.damage.add(seen.scale_from_origin(self.grid.scale()));
        }
    }

    /// Damages all that a node and its children cover.
    pub(crate) fn damage_extent(&mut self, id: NodeId) {
        self.damage_rect(id, self.nodes[id].extent);
    }

    /// Works out a node's extent, and says whether it changed.
    pub(crate) fn measure_extent(&mut self, id: NodeId) -> bool {
        let node = &mut self.nodes[id];
        let placement = &node.placement;
        let content = if placement.clips { None } else { node.content };
        let all = content.map_or(node.ink(), |content| content.union(node.ink()));
        let extent = Some(placement.transform.transform_rect_bbox(all))
            .filter(|all| placement.shown && all.is_finite());
        std::mem::replace(&mut node.extent, extent) != extent
    }

    /// Works out the box around a node's children.
    pub(crate) fn measure_content(&mut self, id: NodeId) {
        let children = self.nodes[id].children.iter().map(|child| &self.nodes[*child]);
        let extents =
            children.filter(|child| !child.flags.has(Flags::FLYING)).filter_map(|child| child.extent);
        let extents =
            extents.chain(self.stages.flights_over(id).iter().filter_map(|id| self.extent_on_stage(*id)));
        self.nodes[id].content = extents.reduce(|all, extent| all.union(extent));
    }

    /// Lets a node's ancestors know that its extent has changed.
    pub(crate) fn spread_extent(&mut self, mut id: NodeId) {
        while let Some(parent) = self.nodes[id].parent {
            if let Some(stage) = self.nodes[id].flight().map(|flight| flight.stage) {
                let all = self.nodes[stage].content.into_iter().chain(self.extent_on_stage(id));
                self.nodes[stage].content = all.reduce(|all, extent| all.union(extent));
                if !self.measure_extent(stage) {
                    return;
                }
                id = stage;
                continue;
            }
            let (extent, rank) = (self.nodes[id].extent, self.nodes[id].rank as usize);
            let outer = &mut self.nodes[parent];
            match (&mut outer.index, extent) {
                _ if outer.flags.has(Flags::NEEDS_INDEX) => return,
                (None, _) => self.measure_content(parent),
                (Some(_), None) => return,
                (Some(index), Some(extent)) => {
                    index.grow(rank, extent);
                    let content = Some(outer.content.map_or(extent, |content| content.union(extent)));
                    if std::mem::replace(&mut outer.content, content) == content {
                        return;
                    }
                }
            }
            if !self.measure_extent(parent) {
                return;
            }
            id = parent;
        }
    }

    /// The children that may touch `rect`, in the order of painting.
    pub(crate) fn children_near(&self, id: NodeId, rect: Rect) -> &[NodeId] {
        let node = &self.nodes[id];
        node.index.as_ref().map_or(&node.children, |index| &index.children[index.near(rect)])
    }

    /// The node's box with its corners.
    pub(crate) fn shape(&self, id: NodeId) -> RoundedRect {
        let node = &self.nodes[id];
        match node.flight().map(|flight| flight.shape).filter(|flight| flight.width() > 0.0) {
            Some(flight) => {
                let at_origin = flight - flight.origin().to_vec2();
                kurbo::TranslateScale::scale(node.placement.size.width / flight.width()) * at_origin
            }
            None => node.local_box().to_rounded_rect(self.radii(id, node.placement.size)),
        }
    }

    /// The radii of the node's corners, if it had this size.
    pub(crate) fn radii(&self, id: NodeId, size: Size) -> RoundedRectRadii {
        let full = size.min_side() / 2.0;
        let [top_start, top_end, bottom_end, bottom_start] = props::CORNERS.map(|corner| {
            self.numbers(id, corner.key).map_or(0.0, |radius| (radius[0] + radius[1] * full).clamp(0.0, full))
        });
        if self.nodes[id].env.direction.is_rtl() {
            RoundedRectRadii::new(top_end, top_start, bottom_start, bottom_end)
        } else {
            RoundedRectRadii::new(top_start, top_end, bottom_end, bottom_start)
        }
    }

    /// Four properties for the start, end, top and bottom, as the left, top, right and bottom.
    pub(crate) fn edges<T: crate::motion::Animatable>(&self, id: NodeId, edges: [Prop<T>; 4]) -> [T; 4] {
        let [start, end, top, bottom] = edges.map(|edge| self.get(id, edge));
        if self.nodes[id].env.direction.is_rtl() {
            [end, top, start, bottom]
        } else {
            [start, top, end, bottom]
        }
    }

    pub(crate) fn padding(&self, id: NodeId) -> Insets {
        let [left, top, right, bottom] = self.edges(id, props::PADDING).map(|edge| edge.max(0.0));
        if !self.get(id, props::SCROLLS) {
            return Insets::new(left, top, right, bottom);
        }
        let [above, below] = [props::ROOM_ABOVE, props::ROOM_BELOW].map(|room| self.get(id, room));
        let gutters = self.gutters(id);
        Insets::new(left + gutters.x0, top + above, right + gutters.x1, bottom + below + gutters.y1)
    }

    /// The strips that a viewport keeps for its scroll bars.
    pub(crate) fn gutters(&self, id: NodeId) -> Insets {
        let [end, below] = [props::GUTTER_END, props::GUTTER_BELOW].map(|gutter| self.get(id, gutter));
        let (left, right) = if self.nodes[id].env.direction.is_rtl() { (end, 0.0) } else { (0.0, end) };
        Insets::new(left, 0.0, right, below)
    }

    /// The shape that a node cuts its children to.
    pub(crate) fn clip_shape(&self, id: NodeId) -> RoundedRect {
        let (shape, gutters) = (Cx::new(self, id).shape_under_border(), self.gutters(id));
        if gutters == Insets::ZERO {
            return shape;
        }
        // A corner beside a gutter need only stay inside the node's own.
        let (round, less) = (shape.radii(), |radius: f64, by: f64| (radius - by).max(0.0));
        (shape.rect() - gutters).to_rounded_rect((
            less(round.top_left, gutters.x0),
            less(round.top_right, gutters.x1),
            less(round.bottom_right, gutters.x1.max(gutters.y1)),
            less(round.bottom_left, gutters.x0.max(gutters.y1)),
        ))
    }
}
