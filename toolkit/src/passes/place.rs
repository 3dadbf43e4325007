//! Puts nodes where layout, their parents and their transforms say, and damages what that changes.

use kurbo::{Affine, Size, Vec2};

use crate::event::State;
use crate::motion::{Transition, finite_or};
use crate::style::{Length, Prop, SlotKey, props};
use crate::tree::{ArrangeCx, ChildIndex, Flags, Flight, NodeId, Pass, Placement, Tree};

/// Fewer children than this are quicker to look through than to index.
const INDEX_FROM: usize = 8;

#[derive(Default)]
pub(crate) struct PlacePass {
    batch: Vec<NodeId>,
    shifts: Vec<(NodeId, Vec2)>,
    forced: Vec<(NodeId, Vec2)>,
}

impl PlacePass {
    pub(crate) fn run(&mut self, tree: &mut Tree) {
        loop {
            // Innermost first, so that each container finds its children's extents ready.
            while super::take(tree, |tree| &mut tree.queues.place, Flags::NEEDS_PLACING, &mut self.batch) {
                self.batch.iter().rev().for_each(|id| place(tree, *id));
            }
            if !super::take(tree, |tree| &mut tree.queues.arrange, Flags::NEEDS_ARRANGING, &mut self.batch) {
                return;
            }
            for id in &self.batch {
                tree.with_widgets(*id, Pass::Arrange, |widgets, cx| {
                    widgets.iter_mut().for_each(|widget| {
                        widget.arrange(&mut ArrangeCx {
                            cx,
                            shifts: &mut self.shifts,
                            forced: &mut self.forced,
                        })
                    });
                });
            }
            self.forced.drain(..).for_each(|(child, by)| glide(tree, child, by));
            for (child, shift) in self.shifts.drain(..) {
                if std::mem::replace(&mut tree.nodes[child].shift, shift) != shift {
                    tree.invalidate(child, Pass::Place);
                }
            }
        }
    }
}

/// Views that animate their layout must not jump with the content around them, so it glides.
fn glide(tree: &mut Tree, content: NodeId, by: Vec2) {
    if tree.subtree(content, |_| true).into_iter().any(|id| tree.nodes[id].flags.has(Flags::HEARS_MOVES)) {
        for (lag, by) in [(props::LAG_X, by.x), (props::LAG_Y, by.y)] {
            tree.launch((content, SlotKey::base(lag.register())), |mut plan| {
                plan.from[0] -= by;
                plan.to([0.0].into(), &Transition::default())
            });
        }
    }
}

fn place(tree: &mut Tree, id: NodeId) {
    let (old, mut new) = (tree.nodes[id].placement, placement(tree, id));
    new.glides = new.glides || tree.starts_gliding(id, &old, &new);
    let had_extent = tree.nodes[id].extent.is_some();
    // A new size alone shows only in the node's own drawing, unless that cuts its children.
    let shows = Placement { size: if new.clips { new.size } else { old.size }, ..new } != old
        || (new.shown && !had_extent);
    if shows {
        tree.damage_extent(id);
    }
    let node = &mut tree.nodes[id];
    node.placement = new;
    if node.flags.set(Flags::NEEDS_INDEX, false) {
        index_children(tree, id);
    }
    if tree.measure_extent(id) {
        tree.spread_extent(id);
    }
    if old == new && !shows {
        return;
    }
    tree.nearby.note_move(&old, &new);
    // A stale node is not queued for painting, so nothing else would damage its new box.
    if shows || tree.nodes[id].flags.has(Flags::STALE) {
        tree.damage_extent(id);
    }
    if old.size != new.size {
        tree.invalidate(id, Pass::Arrange);
        tree.invalidate(id, Pass::Paint);
    }
    if new.lifted && !old.lifted {
        tree.lifted.add(id);
    }
    if old.shown != new.shown {
        tree.exposure_changed(id);
    }
    if let Some(parent) = tree.nodes[id].parent.filter(|_| old.z_index != new.z_index) {
        tree.reindex(parent);
    }
    if (old.transform, old.size) != (new.transform, new.size) {
        tree.invalidate(id, Pass::Access);
    }
    let node = &tree.nodes[id];
    (tree.queues.hover, tree.queues.moved) = (true, true);
    tree.queues.unpark |= tree.parked.len() > 0
        && (!node.children.is_empty()
            || node.present.slots().iter().any(|slot| tree.parked.get((id, slot.key)).is_some()));
}

/// Where a node would be with its hover layer off.
pub(super) fn placement_unhovered(tree: &mut Tree, id: NodeId) -> Placement {
    let present = tree.nodes[id].present.clone();
    tree.nodes[id].present.write(SlotKey::base(props::progress(State::Hovered).key), &[0.0]);
    let unhovered = placement(tree, id);
    tree.nodes[id].present = present;
    unhovered
}

/// A node's transform to its parent and its size, when it is not flying. `get` reads its properties.
pub(super) fn own_place(tree: &Tree, id: NodeId, get: impl Fn(Prop<f64>) -> f64 + Copy) -> (Affine, Size) {
    const TURNS: [Prop<f64>; 5] =
        [props::ROTATE, props::ROTATE_X, props::ROTATE_Y, props::SKEW_X, props::SKEW_Y];
    let node = &tree.nodes[id];
    // Most nodes set none of these, which one look tells.
    let [lag_x, lag_y, lag_width, lag_height] =
        if node.present.has_any(&props::LAG) { props::LAG.map(get) } else { [0.0; 4] };
    let corner = node.rect.origin().to_vec2() + node.shift + Vec2::new(lag_x, lag_y);
    let size = (node.rect.size() + Size::new(lag_width, lag_height)).max(Size::ZERO);
    let mut transform =
        Affine::translate(corner).pre_translate(Vec2::new(get(props::TRANSLATE_X), get(props::TRANSLATE_Y)));

    let turns = if node.present.has_any(&TURNS) { TURNS.map(get) } else { [0.0; 5] };
    let scale = if node.present.has_any(&props::SCALE) { props::SCALE.map(get) } else { [1.0; 2] };
    if turns != [0.0; 5] || scale != [1.0; 2] {
        let [rotate, about_x, about_y, skew_x, skew_y] = turns.map(f64::to_radians);
        let slant = |angle: f64| angle.clamp(-89_f64.to_radians(), 89_f64.to_radians()).tan();
        let origin = tree.get(id, props::ORIGIN);
        let across = if node.env.direction.is_rtl() { 1.0 - origin.x } else { origin.x };
        let pivot = Vec2::new(across * size.width, origin.y * size.height);
        transform *= Affine::translate(pivot)
            * Affine::rotate(rotate)
            * Affine::new([about_y.cos(), about_x.sin() * about_y.sin(), 0.0, about_x.cos(), 0.0, 0.0])
            * Affine::translate((get(props::TURNED_X), get(props::TURNED_Y)))
            * Affine::skew(slant(skew_x), slant(skew_y))
            * Affine::scale_non_uniform(scale[0], scale[1])
            * Affine::translate(-pivot);
    }
    (transform, size)
}

/// A shared element is scaled evenly to the width of its flight, and cut to the height.
fn place_in_flight(flight: &Flight, width: f64) -> (Affine, Size) {
    let rect = flight.shape.rect();
    let (zoom, half) = (finite_or(rect.width() / width, 1.0).max(1e-3), rect.size().to_vec2() / 2.0);
    let turn = Affine::translate(half) * flight.turn * Affine::translate(-half);
    (Affine::translate(rect.origin().to_vec2()) * turn * Affine::scale(zoom), rect.size() / zoom)
}

fn placement(tree: &Tree, id: NodeId) -> Placement {
    let node = &tree.nodes[id];
    let ((transform, size), fade) = match node.flight() {
        Some(flight) => (place_in_flight(flight, node.rect.width()), flight.look.opacity),
        None => (own_place(tree, id, |prop| tree.get(id, prop)), tree.get(id, props::FADE)),
    };
    Placement {
        transform,
        size,
        opacity: (tree.get(id, props::OPACITY).clamp(0.0, 1.0) * fade.clamp(0.0, 1.0)) as f32,
        z_index: tree.get(id, props::Z_INDEX) as f32,
        shown: node.flags.has(Flags::LAID_OUT)
            && !tree.get(id, props::HIDDEN)
            && tree.get(id, props::VISIBLE)
            && !is_collapsed(tree, id, size),
        clips: tree.get(id, props::CLIP) || node.flight().is_some(),
        lifted: tree.get(id, props::LIFTED) && node.flight().is_none(),
        glides: node.placement.glides,
    }
}

/// A view that has closed to nothing, and clips, is as good as hidden.
fn is_collapsed(tree: &Tree, id: NodeId, size: Size) -> bool {
    let is_moving = |prop: &Prop<Length>| tree.track((id, SlotKey::base(prop.key))).is_some();
    size.is_zero_area() && tree.get(id, props::CLIP) && !props::SIZE.iter().any(is_moving)
}

fn index_children(tree: &mut Tree, id: NodeId) {
    tree.measure_content(id);
    let children = &tree.nodes[id].children;
    let z_index = |child: &NodeId| tree.nodes[*child].placement.z_index;
    if children.len() < INDEX_FROM && children.iter().all(|child| z_index(child) == 0.0) {
        tree.nodes[id].index = None;
        return;
    }
    let mut order = children.clone();
    order.sort_by(|a, b| z_index(a).total_cmp(&z_index(b)));
    tree.work.visited += order.len();
    for (rank, child) in order.iter().enumerate() {
        tree.nodes[*child].rank = rank as u32;
    }
    tree.nodes[id].index = Some(Box::new(ChildIndex::new(order, |child| tree.nodes[child].extent)));
}
