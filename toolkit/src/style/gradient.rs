//! Gradients as they are declared, with colours that may be tokens.

use kurbo::{Point, Rect};
use peniko::Color;
use sprezza_theme::{Custom, Faded, Role};

use super::fill::{Geometry, Kind, Stop};
use super::value::Source;
use super::{Fill, Value};
use crate::motion::{Animatable, finite_or};
use crate::paint::{Brush, Palette, Spread};

/// Colours that blend into one another, for a [`background`](super::Styled::background), a
/// [`Figure`](crate::views::Figure) or a canvas's [`Brush`]. Its colours take tokens, and follow the theme.
///
/// Points are shares of the view's size, or on a canvas of the shape's, from its top start corner. A
/// number that is not finite is ignored. One colour makes a plain fill, which a colour also converts
/// into, and none draws nothing.
///
/// Colours, offsets and geometry all move, also to and from a plain colour, and when the number of
/// stops changes. Between two kinds, the old one flattens to its mean colour and the new one rises
/// out of that.
///
/// ```
/// use sprezza_toolkit::style::{Gradient, Style, Styled};
/// use sprezza_toolkit::theme::Role;
///
/// let banner = Style::new()
///     .background(Role::Primary)
///     .hovered(Style::new().background(Gradient::linear([Role::Primary, Role::Tertiary]).angle(45)));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Gradient {
    kind: Kind,
    geometry: Geometry,
    stops: Vec<(f64, Value<Color>)>,
}

impl Gradient {
    /// Spreads `colors` evenly from the start edge to the end edge.
    pub fn linear(colors: impl IntoIterator<Item = impl Into<Value<Color>>>) -> Self {
        Self::new(Kind::Linear, colors)
    }

    /// Spreads `colors` evenly in circles, from the centre to the corners.
    pub fn radial(colors: impl IntoIterator<Item = impl Into<Value<Color>>>) -> Self {
        Self::new(Kind::Radial, colors)
    }

    /// Spreads `colors` evenly around the centre. Like a clock, it runs clockwise from the top in
    /// either direction of text.
    pub fn sweep(colors: impl IntoIterator<Item = impl Into<Value<Color>>>) -> Self {
        Self::new(Kind::Sweep, colors)
    }

    fn new(kind: Kind, colors: impl IntoIterator<Item = impl Into<Value<Color>>>) -> Self {
        let stops = Vec::from_iter(colors.into_iter().map(|color| (0.0, color.into())));
        let (count, gaps) = (stops.len(), stops.len().max(2) - 1);
        Self { kind, geometry: Geometry::DEFAULT, stops }
            .offsets((0..count).map(|index| index as f64 / gaps as f64))
    }

    /// Adds a colour at an offset from 0 to 1. Two at one offset make a hard edge.
    pub fn stop(mut self, offset: f64, color: impl Into<Value<Color>>) -> Self {
        self.stops.extend(offset.is_finite().then(|| (offset, color.into())));
        self
    }

    /// Moves the colours to these offsets from 0 to 1, in the order in which they were given.
    pub fn offsets(mut self, offsets: impl IntoIterator<Item = f64>) -> Self {
        self.stops.iter_mut().zip(offsets).for_each(|(stop, offset)| stop.0 = finite_or(offset, stop.0));
        self
    }

    /// Turns a linear or a sweep gradient clockwise, in degrees: at 90 a linear one runs from top to
    /// bottom. It stretches as it turns, so that it still reaches the corners.
    pub fn angle(mut self, degrees: impl Into<f64>) -> Self {
        self.geometry.angle = finite_or(degrees.into(), self.geometry.angle);
        self
    }

    /// Where a linear gradient starts and ends. If both are one point, it is its mean colour.
    pub fn between(mut self, start: impl Into<Point>, end: impl Into<Point>) -> Self {
        let (start, end) = (start.into(), end.into());
        if start.is_finite() && end.is_finite() {
            (self.geometry.start, self.geometry.end) = (start, end);
        }
        self
    }

    /// The centre of a radial or a sweep gradient.
    pub fn center(mut self, center: impl Into<Point>) -> Self {
        self.geometry.center =
            Some(center.into()).filter(|it| it.is_finite()).unwrap_or(self.geometry.center);
        self
    }

    /// How far a radial gradient reaches. 1 is the distance from the view's middle to its corners,
    /// and at 0 or less only the last colour shows.
    pub fn radius(mut self, share: f64) -> Self {
        self.geometry.radius = finite_or(share, self.geometry.radius);
        self
    }

    fn resolve(&self, color_of: impl Fn(&Value<Color>) -> Option<Color>) -> Fill {
        let stops = self.stops.iter().filter_map(|(offset, color)| {
            let color = Animatable::from_numbers(&color_of(color)?.to_numbers());
            Some(Stop { offset: offset.clamp(0.0, 1.0), color })
        });
        Fill::gradient(self.kind, self.geometry, stops.collect())
    }
}

impl From<Gradient> for Value<Fill> {
    fn from(gradient: Gradient) -> Self {
        Self::themed(move |theme| gradient.resolve(|color| color.resolve(theme)))
    }
}

impl From<Gradient> for Brush {
    fn from(gradient: Gradient) -> Self {
        Self::spread(gradient)
    }
}

impl Spread for Gradient {
    fn over(&self, area: Rect, palette: Palette<'_>) -> Brush {
        let fill = self.resolve(|color| match color.0 {
            Source::Role(role) => Some((palette.color_of)(role)),
            Source::Faded(token) => Some(palette.faded(token)),
            _ => color.resolve(palette.theme),
        });
        fill.brush(area, palette.direction)
    }
}

macro_rules! plain {
    ($($color:ty),*) => {$(
        impl From<$color> for Gradient {
            fn from(color: $color) -> Self {
                Self::linear([color])
            }
        }

        impl From<$color> for Value<Fill> {
            fn from(color: $color) -> Self {
                // A plain fill has the numbers of its colour.
                Self::of(Into::<Value<Color>>::into(color).0)
            }
        }
    )*};
}

plain!(Color, Role, Faded, Custom<Color>, Value<Color>);
