//! How a figure finds its outline in its box, and draws it.

use std::f64::consts::{FRAC_PI_2, TAU};

use kurbo::{Affine, Arc, Cap, Join, Line, PathEl, Point, Shape, Size, Stroke, Vec2};

use super::Figure;
use super::contour::{Contour, with_path};
use super::stroke::Pattern;
use crate::buffer::Buffer;
use crate::motion::Animatable;
use crate::paint::{Canvas, grow, trace_rounded};
use crate::style::{Fill, Prop, props};
use crate::tree::{AccessCx, Available, Cx, MeasureCx, PaintCx, Widget};

/// The size of a figure that is given none.
const NATURAL_SIZE: Size = Size::new(48.0, 48.0);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Path,
    Circle,
    Ellipse,
    Rectangle,
    Line,
    Arc,
}

impl Form {
    /// Whether it is stroked by default, and not filled.
    pub(super) fn is_line(self) -> bool {
        matches!(self, Self::Line | Self::Arc)
    }

    /// `inset` is half the width of the stroke, which stays inside the box.
    fn contours(self, cx: &Cx<'_>, inset: f64) -> Buffer<Contour> {
        let outer = (cx.rect() - cx.padding()).to_rounded_rect(cx.shape().radii());
        let shape = grow(outer, -inset);
        let area = shape.rect();
        let round = Size::new(area.size().min_side(), area.size().min_side());
        let full_turn = |size| Contour::all_of(arc(area.center(), size, 0.0, TAU).chain([PathEl::ClosePath]));
        match self {
            Self::Path => cx.get(Figure::PATH).into_fitted(area),
            Self::Circle => full_turn(round),
            Self::Ellipse => full_turn(area.size()),
            Self::Rectangle => with_path(|path| {
                trace_rounded(shape, false, |element| path.push(element));
                Contour::all_of(path.iter())
            }),
            Self::Line => {
                let start_edge = if cx.direction().is_rtl() { area.x1 } else { area.x0 };
                let place = Affine::scale_non_uniform(cx.direction().sign() * area.width(), area.height())
                    .then_translate(Vec2::new(start_edge, area.y0));
                let line = Line::new(cx.get(Figure::LINE_START), cx.get(Figure::LINE_END));
                Contour::all_of((place * line).path_elements(0.0))
            }
            Self::Arc => {
                let sweep = cx.get(Figure::SWEEP).to_radians().clamp(-TAU, TAU);
                let curves = arc(area.center(), round, cx.get(Figure::START_ANGLE).to_radians(), sweep);
                Contour::all_of(curves.chain((sweep.abs() == TAU).then_some(PathEl::ClosePath)))
            }
        }
    }
}

/// Angles run clockwise from the top.
fn arc(center: Point, size: Size, start: f64, sweep: f64) -> impl Iterator<Item = PathEl> {
    let arc = Arc::new(center, size.to_vec2() / 2.0, start.rem_euclid(TAU) - FRAC_PI_2, sweep, 0.0);
    let first = arc.path_elements(1.0).next();
    first.into_iter().chain(arc.append_iter((size.max_side() * 1e-5).max(0.005)))
}

pub(super) struct Painter {
    pub form: Form,
    /// Whether the inherited colour stands in for its fill, or for the stroke of a line, where no style
    /// sets that.
    pub inherits: bool,
}

impl Painter {
    fn paint_of(&self, cx: &Cx<'_>, prop: Prop<Fill>, is_stroke: bool) -> Fill {
        if self.inherits && is_stroke == self.form.is_line() {
            cx.get_or(prop, Fill::from_numbers(&cx.get(props::COLOR).to_numbers()))
        } else {
            cx.get(prop)
        }
    }
}

impl Widget for Painter {
    fn measure(&mut self, _: &MeasureCx<'_>, _: Available) -> Size {
        NATURAL_SIZE
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (area, width) = (cx.rect() - cx.padding(), cx.get(Figure::STROKE_WIDTH).max(0.0));
        // A stroke that fills the whole box must keep an outline to run along.
        let width = if self.form == Form::Line { width } else { width.min(area.size().min_side() * 0.99) };
        let contours = self.form.contours(cx, width.max(0.0) / 2.0);
        let brush = |fill: Fill, opacity| fill.faded_brush(area, cx.direction(), cx.get(opacity));

        with_path(|inside| {
            contours.iter().for_each(|contour| contour.trace(inside));
            if self.form == Form::Arc && contours.iter().any(|contour| !contour.is_closed()) {
                inside.line_to(area.center());
            }
            canvas.fill(&*inside, brush(self.paint_of(cx, Figure::FILL, false), Figure::FILL_OPACITY));
        });

        if width > 0.0 {
            let pattern = Pattern {
                trim: [cx.get(Figure::TRIM_START), cx.get(Figure::TRIM)],
                trim_offset: cx.get(Figure::TRIM_OFFSET),
                dash: [cx.get(Figure::DASH), cx.get(Figure::DASH_GAP)],
                dash_offset: cx.get(Figure::DASH_OFFSET),
            };
            let stroke = match cx.get(Figure::SHARP) {
                true => Stroke::new(width).with_caps(Cap::Butt).with_join(Join::Miter),
                false => Stroke::new(width),
            };
            with_path(|path| {
                pattern.apply(&contours, path);
                canvas.stroke(
                    &*path,
                    &stroke,
                    brush(self.paint_of(cx, Figure::STROKE, true), Figure::STROKE_OPACITY),
                );
            });
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::Image);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
