//! Waiting, in real time, for other threads.

use std::time::{Duration, Instant};

use super::Harness;
use crate::{reactive, task};

const PATIENCE: Duration = Duration::from_secs(60);

impl Harness {
    /// Waits until every [`Job`](task::Job) that this thread started has ended and its result has
    /// been taken in, with the jobs that those start. Images load this way. The clock stays still.
    ///
    /// # Panics
    /// If that takes over a minute.
    #[track_caller]
    pub fn wait_for_jobs(&mut self) {
        self.wait_until(|_| task::running_jobs() == 0 && !task::has_work() && !reactive::has_work());
    }

    /// Runs frames as other threads ask for them, until `is_done`. The clock stays still.
    ///
    /// # Panics
    /// If that takes over a minute.
    #[track_caller]
    pub fn wait_until(&mut self, mut is_done: impl FnMut(&mut Self) -> bool) {
        let start = Instant::now();
        self.show_changes();
        while !is_done(self) {
            let running = task::running_jobs();
            assert!(
                start.elapsed() < PATIENCE,
                "still waiting after {PATIENCE:?}; {running} jobs are running"
            );
            std::thread::sleep(Duration::from_millis(1));
            self.show_changes();
        }
    }
}
