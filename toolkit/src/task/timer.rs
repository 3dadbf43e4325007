//! Timers, on the clock that animations use.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use super::{Task, spawn};
use crate::motion::clock;

/// When it is due, and a number that keeps timers that are due together in the order of their making.
type Key = (Duration, u64);

#[derive(Default)]
struct Timers {
    waiting: BTreeMap<Key, Option<Waker>>,
    made: u64,
}

thread_local! {
    // Never dropped, so that a `Sleep` can be while the thread ends.
    static TIMERS: ManuallyDrop<RefCell<Timers>> = ManuallyDrop::default();
}

fn with<R>(f: impl FnOnce(&mut Timers) -> R) -> R {
    TIMERS.with(|timers| f(&mut timers.borrow_mut()))
}

pub(crate) fn next_timer() -> Option<Duration> {
    with(|timers| timers.waiting.first_key_value().map(|((due, _), _)| *due))
}

pub(super) fn fire() {
    while next_timer().is_some_and(|due| due <= clock::now()) {
        with(|timers| timers.waiting.pop_first()?.1).into_iter().for_each(Waker::wake);
    }
}

/// The future that [`sleep`] returns.
#[derive(Debug)]
#[must_use = "it does nothing unless awaited"]
pub struct Sleep(Key, PhantomData<Rc<()>>);

impl Sleep {
    fn until(due: Duration) -> Self {
        with(|timers| {
            timers.made += 1;
            timers.waiting.insert((due, timers.made), None);
            Self((due, timers.made), PhantomData)
        })
    }
}

impl Future for Sleep {
    type Output = ();

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<()> {
        let waker = cx.waker().clone();
        let replaced = with(|timers| timers.waiting.get_mut(&self.0).map(|slot| slot.replace(waker)));
        if replaced.is_some() { Poll::Pending } else { Poll::Ready(()) }
    }
}

impl Drop for Sleep {
    fn drop(&mut self) {
        with(|timers| timers.waiting.remove(&self.0));
    }
}

/// The time on the clock that timers use, from an arbitrary start. It is not a signal.
pub fn now() -> Duration {
    clock::now()
}

/// Waits on the UI thread, with no frames meanwhile. Zero waits for the next frame.
///
/// The time counts from this call. In a test it passes only when the harness lets it.
pub fn sleep(time: Duration) -> Sleep {
    Sleep::until(clock::now().saturating_add(time))
}

/// Calls `callback` once, in the first frame after `delay`.
#[track_caller]
pub fn after(delay: Duration, callback: impl FnOnce() + 'static) -> Task {
    let wait = sleep(delay);
    spawn(async move {
        wait.await;
        callback();
    })
}

/// Calls `callback` after each `period`, and at most once a frame. Late calls do not shift the
/// later ones, and those that a stall missed are left out.
///
/// ```
/// use sprezza_toolkit::{motion::ms, reactive::signal, task, testing::Harness, views::Text};
///
/// let seconds = signal(0);
/// let mut ui = Harness::new(|| {
///     task::every(ms(1000), move || seconds.update(|seconds| *seconds += 1));
///     Text::new(move || format!("{} s", seconds.get()))
/// });
/// ui.advance(ms(3500));
/// assert_eq!(seconds.get(), 3);
/// ```
#[track_caller]
pub fn every(period: Duration, mut callback: impl FnMut() + 'static) -> Task {
    let (start, period) = (clock::now(), period.max(Duration::from_millis(1)));
    let mut wait = sleep(period);
    spawn(async move {
        loop {
            wait.await;
            callback();
            let late = Duration::from_nanos(((clock::now() - start).as_nanos() % period.as_nanos()) as u64);
            wait = sleep(period - late);
        }
    })
}
