//! A morph that is worked out once, for a widget that draws it again and again.

use kurbo::{BezPath, CubicBez, Point, Rect};

use super::contour::{Contour, trace};
use super::{VectorPath, pairing};
use crate::motion::finite_or;

/// The way from one outline to another. Unlike a [`VectorPath`] property, it allocates nothing as it moves.
///
/// ```
/// use sprezza_toolkit::kurbo::{BezPath, Shape};
/// use sprezza_toolkit::views::{MaterialShape, PathMorph};
///
/// let (morph, mut path) = (PathMorph::new(MaterialShape::Circle, MaterialShape::Square), BezPath::new());
/// let round = morph.trace(0.0, &mut path).area().abs();
/// assert!(round < morph.trace(0.5, &mut path).area().abs());
/// ```
#[derive(Clone, Debug)]
pub struct PathMorph(Vec<(Contour, Contour)>);

impl PathMorph {
    /// Pairs the points of the two, each with its view box fitted to a square of side 1 around the origin.
    pub fn new(from: impl Into<VectorPath>, to: impl Into<VectorPath>) -> Self {
        let unit = Rect::from_center_size(Point::ZERO, (1.0, 1.0));
        Self(pairing::pair(from.into().into_fitted(unit).into_vec(), to.into().into_fitted(unit).into_vec()))
    }

    /// Writes the outline at `progress` over `path`. That runs from 0 to 1, and a spring may take it
    /// beyond; what is not finite counts as 0.
    pub fn trace<'a>(&self, progress: f64, path: &'a mut BezPath) -> &'a BezPath {
        let progress = finite_or(progress, 0.0);
        let mix = |from: Point, to: Point| from.lerp(to, progress);
        path.truncate(0);
        for (from, to) in self.0.iter().filter(|(a, b)| a.showing + (b.showing - a.showing) * progress > 0.0)
        {
            let pairs = from.curves.iter().zip(to.curves.iter());
            trace(
                pairs.map(|(a, b)| {
                    CubicBez::new(mix(a.p0, b.p0), mix(a.p1, b.p1), mix(a.p2, b.p2), mix(a.p3, b.p3))
                }),
                path,
            );
            if from.is_closed() && to.is_closed() {
                path.close_path();
            }
        }
        path
    }
}
