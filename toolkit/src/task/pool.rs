//! Threads that start when there is work, and end when there has been none for a while.

use std::collections::VecDeque;
use std::num::NonZero;
use std::sync::{Condvar, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use crate::reactive::{catch, lock};

const LINGER: Duration = Duration::from_secs(5);
/// Parsers recurse, and only the pages that are touched cost memory.
const STACK: usize = 32 << 20;

pub(crate) struct Pool {
    name: &'static str,
    limit: fn() -> usize,
    state: Mutex<State>,
    has_work: Condvar,
}

struct State {
    queue: VecDeque<Box<dyn FnOnce() + Send>>,
    threads: usize,
    idle: usize,
}

impl Pool {
    pub(super) const fn new(name: &'static str, limit: fn() -> usize) -> Self {
        let state = Mutex::new(State { queue: VecDeque::new(), threads: 0, idle: 0 });
        Self { name, limit, state, has_work: Condvar::new() }
    }

    /// For work that keeps a core busy. It leaves one for the UI thread.
    pub(crate) const fn computing(name: &'static str) -> Self {
        Self::new(name, || (thread::available_parallelism().map_or(1, NonZero::get) - 1).clamp(1, 8))
    }

    pub(super) fn run(&'static self, work: impl FnOnce() + Send + 'static) {
        let mut state = lock(&self.state);
        state.queue.push_back(Box::new(work));
        self.has_work.notify_one();
        if state.queue.len() <= state.idle || state.threads >= (self.limit)() {
            return;
        }
        match thread::Builder::new().name(self.name.into()).stack_size(STACK).spawn(|| self.serve()) {
            Ok(_) => state.threads += 1,
            Err(cause) => log::error!("a thread cannot be started, so work waits for one: {cause}"),
        }
    }

    fn serve(&self) {
        let mut state = lock(&self.state);
        loop {
            state.idle += 1;
            let waited = self.has_work.wait_timeout_while(state, LINGER, |state| state.queue.is_empty());
            state = waited.unwrap_or_else(PoisonError::into_inner).0;
            state.idle -= 1;
            let Some(work) = state.queue.pop_front() else { break };
            drop(state);
            // Jobs report their own panics. This is for one in a destructor.
            _ = catch(work);
            state = lock(&self.state);
        }
        state.threads -= 1;
    }
}
