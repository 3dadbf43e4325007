//! The numbers that a slider can hold.

use std::ops::RangeInclusive;

/// Bounds are kept within this, so that the distance between them is finite.
const LIMIT: f64 = f64::MAX / 4.0;
/// With more steps than this, an `f64` cannot count them.
const MAX_STEPS: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
/// How many key presses cross a continuous scale.
const NUDGES: f64 = 100.0;
/// How many pages cross any scale.
const PAGES: f64 = 10.0;

/// A range, and the steps in it if it has any. Every number that it gives is finite.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    pub min: f64,
    pub max: f64,
    step: Option<f64>,
}

impl Scale {
    pub(super) fn new(range: RangeInclusive<f64>, step: f64) -> Self {
        let bound = |end: f64| end.is_finite().then(|| end.clamp(-LIMIT, LIMIT));
        let (start, end) = (bound(*range.start()), bound(*range.end()));
        let (start, end) = (start.or(end).unwrap_or(0.0), end.or(start).unwrap_or(0.0));
        let (min, max) = (start.min(end), start.max(end));
        let is_usable = step > 0.0 && step.is_finite() && (max - min) / step < MAX_STEPS;
        Self { min, max, step: is_usable.then_some(step) }
    }

    /// Whether there is only one value, and so nothing to choose.
    pub(super) fn is_inert(self) -> bool {
        self.min == self.max
    }

    fn span(self) -> f64 {
        self.max - self.min
    }

    /// The value nearest to `value`. The maximum is always one, even if it is not a whole step on.
    pub(super) fn nearest(self, value: f64) -> f64 {
        let value = if value.is_nan() { self.min } else { value.clamp(self.min, self.max) };
        let Some(step) = self.step else { return value };
        let stop = self.stop(((value - self.min) / step).round());
        if self.max - value <= (value - stop).abs() { self.max } else { stop }
    }

    /// How far along `value` is, from 0 to 1.
    pub(super) fn share_of(self, value: f64) -> f64 {
        if self.is_inert() { 0.0 } else { (value - self.min) / self.span() }
    }

    /// The value nearest to a share of the way along.
    pub(super) fn at_share(self, share: f64) -> f64 {
        self.nearest(if share >= 1.0 { self.max } else { self.min + share * self.span() })
    }

    /// The share of the whole that one step takes.
    pub(super) fn step_share(self) -> Option<f64> {
        self.step.filter(|_| !self.is_inert()).map(|step| step / self.span())
    }

    /// How far an arrow key goes.
    pub(super) fn nudge(self) -> f64 {
        self.step.unwrap_or(self.span() / NUDGES)
    }

    /// How many nudges Page Up and Page Down make.
    pub(super) fn page(self) -> f64 {
        (self.step.map_or(NUDGES, |step| self.span() / step) / PAGES).round().max(1.0)
    }

    /// The value that is `count` nudges on from `value`.
    pub(super) fn nudged(self, value: f64, count: f64) -> f64 {
        let Some(step) = self.step else { return self.nearest(self.tidy(value + count * self.nudge())) };
        let mut index = ((value - self.min) / step).round();
        // A maximum that lies between two steps counts as the later one.
        if self.stop(index) < value {
            index += 1.0;
        }
        self.stop(index + count)
    }

    /// `value` with the decimals that it takes to show a nudge.
    pub(super) fn format(self, value: f64) -> String {
        let is_whole = |number: f64| (number - number.round()).abs() <= number.abs() * 1e-12;
        let shows_all = |step: f64, decimals: i32| {
            [self.min, self.max, step].iter().all(|number| is_whole(number * 10_f64.powi(decimals)))
        };
        let least = (-self.nudge().log10() - 1e-9).ceil();
        let least = if least.is_finite() { least.max(0.0) as i32 } else { 0 };
        let exact =
            |step| (least..least + 4).find(|decimals| shows_all(step, *decimals)).unwrap_or(least + 1);
        let text = format!("{value:.*}", self.step.map_or(least, exact) as usize);
        let is_zero = !text.contains(|digit| ('1'..='9').contains(&digit));
        if is_zero { text.replace('-', "") } else { text }
    }

    /// Steps are counted from the minimum, never added up, so errors do not gather.
    fn stop(self, index: f64) -> f64 {
        self.tidy(self.min + index * self.nudge()).clamp(self.min, self.max)
    }

    /// Takes away the error of binary fractions, so that three steps of 0.1 are 0.3.
    fn tidy(self, value: f64) -> f64 {
        let magnitude = self.min.abs().max(self.max.abs()).log10().ceil();
        let unit = 10_f64.powi((14.0 - magnitude) as i32);
        // Adding zero turns -0 into 0.
        let tidied = (value * unit).round() / unit + 0.0;
        if value != self.min && (tidied - value).abs() < self.nudge() * 1e-6 { tidied } else { value }
    }
}
