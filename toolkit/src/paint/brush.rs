//! Colours and gradients that are safe to draw with.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::fmt::Debug;
use std::rc::Rc;

use kurbo::{Point, Rect};
use peniko::{Color, ColorStop, Gradient, GradientKind};
use sprezza_theme::{Faded, Role, Theme};

use super::{MAX_EXTENT, Paint};
use crate::ambient::Direction;

/// What a shape is filled or stroked with: a [`Color`], a [`Role`], or a
/// [`Gradient`](crate::style::Gradient), which spans the shape's bounds. Peniko's [`Gradient`] is placed
/// in the canvas's coordinates instead.
///
/// A brush with a number that is not finite, or a coordinate beyond 10⁹, draws nothing.
#[derive(Clone, Debug)]
pub struct Brush(Source);

#[derive(Clone, Debug)]
enum Source {
    Given(Paint),
    Themed(Faded),
    Spread(Rc<dyn Spread>),
}

/// What the tokens in a brush stand for, in the node that is drawing.
#[derive(Clone, Copy)]
pub(crate) struct Palette<'a> {
    /// A role's colour at this moment, which lags behind `theme` during a fade.
    pub color_of: &'a dyn Fn(Role) -> Color,
    pub theme: &'a Theme,
    pub direction: Direction,
}

impl Palette<'_> {
    pub(crate) fn faded(&self, token: Faded) -> Color {
        (self.color_of)(token.role()).multiply_alpha(token.alpha())
    }
}

/// A brush that depends on the area that it covers.
pub(crate) trait Spread: Debug {
    fn over(&self, area: Rect, palette: Palette<'_>) -> Brush;
}

impl From<Color> for Brush {
    fn from(color: Color) -> Self {
        Self(Source::Given(Paint::Solid(color)))
    }
}

impl From<Role> for Brush {
    fn from(role: Role) -> Self {
        role.with_alpha(1.0).into()
    }
}

impl From<Faded> for Brush {
    fn from(token: Faded) -> Self {
        Self(Source::Themed(token))
    }
}

impl From<Gradient> for Brush {
    fn from(gradient: Gradient) -> Self {
        Self::checked(Rc::new(gradient))
    }
}

fn is_sound(gradient: &Gradient) -> bool {
    let geometry = match gradient.kind {
        GradientKind::Linear(it) => [it.start, it.end, Point::ZERO],
        GradientKind::Radial(it) => [it.start_center, it.end_center, (it.start_radius, it.end_radius).into()],
        GradientKind::Sweep(it) => [it.center, (it.start_angle, it.end_angle).into(), Point::ZERO],
    };
    let is_finite =
        |stop: &ColorStop| stop.offset.is_finite() && stop.color.components.iter().all(|it| it.is_finite());
    geometry.iter().all(|at| at.x.abs() < MAX_EXTENT && at.y.abs() < MAX_EXTENT)
        && gradient.stops.iter().all(is_finite)
}

thread_local! {
    /// The last few gradients. One that is in motion has just been let go by the drawing before.
    static RECENT: RefCell<VecDeque<Rc<Gradient>>> = RefCell::default();
}

impl Brush {
    /// A gradient of this form, in the memory of an earlier one if that is free.
    pub(crate) fn gradient(form: Gradient, stops: impl Iterator<Item = ColorStop>) -> Self {
        const KEPT: usize = 64;
        RECENT.with_borrow_mut(|recent| {
            let free = recent.iter().rposition(|gradient| Rc::strong_count(gradient) == 1);
            let mut shared = free.and_then(|place| recent.remove(place)).unwrap_or_default();
            let gradient = Rc::make_mut(&mut shared);
            *gradient = Gradient { stops: std::mem::take(&mut gradient.stops), ..form };
            gradient.stops.clear();
            gradient.stops.extend(stops);
            recent.truncate(KEPT - 1);
            recent.push_front(shared.clone());
            Self::checked(shared)
        })
    }

    pub(crate) fn spread(spread: impl Spread + 'static) -> Self {
        Self(Source::Spread(Rc::new(spread)))
    }

    fn checked(gradient: Rc<Gradient>) -> Self {
        if is_sound(&gradient) {
            Self(Source::Given(Paint::Gradient(gradient)))
        } else {
            Color::TRANSPARENT.into()
        }
    }

    /// Only a [`Spread`] asks for the `area`.
    pub(super) fn visible(
        self,
        palette: Palette<'_>,
        area: &mut dyn FnMut() -> Option<Rect>,
    ) -> Option<Paint> {
        let paint = match self.0 {
            Source::Given(paint) => paint,
            Source::Themed(token) => Paint::Solid(palette.faded(token)),
            Source::Spread(spread) => spread.over(area()?, palette).visible(palette, area)?,
        };
        match paint {
            Paint::Solid(color) if !is_visible(color) => None,
            paint => Some(paint),
        }
    }
}

pub(super) fn is_visible(color: Color) -> bool {
    color.components[3] > 0.001 && color.components.iter().all(|component| component.is_finite())
}
