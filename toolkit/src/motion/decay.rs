//! Coasting to a stop.

use std::time::Duration;

use super::{Sample, finite_or};

/// Coasting that loses the same share of its velocity every millisecond, as after a fling.
///
/// [`MotionValue::coast`](super::MotionValue::coast) goes wherever the velocity leads. So does a
/// [`Transition`](super::Transition) with a decay that has a velocity of its own. Without one, it
/// starts at just the velocity that ends at the target.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Decay {
    pub(super) deceleration: f64,
    pub(super) velocity: Option<f64>,
    pub(super) limits: (f64, f64),
}

impl Default for Decay {
    fn default() -> Self {
        Self { deceleration: 0.998, velocity: None, limits: (f64::NEG_INFINITY, f64::INFINITY) }
    }
}

impl Decay {
    /// Keeps 0.998 of its velocity every millisecond.
    pub fn new() -> Self {
        Self::default()
    }

    /// The share of the velocity that is left after a millisecond, within 0.001 to 0.99999.
    pub fn deceleration(self, share: f64) -> Self {
        Self { deceleration: finite_or(share, self.deceleration).clamp(0.001, 0.99999), ..self }
    }

    /// Starts at this velocity, in units a second, instead of the present one. It is kept within ±10⁹,
    /// and counts as 0 if it is not finite.
    pub fn velocity(self, velocity: f64) -> Self {
        Self { velocity: Some(finite_or(velocity, 0.0).clamp(-1e9, 1e9)), ..self }
    }

    /// Stops at either limit. They may come in any order; with a NaN there are none.
    pub fn clamp(self, min: f64, max: f64) -> Self {
        if min.is_nan() || max.is_nan() {
            self
        } else {
            Self { limits: (min.min(max), min.max(max)), ..self }
        }
    }

    /// The state `elapsed` after leaving `from` at `velocity`.
    pub fn sample(&self, from: f64, velocity: f64, elapsed: Duration) -> Sample {
        self.at(from, finite_or(velocity, 0.0), elapsed.as_secs_f64())
    }

    /// Where it comes to rest.
    pub fn end(&self, from: f64, velocity: f64) -> f64 {
        self.at(from, finite_or(velocity, 0.0), f64::INFINITY).value
    }

    pub(super) fn rate(&self) -> f64 {
        -1000.0 * self.deceleration.ln()
    }

    pub(super) fn unclamped(self) -> Self {
        Self { limits: Self::default().limits, ..self }
    }

    pub(super) fn at(&self, from: f64, velocity: f64, time: f64) -> Sample {
        let left = (-self.rate() * time).exp();
        let free = from + velocity / self.rate() * (1.0 - left);
        // A value that starts outside the limits may move inwards, and does not jump.
        let value = free.clamp(self.limits.0.min(from), self.limits.1.max(from));
        Sample { value, velocity: if value == free { velocity * left } else { 0.0 } }
    }

    /// Seconds until it reaches a limit, or has too little way left to see.
    pub(super) fn rest_time(&self, from: f64, velocity: f64) -> f64 {
        let reach = (velocity / self.rate()).abs();
        let cut_off = reach - (self.end(from, velocity) - from).abs();
        let left = cut_off.max((reach * 0.0005).min(0.05));
        if reach > left { (reach / left).ln() / self.rate() } else { 0.0 }
    }
}
