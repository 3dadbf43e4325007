//! From a `usvg` tree to filled layers on the icon grid.

use std::rc::Rc;

use kurbo::{Affine, BezPath, Point, Rect, Shape};
use peniko::{Color, ColorStop, Extend, Fill, Gradient};
use usvg::tiny_skia_path::{self, PathSegment};
use usvg::{Group, ImageKind, Node, Paint};

use super::drawing::{Drawing, GRID, Ink, Layer, SQUARE};
use super::inlay::Inlay;

/// `usvg` leaves no trace of `currentColor`, so it is given a black that no file would use.
pub(super) const CURRENT_COLOR: &str = "#010002";
const CURRENT: usvg::Color = usvg::Color { red: 1, green: 0, blue: 2 };
/// The elements of all paths together, once strokes and dashes are outlines.
const MAX_ELEMENTS: usize = 100_000;
/// Strokes are outlined finely enough for this many pixels to a grid unit.
const RESOLUTION: f64 = 16.0;
/// A shape that reaches further, in grid units, would only stall the rasteriser.
const MAX_REACH: f64 = 1e5;

pub(super) fn drawing(tree: &usvg::Tree) -> Result<Drawing, String> {
    let size = kurbo::Size::new(tree.size().width().into(), tree.size().height().into());
    let scale = GRID / size.max_side();
    let frame = Rect::from_center_size(SQUARE.center(), size * scale);
    let transform = Affine::translate(frame.origin().to_vec2()) * Affine::scale(scale);
    let mut flat = Flat { frame, layers: Vec::new(), elements: 0 };
    flat.group(tree.root(), Setting { transform, opacity: 1.0, clips: Vec::new(), lacks: None })?;
    if flat.layers.is_empty() {
        return Err("the file draws nothing inside its viewBox".into());
    }
    if has_one_color(flat.layers.iter().map(|(layer, _)| &layer.ink)) {
        flat.layers.iter_mut().for_each(|(layer, _)| layer.ink = Ink::Current);
    }
    Ok(Drawing { layers: join_strokes(flat.layers) })
}

/// `currentColor` counts as the black that it is in a browser.
fn has_one_color<'a>(inks: impl Iterator<Item = &'a Ink>) -> bool {
    let mut colors = inks.map(|ink| match ink {
        Ink::Current => Some(Color::BLACK.to_rgba8()),
        Ink::Solid(color) => Some(color.to_rgba8()),
        _ => None,
    });
    let first = colors.next().flatten();
    first.is_some() && colors.all(|color| color == first)
}

/// The outlines of strokes all wind one way, so they can be one layer. Their joints then stay
/// even when the icon's colour is translucent.
fn join_strokes(all: Vec<(Layer, bool)>) -> Vec<Layer> {
    let (mut layers, mut takes_strokes) = (Vec::<Layer>::new(), false);
    for (layer, is_stroke) in all {
        let is_plain =
            is_stroke && matches!(layer.ink, Ink::Current) && layer.opacity == 1.0 && layer.clips.is_empty();
        match layers.last_mut() {
            Some(last) if is_plain && takes_strokes => Rc::make_mut(&mut last.path).extend(layer.path.iter()),
            _ => layers.push(layer),
        }
        takes_strokes = is_plain;
    }
    layers
}

struct Flat {
    /// The file's viewport.
    frame: Rect,
    /// Each with whether it is a stroke that winds as usual.
    layers: Vec<(Layer, bool)>,
    elements: usize,
}

type Clips = Vec<Rc<BezPath>>;

/// What a shape gets from the groups around it.
#[derive(Clone)]
struct Setting {
    transform: Affine,
    opacity: f32,
    clips: Clips,
    /// An effect that cannot be drawn. It matters only if a shape under it can be seen.
    lacks: Option<&'static str>,
}

impl Flat {
    fn group(&mut self, group: &Group, mut setting: Setting) -> Result<(), String> {
        setting.transform *= affine(group.transform());
        setting.opacity *= group.opacity().get();
        for clip in std::iter::successors(group.clip_path(), |clip| clip.clip_path()) {
            let mut outline = BezPath::new();
            let is_exact = gather(clip.root(), setting.transform * affine(clip.transform()), &mut outline);
            setting.clip(is_exact.then_some(outline), "a clip with an even-odd hole or a clip of its own");
        }
        if let Some(mask) = group.mask() {
            let mut outline = BezPath::new();
            let is_exact = is_hard(mask) && gather(mask.root(), setting.transform, &mut outline);
            setting.clip(is_exact.then_some(outline), "a mask that is more than a clip");
        }
        if !group.filters().is_empty() {
            setting.lacks = Some("a filter");
        } else if group.blend_mode() != usvg::BlendMode::Normal {
            setting.lacks = Some("a blend mode");
        }
        group.children().iter().try_for_each(|child| match child {
            Node::Group(inner) => self.group(inner, setting.clone()),
            Node::Path(path) if path.is_visible() => self.path(path, &setting),
            Node::Text(text) => self.group(text.flattened(), setting.clone()),
            Node::Image(image) if image.is_visible() => self.image(image, &setting),
            _ => Ok(()),
        })
    }

    fn image(&mut self, image: &usvg::Image, setting: &Setting) -> Result<(), String> {
        let inlay = match image.kind() {
            ImageKind::SVG(tree) => {
                let (mut setting, size) = (setting.clone(), tree.size());
                let edge = Rect::new(0.0, 0.0, size.width().into(), size.height().into());
                setting.clips.push(Rc::new(setting.transform * edge.to_path(0.1)));
                return self.group(tree.root(), setting);
            }
            // Every other format has been made PNG.
            ImageKind::PNG(file) => Inlay::new(file, setting.transform),
            _ => None,
        };
        let inlay = inlay.ok_or("an image inside it cannot be read")?;
        let outline = setting.transform * inlay.rect().to_path(0.1);
        if let Some(clips) = self.admit(&outline, setting.opacity, setting)? {
            let ink = Ink::Picture(Rc::new(inlay));
            self.layers
                .push((Layer::new(Rc::new(outline), Fill::NonZero, ink, setting.opacity, clips), false));
        }
        Ok(())
    }

    /// Counts a shape on the grid against the limits, and gives its clips if it can be seen.
    fn admit(&mut self, outline: &BezPath, opacity: f32, setting: &Setting) -> Result<Option<Clips>, String> {
        let bounds = outline.bounding_box();
        self.elements += outline.elements().len();
        let is_near = outline.is_finite() && SQUARE.inflate(MAX_REACH, MAX_REACH).contains_rect(bounds);
        if self.elements > MAX_ELEMENTS || !is_near {
            return Err("the shapes are too intricate or too large for an icon".into());
        }
        if opacity == 0.0 || self.frame.intersect(bounds).is_zero_area() {
            return Ok(None);
        }
        if let Some(effect) = setting.lacks {
            return Err(format!("an icon cannot have {effect}; convert it to plain paths"));
        }
        let mut clips = setting.clips.clone();
        if !self.frame.inflate(0.05, 0.05).contains_rect(bounds) {
            clips.push(Rc::new(self.frame.to_path(0.1)));
        }
        Ok(Some(clips))
    }

    fn path(&mut self, path: &usvg::Path, setting: &Setting) -> Result<(), String> {
        let fill = path.fill().map(|fill| {
            let rule = if fill.rule() == usvg::FillRule::EvenOdd { Fill::EvenOdd } else { Fill::NonZero };
            (outline(path.data()), rule, fill.paint(), fill.opacity(), false)
        });
        let stroke = path.stroke().and_then(|stroke| {
            let style = stroke.to_tiny_skia();
            let resolution = (setting.transform.determinant().abs().sqrt() * RESOLUTION) as f32;
            let dashed = style.dash.as_ref().and_then(|dash| path.data().dash(dash, resolution));
            let stroked = dashed.as_ref().unwrap_or(path.data()).stroke(&style, resolution)?;
            Some((outline(&stroked), Fill::NonZero, stroke.paint(), stroke.opacity(), true))
        });
        let parts = if path.paint_order() == usvg::PaintOrder::FillAndStroke {
            [fill, stroke]
        } else {
            [stroke, fill]
        };
        for (outline, rule, paint, opacity, is_stroke) in parts.into_iter().flatten() {
            let (outline, opacity) = (setting.transform * outline, setting.opacity * opacity.get());
            let Some(clips) = self.admit(&outline, opacity, setting)? else { continue };
            let ink = ink(paint, setting.transform).ok_or("an icon cannot have a pattern")?;
            if matches!(ink, Ink::Gradient(_)) && rule == Fill::EvenOdd && rules_differ(&outline) {
                return Err("an icon cannot have a gradient around an even-odd hole; reverse the hole".into());
            }
            let winds_as_usual = is_stroke && setting.transform.determinant() > 0.0;
            self.layers.push((Layer::new(Rc::new(outline), rule, ink, opacity, clips), winds_as_usual));
        }
        Ok(())
    }
}

impl Setting {
    fn clip(&mut self, outline: Option<BezPath>, otherwise: &'static str) {
        match outline {
            // Design tools wrap icons in a clip that cuts nothing.
            Some(outline) if covers_the_square(&outline) => {}
            Some(outline) => self.clips.push(Rc::new(outline)),
            None => self.lacks = Some(otherwise),
        }
    }
}

fn covers_the_square(outline: &BezPath) -> bool {
    let bounds = outline.bounding_box();
    let is_rectangle = outline.elements().len() <= 6 && (outline.area().abs() - bounds.area()).abs() < 1e-3;
    is_rectangle && bounds.inflate(1e-3, 1e-3).contains_rect(SQUARE)
}

/// Whether the two fill rules disagree, judged at the middle of each grid cell.
fn rules_differ(outline: &BezPath) -> bool {
    let places = || (0..GRID as u8).map(|cell| f64::from(cell) + 0.5);
    let mut windings = places().flat_map(|x| places().map(move |y| outline.winding(Point::new(x, y))));
    windings.any(|winding| winding != 0 && winding % 2 == 0)
}

/// Whether a mask only shows or hides, which is how Figma writes some clips.
fn is_hard(mask: &usvg::Mask) -> bool {
    fn is_solid(node: &Node, any_color: bool) -> bool {
        match node {
            Node::Group(group) => {
                !group.should_isolate() && group.children().iter().all(|child| is_solid(child, any_color))
            }
            Node::Path(path) => {
                let shows = |paint: &Paint| matches!(paint, Paint::Color(it) if any_color || *it == usvg::Color::white());
                path.stroke().is_none()
                    && path.fill().is_some_and(|it| it.opacity().get() == 1.0 && shows(it.paint()))
            }
            _ => false,
        }
    }
    let any_color = mask.kind() == usvg::MaskType::Alpha;
    mask.mask().is_none() && mask.root().children().iter().all(|node| is_solid(node, any_color))
}

/// Adds a group's shapes to `all`, and says whether the non-zero rule then gives their union.
fn gather(group: &Group, transform: Affine, all: &mut BezPath) -> bool {
    let transform = transform * affine(group.transform());
    group.clip_path().is_none()
        && group.children().iter().all(|child| match child {
            Node::Group(inner) => gather(inner, transform, all),
            Node::Path(path) if path.is_visible() => {
                let shape = transform * outline(path.data());
                let contours = shape.iter().filter(|it| matches!(it, kurbo::PathEl::MoveTo(_))).count();
                // Shapes that wind opposite ways would cancel where they overlap.
                all.extend(if shape.area() < 0.0 { shape.reverse_subpaths() } else { shape });
                contours == 1 || path.fill().is_none_or(|fill| fill.rule() == usvg::FillRule::NonZero)
            }
            _ => true,
        })
}

fn ink(paint: &Paint, transform: Affine) -> Option<Ink> {
    let color = |it: usvg::Color| Color::from_rgb8(it.red, it.green, it.blue);
    let (gradient, base): (_, &usvg::BaseGradient) = match paint {
        Paint::Color(own) if *own == CURRENT => return Some(Ink::Current),
        Paint::Color(own) => return Some(Ink::Solid(color(*own))),
        Paint::Pattern(_) => return None,
        Paint::LinearGradient(it) => {
            (Gradient::new_linear(point(it.x1(), it.y1()), point(it.x2(), it.y2())), it)
        }
        Paint::RadialGradient(it) => {
            let (focus, center) = (point(it.fx(), it.fy()), point(it.cx(), it.cy()));
            (Gradient::new_two_point_radial(focus, it.fr().get(), center, it.r().get()), it)
        }
    };
    let stop = |it: &usvg::Stop| {
        ColorStop::from((it.offset().get(), color(it.color()).with_alpha(it.opacity().get())))
    };
    let extend = match base.spread_method() {
        usvg::SpreadMethod::Pad => Extend::Pad,
        usvg::SpreadMethod::Reflect => Extend::Reflect,
        usvg::SpreadMethod::Repeat => Extend::Repeat,
    };
    let gradient =
        gradient.with_stops(Vec::from_iter(base.stops().iter().map(stop)).as_slice()).with_extend(extend);
    Some(Ink::Gradient(Rc::new((gradient, transform * affine(base.transform())))))
}

fn outline(path: &tiny_skia_path::Path) -> BezPath {
    let at = |it: tiny_skia_path::Point| point(it.x, it.y);
    let mut outline = BezPath::new();
    for segment in path.segments() {
        match segment {
            PathSegment::MoveTo(a) => outline.move_to(at(a)),
            PathSegment::LineTo(a) => outline.line_to(at(a)),
            PathSegment::QuadTo(a, b) => outline.quad_to(at(a), at(b)),
            PathSegment::CubicTo(a, b, c) => outline.curve_to(at(a), at(b), at(c)),
            PathSegment::Close => outline.close_path(),
        }
    }
    outline
}

fn point(x: f32, y: f32) -> Point {
    Point::new(x.into(), y.into())
}

fn affine(it: usvg::Transform) -> Affine {
    Affine::new([it.sx, it.ky, it.kx, it.sy, it.tx, it.ty].map(f64::from))
}
