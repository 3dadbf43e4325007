//! The view that fills and strokes an outline.

use kurbo::Point;

use super::VectorPath;
use super::form::{Form, Painter};
use crate::reactive::IntoBind;
use crate::style::{Fill, Length, Prop, Style, StyleName, Styled, Value, shared};
use crate::tree::{Element, View};

/// A path, circle, ellipse, rectangle, line or arc. Everything about it is a property, which springs
/// to each new value and runs no layout.
///
/// It fills its box inside the padding, stroke included. That is 48 px square unless it is given a
/// size. It is filled with the inherited colour until it is given a `fill` or a `stroke`; a line or an
/// arc is stroked instead. Only a line and gradients follow the direction of text. Screen readers
/// skip it unless it has a label.
///
/// ```
/// use sprezza_toolkit::views::{Figure, MaterialShape};
/// use sprezza_toolkit::{Styled, reactive::signal, theme::Role};
///
/// let done = signal(0.25);
/// let ring = Figure::circle().stroke(8, Role::Primary).trim(done).size(96);
/// let badge = Figure::path(move || if done.get() < 1.0 { MaterialShape::Circle } else { MaterialShape::Sunny });
/// ```
#[must_use]
pub struct Figure {
    form: Form,
    is_painted: bool,
    element: Element,
}

macro_rules! properties {
    ($(
        $(#[$doc:meta])*
        $prop:ident $name:literal: $type:ty = $moves:ident($default:expr) $(, $setter:ident)?;
    )*) => {$(
        $(#[$doc])*
        pub const $prop: Prop<$type> = Prop::$moves($name, $default);
        properties!(@setter $prop: $type, $($setter)? $(#[$doc])*);
    )*};
    (@setter $prop:ident: $type:ty, $setter:ident $(#[$doc:meta])*) => {
        $(#[$doc])*
        pub fn $setter<M>(self, value: impl IntoBind<Value<$type>, M>) -> Self {
            self.set(Self::$prop, value)
        }
    };
    (@setter $($rest:tt)*) => {};
}

impl Figure {
    /// The style that a theme gives every figure.
    pub const STYLE: StyleName = StyleName::new("figure");

    /// Any outline, as large as fits: a [`VectorPath`], a [`MaterialShape`](super::MaterialShape), SVG
    /// path data or a `kurbo::BezPath`. It morphs into each new one.
    #[track_caller]
    pub fn path<M>(path: impl IntoBind<Value<VectorPath>, M>) -> Self {
        Self::new(Form::Path).set(Self::PATH, path)
    }

    /// The largest circle that fits. Its outline runs clockwise from the top.
    #[track_caller]
    pub fn circle() -> Self {
        Self::new(Form::Circle)
    }

    /// An ellipse that touches all four edges. Its outline runs clockwise from the top.
    #[track_caller]
    pub fn ellipse() -> Self {
        Self::new(Form::Ellipse)
    }

    /// The box itself, rounded by [`corner`](Styled::corner). Its outline runs clockwise from the top left.
    #[track_caller]
    pub fn rectangle() -> Self {
        Self::new(Form::Rectangle)
    }

    /// A line between two points, in shares of the size from the top start corner.
    #[track_caller]
    pub fn line<M, N>(start: impl IntoBind<Point, M>, end: impl IntoBind<Point, N>) -> Self {
        Self::new(Form::Line).set(Self::LINE_START, start.into_bind()).set(Self::LINE_END, end.into_bind())
    }

    /// A part of the largest circle that fits, in degrees clockwise from the top. Its fill is a wedge.
    #[track_caller]
    pub fn arc<M, N>(start: impl IntoBind<Value<f64>, M>, sweep: impl IntoBind<Value<f64>, N>) -> Self {
        Self::new(Form::Arc).set(Self::START_ANGLE, start).set(Self::SWEEP, sweep)
    }

    #[track_caller]
    fn new(form: Form) -> Self {
        Self { form, is_painted: false, element: Element::new() }
    }

    /// The colour or gradient inside the outline.
    pub fn fill<M>(self, fill: impl IntoBind<Value<Fill>, M>) -> Self {
        Self { is_painted: true, ..self }.set(Self::FILL, fill)
    }

    /// The width of the line along the outline, and its colour or gradient.
    pub fn stroke<M, N>(
        self,
        width: impl IntoBind<Value<f64>, M>,
        fill: impl IntoBind<Value<Fill>, N>,
    ) -> Self {
        Self { is_painted: true, ..self }.set(Self::STROKE_WIDTH, width).set(Self::STROKE, fill)
    }

    /// Breaks the stroke into dashes, in pixels. A length of 0 gives dots, and a gap of 0 a solid line.
    pub fn dash<M, N>(self, length: impl IntoBind<Value<f64>, M>, gap: impl IntoBind<Value<f64>, N>) -> Self {
        self.set(Self::DASH, length).set(Self::DASH_GAP, gap)
    }

    properties! {
        /// The outline of a [`path`](Self::path).
        PATH "path": VectorPath = spatial(VectorPath::EMPTY);
        /// Where a [`line`](Self::line) starts.
        LINE_START "line-start": Point = spatial(Point::ZERO);
        /// Where a [`line`](Self::line) ends.
        LINE_END "line-end": Point = spatial(Point::ZERO);
        /// Where an [`arc`](Self::arc) starts.
        START_ANGLE "start-angle": f64 = spatial(0.0);
        /// How far an [`arc`](Self::arc) goes, up to a full turn either way.
        SWEEP "sweep": f64 = spatial(0.0);
        /// The colour or gradient inside the outline.
        FILL "fill": Fill = effect(Fill::NONE);
        /// The opacity of the fill, from 0 to 1.
        FILL_OPACITY "fill-opacity": f64 = effect(1.0), fill_opacity;
        /// The colour or gradient of the stroke.
        STROKE "stroke": Fill = effect(Fill::NONE);
        /// The width of the stroke.
        STROKE_WIDTH "stroke-width": f64 = spatial(0.0);
        /// The opacity of the stroke, from 0 to 1.
        STROKE_OPACITY "stroke-opacity": f64 = effect(1.0), stroke_opacity;
        /// Gives the stroke flat ends and pointed corners, in place of round ones.
        SHARP "sharp": bool = effect(false), sharp;
        /// The length of a dash.
        DASH "dash": f64 = spatial(0.0);
        /// The gap between dashes.
        DASH_GAP "dash-gap": f64 = spatial(0.0);
        /// Slides the dashes back towards the start, in pixels.
        DASH_OFFSET "dash-offset": f64 = spatial(0.0), dash_offset;
        /// Where the stroke ends, from 0 to 1 along the outline. Subpaths are drawn one after another.
        TRIM "trim": f64 = spatial(1.0), trim;
        /// Where the stroke starts, from 0 to 1 along the outline. Past its end, nothing is stroked.
        TRIM_START "trim-start": f64 = spatial(0.0), trim_start;
        /// Slides the trimmed stroke along the outline and round to its start: 1 is a whole lap.
        TRIM_OFFSET "trim-offset": f64 = spatial(0.0), trim_offset;
    }
}

impl View for Figure {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let look = if self.form.is_line() && !self.is_painted {
            shared(|| Style::new().size(Length::Fit).set(Self::STROKE_WIDTH, 2))
        } else {
            shared(|| Style::new().size(Length::Fit))
        };
        let painter = Painter { form: self.form, inherits: !self.is_painted };
        Element::new().style(look).style(Self::STYLE).attach(painter)
    }
}
