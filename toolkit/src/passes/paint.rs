//! Records the nodes that changed, and gathers the drawing that touches the damage.

use std::rc::Rc;

use kurbo::{Affine, Rect};

use super::decoration;
use super::roles::NewRoles;
use crate::buffer::Buffer;
use crate::paint::{Canvas, Palette, Scene, Step};
use crate::tree::{Cx, Flags, Flight, NodeId, PaintCx, Pass, Tree, overlap};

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
        self.preview(tree, scene);
        tree.damage.clear();
    }

    /// The same, and leaves the damage for a frame to come.
    pub(crate) fn preview(&mut self, tree: &mut Tree, scene: &mut Scene) {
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
                gather(
                    tree,
                    root,
                    Outer::new(Affine::scale(scale)),
                    area,
                    &mut scene.steps,
                    &mut self.pending,
                );
                gather_lifted(tree, area, &mut scene.steps, &mut self.pending);
                scene.regions.push((*rect, first..scene.steps.len()));
            }
            tree.follow_lifted();
        }
        self.rects.clear();
    }
}

pub(crate) fn record(tree: &mut Tree, id: NodeId) {
    if tree.nodes[id].list.is_some() && tree.is_frozen(id, Pass::Paint) {
        return tree.show_kept_drawing(id);
    }
    tree.work.painted += 1;
    let node = &mut tree.nodes[id];
    node.flags.set(Flags::STALE, false);
    let (is_first, look) = (node.list.is_none(), node.flight().map(|flight| flight.look));
    let mut shared = node.list.take().unwrap_or_default();
    let (old, list) = (shared.bounds, Rc::make_mut(&mut shared));
    let roles = NewRoles::default();
    tree.with_widgets(id, Pass::Paint, |widgets, cx| {
        let color_of = |role| roles.color(&cx, role);
        let palette = Palette { color_of: &color_of, theme: cx.theme(), direction: cx.direction() };
        let (mut canvas, shape) = (Canvas::new(list, palette), cx.shape());
        let surface = look.and_then(|look| look.surface).filter(|id| cx.tree.nodes.contains_key(*id));
        let surface = surface.map(|id| Cx::new(cx.tree, id));
        decoration::paint_under(&surface.unwrap_or(cx), shape, &mut canvas);
        surface.iter().for_each(|surface| decoration::paint_border(surface, shape, &mut canvas));
        canvas.transformed(look.map_or(Affine::IDENTITY, |look| look.fit), |canvas| {
            widgets.iter_mut().for_each(|widget| widget.paint(&PaintCx { cx }, canvas));
        });
        canvas.start_over_children();
        widgets.iter_mut().for_each(|widget| widget.paint_over(&PaintCx { cx }, &mut canvas));
        let outline = widgets.iter().find_map(|widget| widget.outline(&PaintCx { cx }));
        decoration::paint_over(&cx, outline.unwrap_or(shape), &mut canvas);
    });
    roles.declare(tree, id);
    look.into_iter().for_each(|look| look.tint(list));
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
            gather(
                tree,
                id,
                Outer::new(Affine::scale(tree.grid.scale()) * showing.outer),
                area,
                steps,
                pending,
            );
            steps.extend(is_faded.then_some(Step::PopFade));
        }
        place += 1;
    }
}

/// What a node takes from those around it.
#[derive(Clone, Copy)]
struct Outer {
    /// From its parent's coordinates to device pixels.
    transform: Affine,
    /// How many device pixels those that are moving lie below their rows.
    glide: f64,
    /// The opacity of text, which a flight fades apart from the rest.
    text: f32,
}

impl Outer {
    fn new(transform: Affine) -> Self {
        Self { transform, glide: 0.0, text: 1.0 }
    }
}

/// Gathers the flights over a stage that go under the child of this rank, and takes them off the list.
fn gather_flights(
    tree: &mut Tree,
    flights: &mut Vec<NodeId>,
    rank: usize,
    area: Rect,
    steps: &mut Vec<Step>,
    pending: &mut Vec<NodeId>,
) {
    let to_device = Affine::scale(tree.grid.scale());
    flights.retain(|id| {
        let Some(&Flight { cut, look, .. }) = tree.nodes[*id].flight().filter(|it| it.under <= rank) else {
            return true;
        };
        steps.extend(cut.map(|cut| Step::PushClip(cut.to_rounded_rect(0.0), to_device)));
        gather(tree, *id, Outer { text: look.text, ..Outer::new(to_device) }, area, steps, pending);
        gather_covers(tree, *id, area, steps, pending);
        steps.extend(cut.map(|_| Step::PopClip));
        false
    });
}

/// Draws the views that lie over the ends of a flight again, where it has just hidden them.
fn gather_covers(tree: &mut Tree, id: NodeId, area: Rect, steps: &mut Vec<Step>, pending: &mut Vec<NodeId>) {
    let Some(&Flight { covers, stage, .. }) = tree.nodes[id].flight() else { return };
    let to_device = Affine::scale(tree.grid.scale());
    for cover in covers.into_iter().flatten() {
        let Some(parent) = tree.nodes.get(cover).and_then(|node| node.parent) else { continue };
        let opacity = tree.opacity_within(parent, stage);
        if opacity > 0.0 {
            steps.push(Step::PushClip(tree.shape(id), to_device * tree.to_window(id)));
            steps.push(Step::PushFade(opacity, area));
            gather(tree, cover, Outer::new(to_device * tree.to_window(parent)), area, steps, pending);
            steps.extend([Step::PopFade, Step::PopClip]);
        }
    }
}

/// `area` is in device pixels.
fn gather(
    tree: &mut Tree,
    id: NodeId,
    Outer { transform: outer, mut glide, text }: Outer,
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
    let content = node.flight().map(|flight| flight.look.content);
    let is_veiled = text < 1.0 && content.is_none() && list.as_ref().is_some_and(|list| list.has_text());
    let opacity = if is_veiled { placement.opacity * text } else { placement.opacity };
    let fade = (opacity < 1.0).then_some(steps.len());
    if placement.glides {
        glide += placement.off_row(outer.as_coeffs()[3]);
    }
    let inner_area = if placement.clips { touches(Some(node.local_box()), transform) } else { Some(area) };

    steps.extend(fade.map(|_| Step::PushFade(opacity, area)));
    steps.extend(
        list.iter()
            .filter(|list| list.over > 0)
            .map(|list| Step::Draw(list.clone(), 0..list.over, transform, glide)),
    );
    if let Some(inner_area) = inner_area.filter(|_| !node.children.is_empty()) {
        steps.extend(placement.clips.then(|| Step::PushClip(tree.clip_shape(id), transform)));
        let veil = content.filter(|content| *content < 1.0);
        steps.extend(veil.map(|content| Step::PushFade(content, inner_area)));
        let flights = tree.stages.flights_over(id);
        let mut flights =
            if flights.is_empty() { Buffer::EMPTY } else { Buffer::from_iter(flights.iter().copied()) };
        // Recording a child can change the index, so the children are taken out first.
        let first = pending.len();
        pending.extend(tree.children_near(id, transform.inverse().transform_rect_bbox(inner_area)));
        for place in first..pending.len() {
            let child = pending[place];
            if !flights.is_empty() {
                gather_flights(tree, &mut flights, tree.paint_rank(child), inner_area, steps, pending);
            }
            if !tree.nodes[child].flags.has(Flags::FLYING) && !tree.is_lifted(child) {
                gather(tree, child, Outer { transform, glide, text }, inner_area, steps, pending);
            }
        }
        pending.truncate(first);
        gather_flights(tree, &mut flights, usize::MAX, inner_area, steps, pending);
        steps.extend(veil.map(|_| Step::PopFade));
        steps.extend(placement.clips.then_some(Step::PopClip));
    }
    if let Some(list) = list.filter(|list| list.over < list.ops.len()) {
        let ops = list.over..list.ops.len();
        steps.push(Step::Draw(list, ops, transform, glide));
    }
    if let Some(start) = fade {
        // Only now is its extent known: what was recorded just now may have widened it.
        steps[start] = Step::PushFade(opacity, touches(tree.nodes[id].extent, outer).unwrap_or(area));
        steps.push(Step::PopFade);
    }
}
