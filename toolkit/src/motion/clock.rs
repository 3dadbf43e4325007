//! The time that animations see. The app sets it from the system clock, and the harness by hand.

use std::cell::Cell;
use std::time::Duration;

thread_local! {
    static NOW: Cell<Duration> = const { Cell::new(Duration::ZERO) };
}

pub(crate) fn now() -> Duration {
    NOW.get()
}

pub(crate) fn advance(by: Duration) {
    NOW.set(NOW.get().saturating_add(by));
}
