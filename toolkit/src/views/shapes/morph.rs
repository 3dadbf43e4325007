//! Gives each point of one contour its partner on another.

use kurbo::{CubicBez, ParamCurve, Point, Vec2};

use super::contour::{Contour, line};
use super::path::EXACT;
use super::ruler::Ruler;

/// How many points of each contour are compared to find the turn between them.
const SAMPLES: usize = 64;
/// Joints that are this close, in shares of the length, become partners and split nothing.
const NEAR: f64 = 0.004;
/// Each interrupted morph leaves its joints in the next. A contour with more curves than this sheds
/// those that stray by less than [`UNSEEN`], in shares of the view box.
const CROWDED: usize = 160;
const UNSEEN: f64 = 0.002;
/// The most corners that are matched by trying every way.
const FEW_CORNERS: usize = 8;

/// Whether pairing the joints in order is about as short a way as any. A chart whose values change
/// should move that way, and two shapes that only happen to have equal counts should not.
pub(super) fn already_match(from: &Contour, to: &Contour) -> bool {
    if from.curves.len() != to.curves.len() || from.is_closed() != to.is_closed() {
        return false;
    }
    let [a, b] = [from, to].map(|it| {
        centered(it.curves.iter().flat_map(|curve| [curve.p0, curve.eval(0.5), curve.p3]).collect())
    });
    let in_order = travel(&a, b.iter());
    if from.is_closed() {
        let turn_is_near = (from.seam - to.seam).abs() <= 0.5;
        turn_is_near && from.area() * to.area() >= 0.0 && in_order <= 1.5 * best_turn(from, to).1 + 1e-9
    } else {
        in_order <= travel(&a, b.iter().rev())
    }
}

/// Rewrites both with equal counts of curves, turned so that their points travel as little as they can.
pub(super) fn correspond(mut from: Contour, mut to: Contour, may_reverse: bool) -> (Contour, Contour) {
    if !already_match(&from, &to) {
        from.simplify(EXACT);
    }
    if already_match(&from, &to) {
        return (from, to);
    }
    if from.curves.len() > CROWDED {
        from.simplify(UNSEEN);
    }
    let mut turn = best_turn(&from, &to);
    if may_reverse {
        let mut reversed = from.clone();
        reversed.reverse();
        let other = best_turn(&reversed, &to);
        if other.1 < turn.1 {
            (from, turn) = (reversed, other);
        }
    }
    if from.is_closed() {
        from.start_at(turn.0, NEAR);
    } else if to.is_closed() {
        to.start_at(-turn.0, NEAR);
    }
    from.seam += (to.seam - from.seam).round();
    (*from.curves, *to.curves) = split_alike(&from.curves, &to.curves);
    (from, to)
}

/// The same for a piece of a shape. Between polygons of about as many corners, each corner goes to a
/// corner, so that the cut stays straight.
pub(super) fn correspond_piece(from: Contour, to: Contour, may_reverse: bool) -> (Contour, Contour) {
    let mut ends = [from, to];
    // The pieces of one shape share its allowance of joints.
    let tolerance = if ends[0].curves.len() > CROWDED / 4 { UNSEEN } else { EXACT };
    ends[0].simplify(tolerance);
    let count = ends[0].curves.len().max(ends[1].curves.len());
    let is_polygon = |it: &Contour| it.is_closed() && it.is_straight() && it.curves.len() + 1 >= count;
    if count > FEW_CORNERS || !ends.iter().all(is_polygon) {
        let [from, to] = ends;
        return correspond(from, to, may_reverse);
    }
    // The one that is a corner short has a side of no length at any of its corners.
    let padded = |contour: &Contour, at: usize| {
        let (mut curves, corner) = (contour.curves.to_vec(), contour.curves[at % contour.curves.len()].p0);
        if curves.len() < count {
            curves.insert(at % curves.len(), line(corner, corner));
        }
        curves
    };
    // Corners are compared by their places in their boxes, whatever the proportions of those.
    let boxes = ends.each_ref().map(|contour| contour.bounds().inflate(1e-9, 1e-9));
    let ways = (0..count * count).map(|way| {
        let [mut from, to] = ends.each_ref().map(|contour| padded(contour, way / count));
        from.rotate_left(way % count);
        let [a, b] = [(&from, boxes[0]), (&to, boxes[1])].map(|(curves, bounds)| {
            let offsets = curves.iter().map(|curve| curve.p0 - bounds.origin());
            Vec::from_iter(offsets.map(|at| Vec2::new(at.x / bounds.width(), at.y / bounds.height())))
        });
        (travel(&a, b.iter()), from, to)
    });
    let best = ways.min_by(|a, b| a.0.total_cmp(&b.0));
    let [mut from, mut to] = ends;
    if let Some((_, old, new)) = best {
        (*from.curves, *to.curves, from.seam) = (old, new, to.seam);
    }
    (from, to)
}

/// How far along `from` to pair with the start of `to`, and the travel that is then left. Two open
/// lines cannot be turned.
fn best_turn(from: &Contour, to: &Contour) -> (f64, f64) {
    let [a, b] = [from, to].map(|contour| {
        let ruler = Ruler::new(&contour.curves);
        centered((0..SAMPLES).map(|index| ruler.point_near((index as f64 + 0.5) / SAMPLES as f64)).collect())
    });
    let after = |steps: usize| travel(&b, a.iter().cycle().skip(steps));
    if !from.is_closed() && !to.is_closed() {
        return (0.0, after(0));
    }
    // A symmetrical shape has equally good turns, of which rounding must not choose.
    let (steps, least) = (1..SAMPLES)
        .map(|steps| (steps, after(steps)))
        .fold((0, after(0)), |best, next| if next.1 < best.1 - 1e-9 { next } else { best });
    // The lowest point of a parabola through the best and its neighbours.
    let (before, next) = (after(steps + SAMPLES - 1), after(steps + 1));
    let nudge = (before - next) / (2.0 * (before + next - 2.0 * least)).max(1e-12);
    ((steps as f64 + nudge.clamp(-0.5, 0.5)) / SAMPLES as f64, least)
}

fn centered(points: Vec<Point>) -> Vec<Vec2> {
    let mean = points.iter().map(|point| point.to_vec2()).sum::<Vec2>() / points.len() as f64;
    points.into_iter().map(|point| point.to_vec2() - mean).collect()
}

/// The mean of the squared distances.
fn travel<'a>(from: &[Vec2], to: impl Iterator<Item = &'a Vec2>) -> f64 {
    from.iter().zip(to).map(|(from, to)| (*from - *to).hypot2()).sum::<f64>() / from.len() as f64
}

/// Splits each run where the other has a joint, by share of length.
fn split_alike(a: &[CubicBez], b: &[CubicBez]) -> (Vec<CubicBez>, Vec<CubicBez>) {
    let [mut a, mut b] = [a, b].map(|curves| Walk { curves, ruler: Ruler::new(curves), index: 0, t: 0.0 });
    let mut pieces = (Vec::new(), Vec::new());
    while a.index < a.curves.len() {
        let (end_a, end_b) = (a.ruler.ends[a.index], b.ruler.ends[b.index]);
        // The last curves of both must end together.
        let (a_ends, b_ends) = match (a.is_last(), b.is_last()) {
            (false, false) => (end_a < end_b + NEAR, end_b < end_a + NEAR),
            (last_a, last_b) => (last_b, last_a),
        };
        pieces.0.push(a.take((!a_ends).then_some(end_b)));
        pieces.1.push(b.take((!b_ends).then_some(end_a)));
    }
    pieces
}

struct Walk<'a> {
    curves: &'a [CubicBez],
    ruler: Ruler<'a>,
    index: usize,
    t: f64,
}

impl Walk<'_> {
    fn is_last(&self) -> bool {
        self.index + 1 == self.curves.len()
    }

    /// The present curve as far as `place`, or else all that is left of it.
    fn take(&mut self, place: Option<f64>) -> CubicBez {
        let end = place.map_or(1.0, |place| self.ruler.within(self.index, place).max(self.t));
        let piece = self.curves[self.index].subsegment(self.t..end);
        (self.index, self.t) = if place.is_some() { (self.index, end) } else { (self.index + 1, 0.0) };
        piece
    }
}
