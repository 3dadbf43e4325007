//! A damped spring, solved in closed form.

use std::f64::consts::PI;
use std::time::Duration;

use sprezza_theme::SpringToken;

use super::finite_or;

/// A spring rests once it has this share of its first swing left...
const REST_SHARE: f64 = 0.0005;
/// ...and never with more than this left, which is well under a pixel.
const REST_DISTANCE: f64 = 0.05;

/// A damped spring. Its curve is an exact function of time, whatever the frame rate.
///
/// A setting that is NaN or negative keeps its default, as does a stiffness or mass of 0, and none
/// goes above 10⁹. With a damping of 0 a spring swings for ever, and never grows.
///
/// ```
/// use sprezza_toolkit::motion::{Spring, ms};
///
/// let state = Spring::new(100.0, 10.0).sample(0.0, 100.0, 0.0, ms(350));
/// assert!(state.value > 100.0, "an under-damped spring overshoots");
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Spring {
    pub(super) stiffness: f64,
    pub(super) damping: f64,
    pub(super) mass: f64,
    pub(super) velocity: Option<f64>,
    pub(super) clamp_overshoot: bool,
    pub(super) rest_distance: Option<f64>,
    pub(super) rest_speed: Option<f64>,
}

/// Where a curve is at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sample {
    /// The position.
    pub value: f64,
    /// The velocity, in units a second.
    pub velocity: f64,
}

/// Stiffness 170, damping 26 and mass 1: quick, with no visible overshoot.
impl Default for Spring {
    fn default() -> Self {
        Self {
            stiffness: 170.0,
            damping: 26.0,
            mass: 1.0,
            velocity: None,
            clamp_overshoot: false,
            rest_distance: None,
            rest_speed: None,
        }
    }
}

impl From<SpringToken> for Spring {
    fn from(token: SpringToken) -> Self {
        Self::new(token.stiffness, 2.0 * token.damping_ratio * token.stiffness.sqrt())
    }
}

impl Spring {
    /// A spring of mass 1. `damping` is the coefficient, not the ratio.
    pub fn new(stiffness: f64, damping: f64) -> Self {
        let default = Self::default();
        Self {
            stiffness: if stiffness > 0.0 { stiffness.clamp(1e-3, 1e9) } else { default.stiffness },
            damping: if damping >= 0.0 { damping.min(1e9) } else { default.damping },
            ..default
        }
    }

    /// A spring that comes to rest in `duration`. A ratio of 1 does not overshoot, and less bounces;
    /// it is kept within 0.01 to 100. Moves of over 100 units take a little longer to settle.
    pub fn lasting(duration: Duration, damping_ratio: f64) -> Self {
        let ratio = finite_or(damping_ratio, 1.0).clamp(0.01, 100.0);
        // Time scales with one over the frequency, so one measurement gives the answer.
        let frequency = Self::new(1.0, 2.0 * ratio).rest_time(&[1.0], &[0.0]) / duration.as_secs_f64();
        let frequency = frequency.clamp(0.04, 3e4);
        Self::new(frequency * frequency, 2.0 * ratio * frequency)
    }

    /// More mass makes it slower and bouncier.
    pub fn mass(self, mass: f64) -> Self {
        Self { mass: if mass > 0.0 { mass.clamp(1e-3, 1e9) } else { self.mass }, ..self }
    }

    /// Starts at this velocity, in units a second, instead of keeping the present one. It is kept
    /// within ±10⁹, and ignored if it is not finite.
    pub fn velocity(self, velocity: f64) -> Self {
        Self { velocity: velocity.is_finite().then(|| velocity.clamp(-1e9, 1e9)), ..self }
    }

    /// Stops at the target instead of passing it.
    pub fn clamp_overshoot(self) -> Self {
        Self { clamp_overshoot: true, ..self }
    }

    /// Rests only once it will stay this near to the target. By default that is 1/2000 of the way
    /// that it came, and at most 0.05.
    pub fn rest_distance(self, distance: f64) -> Self {
        Self { rest_distance: Some(distance).filter(|distance| *distance > 0.0), ..self }
    }

    /// Rests only once it will stay this slow, in units a second.
    pub fn rest_speed(self, speed: f64) -> Self {
        Self { rest_speed: Some(speed).filter(|speed| *speed > 0.0), ..self }
    }

    /// The state `elapsed` after leaving `from` at `velocity`. It is never snapped to rest.
    pub fn sample(&self, from: f64, to: f64, velocity: f64, elapsed: Duration) -> Sample {
        let state = self.at(elapsed.as_secs_f64())(from - to, finite_or(velocity, 0.0));
        Sample { value: to + state.value, ..state }
    }

    /// The natural frequency, and the rate at which the swing dies away.
    fn rates(&self) -> (f64, f64) {
        ((self.stiffness / self.mass).sqrt(), self.damping / (2.0 * self.mass))
    }

    /// Maps a starting offset and velocity to those after `time`. The costly part is shared by all
    /// the numbers of a value.
    pub(super) fn at(&self, time: f64) -> impl Fn(f64, f64) -> Sample {
        let (frequency, decay) = self.rates();
        let beat = (frequency * frequency - decay * decay).abs().sqrt();
        let (even, odd) = if beat * time < 1e-7 {
            let fade = (-decay * time).exp();
            (fade, fade * time)
        } else if decay < frequency {
            let (fade, (sin, cos)) = ((-decay * time).exp(), (beat * time).sin_cos());
            (fade * cos, fade * sin / beat)
        } else {
            // Written with the slow root alone, because cosh and sinh overflow.
            let slow = (-frequency * frequency / (decay + beat) * time).exp();
            let gap = -(-2.0 * beat * time).exp_m1();
            (slow * (1.0 - gap / 2.0), slow * gap / (2.0 * beat))
        };
        move |offset, velocity| {
            if self.clamp_overshoot && time >= self.arrival(offset, velocity) {
                return Sample { value: 0.0, velocity: 0.0 };
            }
            Sample {
                value: offset * even + (velocity + decay * offset) * odd,
                velocity: velocity * even - (decay * velocity + frequency * frequency * offset) * odd,
            }
        }
    }

    /// When it first reaches the target; infinite if it only creeps towards it.
    fn arrival(&self, offset: f64, velocity: f64) -> f64 {
        let (frequency, decay) = self.rates();
        let beat = (frequency * frequency - decay * decay).abs().sqrt();
        let approach = -(velocity + decay * offset) / offset;
        match () {
            () if offset == 0.0 => 0.0,
            () if decay < frequency => beat.atan2(approach).rem_euclid(PI) / beat,
            () if approach <= beat => f64::INFINITY,
            () if beat < 1e-9 => 1.0 / approach,
            () => (beat / approach).atanh() / beat,
        }
    }

    /// Seconds until it rests; infinite if it never does.
    pub(super) fn rest_time(&self, offsets: &[f64], velocities: &[f64]) -> f64 {
        let frequency = self.rates().0;
        // The swing that the spring's energy allows. It only ever falls, so it can be bisected.
        let swing = |time: f64| {
            let at = self.at(time);
            let states = offsets.iter().zip(velocities).map(|(offset, velocity)| at(*offset, *velocity));
            states.map(|state| state.value.hypot(state.velocity / frequency)).fold(0.0, f64::max)
        };
        let first = swing(0.0);
        let distance = self.rest_distance.unwrap_or((first * REST_SHARE).min(REST_DISTANCE));
        let rest = distance.min(self.rest_speed.map_or(f64::INFINITY, |speed| speed / frequency));
        if first <= rest || first < 1e-9 {
            return 0.0;
        }
        let (mut early, mut late) = (0.0, 8.0 / frequency);
        while swing(late) > rest {
            if late > 1e7 {
                return f64::INFINITY;
            }
            (early, late) = (late, late * 2.0);
        }
        for _ in 0..12 {
            let middle = f64::midpoint(early, late);
            if swing(middle) > rest { early = middle } else { late = middle }
        }
        late
    }
}
