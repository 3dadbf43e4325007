//! One subpath, with every segment as a cubic, so that any segment can become any other.

use kurbo::{Affine, BezPath, CubicBez, ParamCurve, ParamCurveArea, ParamCurveExtrema, PathEl, Point, Rect};

use super::ruler::Ruler;
use crate::buffer::{self, Buffer};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Contour {
    /// At least one, each starting where the last ends. A loop includes its closing line.
    pub curves: Buffer<CubicBez>,
    /// 1 for a loop and 0 for an open line. A morph passes between.
    pub closure: f64,
    /// 0 for a point that only stands in for a contour of the other path in a morph.
    pub presence: f64,
    /// It is drawn while this is above 0. A morph shows a contour at one end, and its pieces on the way.
    pub showing: f64,
    /// Where a loop was drawn from, as a share of its length. A morph may start `curves` elsewhere,
    /// and trims and dashes must not notice.
    pub seam: f64,
}

impl Contour {
    pub(super) fn new(curves: Buffer<CubicBez>, is_closed: bool) -> Self {
        Self { curves, closure: is_closed.into(), presence: 1.0, showing: 1.0, seam: 0.0 }
    }

    /// The subpaths that draw something.
    pub(super) fn all_of(elements: impl IntoIterator<Item = PathEl>) -> Buffer<Self> {
        let (mut contours, mut curves) = (Buffer::default(), Buffer::default());
        let (mut start, mut at) = (Point::ZERO, Point::ZERO);
        for element in elements.into_iter().chain([PathEl::MoveTo(Point::ZERO)]) {
            let is_closed = element == PathEl::ClosePath;
            curves.extend(match element {
                PathEl::LineTo(to) => Some(line(at, to)),
                PathEl::QuadTo(handle, to) => Some(kurbo::QuadBez::new(at, handle, to).raise()),
                PathEl::CurveTo(first, second, to) => Some(CubicBez::new(at, first, second, to)),
                PathEl::ClosePath => (at.distance(start) > 1e-9).then(|| line(at, start)),
                PathEl::MoveTo(_) => None,
            });
            at = element.end_point().unwrap_or(start);
            if is_closed || matches!(element, PathEl::MoveTo(_)) {
                start = at;
                let curves = std::mem::take(&mut curves);
                if !curves.is_empty() {
                    contours.push(Self::new(curves, is_closed));
                }
            }
        }
        contours
    }

    pub(super) fn is_closed(&self) -> bool {
        self.closure > 0.99
    }

    pub(super) fn is_straight(&self) -> bool {
        self.curves.iter().all(|curve| span(curve) <= curve.p0.distance(curve.p3) * (1.0 + 1e-6))
    }

    pub(super) fn close(&mut self) {
        let (start, end) = self.ends();
        self.curves.extend((end.distance(start) > 1e-9).then(|| line(end, start)));
        self.closure = 1.0;
    }

    fn ends(&self) -> (Point, Point) {
        (self.curves[0].p0, self.curves[self.curves.len() - 1].p3)
    }

    pub(super) fn bounds(&self) -> Rect {
        let start = self.ends().0;
        self.curves.iter().fold(Rect::from_points(start, start), |all, curve| all.union(curve.bounding_box()))
    }

    /// Positive if it runs clockwise.
    pub(super) fn area(&self) -> f64 {
        let (start, end) = self.ends();
        self.curves.iter().chain([&line(end, start)]).map(CubicBez::signed_area).sum()
    }

    pub(super) fn transform(&mut self, by: Affine) {
        self.curves.iter_mut().for_each(|curve| *curve = by * *curve);
    }

    pub(super) fn reverse(&mut self) {
        self.curves.reverse();
        self.curves.iter_mut().for_each(|it| *it = CubicBez::new(it.p3, it.p2, it.p1, it.p0));
        self.seam = -self.seam;
    }

    /// Starts a loop at `place`, or at a joint within `reach` of it.
    pub(super) fn start_at(&mut self, place: f64, reach: f64) {
        let ruler = Ruler::new(&self.curves);
        let place = ruler.snap(place.rem_euclid(1.0), reach);
        if 0.0 < place && place < 1.0 && ruler.length > 0.0 {
            let curves = ruler.cut(place, 1.0).chain(ruler.cut(0.0, place)).collect();
            drop(ruler);
            self.curves = curves;
            self.seam -= place;
        }
    }

    /// Joins neighbours that one curve can stand for, straying by at most `tolerance`.
    pub(super) fn simplify(&mut self, tolerance: f64) {
        let mut strayed = 0.0;
        self.curves.dedup_by(|next, last| {
            let (joined, error) = join(*last, *next);
            let fits = strayed + error <= tolerance;
            (*last, strayed) = if fits { (joined, strayed + error) } else { (*last, 0.0) };
            fits
        });
    }

    pub(super) fn trace(&self, path: &mut BezPath) {
        trace(self.curves.iter().copied(), path);
        if self.is_closed() {
            path.close_path();
        }
    }
}

/// Adds a subpath, in which curves that were lines are lines again.
pub(super) fn trace(curves: impl Iterator<Item = CubicBez>, path: &mut BezPath) {
    for (index, curve) in curves.enumerate() {
        if index == 0 {
            path.move_to(curve.p0);
        }
        if distance(curve, line(curve.p0, curve.p3)) <= span(&curve) * 1e-9 {
            path.line_to(curve.p3);
        } else {
            path.curve_to(curve.p1, curve.p2, curve.p3);
        }
    }
}

/// The length through a curve's handles, which its own never exceeds.
pub(super) fn span(curve: &CubicBez) -> f64 {
    curve.p0.distance(curve.p1) + curve.p1.distance(curve.p2) + curve.p2.distance(curve.p3)
}

pub(super) fn line(from: Point, to: Point) -> CubicBez {
    CubicBez::new(from, from.lerp(to, 1.0 / 3.0), from.lerp(to, 2.0 / 3.0), to)
}

fn distance(a: CubicBez, b: CubicBez) -> f64 {
    a.p0.distance(b.p0).max(a.p1.distance(b.p1)).max(a.p2.distance(b.p2)).max(a.p3.distance(b.p3))
}

/// The best single curve for two, and how far it strays: the one that they were split from, or one
/// of them with the other swallowed.
fn join(a: CubicBez, b: CubicBez) -> (CubicBez, f64) {
    let swallowed = if span(&a) < span(&b) {
        (CubicBez { p0: a.p0, ..b }, span(&a))
    } else {
        (CubicBez { p3: b.p3, ..a }, span(&b))
    };
    let (before, after) = (a.p2.distance(a.p3), b.p0.distance(b.p1));
    let t = before / (before + after);
    let whole = CubicBez::new(a.p0, a.p0 + (a.p1 - a.p0) / t, b.p3 + (b.p2 - b.p3) / (1.0 - t), b.p3);
    let error = distance(whole.subsegment(0.0..t), a).max(distance(whole.subsegment(t..1.0), b));
    if whole.is_finite() && error < swallowed.1 { (whole, error) } else { swallowed }
}

/// Lends `f` an empty path, whose memory is used again.
pub(super) fn with_path<R>(f: impl FnOnce(&mut BezPath) -> R) -> R {
    let mut path = BezPath::from_vec(buffer::take());
    let result = f(&mut path);
    buffer::give_back(path.into_elements());
    result
}
