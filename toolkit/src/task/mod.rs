//! Work that takes time: futures, jobs on other threads, and timers.
//!
//! | To run | On | Call |
//! |---|---|---|
//! | A future that uses signals | The UI thread | [`spawn`] |
//! | A function that blocks or computes | Another thread | [`blocking()`] |
//! | A `Send` future | Another thread, or your executor | [`background`], [`background_on`] |
//! | A callback, later | The UI thread | [`after`], [`every`] |
//! | Any of them, again when its signals change | | [`load`] |
//!
//! All of it belongs to the view or effect that started it: it waits while that view exits, and is
//! cancelled when it is gone. A panic ends only the work that panicked, and goes to the log and to
//! [`App::on_panic`](crate::App::on_panic).
//!
//! ```
//! use sprezza_toolkit::{reactive::signal, task, testing::Harness, views::Text};
//!
//! let sum = signal(0);
//! let mut ui = Harness::new(|| {
//!     task::spawn(async move { sum.set(task::blocking(|| (1..=100).sum()).await) });
//!     Text::new(move || sum.get().to_string())
//! });
//! ui.wait_for_jobs();
//! assert_eq!(sum.get(), 5050);
//! ```

mod executor;
mod failure;
mod job;
mod load;
mod pool;
mod timer;

use std::time::{Duration, Instant};

pub use executor::{Task, spawn, spawn_detached};
pub use failure::Failure;
pub use job::{Job, SendFuture, background, background_on, blocking, is_cancelled};
pub(crate) use job::{blocking_on, running_jobs};
pub use load::{Load, Status, load};
pub(crate) use pool::Pool;
pub(crate) use timer::next_timer;
pub use timer::{Sleep, after, every, now, sleep};

use crate::reactive::{self, Bell};

/// Takes in what other threads wrote, fires the timers that are due, and polls each woken future
/// once. It runs once a frame, so that nothing that keeps coming can hold a frame up. Returns how
/// many effects ran.
pub(crate) fn turn() -> usize {
    timer::fire();
    if !Bell::here().answer() && !executor::has_work() {
        return 0;
    }
    let mut share = Share::new();
    reactive::deliver(|write| {
        reactive::catch(write).unwrap_or_else(|caught| caught.report("an update from another thread", None));
        share.allows_more()
    });
    // A view that those writes removed is paused before its futures could see them.
    let effects = reactive::flush();
    executor::poll_woken(Share::new());
    effects
}

/// Whether a turn has something to do, timers aside.
pub(crate) fn has_work() -> bool {
    reactive::has_mail() || executor::has_work()
}

/// The part of a frame that one kind of work may take.
struct Share {
    start: Instant,
    done: usize,
}

impl Share {
    const TIME: Duration = Duration::from_millis(3);
    /// This many are done however long they take, so that tests do not depend on the machine.
    const LEAST: usize = 32;

    fn new() -> Self {
        Self { start: Instant::now(), done: 0 }
    }

    /// Counts one piece as done.
    fn allows_more(&mut self) -> bool {
        self.done += 1;
        self.done < Self::LEAST || self.start.elapsed() < Self::TIME
    }
}
