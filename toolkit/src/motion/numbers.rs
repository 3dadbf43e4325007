//! Everything that moves is a short list of numbers.

use std::ops::{Deref, DerefMut};

use kurbo::{Point, Size, Vec2};
use peniko::Color;
use smallvec::SmallVec;
use sprezza_theme::Radius;

use crate::buffer;

/// The numbers that stand for an [`Animatable`] value. More than four take memory that is used again.
#[derive(Debug, Default, PartialEq)]
pub struct Numbers(SmallVec<[f64; INLINE]>);

const INLINE: usize = 4;

impl Numbers {
    pub(crate) fn zeros(count: usize) -> Self {
        if count <= INLINE {
            Self::from(&[0.0; INLINE][..count])
        } else {
            Self::long(std::iter::repeat_n(0.0, count))
        }
    }

    #[cold]
    fn long(numbers: impl Iterator<Item = f64>) -> Self {
        let mut all = buffer::take();
        all.extend(numbers);
        Self(SmallVec::from_vec(all))
    }

    pub(crate) fn is_finite(&self) -> bool {
        self.iter().all(|number| number.is_finite())
    }
}

impl Clone for Numbers {
    #[inline]
    fn clone(&self) -> Self {
        Self::from(&self[..])
    }
}

impl Drop for Numbers {
    #[inline]
    fn drop(&mut self) {
        if self.0.spilled() {
            buffer::give_back(std::mem::take(&mut self.0).into_vec());
        }
    }
}

impl Deref for Numbers {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.0
    }
}

impl DerefMut for Numbers {
    fn deref_mut(&mut self) -> &mut [f64] {
        &mut self.0
    }
}

impl<const N: usize> From<[f64; N]> for Numbers {
    fn from(numbers: [f64; N]) -> Self {
        Self::from(&numbers[..])
    }
}

impl From<&[f64]> for Numbers {
    #[inline]
    fn from(numbers: &[f64]) -> Self {
        if numbers.len() > INLINE {
            return Self::long(numbers.iter().copied());
        }
        // One by one, since a call to copy so few costs more.
        let inline = std::array::from_fn(|place| numbers.get(place).copied().unwrap_or(0.0));
        Self(SmallVec::from_buf_and_len(inline, numbers.len()))
    }
}

impl FromIterator<f64> for Numbers {
    fn from_iter<I: IntoIterator<Item = f64>>(numbers: I) -> Self {
        let mut numbers = numbers.into_iter().fuse();
        let first = Self(numbers.by_ref().take(INLINE).collect());
        match numbers.next() {
            Some(next) => Self::long(first.iter().copied().chain([next]).chain(numbers)),
            None => first,
        }
    }
}

/// A type that springs can move. Each of its numbers moves by itself and keeps its own velocity.
///
/// ```
/// use sprezza_toolkit::motion::{Animatable, Numbers};
///
/// #[derive(Clone)]
/// struct Needle { angle: f64, length: f64 }
///
/// impl Animatable for Needle {
///     fn to_numbers(&self) -> Numbers {
///         [self.angle, self.length].into()
///     }
///     fn from_numbers(numbers: &[f64]) -> Self {
///         Needle { angle: numbers[0], length: numbers[1].max(0.0) }
///     }
/// }
/// ```
pub trait Animatable: Clone + 'static {
    /// The value as numbers.
    fn to_numbers(&self) -> Numbers;

    /// The value of as many numbers as `to_numbers` gave. Springs overshoot, so clamp them here if
    /// they have limits.
    fn from_numbers(numbers: &[f64]) -> Self;

    /// Rewrites two values, without changing what they mean, so that each number of one has its
    /// partner in the other. Only types whose count of numbers varies need it: values that still
    /// differ in count jump instead of moving.
    #[expect(unused_variables, reason = "the default shows the names that implementations use")]
    fn align(from: &mut Numbers, to: &mut Numbers) {}
}

pub(crate) type Align = fn(&mut Numbers, &mut Numbers);

impl Animatable for f64 {
    fn to_numbers(&self) -> Numbers {
        [*self].into()
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        numbers[0]
    }
}

impl Animatable for bool {
    fn to_numbers(&self) -> Numbers {
        [f64::from(*self)].into()
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        numbers[0] >= 0.5
    }
}

impl<const N: usize> Animatable for [f64; N] {
    fn to_numbers(&self) -> Numbers {
        (*self).into()
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        std::array::from_fn(|index| numbers[index])
    }
}

macro_rules! pair {
    ($name:ident, $a:ident, $b:ident) => {
        impl Animatable for $name {
            fn to_numbers(&self) -> Numbers {
                [self.$a, self.$b].into()
            }

            fn from_numbers(numbers: &[f64]) -> Self {
                Self::new(numbers[0], numbers[1])
            }
        }
    };
}
pair!(Vec2, x, y);
pair!(Point, x, y);
pair!(Size, width, height);

/// Colours move premultiplied, so that a fade through transparent has no grey fringe.
impl Animatable for Color {
    fn to_numbers(&self) -> Numbers {
        let [red, green, blue, alpha] = self.components.map(f64::from);
        [red * alpha, green * alpha, blue * alpha, alpha].into()
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        let alpha = numbers[3];
        if alpha < 1e-6 {
            return Self::TRANSPARENT;
        }
        let channels = [numbers[0] / alpha, numbers[1] / alpha, numbers[2] / alpha, alpha];
        Self::new(channels.map(|channel| channel.clamp(0.0, 1.0) as f32))
    }
}

/// The second number is how much of "fully round" there is, which only a size turns into pixels.
impl Animatable for Radius {
    fn to_numbers(&self) -> Numbers {
        match *self {
            Self::Px(px) => [px, 0.0].into(),
            _ => [0.0, 1.0].into(),
        }
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        if numbers[1] >= 0.5 { Self::Full } else { Self::Px(numbers[0].max(0.0)) }
    }
}

/// Moves `from` the fraction `amount` of the way to `to`.
pub(crate) fn mix(from: &mut [f64], to: &[f64], amount: f64) {
    for (from, to) in from.iter_mut().zip(to) {
        *from = *from * (1.0 - amount) + to * amount;
    }
}

pub(crate) fn finite_or(number: f64, safe: f64) -> f64 {
    if number.is_finite() { number } else { safe }
}
