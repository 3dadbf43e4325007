//! The recorded form of one node's drawing.

use std::ops::Range;
use std::rc::Rc;

use kurbo::{Affine, BezPath, PathEl, Point, Rect, RoundedRect, Shape, Stroke};
use peniko::{Color, Fill, FontData, Gradient};

use super::Bitmap;

/// How far a curve may stray from its true shape, in logical pixels.
pub(super) const TOLERANCE: f64 = 0.02;

#[derive(Clone, Default)]
pub(crate) struct DisplayList {
    pub ops: Vec<Op>,
    /// The ops from here on are drawn over the node's children.
    pub over: usize,
    /// The elements of every path, so that recording again allocates nothing.
    pub(super) elements: Vec<PathEl>,
    /// All that it touches, in the node's coordinates.
    pub bounds: Option<Rect>,
}

#[derive(Clone)]
pub(crate) enum Op {
    Fill(Outline, Paint),
    Stroke(Outline, Paint, Stroke),
    Glyphs(Rc<GlyphRun>, Point, Color),
    /// A path that many nodes draw, so that none keeps a copy.
    Shared(Rc<BezPath>, Fill, Color),
    /// The transform places its pixels, and the colour tints them.
    Bitmap(Bitmap, Affine, Option<Color>),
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
    Path(Range<usize>),
}

#[derive(Clone, Debug)]
pub(crate) enum Paint {
    Solid(Color),
    Gradient(Rc<Gradient>),
}

/// A blurred rounded rectangle, drawn only within `area`.
#[derive(Clone)]
pub(crate) struct Shadow {
    pub rect: Rect,
    pub radius: f64,
    pub deviation: f64,
    pub color: Color,
    pub area: Outline,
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
}

impl DisplayList {
    pub(crate) fn clear(&mut self) {
        self.ops.clear();
        self.elements.clear();
        (self.over, self.bounds) = (0, None);
    }

    /// Writes an outline into `path`.
    pub(crate) fn trace<'a>(&self, outline: &Outline, path: &'a mut BezPath) -> &'a BezPath {
        path.truncate(0);
        match outline {
            Outline::Rect(rect) => path.extend(rect.path_elements(TOLERANCE)),
            Outline::Rounded(rect) => trace_rounded(*rect, false, |element| path.push(element)),
            Outline::Path(range) => path.extend(self.elements[range.clone()].iter().copied()),
        }
        path
    }
}

/// A rounded rectangle as one curve for each corner, which needs no trigonometry. Traced
/// `backwards` inside another shape, it cuts a hole.
pub(crate) fn trace_rounded(shape: RoundedRect, backwards: bool, mut emit: impl FnMut(PathEl)) {
    /// Where a cubic's handles best fit a quarter of a circle.
    const HANDLE: f64 = 0.551_915;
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
