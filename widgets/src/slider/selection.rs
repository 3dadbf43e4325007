//! What a slider holds, and the one way in which the user changes it.

use std::cell::Cell;
use std::ops::RangeInclusive;

use sprezza_toolkit::reactive::{Bind, Model};

use super::scale::Scale;

/// One value or two, as the app sees them.
pub(super) trait Values: Copy + PartialEq + 'static {
    const THUMBS: usize;

    /// The lower and the upper, which are the same for one value.
    fn into_pair(self) -> [f64; 2];
    fn from_pair(pair: [f64; 2]) -> Self;
}

impl Values for f64 {
    const THUMBS: usize = 1;

    fn into_pair(self) -> [f64; 2] {
        [self; 2]
    }

    fn from_pair([value, _]: [f64; 2]) -> Self {
        value
    }
}

impl Values for (f64, f64) {
    const THUMBS: usize = 2;

    fn into_pair(self) -> [f64; 2] {
        self.into()
    }

    fn from_pair(pair: [f64; 2]) -> Self {
        pair.into()
    }
}

/// The state that all the parts of one slider share. A thumb is 0, or 1 for the upper of two.
pub(super) struct Selection<T> {
    pub model: Model<T>,
    pub range: Bind<RangeInclusive<f64>>,
    pub step: Bind<f64>,
    pub format: Option<Box<dyn Fn(f64) -> String>>,
    pub on_commit: Vec<Box<dyn Fn(T)>>,
    /// Whether the latest change came from a drag, and so must show with no transition.
    pub is_dragged: Cell<bool>,
}

impl<T: Values> Selection<T> {
    pub(super) fn scale(&self) -> Scale {
        Scale::new(self.range.get(), self.step.get())
    }

    /// The thumbs' values: on the scale and in order, whatever the app gave.
    pub(super) fn values(&self) -> [f64; 2] {
        let scale = self.scale();
        let [a, b] = self.model.get().into_pair().map(|value| scale.nearest(value));
        [a.min(b), a.max(b)]
    }

    /// How far along each thumb is, from 0 to 1.
    pub(super) fn shares(&self) -> [f64; 2] {
        let scale = self.scale();
        self.values().map(|value| scale.share_of(value))
    }

    /// A thumb's value, as it is shown and spoken.
    pub(super) fn text(&self, thumb: usize) -> String {
        let value = self.values()[thumb];
        self.format.as_ref().map_or_else(|| self.scale().format(value), |format| format(value))
    }

    /// The least and the most that a thumb can be, since it cannot pass the other.
    pub(super) fn limits(&self, thumb: usize) -> (f64, f64) {
        let (scale, [lower, upper]) = (self.scale(), self.values());
        let is_last = thumb + 1 == T::THUMBS;
        (if thumb == 0 { scale.min } else { lower }, if is_last { scale.max } else { upper })
    }

    /// What the slider would hold with one thumb as near to `value` as it can be.
    pub(super) fn with(&self, thumb: usize, value: f64) -> T {
        let ((least, most), mut values) = (self.limits(thumb), self.values());
        values[thumb] = self.scale().nearest(value).clamp(least, most);
        T::from_pair(values)
    }

    /// Tells the app that the user has finished choosing.
    pub(super) fn commit(&self, chosen: T) {
        self.on_commit.iter().for_each(|callback| callback(chosen));
    }
}
