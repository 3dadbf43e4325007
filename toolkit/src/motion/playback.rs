//! The time of the app's animations, which the inspector bends away from real time.

use std::cell::Cell;
use std::time::Duration;

use super::clock;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Playback {
    /// The real time of the last change.
    changed: Duration,
    /// Its own time at that moment.
    pub time: Duration,
    /// Above zero.
    pub speed: f64,
    pub is_paused: bool,
    /// It is paused at a time that it was dragged to, where nothing may end.
    pub is_scrubbed: bool,
}

thread_local! {
    static PLAYBACK: Cell<Playback> = const {
        let zero = Duration::ZERO;
        Cell::new(Playback { changed: zero, time: zero, speed: 1.0, is_paused: false, is_scrubbed: false })
    };
}

impl Playback {
    pub(crate) fn get() -> Self {
        PLAYBACK.get()
    }

    /// `change` finds `time` at the present, and what it does applies from now on.
    pub(crate) fn change(change: impl FnOnce(&mut Self)) {
        let old = Self::get();
        let mut new = Self { changed: clock::now(), time: old.now(), ..old };
        let same = new;
        change(&mut new);
        if new != same {
            PLAYBACK.set(new);
        }
    }

    pub(crate) fn now(self) -> Duration {
        let passed = if self.is_paused { Duration::ZERO } else { clock::now() - self.changed };
        self.time.saturating_add(scale(passed, self.speed))
    }

    pub(super) fn due(self, time: Duration) -> Option<Duration> {
        let wait = scale(time.saturating_sub(self.time), self.speed.recip());
        (!self.is_paused).then(|| self.changed.saturating_add(wait))
    }
}

/// Exact at full speed, so that an app runs the same with the inspector as without.
fn scale(time: Duration, factor: f64) -> Duration {
    if factor == 1.0 {
        return time;
    }
    Duration::try_from_secs_f64(time.as_secs_f64() * factor).unwrap_or(Duration::MAX)
}
