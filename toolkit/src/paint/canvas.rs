//! Recording.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use kurbo::{Affine, BezPath, PathEl, Point, Rect, RoundedRect, RoundedRectRadii, Shape, Stroke, Vec2};
use peniko::{Color, Fill};
use sprezza_theme::Role;

use super::brush::is_visible;
use super::list::TOLERANCE;
use super::{
    Bitmap, Brush, DisplayList, GlyphRun, MAX_EXTENT, Op, Outline, Paint, Palette, Shadow, SharedPath,
};

/// A pattern with more dashes than this is drawn solid: it would look so, and stall the frame.
pub(crate) const MAX_DASHES: f64 = 20_000.0;
/// An arc makes its curves as it is traced, and a huge radius or sweep would make them without end.
const MAX_TRACED: usize = 100_000;

/// Records shapes in a widget's coordinates. A widget may draw outside its own box.
///
/// A shape with a coordinate that is not finite, or beyond 10⁹, is left out. So is an arc or another
/// computed shape of over 100,000 curves.
pub struct Canvas<'a> {
    list: &'a mut DisplayList,
    palette: Palette<'a>,
    transform: Affine,
    /// The bounds of the clip in force, in the widget's coordinates.
    clip: Option<Rect>,
}

impl<'a> Canvas<'a> {
    pub(crate) fn new(list: &'a mut DisplayList, palette: Palette<'a>) -> Self {
        list.clear();
        Self { list, palette, transform: Affine::IDENTITY, clip: None }
    }

    /// A role's colour at this moment, which fades as the theme changes. A brush takes the role itself.
    pub fn color(&self, role: Role) -> Color {
        (self.palette.color_of)(role)
    }

    /// Fills a shape, by the non-zero rule.
    pub fn fill(&mut self, shape: impl Shape, brush: impl Into<Brush>) {
        if let Some((outline, paint)) = self.painted(&shape, 0.0, brush.into()) {
            self.push(Op::Fill(outline, paint));
        }
    }

    /// Fills a path that many nodes draw, and keeps no copy of it.
    pub(crate) fn fill_shared(
        &mut self,
        path: &Rc<BezPath>,
        rule: Fill,
        measures: PathMeasures,
        color: Color,
    ) {
        if is_visible(color) {
            let PathMeasures { bounds, fingerprint } = measures;
            self.push(Op::Shared(SharedPath { path: path.clone(), rule, bounds, fingerprint }, color));
        }
    }

    /// Draws a bitmap stretched to `rect`. A `tint` that is not transparent lies over it, within
    /// the bitmap's own alpha.
    pub fn bitmap(&mut self, bitmap: &Bitmap, rect: Rect, tint: Color) {
        self.faded_bitmap(bitmap, rect, tint, 1.0);
    }

    pub(crate) fn faded_bitmap(&mut self, bitmap: &Bitmap, rect: Rect, tint: Color, opacity: f32) {
        if is_drawable(rect) && rect.area() > 1e-6 && opacity > 0.0 {
            let (x, y) = (rect.width() / bitmap.size().width, rect.height() / bitmap.size().height);
            let place = Affine::translate(rect.origin().to_vec2()).pre_scale_non_uniform(x, y);
            self.push(Op::Bitmap(bitmap.clone(), place, is_visible(tint).then_some(tint), opacity.min(1.0)));
        }
    }

    /// Draws a line along a shape. It is solid if a dash is negative or not finite, or there would be
    /// over 20,000. The miter limit is kept within 1 to 1,000.
    pub fn stroke(&mut self, shape: impl Shape, stroke: &Stroke, brush: impl Into<Brush>) {
        if stroke.width > 0.0
            && stroke.width < MAX_EXTENT
            && let Some((outline, paint)) = self.painted(&shape, stroke.width / 2.0, brush.into())
        {
            self.push(Op::Stroke(outline, paint, tamed(stroke, &shape)));
        }
    }

    /// Fills a band of `width` just inside a rounded rectangle.
    pub fn border(&mut self, shape: RoundedRect, width: f64, color: Color) {
        if width > 0.0 && is_visible(color) && is_drawable(shape.rect()) {
            self.push(Op::Fill(Outline::Border(shape, width), Paint::Solid(color)));
        }
    }

    /// Draws the shadow that `shape` casts, around it but not under it.
    pub(crate) fn shadow(&mut self, shape: RoundedRect, drop: f64, blur: f64, spread: f64, color: Color) {
        let cast = grow(shape, spread) + Vec2::new(0.0, drop);
        let deviation = blur / 2.0;
        let bounds = cast.rect().inflate(2.5 * deviation, 2.5 * deviation).union(shape.rect());
        if is_visible(color) && is_drawable(bounds) {
            // The hole is a little small, so that no seam shows along the shape's soft edge.
            let hole = grow(shape, -0.75);
            self.push(Op::Shadow(Shadow { cast, deviation, color, area: bounds, hole }));
        }
    }

    pub(crate) fn glyphs(&mut self, run: &Rc<GlyphRun>, origin: Point, color: Color) {
        let bounds = run.bounds + origin.to_vec2();
        if is_visible(color) && is_drawable(bounds) {
            self.push(Op::Glyphs(run.clone(), origin, color));
        }
    }

    /// Shows only what `draw` puts inside `shape`.
    pub fn clipped(&mut self, shape: impl Shape, draw: impl FnOnce(&mut Self)) {
        let Some(outline) = self.outline(&shape) else { return };
        let (outer, bounds) = (self.clip, self.transform.transform_rect_bbox(outline.bounds()));
        self.clip = Some(outer.map_or(bounds, |outer| outer.intersect(bounds)));
        self.list.ops.push(Op::PushClip(outline));
        draw(self);
        self.list.ops.push(Op::PopClip);
        self.clip = outer;
    }

    /// Moves, turns or scales what `draw` draws.
    pub fn transformed(&mut self, transform: Affine, draw: impl FnOnce(&mut Self)) {
        if transform == Affine::IDENTITY {
            return draw(self);
        }
        let outer = self.transform;
        if (outer * transform).as_coeffs().iter().all(|number| number.abs() < MAX_EXTENT) {
            self.transform = outer * transform;
            self.list.ops.push(Op::Transform(self.transform));
            draw(self);
            self.transform = outer;
            self.list.ops.push(Op::Transform(outer));
        }
    }

    /// What is drawn from here on goes over the node's children.
    pub(crate) fn start_over_children(&mut self) {
        self.list.over = self.list.ops.len();
    }

    fn push(&mut self, op: Op) {
        let bounds = self.transform.transform_rect_bbox(op.bounds());
        let bounds = self.clip.map_or(bounds, |clip| clip.intersect(bounds));
        self.list.bounds = Some(self.list.bounds.map_or(bounds, |all| all.union(bounds)));
        self.list.ops.push(op);
    }

    /// `None` if nothing would show. The ink goes `reach` beyond the shape.
    fn painted(&mut self, shape: &impl Shape, reach: f64, brush: Brush) -> Option<(Outline, Paint)> {
        let mut outline = None;
        let paint = brush.visible(self.palette, &mut || {
            // Traced first, because a shape that is refused may take for ever to measure.
            outline = Some(self.outline(shape)?);
            Some(shape.bounding_box().abs().inflate(reach, reach))
        })?;
        Some((outline.or_else(|| self.outline(shape))?, paint))
    }

    fn outline(&mut self, shape: &impl Shape) -> Option<Outline> {
        let circle = || {
            let circle = shape.as_circle()?;
            Some(circle.bounding_box().to_rounded_rect(circle.radius.abs()))
        };
        let plain = shape.as_rect().map(|rect| rect.to_rounded_rect(0.0));
        if let Some(rounded) = plain.or_else(|| shape.as_rounded_rect()).or_else(circle) {
            return (is_drawable(rounded.rect()) && rounded.radii().is_finite())
                .then(|| Outline::of(rounded));
        }
        let elements = &mut self.list.elements;
        let start = elements.len();
        let most = most_elements(shape);
        elements.extend(shape.path_elements(TOLERANCE).take(most + 1));
        let bounds = hull(&elements[start..]).filter(|_| elements.len() - start <= most);
        if bounds.is_none() {
            elements.truncate(start);
        }
        Some(Outline::Path(start..elements.len(), bounds?))
    }
}

/// What takes a walk over a shared path to learn, for its owner to keep.
#[derive(Clone, Copy)]
pub(crate) struct PathMeasures {
    bounds: Rect,
    fingerprint: u64,
}

impl PathMeasures {
    /// `None` if the path cannot be drawn.
    pub(crate) fn of(path: &BezPath, rule: Fill) -> Option<Self> {
        Some(Self { bounds: hull(path.elements())?, fingerprint: fingerprint(path, rule) })
    }
}

/// How many elements a shape may be traced in.
pub(crate) fn most_elements(shape: &impl Shape) -> usize {
    shape.as_path_slice().map_or(MAX_TRACED, <[PathEl]>::len)
}

/// The nearest stroke that takes a bounded time to draw.
fn tamed(stroke: &Stroke, shape: &impl Shape) -> Stroke {
    let mut stroke = stroke.clone();
    stroke.miter_limit = if stroke.miter_limit >= 1.0 { stroke.miter_limit.min(1000.0) } else { 1.0 };
    let period: f64 = stroke.dash_pattern.iter().sum();
    let is_usable = period > 0.0 && stroke.dash_pattern.iter().all(|dash| (0.0..MAX_EXTENT).contains(dash));
    if is_usable && shape.perimeter(1.0) / period < MAX_DASHES {
        // A pattern of an odd count repeats only every other time.
        let offset = stroke.dash_offset.rem_euclid(2.0 * period);
        stroke.dash_offset = if offset.is_finite() { offset } else { 0.0 };
    } else {
        stroke.dash_pattern.clear();
    }
    stroke
}

/// The box around a path's control points, which is cheaper than its exact bounds and holds them.
/// `None` if the path cannot be drawn.
fn hull(path: &[PathEl]) -> Option<Rect> {
    let Some(PathEl::MoveTo(first)) = path.first() else { return None };
    let hull = path.iter().fold(Rect::from_points(*first, *first), |hull, element| match *element {
        PathEl::MoveTo(a) | PathEl::LineTo(a) => hull.union_pt(a),
        PathEl::QuadTo(a, b) => hull.union_pt(a).union_pt(b),
        PathEl::CurveTo(a, b, c) => hull.union_pt(a).union_pt(b).union_pt(c),
        PathEl::ClosePath => hull,
    });
    (is_drawable(hull) && path.iter().all(PathEl::is_finite)).then_some(hull)
}

fn fingerprint(path: &BezPath, rule: Fill) -> u64 {
    let mut hasher = DefaultHasher::new();
    (rule == Fill::EvenOdd).hash(&mut hasher);
    for element in path.elements() {
        let points: &[Point] = match *element {
            PathEl::MoveTo(a) | PathEl::LineTo(a) => &[a],
            PathEl::QuadTo(a, b) => &[a, b],
            PathEl::CurveTo(a, b, c) => &[a, b, c],
            PathEl::ClosePath => &[],
        };
        std::mem::discriminant(element).hash(&mut hasher);
        points.iter().for_each(|point| [point.x.to_bits(), point.y.to_bits()].hash(&mut hasher));
    }
    hasher.finish()
}

fn is_drawable(rect: Rect) -> bool {
    [rect.x0, rect.y0, rect.x1, rect.y1].iter().all(|edge| edge.abs() < MAX_EXTENT)
}

/// A shape with its edges moved out by `amount`. Round corners stay concentric, and sharp ones sharp.
pub(crate) fn grow(shape: RoundedRect, amount: f64) -> RoundedRect {
    let (rect, radii) = (shape.rect(), shape.radii());
    let amount = amount.max(-rect.width().min(rect.height()) / 2.0);
    let radius = |radius: f64| if radius > 0.0 { (radius + amount).max(0.0) } else { 0.0 };
    let radii = RoundedRectRadii::new(
        radius(radii.top_left),
        radius(radii.top_right),
        radius(radii.bottom_right),
        radius(radii.bottom_left),
    );
    rect.inflate(amount, amount).to_rounded_rect(radii)
}
