//! Moves an icon's straight edges onto device pixels.
//!
//! At a scale of 1.25, a bar of two grid units is 2.5 pixels wide, and blurs wherever it is put.
//! As a font hinter does, this gives each such stem a whole width and place, and stretches the
//! rest of the outline between them. No point moves by much more than a pixel.

use std::rc::Rc;

use kurbo::{Affine, BezPath, Line, PathEl, Point, Shape};

use super::drawing::{Drawing, GRID, Layer};

/// Facing edges up to this far apart, in grid units, are one stem.
const MAX_STEM: f64 = 3.0;
/// A drawing with more elements is a picture, and is left alone: the work grows as their square.
const MAX_ELEMENTS: usize = 600;
/// Places closer than this, in pixels, are the same.
const NEAR: f64 = 0.02;
const SWAP_AXES: Affine = Affine::new([0.0, 1.0, 1.0, 0.0, 0.0, 0.0]);

/// `drawing`, for a square whose side is `pixels`.
pub(super) fn fit(drawing: &Drawing, pixels: u32) -> Drawing {
    if pixels == 0
        || drawing.layers.iter().map(|layer| layer.path.elements().len()).sum::<usize>() > MAX_ELEMENTS
    {
        return drawing.clone();
    }
    let scale = f64::from(pixels) / GRID;
    let [x, y] = [Affine::IDENTITY, SWAP_AXES].map(|turn| {
        let edges = drawing.layers.iter().flat_map(|layer| edges(layer, turn.then_scale(scale)));
        Axis::new(edges.collect(), scale)
    });
    let moved = |point: Point| Point::new(x.map(point.x * scale) / scale, y.map(point.y * scale) / scale);
    let warp = |path: &Rc<BezPath>| {
        let elements = path.iter().map(|element| match element {
            PathEl::MoveTo(a) => PathEl::MoveTo(moved(a)),
            PathEl::LineTo(a) => PathEl::LineTo(moved(a)),
            PathEl::QuadTo(a, b) => PathEl::QuadTo(moved(a), moved(b)),
            PathEl::CurveTo(a, b, c) => PathEl::CurveTo(moved(a), moved(b), moved(c)),
            PathEl::ClosePath => PathEl::ClosePath,
        });
        Rc::new(elements.collect())
    };
    let layers = drawing.layers.iter().map(|layer| {
        let clips = layer.clips.iter().map(warp).collect();
        Layer::new(warp(&layer.path), layer.rule, layer.ink.clone(), layer.opacity, clips)
    });
    Drawing { layers: layers.collect() }
}

/// An upright piece of the outline, in pixels.
#[derive(Clone, Copy)]
struct Edge {
    x: f64,
    top: f64,
    bottom: f64,
    /// The ink is on its right.
    opens: bool,
}

fn edges(layer: &Layer, to_pixels: Affine) -> Vec<Edge> {
    // Filling closes every contour, and so must the outline that is searched here.
    let mut path = BezPath::new();
    for element in layer.path.iter().map(|element| to_pixels * element) {
        if matches!(element, PathEl::MoveTo(_)) && !path.elements().is_empty() {
            path.close_path();
        }
        path.push(element);
    }
    if !path.elements().is_empty() {
        path.close_path();
    }
    let is_ink = |x: f64, y: f64| match layer.rule {
        peniko::Fill::NonZero => path.winding(Point::new(x, y)) != 0,
        peniko::Fill::EvenOdd => path.winding(Point::new(x, y)) % 2 != 0,
    };
    let edge = |Line { p0, p1 }| {
        let (x, top, bottom) = (p0.x, p0.y.min(p1.y), p0.y.max(p1.y));
        let is_upright = (p1.x - x).abs() < NEAR && bottom - top >= 1.0;
        // Off the middle, where another shape often crosses.
        let [left, right] =
            [-0.1, 0.1].map(|side| is_upright && is_ink(x + side, top + (bottom - top) * 0.23));
        (left != right).then_some(Edge { x, top, bottom, opens: right })
    };
    path.segments().filter_map(|segment| edge(segment.as_line()?)).collect()
}

/// Where the places along one axis go.
struct Axis {
    /// From and to, in order.
    anchors: Vec<(f64, f64)>,
    /// How far the whole icon moves, for a stem through its middle to stay in its middle.
    shift: f64,
    middle: f64,
}

impl Axis {
    fn new(mut edges: Vec<Edge>, scale: f64) -> Self {
        edges.sort_by(|a, b| (b.bottom - b.top).total_cmp(&(a.bottom - a.top)));
        let stem = |left: &Edge| {
            let faces = |right: &&Edge| !right.opens && right.top < left.bottom && left.top < right.bottom;
            let beyond = edges.iter().filter(faces).map(|right| right.x).filter(|x| *x > left.x);
            let right = beyond.min_by(f64::total_cmp).filter(|x| x - left.x <= MAX_STEM * scale + NEAR)?;
            // Half-way widths round down, as the widths of borders do.
            Some((left.x, right, (right - left.x - NEAR).round().max(1.0)))
        };
        let stems = Vec::from_iter(edges.iter().filter(|edge| edge.opens).filter_map(stem));
        let middle = GRID * scale / 2.0;
        let central = stems.iter().find(|(left, right, _)| (left.midpoint(*right) - middle).abs() < NEAR);
        let shift = central.map_or(0.0, |(_, _, width)| (middle - width / 2.0).fract());
        let mut axis = Self { anchors: Vec::new(), shift, middle };
        for (left, right, width) in central.into_iter().chain(&stems).copied() {
            let start = (axis.anchor_at(left))
                .or_else(|| Some(axis.anchor_at(right)? - width))
                .unwrap_or_else(|| axis.round(left.midpoint(right), width));
            axis.pin(left, start);
            axis.pin(right, start + width);
        }
        edges.iter().for_each(|edge| axis.pin(edge.x, axis.round(edge.x, 0.0)));
        axis
    }

    /// The pixel at which something of `width` around `center` starts. Ties go toward the middle,
    /// so that a symmetrical icon stays so.
    fn round(&self, center: f64, width: f64) -> f64 {
        (center + self.shift - width / 2.0 + NEAR.copysign(self.middle - center)).round()
    }

    fn anchor_at(&self, place: f64) -> Option<f64> {
        self.anchors.iter().find(|(from, _)| (from - place).abs() < NEAR).map(|(_, to)| *to)
    }

    /// Adds an anchor, unless that would move an edge far, or close a gap between two.
    fn pin(&mut self, from: f64, to: f64) {
        let next = self.anchors.partition_point(|anchor| anchor.0 < from);
        let (before, after) = self.anchors.split_at(next);
        if self.anchor_at(from).is_none()
            && (to - from - self.shift).abs() <= 0.8
            && before.last().is_none_or(|anchor| anchor.1 < to)
            && after.first().is_none_or(|anchor| anchor.1 > to)
        {
            self.anchors.insert(next, (from, to));
        }
    }

    fn map(&self, place: f64) -> f64 {
        let (before, after) = self.anchors.split_at(self.anchors.partition_point(|anchor| anchor.0 < place));
        match (before.last(), after.first()) {
            (Some(a), Some(b)) => a.1 + (place - a.0) * (b.1 - a.1) / (b.0 - a.0),
            (Some((from, to)), None) | (None, Some((from, to))) => place + to - from,
            (None, None) => place,
        }
    }
}
