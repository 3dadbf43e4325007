//! The recorded form of one node's drawing.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use kurbo::{Affine, BezPath, Join, PathEl, Point, Rect, RoundedRect, Shape, Stroke};
use peniko::{Color, Fill, FontData, Gradient};

use super::{Bitmap, Shadow, grow};

/// How far a curve may stray from its true shape, in logical pixels.
pub(super) const TOLERANCE: f64 = 0.02;
/// Where a cubic's handles best fit a quarter of a circle.
pub(super) const HANDLE: f64 = 0.551_915;

#[derive(Clone, Default)]
pub(crate) struct DisplayList {
    pub ops: Vec<Op>,
    /// The ops from here on are drawn over the node's children.
    pub over: usize,
    /// The elements of every path, so that recording again allocates nothing.
    pub(super) elements: Vec<PathEl>,
    /// All that it touches, in the node's coordinates.
    pub bounds: Option<Rect>,
    /// No other recording on this thread has the same.
    pub version: u64,
}

thread_local! {
    static RECORDINGS: Cell<u64> = const { Cell::new(0) };
}

#[derive(Clone)]
pub(crate) enum Op {
    Fill(Outline, Paint),
    Stroke(Outline, Paint, Stroke),
    Glyphs(Rc<GlyphRun>, Point, Color),
    Shared(SharedPath, Color),
    /// The transform places its pixels, and the colour tints them. The number is its opacity.
    Bitmap(Bitmap, Affine, Option<Color>, f32),
    Shadow(Shadow),
    /// Places the ops that follow, relative to the node.
    Transform(Affine),
    PushClip(Outline),
    PopClip,
}

#[derive(Clone)]
pub(crate) enum Outline {
    Rect(Rect),
    Rounded(RoundedRect),
    /// A band of this width, just inside the shape.
    Border(RoundedRect, f64),
    /// Some of the list's elements, and the box around them.
    Path(Range<usize>, Rect),
}

/// A path that many nodes draw, so that none keeps a copy.
#[derive(Clone)]
pub(crate) struct SharedPath {
    pub path: Rc<BezPath>,
    pub rule: Fill,
    pub bounds: Rect,
    /// Equal for paths that look the same.
    pub fingerprint: u64,
}

#[derive(Clone, Debug)]
pub(crate) enum Paint {
    Solid(Color),
    Gradient(Rc<Gradient>),
}

/// Glyphs of one font and size, each with its id and position.
pub(crate) struct GlyphRun {
    pub font: FontData,
    pub size: f32,
    pub variations: Vec<i16>,
    /// The slant that stands in for a missing italic face.
    pub skew: Option<Affine>,
    pub glyphs: Vec<(u32, f32, f32)>,
    pub bounds: Rect,
    /// Equal for runs that look the same.
    pub fingerprint: u64,
}

impl Op {
    /// All that it draws on.
    pub(crate) fn bounds(&self) -> Rect {
        match self {
            Self::Fill(outline, _) => outline.bounds(),
            Self::Stroke(outline, _, stroke) => {
                let spike = if stroke.join == Join::Miter { stroke.miter_limit.max(1.5) } else { 1.5 };
                let reach = stroke.width / 2.0 * spike;
                outline.bounds().inflate(reach, reach)
            }
            Self::Glyphs(run, origin, _) => run.bounds + origin.to_vec2(),
            Self::Shared(shared, _) => shared.bounds,
            Self::Bitmap(bitmap, place, ..) => place.transform_rect_bbox(bitmap.size().to_rect()),
            Self::Shadow(shadow) => shadow.area,
            Self::Transform(_) | Self::PushClip(_) | Self::PopClip => Rect::ZERO,
        }
    }
}

impl Outline {
    pub(crate) fn of(shape: RoundedRect) -> Self {
        if shape.radii().as_single_radius() == Some(0.0) {
            Self::Rect(shape.rect())
        } else {
            Self::Rounded(shape)
        }
    }

    pub(crate) fn bounds(&self) -> Rect {
        match self {
            Self::Rect(rect) | Self::Path(_, rect) => *rect,
            Self::Rounded(shape) | Self::Border(shape, _) => shape.rect(),
        }
    }
}

impl DisplayList {
    /// A copy that shows only inside `rect`.
    pub(crate) fn cut_to(&self, rect: Rect) -> Self {
        let mut cut = Self::default();
        cut.clear();
        for part in [&self.ops[..self.over], &self.ops[self.over..]] {
            cut.over = cut.ops.len();
            cut.ops.push(Op::PushClip(Outline::Rect(rect)));
            cut.ops.extend(part.iter().cloned().chain([Op::PopClip]));
        }
        Self { elements: self.elements.clone(), bounds: self.bounds, ..cut }
    }

    pub(crate) fn clear(&mut self) {
        self.ops.clear();
        self.elements.clear();
        (self.over, self.bounds, self.version) = (0, None, RECORDINGS.get() + 1);
        RECORDINGS.set(self.version);
    }

    pub(crate) fn has_text(&self) -> bool {
        self.ops.iter().any(|op| matches!(op, Op::Glyphs(..)))
    }

    /// Writes an outline into `path`.
    pub(crate) fn trace<'a>(&self, outline: &Outline, path: &'a mut BezPath) -> &'a BezPath {
        path.truncate(0);
        match outline {
            Outline::Rect(rect) => path.extend(rect.path_elements(TOLERANCE)),
            Outline::Rounded(rect) => trace_rounded(*rect, false, |element| path.push(element)),
            Outline::Border(shape, width) => trace_ring(*shape, grow(*shape, -width), path),
            Outline::Path(range, _) => path.extend(self.elements[range.clone()].iter().copied()),
        }
        path
    }
}

/// Writes `outer` into `path`, less `hole` if that has any area.
pub(crate) fn trace_ring(outer: RoundedRect, hole: RoundedRect, path: &mut BezPath) {
    path.truncate(0);
    trace_rounded(outer, false, |element| path.push(element));
    if hole.rect().area() > 0.0 {
        trace_rounded(hole, true, |element| path.push(element));
    }
}

/// A rounded rectangle as one curve for each corner, which needs no trigonometry. Traced
/// `backwards` inside another shape, it cuts a hole.
pub(crate) fn trace_rounded(shape: RoundedRect, backwards: bool, mut emit: impl FnMut(PathEl)) {
    let (rect, radii) = (shape.rect(), shape.radii());
    let corner = |x: f64, y: f64, entry: (f64, f64), exit: (f64, f64)| {
        let tip = Point::new(x, y);
        if backwards { (tip + exit, tip, tip + entry) } else { (tip + entry, tip, tip + exit) }
    };
    let mut corners = [
        corner(rect.x0, rect.y0, (0.0, radii.top_left), (radii.top_left, 0.0)),
        corner(rect.x1, rect.y0, (-radii.top_right, 0.0), (0.0, radii.top_right)),
        corner(rect.x1, rect.y1, (0.0, -radii.bottom_right), (-radii.bottom_right, 0.0)),
        corner(rect.x0, rect.y1, (radii.bottom_left, 0.0), (0.0, -radii.bottom_left)),
    ];
    if backwards {
        corners.reverse();
    }
    for (index, (entry, tip, exit)) in corners.into_iter().enumerate() {
        emit(if index == 0 { PathEl::MoveTo(entry) } else { PathEl::LineTo(entry) });
        if entry != exit {
            emit(PathEl::CurveTo(entry.lerp(tip, HANDLE), exit.lerp(tip, HANDLE), exit));
        }
    }
    emit(PathEl::ClosePath);
}
