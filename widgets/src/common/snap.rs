//! A distance that is dragged freely, and comes to rest at one of several stops.

use std::cell::Cell;

use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::motion::{MotionValue, Spring, motion_value};
use sprezza_toolkit::reactive::untrack;
use sprezza_toolkit::theme::Motion;

/// A release this fast, in pixels a second, goes on to a stop ahead, however near the one behind is.
const FLICK: f64 = 400.0;

/// What sheets, carousels and pull to refresh move by. The owner knows the stops.
pub(crate) struct Snap {
    value: MotionValue<f64>,
    /// The stop that it rests at or heads for, and where that is.
    aim: Cell<Option<(usize, f64)>>,
    is_held: Cell<bool>,
}

impl Snap {
    pub(crate) fn new() -> Self {
        Self { value: motion_value(0.0), aim: Cell::new(None), is_held: Cell::new(false) }
    }

    pub(crate) fn value(&self) -> MotionValue<f64> {
        self.value
    }

    pub(crate) fn is_held(&self) -> bool {
        self.is_held.get()
    }

    /// Has the next [`follow`](Self::follow) jump, as the first does.
    pub(crate) fn reset(&self) {
        self.aim.set(None);
        self.is_held.set(false);
    }

    /// Keeps it at `stop`. It springs to another stop, but moves at once with one that layout has moved.
    pub(crate) fn follow(&self, stop: usize, at: f64) {
        match self.aim.get() {
            aim if self.is_held.get() || aim == Some((stop, at)) => {}
            Some((last, _)) if last != stop || untrack(|| self.value.is_moving()) => {
                self.settle(stop, at, None)
            }
            _ => {
                self.aim.set(Some((stop, at)));
                self.value.set(at);
            }
        }
    }

    /// Moves it by hand, between `least` and `most`, and returns how far it went.
    pub(crate) fn drag(&self, by: f64, least: f64, most: f64) -> f64 {
        let now = self.value.get().min(most).max(0.0);
        // One that is caught on its way in from beyond `least` stays where it is.
        let to = (now + by).min(most).max(least.min(now));
        if to != now {
            self.is_held.set(true);
            self.value.set(to);
        }
        to - now
    }

    /// Which of `stops` a release leads to, if it would coast for `seconds`.
    pub(crate) fn choose(&self, stops: impl Iterator<Item = f64>, velocity: f64, seconds: f64) -> usize {
        let now = self.value.get();
        let cost = |stop: f64| {
            let is_behind = velocity.abs() > FLICK && (stop - now) * velocity < 0.0;
            (is_behind, (stop - now - velocity * seconds).abs())
        };
        let costs = stops.map(cost).enumerate();
        costs.min_by(|(_, a), (_, b)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1))).map_or(0, |(stop, _)| stop)
    }

    /// Lets go, and springs to `stop`.
    pub(crate) fn settle(&self, stop: usize, at: f64, velocity: Option<f64>) {
        self.is_held.set(false);
        self.aim.set(Some((stop, at)));
        self.value.animate(at, velocity.into_iter().fold(spring(), Spring::velocity));
    }
}

pub(super) fn spring() -> Spring {
    untrack(theme).get(Motion::DefaultSpatial).into()
}
