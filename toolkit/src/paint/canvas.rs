//! Recording.

use std::rc::Rc;

use kurbo::{Affine, BezPath, Join, PathEl, Point, Rect, RoundedRect, RoundedRectRadii, Shape, Stroke, Vec2};
use peniko::{Color, Fill, Gradient};

use super::list::{TOLERANCE, trace_rounded};
use super::{Bitmap, DisplayList, GlyphRun, Op, Outline, Paint, Shadow};

/// Shapes that reach further than this are not drawn: they would only stall the rasteriser.
const MAX_EXTENT: f64 = 1e9;

/// What a shape is filled or stroked with: a [`Color`] or a [`Gradient`].
#[derive(Clone, Debug)]
pub struct Brush(Paint);

impl From<Color> for Brush {
    fn from(color: Color) -> Self {
        Self(Paint::Solid(color))
    }
}

impl From<Gradient> for Brush {
    fn from(gradient: Gradient) -> Self {
        Self(Paint::Gradient(Rc::new(gradient)))
    }
}

impl Brush {
    fn visible(self) -> Option<Paint> {
        match self.0 {
            Paint::Solid(color) if !is_visible(color) => None,
            paint => Some(paint),
        }
    }
}

fn is_visible(color: Color) -> bool {
    color.components[3] > 0.001 && color.components.iter().all(|component| component.is_finite())
}

/// Records shapes in a widget's coordinates. A widget may draw outside its own box.
///
/// A shape with a coordinate that is not finite, or beyond 10⁹, is left out.
pub struct Canvas<'a> {
    list: &'a mut DisplayList,
    transform: Affine,
    /// The bounds of the clip in force, in the widget's coordinates.
    clip: Option<Rect>,
}

impl<'a> Canvas<'a> {
    pub(crate) fn new(list: &'a mut DisplayList) -> Self {
        list.clear();
        Self { list, transform: Affine::IDENTITY, clip: None }
    }

    /// Fills a shape, by the non-zero rule.
    pub fn fill(&mut self, shape: impl Shape, brush: impl Into<Brush>) {
        if let Some(paint) = brush.into().visible()
            && let Some((outline, bounds)) = self.outline(&shape)
        {
            self.push(Op::Fill(outline, paint), bounds);
        }
    }

    /// Fills a path that many nodes draw, and keeps no copy of it.
    pub(crate) fn fill_shared(&mut self, path: &Rc<BezPath>, rule: Fill, color: Color) {
        if let Some(bounds) = hull(path.elements()).filter(|_| is_visible(color)) {
            self.push(Op::Shared(path.clone(), rule, color), bounds);
        }
    }

    /// Draws a bitmap stretched to `rect`. A `tint` that is not transparent lies over it, within
    /// the bitmap's own alpha.
    pub fn bitmap(&mut self, bitmap: &Bitmap, rect: Rect, tint: Color) {
        if is_drawable(rect) && rect.area() > 1e-6 {
            let (x, y) = (rect.width() / bitmap.size().width, rect.height() / bitmap.size().height);
            let place = Affine::translate(rect.origin().to_vec2()).pre_scale_non_uniform(x, y);
            self.push(Op::Bitmap(bitmap.clone(), place, is_visible(tint).then_some(tint)), rect.abs());
        }
    }

    /// Draws a line along a shape.
    pub fn stroke(&mut self, shape: impl Shape, stroke: &Stroke, brush: impl Into<Brush>) {
        if stroke.width > 0.0
            && stroke.width < MAX_EXTENT
            && let Some(paint) = brush.into().visible()
            && let Some((outline, bounds)) = self.outline(&shape)
        {
            let spike = if stroke.join == Join::Miter { stroke.miter_limit.max(1.5) } else { 1.5 };
            let reach = stroke.width / 2.0 * spike;
            self.push(Op::Stroke(outline, paint, stroke.clone()), bounds.inflate(reach, reach));
        }
    }

    /// Fills a band of `width` just inside a rounded rectangle.
    pub fn border(&mut self, shape: RoundedRect, width: f64, color: Color) {
        if width > 0.0 && is_visible(color) && is_drawable(shape.rect()) {
            let outline = self.ring(shape, grow(shape, -width));
            self.push(Op::Fill(outline, Paint::Solid(color)), shape.rect());
        }
    }

    /// Draws the shadow that `shape` casts, around it but not under it.
    pub(crate) fn shadow(&mut self, shape: RoundedRect, drop: f64, blur: f64, spread: f64, color: Color) {
        let cast = grow(shape, spread) + Vec2::new(0.0, drop);
        let deviation = blur / 2.0;
        let bounds = cast.rect().inflate(2.5 * deviation, 2.5 * deviation).union(shape.rect());
        if is_visible(color) && is_drawable(bounds) {
            let radii = cast.radii();
            let radius = (radii.top_left + radii.top_right + radii.bottom_right + radii.bottom_left) / 4.0;
            // The hole is a little small, so that no seam shows along the shape's soft edge.
            let area = self.ring(bounds.to_rounded_rect(0.0), grow(shape, -0.75));
            self.push(Op::Shadow(Shadow { rect: cast.rect(), radius, deviation, color, area }), bounds);
        }
    }

    pub(crate) fn glyphs(&mut self, run: &Rc<GlyphRun>, origin: Point, color: Color) {
        let bounds = run.bounds + origin.to_vec2();
        if is_visible(color) && is_drawable(bounds) {
            self.push(Op::Glyphs(run.clone(), origin, color), bounds);
        }
    }

    /// Shows only what `draw` puts inside `shape`.
    pub fn clipped(&mut self, shape: impl Shape, draw: impl FnOnce(&mut Self)) {
        let Some((outline, bounds)) = self.outline(&shape) else { return };
        let (outer, bounds) = (self.clip, self.transform.transform_rect_bbox(bounds));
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

    fn push(&mut self, op: Op, bounds: Rect) {
        let bounds = self.transform.transform_rect_bbox(bounds);
        let bounds = self.clip.map_or(bounds, |clip| clip.intersect(bounds));
        self.list.bounds = Some(self.list.bounds.map_or(bounds, |all| all.union(bounds)));
        self.list.ops.push(op);
    }

    fn ring(&mut self, outer: RoundedRect, hole: RoundedRect) -> Outline {
        let elements = &mut self.list.elements;
        let start = elements.len();
        trace_rounded(outer, false, |element| elements.push(element));
        if hole.rect().area() > 0.0 {
            trace_rounded(hole, true, |element| elements.push(element));
        }
        Outline::Path(start..elements.len())
    }

    fn outline(&mut self, shape: &impl Shape) -> Option<(Outline, Rect)> {
        let circle = || {
            let circle = shape.as_circle()?;
            Some(circle.bounding_box().to_rounded_rect(circle.radius.abs()))
        };
        let plain = shape.as_rect().map(|rect| rect.to_rounded_rect(0.0));
        if let Some(rounded) = plain.or_else(|| shape.as_rounded_rect()).or_else(circle) {
            let (rect, radii) = (rounded.rect(), rounded.radii());
            let outline = if radii.as_single_radius() == Some(0.0) {
                Outline::Rect(rect)
            } else {
                Outline::Rounded(rounded)
            };
            return (is_drawable(rect) && radii.is_finite()).then_some((outline, rect));
        }
        let elements = &mut self.list.elements;
        let start = elements.len();
        elements.extend(shape.path_elements(TOLERANCE));
        let bounds = hull(&elements[start..]);
        if bounds.is_none() {
            elements.truncate(start);
        }
        Some((Outline::Path(start..elements.len()), bounds?))
    }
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
