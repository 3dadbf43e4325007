//! Keeps frames to the display's rate, and the animation clock to the real one.

use std::cell::Cell;
use std::time::{Duration, Instant};

use crate::motion::clock;

thread_local! {
    /// When the animation clock, which all windows share, was last moved.
    static SYNCED: Cell<Instant> = Cell::new(Instant::now());
}

/// Called before each event, so that an animation starts when it starts, however long the idle before.
pub(super) fn sync_clock(now: Instant) {
    clock::advance(now - SYNCED.replace(now));
}

pub(super) struct Pacer {
    period: Duration,
    /// The earliest time for the next frame.
    next: Instant,
}

impl Pacer {
    pub(super) fn new(now: Instant) -> Self {
        Self::with_period(now, Duration::from_secs(1) / 60)
    }

    pub(super) fn with_period(now: Instant, period: Duration) -> Self {
        sync_clock(now);
        Self { period, next: now }
    }

    /// A display that reports no believable rate is taken to have 60 Hz.
    pub(super) fn set_rate(&mut self, millihertz: Option<u32>) {
        self.period = Duration::from_secs(1000) / millihertz.filter(|rate| *rate >= 20_000).unwrap_or(60_000);
    }

    /// Frames keep to a beat, so that late wake-ups do not add up. After a rest the beat starts anew.
    pub(super) fn frame_started(&mut self, now: Instant) {
        let is_on_the_beat = now >= self.next && now < self.next + self.period;
        self.next = if is_on_the_beat { self.next } else { now } + self.period;
    }

    /// When to run the frame that is wanted at `due` on the animation clock.
    pub(super) fn schedule(&self, due: Duration) -> Option<Instant> {
        Some(SYNCED.get().checked_add(due.saturating_sub(clock::now()))?.max(self.next))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::motion::ms;

    #[test]
    fn frames_keep_the_displays_beat_when_each_wakes_late() {
        let start = Instant::now();
        let mut pacer = Pacer::new(start);
        pacer.set_rate(Some(100_000));
        for _ in 0..50 {
            pacer.frame_started(pacer.schedule(Duration::ZERO).unwrap() + ms(3));
        }
        assert_eq!(pacer.schedule(Duration::ZERO), Some(start + ms(500)));
    }

    #[test]
    fn a_delayed_animation_sleeps_until_it_begins() {
        let start = Instant::now();
        let pacer = Pacer::new(start);
        sync_clock(start + ms(9000));
        assert_eq!(pacer.schedule(clock::now() + ms(400)), Some(start + ms(9400)));
    }
}
