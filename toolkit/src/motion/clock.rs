//! Real time, which input and frames go by. The app sets it from the system clock, and the harness by hand.

use std::cell::Cell;
use std::time::Duration;

#[cfg(inspector)]
use super::playback::Playback;

thread_local! {
    static NOW: Cell<Duration> = const { Cell::new(Duration::ZERO) };
}

pub(crate) fn now() -> Duration {
    NOW.get()
}

pub(crate) fn advance(by: Duration) {
    NOW.set(NOW.get().saturating_add(by));
}

/// The time that an animation goes by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Clock {
    Real,
    /// Real time as the inspector has paused, slowed or scrubbed it.
    #[cfg(inspector)]
    Playback,
}

impl Clock {
    /// That of the app's own animations.
    #[cfg(inspector)]
    pub(crate) const APP: Self = Self::Playback;
    #[cfg(not(inspector))]
    pub(crate) const APP: Self = Self::Real;

    pub(crate) fn now(self) -> Duration {
        match self {
            Self::Real => now(),
            #[cfg(inspector)]
            Self::Playback => Playback::get().now(),
        }
    }

    /// The real time by which this clock has reached `time`; `None` while it stands still.
    pub(super) fn due(self, time: Duration) -> Option<Duration> {
        match self {
            Self::Real => Some(time),
            #[cfg(inspector)]
            Self::Playback => Playback::get().due(time),
        }
    }

    /// Whether its time is only being looked at, and may yet be taken back.
    pub(super) fn is_scrubbed(self) -> bool {
        match self {
            Self::Real => false,
            #[cfg(inspector)]
            Self::Playback => Playback::get().is_scrubbed,
        }
    }
}
