//! What is seen of a shared element at either end of its flight.

use kurbo::{Affine, Point, Rect, RoundedRect, Size};

use crate::motion::{Track, finite_or};
use crate::passes::place::own_place;
use crate::style::{Affects, SlotKey, props};
use crate::tree::{Flags, NodeId, Tree};

/// How far around a view its shadow may reach. What cuts no nearer than this cuts nothing.
const MARGIN: f64 = 32.0;
/// Edges this close are one.
const FLUSH: f64 = 0.5;

#[derive(Clone, Copy)]
pub(super) struct Sight {
    /// Its four edges in the window before it is turned, its four radii, and its angle.
    pub place: [f64; 9],
    /// How far clips and bars reach in from its left, top, right and bottom.
    pub cuts: [f64; 4],
}

fn edges(rect: Rect) -> [f64; 4] {
    [rect.x0, rect.y0, rect.x1, rect.y1]
}

fn corners(rect: Rect) -> [Point; 4] {
    [(rect.x0, rect.y0), (rect.x1, rect.y0), (rect.x1, rect.y1), (rect.x0, rect.y1)].map(Point::from)
}

/// The mirroring in a transform, which no flight can undo by degrees.
pub(super) fn flip(transform: Affine) -> Affine {
    match transform.as_coeffs() {
        _ if transform.determinant() >= 0.0 => Affine::IDENTITY,
        [x, _, _, y, ..] if x < y => Affine::FLIP_X,
        _ => Affine::FLIP_Y,
    }
}

/// Whether a view is fading, or is on its way in by its entrance.
pub(super) fn is_arriving(tree: &Tree, id: NodeId) -> bool {
    let node = &tree.nodes[id];
    let enters = node.extras.as_ref().is_some_and(|extras| extras.enter.is_some());
    node.present.slots().iter().map(|slot| slot.key).any(|slot| {
        (slot.key == props::OPACITY.key || (enters && slot.key.affects == Affects::Placement))
            && tree.track((id, slot)).is_some_and(|track| !track.is_endless())
    })
}

/// A view's transform to the window and its size: as it shows, or as it will once all on the stage has
/// landed and entered. A flight that followed its screen's entrance would swerve.
fn placed(tree: &Tree, id: NodeId, stage: NodeId, has_landed: bool) -> (Affine, Size) {
    let node = &tree.nodes[id];
    let Some(parent) = node.parent.filter(|_| has_landed && id != stage) else {
        return (tree.to_window(id), node.placement.size);
    };
    let enters = node.extras.as_ref().is_some_and(|extras| extras.enter.is_some());
    let (own, size) = own_place(tree, id, |prop| {
        let end = tree.track((id, SlotKey::base(prop.key))).filter(|_| enters).and_then(Track::end);
        end.map_or_else(|| tree.get(id, prop), |end| end[0])
    });
    (placed(tree, parent, stage, true).0 * own, size)
}

/// The views inside the stage that are drawn over a part of one, in the order of painting. Those that
/// are shared have flights of their own.
pub(super) fn covers(tree: &Tree, id: NodeId, stage: NodeId) -> impl Iterator<Item = NodeId> {
    let (transform, size) = placed(tree, id, stage, true);
    let levels =
        tree.ancestry(id).zip(tree.ancestry(id).skip(1)).take_while(move |(_, outer)| *outer != stage);
    levels.flat_map(move |(inner, outer)| {
        let own =
            (placed(tree, outer, stage, true).0.inverse() * transform).transform_rect_bbox(size.to_rect());
        tree.children_near(outer, own).iter().copied().filter(move |id| {
            let node = &tree.nodes[*id];
            let home = node.placement.transform.transform_rect_bbox(node.local_box());
            node.placement.shown
                && node.extras.as_ref().is_none_or(|extras| extras.shared.is_none())
                && tree.paint_rank(*id) > tree.paint_rank(inner)
                && home.intersect(own).size().min_side() > FLUSH
        })
    })
}

impl Sight {
    /// A view as it shows now, or as it will when it `has_landed`. Its corners are those of `surface`.
    pub(super) fn of(tree: &Tree, id: NodeId, surface: NodeId, stage: NodeId, has_landed: bool) -> Self {
        let placed = |id| placed(tree, id, stage, has_landed);
        let radii = |id, (transform, size): (Affine, Size)| {
            let radii = tree.radii(id, size);
            [radii.top_left, radii.top_right, radii.bottom_right, radii.bottom_left]
                .map(|radius| radius * transform.determinant().abs().sqrt())
        };
        let (transform, size) = placed(id);
        let bounds = transform.transform_rect_bbox(size.to_rect());
        let mut sight = Self { place: [0.0; 9], cuts: [-MARGIN; 4] };
        let mut own_radii = radii(surface, (transform, size));

        // Each level between the view and the stage, up to one that is drawn apart from its parent.
        let is_apart = |id| !has_landed && (tree.is_lifted(id) || tree.nodes[id].flags.has(Flags::FLYING));
        let levels = || {
            let pairs = tree.ancestry(id).zip(tree.ancestry(id).skip(1));
            pairs.take_while(|(inner, outer)| *outer != stage && !is_apart(*inner))
        };
        for (_, outer) in levels().filter(|(_, outer)| tree.get(*outer, props::CLIP)) {
            let (transform, size) = placed(outer);
            let clip = transform.transform_rect_bbox(size.to_rect() - tree.gutters(outer));
            (0..4).for_each(|side| sight.cut(bounds, side, edges(clip)[side]));
            for (corner, radius) in radii(outer, (transform, size)).into_iter().enumerate() {
                if corners(clip)[corner].distance(corners(bounds)[corner]) <= FLUSH {
                    own_radii[corner] = own_radii[corner].max(radius);
                }
            }
        }
        // Twice, since a header may only be at the edge once the bar above it is.
        for (inner, outer) in levels().chain(levels()) {
            let rank = tree.paint_rank(inner);
            sight.go_under(tree, outer, placed(outer).0, bounds, &|child| tree.paint_rank(child) > rank);
        }

        let [x, y, ..] = (transform * flip(transform)).as_coeffs();
        let zoom = x.hypot(y);
        let size =
            Size::new(size.width * zoom, size.height * finite_or(transform.determinant().abs() / zoom, 0.0));
        sight.place[..4].copy_from_slice(&edges(Rect::from_center_size(bounds.center(), size)));
        sight.place[4..8].copy_from_slice(&own_radii);
        sight.place[8] = y.atan2(x);
        sight
    }

    /// Cuts a side of `bounds` off at a line of the window.
    fn cut(&mut self, bounds: Rect, side: usize, at: f64) {
        let depth = (at - edges(bounds)[side]) * if side < 2 { 1.0 } else { -1.0 };
        self.cuts[side] = self.cuts[side].max(depth);
    }

    /// Cuts off what lies under opaque bars, which are `picked` children of `parent` or inside those.
    fn go_under(
        &mut self,
        tree: &Tree,
        parent: NodeId,
        outer: Affine,
        bounds: Rect,
        picked: &dyn Fn(NodeId) -> bool,
    ) {
        let near = outer.inverse().transform_rect_bbox(bounds.inflate(MARGIN, MARGIN));
        for id in tree.children_near(parent, near).iter().copied().filter(|id| picked(*id)) {
            let node = &tree.nodes[id];
            let is_solid = node.placement.opacity == 1.0 && !node.flags.has(Flags::FLYING);
            if !is_solid || !node.extent.is_some_and(|extent| extent.overlaps(near)) {
                continue;
            }
            let transform = outer * node.placement.transform;
            if tree.get(id, props::BACKGROUND).components[3] < 1.0 {
                // What a clip holds, such as the rows of a list, may reach far beyond what shows.
                let shows = |child: NodeId| {
                    let inner = &tree.nodes[child];
                    !node.placement.clips
                        || node
                            .local_box()
                            .inflate(FLUSH, FLUSH)
                            .contains_rect(inner.placement.transform.transform_rect_bbox(inner.local_box()))
                };
                self.go_under(tree, id, transform, bounds, &shows);
                continue;
            }
            let bar = edges(transform.transform_rect_bbox(node.local_box()));
            let seen = edges(inset(bounds, self.cuts.map(|cut| cut.max(0.0))));
            let reaches =
                |side: usize| (seen[side] - bar[side]) * if side < 2 { 1.0 } else { -1.0 } >= -FLUSH;
            for side in (0..4).filter(|side| [0, 1, 3].iter().all(|turn| reaches((side + turn) % 4))) {
                self.cut(bounds, side, bar[(side + 2) % 4]);
            }
        }
    }

    pub(super) fn shape(&self) -> RoundedRect {
        let [x0, y0, x1, y1, a, b, c, d, _] = self.place;
        Rect::new(x0, y0, x1.max(x0), y1.max(y0)).to_rounded_rect((
            a.max(0.0),
            b.max(0.0),
            c.max(0.0),
            d.max(0.0),
        ))
    }

    pub(super) fn turn(&self) -> Affine {
        Affine::rotate(self.place[8])
    }

    /// The box around it in the window.
    pub(super) fn bounds(&self) -> Rect {
        let rect = self.shape().rect();
        Affine::rotate_about(self.place[8], rect.center()).transform_rect_bbox(rect)
    }

    /// The part of the window that it shows in, if anything cuts it.
    pub(super) fn window(&self) -> Option<Rect> {
        /// Past any window.
        const FAR: f64 = 1e5;
        let cuts = self.cuts.map(|cut| if cut > FLUSH - MARGIN { cut } else { -FAR });
        (cuts != [-FAR; 4]).then(|| inset(self.bounds(), cuts))
    }
}

fn inset(rect: Rect, [left, top, right, bottom]: [f64; 4]) -> Rect {
    let (x0, y0) = (rect.x0 + left, rect.y0 + top);
    Rect::new(x0, y0, (rect.x1 - right).max(x0), (rect.y1 - bottom).max(y0))
}
