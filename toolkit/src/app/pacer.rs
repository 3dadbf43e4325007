//! Keeps frames to the display's rate, and the animation clock to the real one.

use std::time::{Duration, Instant};

use crate::motion::clock;

pub(super) struct Pacer {
    period: Duration,
    /// The earliest time for the next frame.
    next: Instant,
    /// When the animation clock was last moved.
    synced: Instant,
}

impl Pacer {
    pub(super) fn new(now: Instant) -> Self {
        Self { period: Duration::from_secs(1) / 60, next: now, synced: now }
    }

    /// A display that reports no believable rate is taken to have 60 Hz.
    pub(super) fn set_rate(&mut self, millihertz: Option<u32>) {
        self.period = Duration::from_secs(1000) / millihertz.filter(|rate| *rate >= 20_000).unwrap_or(60_000);
    }

    /// Called before each event, so that an animation starts when it starts, however long the idle before.
    pub(super) fn sync_clock(&mut self, now: Instant) {
        clock::advance(now - std::mem::replace(&mut self.synced, now));
    }

    /// Frames keep to a beat, so that late wake-ups do not add up. After a rest the beat starts anew.
    pub(super) fn frame_started(&mut self, now: Instant) {
        let is_on_the_beat = now >= self.next && now < self.next + self.period;
        self.next = if is_on_the_beat { self.next } else { now } + self.period;
    }

    /// When to run the frame that is wanted at `due` on the animation clock.
    pub(super) fn schedule(&self, due: Duration) -> Option<Instant> {
        Some(self.synced.checked_add(due.saturating_sub(clock::now()))?.max(self.next))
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
        let mut pacer = Pacer::new(start);
        pacer.sync_clock(start + ms(9000));
        assert_eq!(pacer.schedule(clock::now() + ms(400)), Some(start + ms(9400)));
    }
}
