//! Easing curves.

use std::f64::consts::{FRAC_PI_2, PI};
use std::fmt;
use std::rc::Rc;

use sprezza_theme::{Custom, Ease, Theme};

use super::finite_or;

/// Maps the share of the time that has passed to the share of the way travelled.
///
/// The named curves ease *in*; [`out`](Self::out) and [`in_out`](Self::in_out) give their other
/// forms. An [`Ease`] token converts into the theme's curve.
///
/// Where a curve gives no finite number it is linear, and it is kept within ±100 times the way.
///
/// ```
/// use sprezza_toolkit::motion::Easing;
///
/// assert_eq!(Easing::QUAD.at(0.5), 0.25);
/// assert_eq!(Easing::QUAD.out().at(0.5), 0.75);
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Easing {
    pub(super) shape: Shape,
    pub(super) form: Form,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Form {
    In,
    Out,
    InOut,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Shape {
    Power(f64),
    Sine,
    Circle,
    Exponential,
    Bounce,
    Elastic(f64),
    Back(f64),
    Bezier([f64; 4]),
    Steps(u32, bool),
    Token(Ease),
    Custom(Custom<[f64; 4]>),
    Function(Function),
}

#[derive(Clone)]
pub(super) struct Function(Rc<dyn Fn(f64) -> f64>);

impl fmt::Debug for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Easing {
    /// Constant speed.
    pub const LINEAR: Self = Self::power(1.0);
    /// t².
    pub const QUAD: Self = Self::power(2.0);
    /// t³.
    pub const CUBIC: Self = Self::power(3.0);
    /// A gentle start: the Bézier curve (0.42, 0, 1, 1).
    pub const EASE: Self = Self::bezier(0.42, 0.0, 1.0, 1.0);
    /// A quarter of a sine wave.
    pub const SINE: Self = Self::of(Shape::Sine);
    /// A quarter of a circle.
    pub const CIRCLE: Self = Self::of(Shape::Circle);
    /// Doubles in every tenth of the time, from 2⁻¹⁰.
    pub const EXPONENTIAL: Self = Self::of(Shape::Exponential);
    /// Bounces on arriving, like a dropped ball.
    pub const BOUNCE: Self = Self::of(Shape::Bounce);
    /// Pulls back by a tenth before it sets off.
    pub const BACK: Self = Self::back(1.70158);

    const fn of(shape: Shape) -> Self {
        Self { shape, form: Form::In }
    }

    /// t to the power `exponent`.
    pub const fn power(exponent: f64) -> Self {
        Self::of(Shape::Power(exponent))
    }

    /// Swings past the end about `bounciness` times.
    pub const fn elastic(bounciness: f64) -> Self {
        Self::of(Shape::Elastic(bounciness))
    }

    /// Pulls back before it sets off, further for a larger `amount`.
    pub const fn back(amount: f64) -> Self {
        Self::of(Shape::Back(amount))
    }

    /// A cubic Bézier curve, as in CSS. The x values are kept within 0 to 1.
    pub const fn bezier(x1: f64, y1: f64, x2: f64, y2: f64) -> Self {
        Self::of(Shape::Bezier([x1, y1, x2, y2]))
    }

    /// Jumps `count` times (at least once), at the start of each interval if `round_up`.
    pub const fn steps(count: u32, round_up: bool) -> Self {
        Self::of(Shape::Steps(count, round_up))
    }

    /// Any function. Where it gives no finite number, the curve is linear.
    pub fn from_fn(f: impl Fn(f64) -> f64 + 'static) -> Self {
        Self::of(Shape::Function(Function(Rc::new(f))))
    }

    /// The curve turned around, so that it eases at the end.
    pub fn out(self) -> Self {
        Self { form: Form::Out, ..self }
    }

    /// The curve for the first half, and turned around for the second.
    pub fn in_out(self) -> Self {
        Self { form: Form::InOut, ..self }
    }

    /// The curve at `progress`, which is kept within 0 to 1. A token takes the default theme's curve.
    pub fn at(&self, progress: f64) -> f64 {
        let t = finite_or(progress, 0.0).clamp(0.0, 1.0);
        let eased = match self.form {
            Form::In => self.shape.at(t),
            Form::Out => 1.0 - self.shape.at(1.0 - t),
            Form::InOut if t < 0.5 => self.shape.at(2.0 * t) / 2.0,
            Form::InOut => 1.0 - self.shape.at(2.0 * (1.0 - t)) / 2.0,
        };
        finite_or(eased, t).clamp(-100.0, 100.0)
    }

    pub(super) fn resolved(&self, theme: &Theme) -> Self {
        match self.shape {
            Shape::Token(token) => Self { shape: Shape::Bezier(theme.get(token)), form: self.form },
            Shape::Custom(token) => Self { shape: Shape::Bezier(theme.get(token)), form: self.form },
            _ => self.clone(),
        }
    }
}

impl From<Ease> for Easing {
    fn from(token: Ease) -> Self {
        Self::of(Shape::Token(token))
    }
}

impl From<Custom<[f64; 4]>> for Easing {
    fn from(token: Custom<[f64; 4]>) -> Self {
        Self::of(Shape::Custom(token))
    }
}

impl From<[f64; 4]> for Easing {
    fn from(points: [f64; 4]) -> Self {
        Self::of(Shape::Bezier(points))
    }
}

impl Shape {
    fn at(&self, t: f64) -> f64 {
        match self {
            Self::Power(exponent) => t.powf(*exponent),
            Self::Sine => 1.0 - (t * FRAC_PI_2).cos(),
            Self::Circle => 1.0 - (1.0 - t * t).sqrt(),
            Self::Exponential => (10.0 * (t - 1.0)).exp2(),
            Self::Bounce => bounce(t),
            Self::Elastic(swings) => 1.0 - (t * FRAC_PI_2).cos().powi(3) * (t * swings * PI).cos(),
            Self::Back(amount) => t * t * ((amount + 1.0) * t - amount),
            Self::Bezier(points) => bezier(*points, t),
            Self::Steps(count, round_up) => {
                let count = f64::from((*count).max(1));
                (if *round_up { (t * count).ceil() } else { (t * count).floor() }) / count
            }
            Self::Token(token) => bezier(Theme::default().get(*token), t),
            Self::Custom(token) => bezier(Theme::default().get(*token), t),
            Self::Function(function) => crate::reactive::guard(|| function.0(t)).unwrap_or(t),
        }
    }
}

/// A fall, then three hops that each last half as long as the one before.
fn bounce(t: f64) -> f64 {
    let t = t * 2.75;
    let (top, half_width) = match t {
        ..1.0 => (0.0, 1.0),
        ..2.0 => (1.5, 0.5),
        ..2.5 => (2.25, 0.25),
        _ => (2.625, 0.125_f64),
    };
    1.0 - half_width.powi(2) + (t - top).powi(2)
}

fn bezier([x1, y1, x2, y2]: [f64; 4], x: f64) -> f64 {
    if x <= 0.0 || x >= 1.0 {
        return x;
    }
    let cubic = |a: f64, b: f64, s: f64| 3.0 * (1.0 - s) * s * ((1.0 - s) * a + s * b) + s * s * s;
    let (x1, x2) = (x1.clamp(0.0, 1.0), x2.clamp(0.0, 1.0));
    let s = kurbo::common::solve_itp(|s| cubic(x1, x2, s) - x, 0.0, 1.0, 1e-10, 1, 0.2, -x, 1.0 - x);
    cubic(y1, y2, s)
}
