//! A path as a value that moves.

use kurbo::{Affine, BezPath, CubicBez, Point, Rect, Size};

use super::contour::Contour;
use super::pairing;
use crate::buffer::Buffer;
use crate::motion::{Animatable, Numbers, finite_or};
use crate::paint::{PathError, most_elements, parse_path};
use crate::style::Value;

/// How far curves may stray, in shares of the view box, and still count as the same.
pub(super) const EXACT: f64 = 1e-7;

/// An outline that morphs into any other, whatever the commands and subpaths of each.
///
/// It has a view box, which is scaled to fit where it is drawn. That is its own bounds unless it is
/// [given](Self::view_box) one. It is filled by the non-zero rule.
///
/// ```
/// use sprezza_toolkit::kurbo::{Rect, Shape};
/// use sprezza_toolkit::views::VectorPath;
///
/// let wedge = VectorPath::parse("M0 0h10v10z")?;
/// assert_eq!(wedge.fitted(Rect::new(0.0, 0.0, 100.0, 100.0)).area(), 5000.0);
/// assert_eq!(VectorPath::parse("M0 0h?").unwrap_err().position(), 6);
/// # Ok::<(), sprezza_toolkit::paint::PathError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct VectorPath {
    contours: Buffer<Contour>,
    view_box: Rect,
}

impl VectorPath {
    /// Draws nothing. Other paths grow out of it, and shrink into it.
    pub const EMPTY: Self = Self { contours: Buffer::EMPTY, view_box: Rect::new(0.0, 0.0, 1.0, 1.0) };

    /// The outline of any `kurbo` shape. One with a coordinate that is not finite, or is beyond
    /// ±10⁹, is empty. So is an arc or another computed shape of over 100,000 curves.
    pub fn new(shape: impl kurbo::Shape) -> Self {
        if shape.path_elements(0.1).nth(most_elements(&shape)).is_some() {
            return Self::EMPTY;
        }
        let bounds = shape.bounding_box();
        if ![bounds.x0, bounds.y0, bounds.x1, bounds.y1].iter().all(|edge| edge.abs() <= 1e9) {
            return Self::EMPTY;
        }
        let contours = Contour::all_of(shape.path_elements((bounds.size().max_side() * 1e-4).max(1e-12)));
        let is_finite = contours.iter().flat_map(|contour| contour.curves.iter()).all(CubicBez::is_finite);
        if is_finite { Self { contours, ..Self::EMPTY }.view_box(bounds) } else { Self::EMPTY }
    }

    /// Reads SVG path data. Text also converts into a path by itself: then bad data logs a warning
    /// with the position, and draws nothing.
    ///
    /// # Errors
    /// If the data is malformed. The error gives the position.
    pub fn parse(data: &str) -> Result<Self, PathError> {
        parse_path(data).map(Self::new)
    }

    /// An icon's path data: on a 24 × 24 grid, with every subpath closed, as filling does. Bad data
    /// logs a warning and draws nothing.
    pub fn icon(data: &str) -> Self {
        let mut path = Self::from(data).view_box(Rect::new(0.0, 0.0, 24.0, 24.0));
        path.contours.iter_mut().for_each(Contour::close);
        path
    }

    /// The part of the plane to show, as in SVG. Paths that share one keep their places in it. One
    /// that is a point or is not finite is ignored.
    pub fn view_box(self, view_box: Rect) -> Self {
        let is_usable = view_box.is_finite() && view_box.abs().size().max_side() > 1e-9;
        if is_usable { Self { view_box: view_box.abs(), ..self } } else { self }
    }

    /// The outline, with its view box centred in `area` and as large as fits. Use it to draw on a canvas.
    pub fn fitted(&self, area: Rect) -> BezPath {
        let mut path = BezPath::new();
        self.clone().into_fitted(area).iter().for_each(|contour| contour.trace(&mut path));
        path
    }

    /// The contours as they were before a morph cut them up.
    pub(super) fn into_fitted(mut self, area: Rect) -> Buffer<Contour> {
        let (place, side) = (self.fit(area.abs()), self.view_box.size().max_side());
        for contour in self.contours.iter_mut() {
            if contour.is_closed() && contour.seam != 0.0 {
                contour.start_at(contour.seam, 1e-5);
            }
            contour.simplify(EXACT * side);
            contour.transform(place);
        }
        self.contours
    }

    fn fit(&self, area: Rect) -> Affine {
        // A view box with no height, as of a level line, sets no limit that way.
        let zoom = (area.width() / self.view_box.width()).min(area.height() / self.view_box.height());
        Affine::translate(-self.view_box.center().to_vec2())
            .then_scale(finite_or(zoom, 0.0))
            .then_translate(area.center().to_vec2())
    }
}

/// The numbers are the proportions of the view box, then for each contour its count of curves, its
/// four other fields and its points. Points are centred in a view box whose longer side is 1.
impl Animatable for VectorPath {
    fn to_numbers(&self) -> Numbers {
        let (center, side) = (self.view_box.center(), self.view_box.size().max_side().max(1e-9));
        let contours = self.contours.iter().flat_map(|contour| {
            let points = contour.curves.iter().flat_map(|curve| [curve.p1, curve.p2, curve.p3]);
            let points = [contour.curves[0].p0].into_iter().chain(points).map(|at| (at - center) / side);
            [contour.curves.len() as f64, contour.closure, contour.presence, contour.showing, contour.seam]
                .into_iter()
                .chain(points.flat_map(|at| [at.x, at.y]))
        });
        [self.view_box.width() / side, self.view_box.height() / side].into_iter().chain(contours).collect()
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        let Some((&[width, height], mut rest)) = numbers.split_first_chunk() else { return Self::EMPTY };
        let mut contours = Buffer::default();
        while let Some((&[count, closure, presence, showing, seam, x, y], points)) = rest.split_first_chunk()
        {
            let points = points.as_chunks::<6>().0.iter().take(count.round() as usize);
            let curves = Buffer::from_iter(points.scan(Point::new(x, y), |at, &[x1, y1, x2, y2, x, y]| {
                let end = Point::new(x, y);
                Some(CubicBez::new(std::mem::replace(at, end), Point::new(x1, y1), Point::new(x2, y2), end))
            }));
            rest = &rest[7 + 6 * curves.len()..];
            // One that has shrunk away stays away while the spring swings.
            if presence > 0.02 && showing > 0.0 && !curves.is_empty() {
                contours.push(Contour { curves, closure, presence, showing: 1.0, seam });
            }
        }
        // While a wide box turns into a tall one, its longer side dips below 1, which would zoom in.
        let size = Size::new(width, height).max(Size::ZERO);
        let size = if size.max_side() > 0.0 { size / size.max_side() } else { Size::new(1.0, 1.0) };
        Self { contours, view_box: Rect::from_center_size(Point::ZERO, size) }
    }

    fn align(from: &mut Numbers, to: &mut Numbers) {
        let (mut a, mut b) = (Self::from_numbers(from), Self::from_numbers(to));
        // Numbers that stay as they are keep their velocity.
        let is_whole = |path: &Self, numbers: &Numbers| path.to_numbers().len() == numbers.len();
        if is_whole(&a, from) && is_whole(&b, to) && pairing::already_match(&a.contours, &b.contours) {
            return;
        }
        let pairs: (Vec<_>, Vec<_>) =
            pairing::pair(a.contours.into_vec(), b.contours.into_vec()).into_iter().unzip();
        (a.contours, b.contours) = (pairs.0.into(), pairs.1.into());
        (*from, *to) = (a.to_numbers(), b.to_numbers());
    }
}

impl From<&str> for VectorPath {
    fn from(data: &str) -> Self {
        Self::parse(data).unwrap_or_else(|error| {
            log::warn!("cannot draw path data: {error}");
            Self::EMPTY
        })
    }
}

impl From<&str> for Value<VectorPath> {
    fn from(data: &str) -> Self {
        VectorPath::from(data).into()
    }
}

impl From<String> for Value<VectorPath> {
    fn from(data: String) -> Self {
        data.as_str().into()
    }
}

impl From<BezPath> for Value<VectorPath> {
    fn from(path: BezPath) -> Self {
        VectorPath::new(path).into()
    }
}
