//! How a value gets to its target.

use std::time::Duration;

use sprezza_theme::{Custom, Ease, Motion, SpringToken, Theme, Time};

use super::{Decay, Easing, Spring};
use crate::ambient::ReducedMotion;
use crate::reactive::untrack;

/// `millis` milliseconds.
pub const fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

/// How a value gets to its target: a curve, with a delay and repeats if wanted.
///
/// A [`Spring`], a [`Motion`] token, a [`Decay`], a [`Duration`] and a [`Time`] token all convert
/// into one.
///
/// ```
/// use sprezza_toolkit::motion::{Easing, Spring, Transition, ms};
///
/// let bouncy = Transition::from(Spring::new(300.0, 12.0)).delay(ms(80));
/// let pulse = Transition::timing(ms(600), Easing::SINE.in_out()).forever();
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Transition {
    curve: Choice,
    pub(super) delay: Duration,
    pub(super) repeat: Repeat,
    reduced: Option<ReducedMotion>,
}

/// A curve that may still need a theme.
#[derive(Clone, Debug, PartialEq)]
enum Choice {
    Curve(Curve),
    Motion(Motion),
    Custom(Custom<SpringToken>),
    Time(Time, Easing),
    CustomTime(Custom<Duration>, Easing),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Curve {
    Spring(Spring),
    Timing(Duration, Easing),
    Decay(Decay),
}

impl Curve {
    pub(super) const INSTANT: Self = Self::Timing(Duration::ZERO, Easing::LINEAR);
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Repeat {
    /// `None` is for ever.
    pub count: Option<u32>,
    pub alternate: bool,
}

impl Repeat {
    pub(super) const ONCE: Self = Self { count: Some(1), alternate: true };
}

impl Transition {
    /// Jumps to the target.
    pub const INSTANT: Self = Self::of(Choice::Curve(Curve::INSTANT));

    const fn of(curve: Choice) -> Self {
        Self { curve, delay: Duration::ZERO, repeat: Repeat::ONCE, reduced: None }
    }

    /// Takes `duration`, along `easing`.
    pub fn timing(duration: Duration, easing: impl Into<Easing>) -> Self {
        Self::of(Choice::Curve(Curve::Timing(duration, easing.into())))
    }

    /// Changes the easing of a timed transition. Springs and decays have none.
    pub fn easing(mut self, easing: impl Into<Easing>) -> Self {
        if let Choice::Curve(Curve::Timing(_, old)) | Choice::Time(_, old) | Choice::CustomTime(_, old) =
            &mut self.curve
        {
            *old = easing.into();
        }
        self
    }

    /// Waits before it starts. A value that is moving goes on its way meanwhile.
    pub fn delay(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }

    /// Waits `step` more for each place in a list, so that its items start one after another.
    pub fn stagger(self, index: usize, step: Duration) -> Self {
        let wait = step.saturating_mul(u32::try_from(index).unwrap_or(u32::MAX));
        Self { delay: self.delay.saturating_add(wait), ..self }
    }

    /// Runs `count` times in all (at least once), there and back in turn.
    pub fn repeat(mut self, count: u32) -> Self {
        self.repeat.count = Some(count.max(1));
        self
    }

    /// Repeats until the target changes.
    pub fn forever(mut self) -> Self {
        self.repeat.count = None;
        self
    }

    /// Whether every other repeat runs backwards, as it does by default, or each starts afresh.
    pub fn alternate(mut self, alternate: bool) -> Self {
        self.repeat.alternate = alternate;
        self
    }

    /// Overrides the view's reduced-motion setting for this transition alone.
    pub fn reduced_motion(self, setting: ReducedMotion) -> Self {
        Self { reduced: Some(setting), ..self }
    }

    pub(crate) fn once(self) -> Self {
        Self { repeat: Repeat::ONCE, ..self }
    }

    pub(crate) fn is_endless(&self) -> bool {
        self.repeat.count.is_none()
    }

    /// Whether it has no way between, though it may wait first.
    pub(crate) fn jumps(&self) -> bool {
        let Choice::Curve(Curve::Timing(duration, easing)) = &self.curve else { return false };
        duration.is_zero() || *easing == Easing::steps(1, false)
    }

    pub(crate) fn repeats(&self) -> bool {
        self.repeat.count != Some(1)
    }

    /// Whether it jumps, given whether the view's other animations do.
    pub(super) fn is_reduced(&self, around: bool) -> bool {
        self.reduced.map_or(around, |setting| untrack(|| setting.applies()))
    }

    pub(super) fn curve(&self, theme: &Theme) -> Curve {
        match &self.curve {
            Choice::Curve(Curve::Timing(duration, easing)) => {
                Curve::Timing(*duration, easing.resolved(theme))
            }
            Choice::Curve(curve) => curve.clone(),
            Choice::Motion(token) => Curve::Spring(theme.get(*token).into()),
            Choice::Custom(token) => Curve::Spring(theme.get(*token).into()),
            Choice::CustomTime(token, easing) => Curve::Timing(theme.get(*token), easing.resolved(theme)),
            Choice::Time(token, easing) => Curve::Timing(theme.get(*token), easing.resolved(theme)),
        }
    }
}

/// The theme's default spatial spring.
impl Default for Transition {
    fn default() -> Self {
        Motion::DefaultSpatial.into()
    }
}

impl From<Spring> for Transition {
    fn from(spring: Spring) -> Self {
        Self::of(Choice::Curve(Curve::Spring(spring)))
    }
}

impl From<Decay> for Transition {
    fn from(decay: Decay) -> Self {
        Self::of(Choice::Curve(Curve::Decay(decay)))
    }
}

impl From<Motion> for Transition {
    fn from(token: Motion) -> Self {
        Self::of(Choice::Motion(token))
    }
}

impl From<Custom<SpringToken>> for Transition {
    fn from(token: Custom<SpringToken>) -> Self {
        Self::of(Choice::Custom(token))
    }
}

/// Eases in and out.
impl From<Duration> for Transition {
    fn from(duration: Duration) -> Self {
        Self::timing(duration, Easing::EASE.in_out())
    }
}

/// Follows the theme's standard easing.
impl From<Time> for Transition {
    fn from(token: Time) -> Self {
        Self::of(Choice::Time(token, Ease::Standard.into()))
    }
}

/// Follows the theme's standard easing.
impl From<Custom<Duration>> for Transition {
    fn from(token: Custom<Duration>) -> Self {
        Self::of(Choice::CustomTime(token, Ease::Standard.into()))
    }
}
