//! Material's indeterminate motion, as functions of the place in the loop.

use std::f64::consts::TAU;
use std::time::Duration;

use sprezza_toolkit::motion::{Easing, ms};

pub(super) const BAR_PERIOD: Duration = ms(1750);
pub(super) const RING_PERIOD: Duration = ms(6000);

/// What stands in for each loop under reduced motion. No value could be mistaken for either.
pub(super) const STILL_BAR: [Span; 2] = [Span::new(0.15, 0.35), Span::new(0.5, 0.85)];
pub(super) const STILL_RING: [Span; 2] = [Span::new(0.05, 0.3), Span::new(0.55, 0.8)];

/// A stretch of the track.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Span {
    pub start: f64,
    pub end: f64,
}

impl Span {
    pub(super) const fn new(start: f64, end: f64) -> Self {
        Self { start, end }
    }

    pub(super) fn length(self) -> f64 {
        self.end - self.start
    }

    pub(super) fn scaled(self, factor: f64) -> Self {
        Self::new(self.start * factor, self.end * factor)
    }

    pub(super) fn lerp(self, other: Self, amount: f64) -> Self {
        let mix = |from: f64, to: f64| from * (1.0 - amount) + to * amount;
        Self::new(mix(self.start, other.start), mix(self.end, other.end))
    }
}

/// Two dashes that gather speed along the bar, the rear one first. While only one is on the bar,
/// both are that one.
pub(super) fn bar(phase: f64) -> [Span; 2] {
    const ACCELERATE: Easing = Easing::bezier(0.3, 0.0, 0.8, 0.15);
    /// How long a dash's tail waits after its head, in seconds.
    const LAG: f64 = 0.25;
    // The loop is joined part of the way in, so that the very first frame already has a dash.
    let time = (phase + 0.4).fract() * BAR_PERIOD.as_secs_f64();
    let dash = |delay: f64, duration: f64| {
        let edge = |delay: f64| ACCELERATE.at((time - delay) / duration);
        Span::new(edge(delay + LAG), edge(delay))
    };
    match [dash(0.65, 0.85), dash(0.0, 1.0)] {
        [rear, front] if rear.end <= 0.0 => [front; 2],
        [rear, front] if front.start >= 1.0 => [rear; 2],
        both => both,
    }
}

/// An arc, in turns from the top. In one loop it grows and shrinks once, makes three steady turns,
/// and makes a fourth in four quick pushes.
pub(super) fn ring(phase: f64) -> Span {
    const PUSH: Easing = Easing::bezier(0.4, 0.0, 0.2, 1.0);
    const SHORTEST: f64 = 0.1;
    const LONGEST: f64 = 0.87;
    // The loop is joined where the arc starts at the top, and is half grown.
    let time = phase + 0.25;
    let pushes = (4.0 * time).floor() + PUSH.at(3.0 * (4.0 * time).fract());
    let start = 3.0 * time + pushes / 4.0;
    let growth = (1.0 - (TAU * time).cos()) / 2.0;
    Span::new(start, start + SHORTEST + (LONGEST - SHORTEST) * growth)
}
