//! Records the nodes that changed, and gathers the drawing that touches the damage.

use std::rc::Rc;

use kurbo::{Affine, Rect};

use super::decoration;
use super::roles::NewRoles;
use crate::buffer::Buffer;
use crate::paint::{Canvas, Palette, Scene, Step};
use crate::tree::{Flags, NodeId, PaintCx, Pass, Tree, overlap};

#[derive(Default)]
pub(crate) struct PaintPass {
    batch: Vec<NodeId>,
    rects: Vec<Rect>,
    /// The children that each level of the walk has yet to visit.
    pending: Vec<NodeId>,
}

impl PaintPass {
    /// Records the marked nodes that can be seen. The others wait until they can.
    pub(crate) fn record_changed(&mut self, tree: &mut Tree) {
        super::take(tree, |tree| &mut tree.queues.paint, Flags::NEEDS_PAINT, &mut self.batch);
        for id in &self.batch {
            let node = &tree.nodes[*id];
            // By its extent, as `gather` goes, or a full redraw would record what a partial one did not.
            let ink = node.placement.transform.transform_rect_bbox(node.ink());
            let ink = node.extent.map_or(ink, |extent| extent.union(ink));
            if node.placement.shown && node.placement.opacity > 0.0 && tree.seen(*id, ink).is_some() {
                record(tree, *id);
            } else {
                tree.nodes[*id].flags.set(Flags::STALE, true);
            }
        }
        tree.follow_lifted();
    }

    /// Fills `scene` with all that must be redrawn.
    pub(crate) fn gather(&mut self, tree: &mut Tree, scene: &mut Scene) {
        // A node that is recorded for the first time may turn out to draw beyond the damage.
        while self.rects != tree.damage.rects() {
            self.rects.clear();
            self.rects.extend(tree.damage.rects());
            scene.clear();
            for rect in &self.rects {
                let (first, root, scale) = (scene.steps.len(), tree.root, tree.grid.scale());
                // A pixel wider, for the anti-aliasing of what lies just outside. But not past the window:
                // a node there counts as unseen, so its changes bring no damage.
                let area = rect.inflate(1.0, 1.0).intersect((tree.viewport * scale).to_rect().inset(-1e-6));
                for top in Buffer::from_iter([root].iter().chain(&tree.flying).copied()).iter().copied() {
                    gather(tree, top, Affine::scale(scale), area, &mut scene.steps, &mut self.pending);
                }
                gather_lifted(tree, area, &mut scene.steps, &mut self.pending);
                scene.regions.push((*rect, first..scene.steps.len()));
            }
            tree.follow_lifted();
        }
        self.rects.clear();
        tree.damage.clear();
    }
}

pub(crate) fn record(tree: &mut Tree, id: NodeId) {
    if tree.nodes[id].list.is_some() && tree.is_frozen(id, Pass::Paint) {
        return tree.show_kept_drawing(id);
    }
    tree.work.painted += 1;
    let node = &mut tree.nodes[id];
    node.flags.set(Flags::STALE, false);
    let is_first = node.list.is_none();
    let mut shared = node.list.take().unwrap_or_default();
    let (old, list) = (shared.bounds, Rc::make_mut(&mut shared));
    let roles = NewRoles::default();
    tree.with_widgets(id, Pass::Paint, |widgets, cx| {
        let color_of = |role| roles.color(&cx, role);
        let palette = Palette { color_of: &color_of, theme: cx.theme(), direction: cx.direction() };
        let (mut canvas, shape) = (Canvas::new(list, palette), cx.shape());
        decoration::paint_under(&cx, shape, &mut canvas);
        widgets.iter_mut().for_each(|widget| widget.paint(&PaintCx { cx }, &mut canvas));
        canvas.start_over_children();
        widgets.iter_mut().for_each(|widget| widget.paint_over(&PaintCx { cx }, &mut canvas));
        let outline = widgets.iter().find_map(|widget| widget.outline(&PaintCx { cx }));
        decoration::paint_over(&cx, outline.unwrap_or(shape), &mut canvas);
    });
    roles.declare(tree, id);
    if is_first {
        list.ops.shrink_to_fit();
    }
    let (new, transform) = (shared.bounds, tree.nodes[id].placement.transform);
    tree.nodes[id].list = Some(shared);
    for drawn in [old, new] {
        tree.damage_rect(id, drawn.map(|drawn| transform.transform_rect_bbox(drawn)));
    }
    if tree.measure_extent(id) {
        tree.spread_extent(id);
    }
}

fn gather_lifted(tree: &mut Tree, area: Rect, steps: &mut Vec<Step>, pending: &mut Vec<NodeId>) {
    let mut place = 0;
    while let Some((id, showing)) = tree.lifted.at(place) {
        if let Some(showing) = showing.filter(|_| tree.is_lifted(id)) {
            let is_faded = showing.opacity < 1.0;
            steps.extend(is_faded.then_some(Step::PushFade(showing.opacity, area)));
            gather(tree, id, Affine::scale(tree.grid.scale()) * showing.outer, area, steps, pending);
            steps.extend(is_faded.then_some(Step::PopFade));
        }
        place += 1;
    }
}

/// `outer` leads from the parent's coordinates to device pixels, which `area` is in.
fn gather(
    tree: &mut Tree,
    id: NodeId,
    outer: Affine,
    area: Rect,
    steps: &mut Vec<Step>,
    pending: &mut Vec<NodeId>,
) {
    tree.work.visited += 1;
    let placement = tree.nodes[id].placement;
    let transform = outer * placement.transform;
    let touches =
        |rect: Option<Rect>, by: Affine| rect.and_then(|rect| overlap(by.transform_rect_bbox(rect), area));
    // Drawing that is flattened shows nothing, and drawing that is blown up this far only stalls.
    let is_drawable =
        transform.determinant().abs() > 1e-9 && transform.as_coeffs()[..4].iter().all(|c| c.abs() < 1e4);
    if placement.opacity == 0.0 || !is_drawable || touches(tree.nodes[id].extent, outer).is_none() {
        return;
    }
    if tree.nodes[id].flags.set(Flags::STALE_INSIDE, false) {
        for place in 0..tree.nodes[id].children.len() {
            let child = tree.nodes[id].children[place];
            tree.nodes[child].flags.set(Flags::STALE | Flags::STALE_INSIDE, true);
        }
    }
    if tree.nodes[id].flags.has(Flags::STALE) {
        record(tree, id);
    }
    let node = &tree.nodes[id];
    let list = node.list.clone().filter(|list| touches(list.bounds, transform).is_some());
    let fade = (placement.opacity < 1.0).then_some(steps.len());
    let inner_area = if placement.clips { touches(Some(node.local_box()), transform) } else { Some(area) };

    steps.extend(fade.map(|_| Step::PushFade(placement.opacity, area)));
    steps.extend(
        list.iter()
            .filter(|list| list.over > 0)
            .map(|list| Step::Draw(list.clone(), 0..list.over, transform)),
    );
    if let Some(inner_area) = inner_area.filter(|_| !node.children.is_empty()) {
        steps.extend(placement.clips.then(|| Step::PushClip(tree.clip_shape(id), transform)));
        // Recording a child can change the index, so the children are taken out first.
        let first = pending.len();
        pending.extend(tree.children_near(id, transform.inverse().transform_rect_bbox(inner_area)));
        for place in first..pending.len() {
            let child = pending[place];
            if !tree.nodes[child].flags.has(Flags::FLYING) && !tree.is_lifted(child) {
                gather(tree, child, transform, inner_area, steps, pending);
            }
        }
        pending.truncate(first);
        steps.extend(placement.clips.then_some(Step::PopClip));
    }
    if let Some(list) = list.filter(|list| list.over < list.ops.len()) {
        let ops = list.over..list.ops.len();
        steps.push(Step::Draw(list, ops, transform));
    }
    if let Some(start) = fade {
        // Only now is its extent known: what was recorded just now may have widened it.
        steps[start] =
            Step::PushFade(placement.opacity, touches(tree.nodes[id].extent, outer).unwrap_or(area));
        steps.push(Step::PopFade);
    }
}
