//! SVG path data.

use std::fmt;

use kurbo::{Arc, BezPath, PathEl, Point, SvgArc, Vec2};
use svgtypes::{PathParser, PathSegment};

/// No coordinate or radius may be larger. The canvas would leave the shape out.
const MAX_NUMBER: f64 = 1e9;

/// Why [`parse_path`] refused its text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PathError {
    position: usize,
    cause: &'static str,
}

impl PathError {
    /// The character at fault, counted from 1. It is one past the end if the data stops short.
    pub fn position(&self) -> usize {
        self.position
    }

    fn of_syntax(data: &str, error: &svgtypes::Error, is_first: bool) -> Self {
        let (position, cause) = match *error {
            svgtypes::Error::UnexpectedData(at) if is_first => (at, "expected M or m"),
            svgtypes::Error::UnexpectedData(at) => (at, "expected a command, or an arc's 0 or 1"),
            svgtypes::Error::InvalidNumber(at) => (at, "expected a number"),
            _ => (data.chars().count() + 1, "expected a number"),
        };
        Self { position, cause }
    }

    /// The parser does not tell where a segment starts, so this bisects for the shortest prefix in
    /// which it meets that segment.
    fn of_size(data: &str, segment: usize) -> Self {
        let (mut short, mut long) = (0, data.len());
        while long - short > 1 {
            let middle = short.midpoint(long);
            if data.get(..middle).is_none_or(|prefix| PathParser::from(prefix).nth(segment).is_some()) {
                long = middle;
            } else {
                short = middle;
            }
        }
        Self { position: long, cause: "a coordinate or radius is over 1e9 in the segment" }
    }
}

impl fmt::Display for PathError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at character {}", self.cause, self.position)
    }
}

impl std::error::Error for PathError {}

/// Reads SVG path data, the text of a `d` attribute. Arcs become curves, and blank text gives an
/// empty path. Time and memory are in proportion to the text, whatever it holds.
///
/// ```
/// use sprezza_toolkit::kurbo::Shape;
/// use sprezza_toolkit::paint::parse_path;
///
/// assert_eq!(parse_path("M2 2h10v10H2z")?.area(), 100.0);
/// assert_eq!(parse_path("M2 2 L?").unwrap_err().to_string(), "expected a number at character 7");
/// # Ok::<(), sprezza_toolkit::paint::PathError>(())
/// ```
///
/// # Errors
/// If the text breaks the grammar, or a coordinate or radius is beyond ±10⁹.
pub fn parse_path(data: &str) -> Result<BezPath, PathError> {
    let mut pen = Pen::default();
    for (index, segment) in PathParser::from(data).enumerate() {
        let segment = segment.map_err(|error| PathError::of_syntax(data, &error, index == 0))?;
        pen.draw(segment).ok_or_else(|| PathError::of_size(data, index))?;
    }
    Ok(pen.path)
}

/// `svgtypes` has one of these too, but it never returns from an arc with a huge radius.
#[derive(Default)]
struct Pen {
    path: BezPath,
    at: Point,
    start: Point,
    /// The last segment, if it is a curve that a smooth one can continue.
    curve: Option<PathEl>,
}

impl Pen {
    /// Gives `None` if the segment is too large.
    fn draw(&mut self, segment: PathSegment) -> Option<()> {
        let (at, curve) = (self.at, self.curve.take());
        let origin = if segment.is_abs() { Point::ZERO } else { at };
        let point = |x, y| Some(origin + Vec2::new(x, y)).filter(|point| is_in_range(point.to_vec2()));
        let reflected = match (segment, curve) {
            (PathSegment::SmoothCurveTo { .. }, Some(PathEl::CurveTo(_, handle, _)))
            | (PathSegment::SmoothQuadratic { .. }, Some(PathEl::QuadTo(handle, _))) => at + (at - handle),
            _ => at,
        };
        let element = match segment {
            PathSegment::MoveTo { x, y, .. } => PathEl::MoveTo(point(x, y)?),
            PathSegment::LineTo { x, y, .. } => PathEl::LineTo(point(x, y)?),
            PathSegment::HorizontalLineTo { x, .. } => PathEl::LineTo(Point::new(point(x, 0.0)?.x, at.y)),
            PathSegment::VerticalLineTo { y, .. } => PathEl::LineTo(Point::new(at.x, point(0.0, y)?.y)),
            PathSegment::CurveTo { x1, y1, x2, y2, x, y, .. } => {
                PathEl::CurveTo(point(x1, y1)?, point(x2, y2)?, point(x, y)?)
            }
            PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                PathEl::CurveTo(reflected, point(x2, y2)?, point(x, y)?)
            }
            PathSegment::Quadratic { x1, y1, x, y, .. } => PathEl::QuadTo(point(x1, y1)?, point(x, y)?),
            PathSegment::SmoothQuadratic { x, y, .. } => PathEl::QuadTo(reflected, point(x, y)?),
            PathSegment::EllipticalArc { rx, ry, x_axis_rotation, large_arc, sweep, x, y, .. } => {
                let (radii, x_rotation) = (Vec2::new(rx, ry), x_axis_rotation.to_radians());
                return self.arc(&SvgArc { from: at, to: point(x, y)?, radii, x_rotation, large_arc, sweep });
            }
            PathSegment::ClosePath { .. } => PathEl::ClosePath,
        };
        self.push(element);
        self.curve = Some(element);
        Some(())
    }

    fn arc(&mut self, given: &SvgArc) -> Option<()> {
        let has_length = given.from.distance(given.to) > 1e-9;
        let Some(arc) = has_length.then(|| Arc::from_svg_arc(given)).flatten() else {
            self.push(PathEl::LineTo(given.to));
            return Some(());
        };
        if !(is_in_range(arc.radii) && arc.center.is_finite()) {
            return None;
        }
        // A tolerance in proportion to the radius gives a few curves at any size.
        let mut curves = arc.append_iter(arc.radii.x.max(arc.radii.y) * 3e-4).peekable();
        while let Some(PathEl::CurveTo(first, second, end)) = curves.next() {
            self.push(PathEl::CurveTo(first, second, if curves.peek().is_some() { end } else { given.to }));
        }
        if self.at != given.to {
            self.push(PathEl::LineTo(given.to));
        }
        Some(())
    }

    fn push(&mut self, element: PathEl) {
        match (self.path.elements().last(), element) {
            (_, PathEl::MoveTo(start)) => self.start = start,
            (Some(PathEl::ClosePath), PathEl::ClosePath) => return,
            (Some(PathEl::ClosePath), _) => self.path.move_to(self.start),
            _ => {}
        }
        self.at = element.end_point().unwrap_or(self.start);
        self.path.push(element);
    }
}

fn is_in_range(vector: Vec2) -> bool {
    vector.x.abs() <= MAX_NUMBER && vector.y.abs() <= MAX_NUMBER
}
