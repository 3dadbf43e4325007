//! Mapping one range onto another.

use super::{Animatable, finite_or, mix};

/// What an [`Interpolation`] gives beyond its first or last stop.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Extrapolate {
    /// The value of that stop.
    #[default]
    Clamp,
    /// The nearest segment, continued. Where that overflows, it is clamped instead.
    Extend,
    /// The input itself. Values that are not one number are clamped instead.
    Identity,
}

/// Maps a number onto numbers, colours or anything else [`Animatable`], through stops.
#[derive(Clone, Debug)]
#[must_use]
pub struct Interpolation<T> {
    stops: Vec<(f64, T)>,
    before: Extrapolate,
    after: Extrapolate,
}

/// Maps `x` through `stops` of (input, output), clamped at both ends. See [`Interpolation`] for
/// other endings.
///
/// ```
/// use sprezza_toolkit::motion::interpolate;
///
/// assert_eq!(interpolate(25.0, [(0.0, 1.0), (100.0, 0.0)]), 0.75);
/// assert_eq!(interpolate(500.0, [(0.0, 1.0), (100.0, 0.0)]), 0.0);
/// ```
pub fn interpolate<T: Animatable, const N: usize>(x: f64, mut stops: [(f64, T); N]) -> T {
    const { assert!(N > 0, "an interpolation needs at least one stop") };
    sort(&mut stops);
    between(x, &stops, Extrapolate::Clamp, Extrapolate::Clamp)
}

impl<T: Animatable> Interpolation<T> {
    /// Takes stops of (input, output), in any order. An input that is not finite counts as 0.
    pub fn new<const N: usize>(stops: [(f64, T); N]) -> Self {
        const { assert!(N > 0, "an interpolation needs at least one stop") };
        let mut stops = Vec::from(stops);
        sort(&mut stops);
        Self { stops, before: Extrapolate::Clamp, after: Extrapolate::Clamp }
    }

    /// Adds a stop.
    pub fn stop(mut self, input: f64, output: T) -> Self {
        self.stops.push((input, output));
        sort(&mut self.stops);
        self
    }

    /// What to give before the first stop, and after the last.
    pub fn extrapolate(self, before: Extrapolate, after: Extrapolate) -> Self {
        Self { before, after, ..self }
    }

    /// The output for `x`. NaN gives the first stop's.
    pub fn at(&self, x: f64) -> T {
        between(x, &self.stops, self.before, self.after)
    }
}

fn sort<T>(stops: &mut [(f64, T)]) {
    for stop in stops.iter_mut() {
        stop.0 = finite_or(stop.0, 0.0);
    }
    stops.sort_by(|a, b| a.0.total_cmp(&b.0));
}

fn between<T: Animatable>(x: f64, stops: &[(f64, T)], before: Extrapolate, after: Extrapolate) -> T {
    let (first, last) = (&stops[0], &stops[stops.len() - 1]);
    if x.is_nan() || stops.len() == 1 {
        return first.1.clone();
    }
    if x < first.0 || x > last.0 {
        let (rule, nearest) = if x < first.0 { (before, &first.1) } else { (after, &last.1) };
        match rule {
            Extrapolate::Extend if x.is_finite() => {}
            Extrapolate::Identity if nearest.to_numbers().len() == 1 => return T::from_numbers(&[x]),
            _ => return nearest.clone(),
        }
    }
    let next = stops.partition_point(|stop| stop.0 < x).clamp(1, stops.len() - 1);
    let (from, to) = (&stops[next - 1], &stops[next]);
    let (mut numbers, mut next) = (from.1.to_numbers(), to.1.to_numbers());
    T::align(&mut numbers, &mut next);
    mix(&mut numbers, &next, finite_or((x - from.0) / (to.0 - from.0), 0.0));
    match numbers.is_finite() {
        true => T::from_numbers(&numbers),
        false => (if x < from.0 { from } else { to }).1.clone(),
    }
}
