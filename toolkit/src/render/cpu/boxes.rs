//! Rounded boxes, borders and shadows, reduced to their corners so that many sizes share a mask.

use kurbo::{Affine, BezPath, Point, Rect, RoundedRect};
use peniko::{Color, Fill};
use sprezza_pixels::{Area, Stretch};

use super::vello::Vello;
use crate::paint::{Outline, Paint, Shadow, grow, trace_ring};
use crate::render::play::Rasteriser;

/// The parts of a pixel that lengths are counted in. One changes a pixel by at most one level.
pub(super) const PIXEL: i32 = 256;
/// Lengths beyond this many pixels could overflow.
const FAR: f64 = 1e6;

/// A length in parts of a pixel, if it is not too far.
pub(super) fn parts(length: f64) -> Option<i32> {
    (length.abs() < FAR).then(|| (length * f64::from(PIXEL) + 0.5_f64.copysign(length)) as i32)
}

pub(super) fn length(parts: i32) -> f64 {
    f64::from(parts) / f64::from(PIXEL)
}

/// The zoom of a transform that neither turns nor squeezes.
pub(super) fn zoom(transform: Affine) -> Option<f64> {
    let [x, skew_y, skew_x, y, ..] = transform.as_coeffs();
    (x == y && x > 0.0 && skew_x == 0.0 && skew_y == 0.0).then_some(x)
}

/// For x and then y, the two edges. The radii go clockwise from the top left.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Rounded {
    edges: [[i32; 2]; 2],
    radii: [i32; 4],
}

impl Rounded {
    fn placed(shape: RoundedRect, transform: Affine) -> Option<Self> {
        let (zoom, rect, radii) = (zoom(transform)?, shape.rect(), shape.radii());
        let (from, to) = (transform * rect.origin(), transform * Point::new(rect.x1, rect.y1));
        let radius = |radius: f64| parts(radius * zoom);
        Some(Self {
            edges: [[parts(from.x)?, parts(to.x)?], [parts(from.y)?, parts(to.y)?]],
            radii: [
                radius(radii.top_left)?,
                radius(radii.top_right)?,
                radius(radii.bottom_right)?,
                radius(radii.bottom_left)?,
            ],
        })
    }

    /// Where its sides are straight, along an axis. Any less, and its largest corner would no longer fit.
    fn straight(&self, axis: usize) -> [i32; 2] {
        let ([start, end], radius) = (self.edges[axis], self.radii.into_iter().fold(0, i32::max));
        [start + radius, end - radius]
    }

    fn shape(&self) -> RoundedRect {
        let ([[x0, x1], [y0, y1]], [a, b, c, d]) =
            (self.edges.map(|it| it.map(length)), self.radii.map(length));
        Rect::new(x0, y0, x1, y1).to_rounded_rect((a, b, c, d))
    }
}

/// A box in device pixels, perhaps with a hole, and perhaps showing only a shadow.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Boxes {
    outer: Rounded,
    hole: Option<Rounded>,
    /// What casts the shadow, and the blur's deviation.
    cast: Option<(Rounded, i32)>,
}

impl Boxes {
    #[inline]
    pub(super) fn outlined(outline: &Outline, transform: Affine) -> Option<Self> {
        match *outline {
            Outline::Rect(rect) => Self::ring(rect.to_rounded_rect(0.0), None, transform),
            Outline::Rounded(shape) => Self::ring(shape, None, transform),
            Outline::Border(shape, width) => Self::ring(shape, Some(grow(shape, -width)), transform),
            Outline::Path(..) => None,
        }
    }

    pub(super) fn shadow(shadow: &Shadow, transform: Affine) -> Option<Self> {
        let cast = Rounded::placed(shadow.cast, transform)?;
        let ring = Self::ring(shadow.area.to_rounded_rect(0.0), Some(shadow.hole), transform)?;
        Some(Self { cast: Some((cast, parts(shadow.deviation * zoom(transform)?)?)), ..ring })
    }

    #[inline]
    fn ring(outer: RoundedRect, hole: Option<RoundedRect>, transform: Affine) -> Option<Self> {
        let hole = match hole.filter(|hole| hole.rect().area() > 0.0) {
            Some(hole) => Some(Rounded::placed(hole, transform)?),
            None => None,
        };
        Some(Self { outer: Rounded::placed(outer, transform)?, hole, cast: None })
    }

    /// The pixels that it reaches into.
    pub(super) fn area(&self) -> Area {
        let [[x0, x1], [y0, y1]] =
            self.outer.edges.map(|[start, end]| [start.div_euclid(PIXEL), -(-end).div_euclid(PIXEL)]);
        Area { x0, y0, x1, y1 }
    }

    /// The same, if it covers all of them and so needs no mask.
    pub(super) fn whole_pixels(&self) -> Option<Area> {
        let is_plain = self.outer.radii == [0; 4] && self.hole.is_none() && self.cast.is_none();
        (is_plain && self.outer.edges.as_flattened().iter().all(|edge| edge % PIXEL == 0))
            .then(|| self.area())
    }

    /// Moves it by `-origin` pixels along an axis, and cuts out all but one pixel of its straight middle.
    pub(super) fn reduce(&mut self, axis: usize, origin: i32) -> Stretch {
        /// Less than this is quicker to stamp whole.
        const WORTH_CUTTING: i32 = 16;
        let blurred = self.cast.map(|(cast, deviation)| {
            let [start, end] = cast.straight(axis);
            [start + 3 * deviation, end - 3 * deviation]
        });
        let inner = self.hole.map(|hole| hole.straight(axis)).into_iter().chain(blurred);
        let [start, end] =
            inner.fold(self.outer.straight(axis), |all, it| [all[0].max(it[0]), all[1].min(it[1])]);
        let (first, last) = (-(-start).div_euclid(PIXEL), end.div_euclid(PIXEL) - 1);
        let by = if last - first < WORTH_CUTTING { 0 } else { last - first };
        for part in [Some(&mut self.outer), self.hole.as_mut(), self.cast.as_mut().map(|cast| &mut cast.0)]
            .into_iter()
            .flatten()
        {
            part.edges[axis][0] -= origin * PIXEL;
            part.edges[axis][1] -= (origin + by) * PIXEL;
        }
        Stretch { at: first - origin, by }
    }

    /// Draws it in white.
    pub(super) fn draw(&self, vello: &mut Vello, path: &mut BezPath) {
        let (outer, hole) = (self.outer.shape(), self.hole.map(|hole| hole.shape()).unwrap_or_default());
        match self.cast {
            None => {
                trace_ring(outer, hole, path);
                vello.fill(Affine::IDENTITY, path, Fill::NonZero, &Paint::Solid(Color::WHITE));
            }
            Some((cast, deviation)) => {
                let (cast, deviation) = (cast.shape(), length(deviation));
                let shadow = Shadow { cast, deviation, color: Color::WHITE, area: outer.rect(), hole };
                vello.shadow(Affine::IDENTITY, &shadow, path);
            }
        }
    }
}
