//! How one shared element becomes the other on the way.
//!
//! Their surfaces cross-fade so that one is opaque at every moment. Two sets of letters over one
//! another cannot be read, so text that differs fades out before the other fades in.

use std::rc::Rc;

use kurbo::{Affine, Point, Rect};
use peniko::Color;

use crate::motion::{finite_or, interpolate};
use crate::paint::{GlyphRun, Op};
use crate::passes::paint::record;
use crate::style::props;
use crate::tree::{Flags, Look, NodeId, Tree};

/// The shares of the way by which the old content has gone, and the new has come.
const TURN: f64 = 0.35;
const END: f64 = 0.9;

pub(super) struct Blend {
    /// The view that is drawn first, and the one over it.
    pub pair: [NodeId; 2],
    surfaces: [Option<NodeId>; 2],
    manner: Manner,
    /// If both are nothing but text.
    letterings: Option<[Lettering; 2]>,
}

#[derive(Clone, Copy, PartialEq)]
enum Manner {
    /// The same letters with no surface: one takes over from the other.
    Relay,
    /// Any text in them lies letter on letter.
    CrossFade,
    TextFadesThrough,
    ContentFadesThrough,
}

/// Where a view's text starts, how large it is, and its colour.
#[derive(Clone, Copy)]
struct Lettering {
    start: Point,
    size: f64,
    color: Color,
}

/// A run of glyphs, with its baseline in the coordinates of the shared element.
struct Run {
    glyphs: Rc<GlyphRun>,
    baseline: Rect,
    color: Color,
}

fn has_background(tree: &Tree, id: NodeId) -> bool {
    tree.get(id, props::BACKGROUND).components[3] > 0.0
}

/// The opaque view that fills one with no background, as an app's page fills its screen.
fn surface(tree: &Tree, id: NodeId) -> Option<NodeId> {
    let node = &tree.nodes[id];
    let fills = |child: &&NodeId| {
        let child = &tree.nodes[**child];
        child.placement.shown && child.placement.opacity == 1.0 && child.rect == node.rect.size().to_rect()
    };
    let inner = *node.children.iter().find(fills).filter(|_| !has_background(tree, id))?;
    if tree.get(inner, props::BACKGROUND).components[3] < 1.0 { surface(tree, inner) } else { Some(inner) }
}

/// Adds the text that a view and those inside it draw within `area`. A view that has not been seen yet
/// is recorded if it `is_new`.
fn read(tree: &mut Tree, id: NodeId, transform: Affine, area: Rect, is_new: bool, runs: &mut Vec<Run>) {
    if is_new && tree.nodes[id].flags.has(Flags::STALE | Flags::NEEDS_PAINT) {
        record(tree, id);
    }
    for op in tree.nodes[id].list.iter().flat_map(|list| &list.ops) {
        if let Op::Glyphs(glyphs, origin, color) = op {
            let baseline = transform.transform_rect_bbox(glyphs.baseline() + origin.to_vec2());
            runs.push(Run { glyphs: glyphs.clone(), baseline, color: *color });
        }
    }
    for child in tree.children_near(id, transform.inverse().transform_rect_bbox(area)).to_vec() {
        // A shared element inside has a flight of its own.
        let node = &tree.nodes[child];
        if node.placement.shown && node.extras.as_ref().is_none_or(|extras| extras.shared.is_none()) {
            read(tree, child, transform * node.placement.transform, area, is_new, runs);
        }
    }
}

impl Blend {
    pub(super) fn new(tree: &mut Tree, old: NodeId, new: NodeId) -> Self {
        let pair = [old, new];
        let surfaces = pair.map(|id| surface(tree, id));
        if pair.iter().any(|id| tree.nodes[*id].extras.as_ref().is_some_and(|extras| extras.is_container)) {
            return Self { pair, surfaces, manner: Manner::ContentFadesThrough, letterings: None };
        }
        let texts = pair.map(|id| {
            let (area, mut runs) = (tree.nodes[id].rect.size().to_rect(), Vec::new());
            read(tree, id, Affine::IDENTITY, area, id == new, &mut runs);
            runs
        });
        let both = || texts[0].iter().zip(&texts[1]);
        let ids = |run: &Run| Vec::from_iter(run.glyphs.glyphs.iter().map(|glyph| glyph.0));
        let is_same = texts[0].len() == texts[1].len() && both().all(|(a, b)| ids(a) == ids(b));
        let is_leaf = |id: &NodeId| tree.nodes[*id].children.iter().all(|it| tree.nodes[*it].list.is_none());
        let letterings = both().next().filter(|_| pair.iter().all(is_leaf)).map(|(a, b)| {
            [a, b].map(|run| {
                // The same letters are matched in length, whatever their tracking and weight.
                let size = if is_same { run.baseline.width() } else { run.glyphs.size.into() };
                Lettering { start: run.baseline.origin(), size: size.max(0.1), color: run.color }
            })
        });
        let frames = match letterings {
            Some(letterings) => letterings.map(|it| (it.start, it.size)),
            None => pair.map(|id| (Point::ZERO, tree.nodes[id].rect.width())),
        };
        let lies_on = |(a, b): (&Run, &Run)| {
            let (zoom, ends) =
                (frames[0].1 / frames[1].1, |it: Rect| [it.origin(), Point::new(it.x1, it.y1)]);
            let is_near =
                |(a, b): (Point, Point)| ((a - frames[0].0) - (b - frames[1].0) * zoom).hypot() <= 0.5;
            ends(a.baseline).into_iter().zip(ends(b.baseline)).all(is_near)
        };
        let manner = match is_same {
            true if letterings.is_some() && !pair.iter().any(|id| has_background(tree, *id)) => Manner::Relay,
            true if both().all(lies_on) => Manner::CrossFade,
            _ => Manner::TextFadesThrough,
        };
        Self { pair, surfaces, manner, letterings }
    }

    pub(super) fn is_text(&self) -> bool {
        self.letterings.is_some()
    }

    /// The one that shows the more at `share` of the way from the first to the second.
    pub(super) fn clearer(&self, share: f64) -> NodeId {
        self.pair[usize::from(share >= TURN)]
    }

    /// The view that gives one of the pair its corners.
    pub(super) fn surface_of(&self, tree: &Tree, id: NodeId) -> NodeId {
        self.surfaces[usize::from(id == self.pair[1])].filter(|it| tree.nodes.contains_key(*it)).unwrap_or(id)
    }

    /// How one of the pair looks. The fades are at `share` of the way, and the sizes at `reach`, which a
    /// spring may take past the end.
    pub(super) fn look(&self, tree: &Tree, end: usize, share: f64, reach: f64) -> Look {
        let surface = self.surfaces[end].filter(|it| tree.nodes.contains_key(*it));
        let mut look =
            Look { opacity: 1.0, content: 1.0, text: 1.0, surface, fit: Affine::IDENTITY, ink: None };
        if !tree.nodes.get(self.pair[1 - end]).is_some_and(|other| other.placement.shown) {
            return look;
        }
        let [early, late] =
            [(0.0, TURN), (TURN, END)].map(|(from, to)| ((share - from) / (to - from)).clamp(0.0, 1.0));
        let through = [1.0 - early, late][end] as f32;
        look.opacity = [1.0 - late, early][end];
        match self.manner {
            Manner::Relay => look.opacity = f64::from(self.clearer(share) == self.pair[end]),
            Manner::CrossFade => {}
            Manner::TextFadesThrough => look.text = through,
            Manner::ContentFadesThrough => look.content = through,
        }
        if let Some(letterings @ [first, second]) = self.letterings {
            // The flight scales each view to its width, which says nothing of the size of its text.
            let (own, widths) = (letterings[end], self.pair.map(|id| tree.nodes[id].rect.width()));
            let between = |from: f64, to: f64| (from + (to - from) * reach).max(0.1);
            let undo = widths[end] / between(widths[0], widths[1]);
            let zoom = finite_or(undo * between(first.size, second.size) / own.size, 1.0);
            let start = first.start.lerp(second.start, reach).to_vec2() * undo;
            look.fit =
                Affine::translate(start) * Affine::scale(zoom) * Affine::translate(-own.start.to_vec2());
            look.ink = Some((own.color, interpolate(share, [(0.0, first.color), (END, second.color)])));
        }
        look
    }
}
