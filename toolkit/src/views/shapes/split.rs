//! Cuts one shape into a piece for each of several that it becomes.

use kurbo::{Axis, CubicBez, ParamCurve, ParamCurveExtrema, Point, Rect};

use super::contour::{Contour, line};
use crate::buffer::Buffer;

/// A piece of `shape` for each of the boxes in `parts`, lying as they do. A shape is an outline and its
/// holes. An open line has no inside to cut, so each part gets all of it.
pub(super) fn split(shape: &[Contour], parts: &[Rect]) -> Vec<Vec<Contour>> {
    let mut pieces = vec![shape.to_vec(); parts.len()];
    if shape.iter().all(Contour::is_closed) {
        share_out(shape.to_vec(), &mut Vec::from_iter(parts.iter().copied().enumerate()), &mut pieces);
    }
    pieces
}

fn along(axis: Axis, point: Point) -> f64 {
    if axis == Axis::Horizontal { point.x } else { point.y }
}

fn span(axis: Axis, boxes: impl Iterator<Item = Rect>) -> (f64, f64) {
    let all = boxes.reduce(|all, next| all.union(next)).unwrap_or_default();
    (along(axis, all.origin()), along(axis, Point::new(all.x1, all.y1)))
}

/// Cuts where the parts lie furthest apart, and then each side again.
fn share_out(shape: Vec<Contour>, parts: &mut [(usize, Rect)], pieces: &mut [Vec<Contour>]) {
    if let [(only, _)] = parts {
        return pieces[*only] = shape;
    }
    let sort = |parts: &mut [(usize, Rect)], axis| {
        parts.sort_by(|a, b| along(axis, a.1.center()).total_cmp(&along(axis, b.1.center())));
    };
    let span_of = |parts: &[(usize, Rect)], axis| span(axis, parts.iter().map(|part| part.1));
    let [across, down] = [Axis::Horizontal, Axis::Vertical].map(|axis| {
        sort(parts, axis);
        let (before, after) = parts.split_at(parts.len() / 2);
        (axis, span_of(before, axis).1, span_of(after, axis).0)
    });
    let (axis, end, next) = if across.2 - across.1 >= down.2 - down.1 { across } else { down };
    sort(parts, axis);
    let ((first, last), (from, to)) = (span_of(parts, axis), span(axis, shape.iter().map(Contour::bounds)));
    let share = (f64::midpoint(end, next) - first) / (last - first).max(1e-12);
    let at = from + (to - from) * share.clamp(0.1, 0.9);
    let (before, after) = parts.split_at_mut(parts.len() / 2);
    for (parts, sign) in [(before, -1.0), (after, 1.0)] {
        let depth = |point| (along(axis, point) - at) * sign;
        share_out(shape.iter().filter_map(|contour| cut(contour, depth)).collect(), parts, pieces);
    }
}

/// The part of a loop where `depth` is positive, closed along the cut.
fn cut(contour: &Contour, depth: impl Fn(Point) -> f64) -> Option<Contour> {
    let mut curves = Buffer::<CubicBez>::default();
    for curve in contour.curves.iter() {
        let is_inside = |t: f64| depth(curve.eval(t)) > 0.0;
        // Between its extrema a curve crosses a level or upright line at most once.
        let crossing =
            curve.extrema_ranges().into_iter().filter(|it| is_inside(it.start) != is_inside(it.end));
        let crossings = crossing.map(|range| {
            let halve = |(early, late): (f64, f64), _| match f64::midpoint(early, late) {
                middle if is_inside(middle) == is_inside(early) => (middle, late),
                middle => (early, middle),
            };
            (0..48).fold((range.start, range.end), halve).0
        });
        let mut start = 0.0;
        for end in crossings.chain([1.0]) {
            if end - start > 1e-9 && is_inside(f64::midpoint(start, end)) {
                let kept = curve.subsegment(start..end);
                let left_at = curves.last().map(|last| last.p3).filter(|at| at.distance(kept.p0) > 1e-9);
                curves.extend(left_at.map(|at| line(at, kept.p0)).into_iter().chain([kept]));
            }
            start = end;
        }
    }
    let mut piece = Contour { presence: contour.presence, ..Contour::new(curves, true) };
    (!piece.curves.is_empty()).then(|| {
        piece.close();
        piece
    })
}
