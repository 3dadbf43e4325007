//! Work on other threads, whose result comes back as a future.

use std::any::Any;
use std::cell::RefCell;
use std::pin::{Pin, pin};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Wake, Waker};

use super::failure::{Failure, catch_future};
use super::{Pool, Task, spawn};
use crate::reactive::{catch, lock};

/// Most of these wait for a disk or a network, so there can be more than there are cores.
static BLOCKING: Pool = Pool::new("sprezza-job", || 64);
static FUTURES: Pool = Pool::computing("sprezza-future");

thread_local! {
    /// Each unfinished job that this thread started holds a clone.
    static STARTED: Arc<()> = Arc::new(());
    /// Whether the blocking job that this thread is running is still wanted.
    static CURRENT: RefCell<Option<Arc<Cancel>>> = const { RefCell::new(None) };
}

pub(crate) fn running_jobs() -> usize {
    let count = STARTED.with(Arc::strong_count) - 1;
    // What a job did before it let go of its clone can now be seen.
    std::sync::atomic::fence(Ordering::Acquire);
    count
}

/// What [`background_on`] gives to an executor.
pub type SendFuture = Pin<Box<dyn Future<Output = ()> + Send>>;

#[derive(Default)]
struct Cancel {
    is_set: AtomicBool,
    /// Has the job's executor look again.
    waker: Mutex<Option<Waker>>,
}

impl Cancel {
    fn is_set(&self) -> bool {
        self.is_set.load(Ordering::Acquire)
    }
}

struct Slot<T> {
    result: Option<Result<T, Failure>>,
    waker: Option<Waker>,
}

/// Work that has started on another thread. Await it, or give it a callback with [`then`](Self::then).
///
/// Dropping it cancels it. If it panics, so does the future that awaits it, unless that awaits
/// [`caught`](Self::caught).
#[must_use = "dropping a job cancels it; await it, or call `then`"]
pub struct Job<T> {
    slot: Arc<Mutex<Slot<T>>>,
    cancel: Arc<Cancel>,
    /// Some executors stop a future when its handle is dropped.
    handle: Option<Box<dyn Any + Send>>,
}

/// The working end of a job. It reports when it is dropped, so that no job is waited for in vain.
struct Reply<T> {
    result: Option<Result<T, Failure>>,
    slot: Arc<Mutex<Slot<T>>>,
    cancel: Arc<Cancel>,
    _running: Arc<()>,
}

impl<T> Reply<T> {
    fn send(mut self, result: Result<T, Failure>) {
        self.result = Some(result);
    }
}

impl<T> Drop for Reply<T> {
    fn drop(&mut self) {
        let result = self.result.take().unwrap_or_else(|| Err(Failure("its executor dropped it".into())));
        let mut slot = lock(&self.slot);
        slot.result = Some(result);
        let waker = slot.waker.take();
        drop(slot);
        waker.into_iter().for_each(Waker::wake);
    }
}

impl<T> Job<T> {
    fn new() -> (Self, Reply<T>) {
        let (slot, cancel) =
            (Arc::new(Mutex::new(Slot { result: None, waker: None })), Arc::<Cancel>::default());
        let job = Self { slot: slot.clone(), cancel: cancel.clone(), handle: None };
        (job, Reply { result: None, slot, cancel, _running: STARTED.with(Arc::clone) })
    }

    fn poll_result(&self, cx: &Context<'_>) -> Poll<Result<T, Failure>> {
        let mut slot = lock(&self.slot);
        slot.waker = Some(cx.waker().clone());
        slot.result.take().map_or(Poll::Pending, Poll::Ready)
    }

    /// The result, with a panic as an error.
    pub async fn caught(self) -> Result<T, Failure> {
        std::future::poll_fn(move |cx| self.poll_result(cx)).await
    }

    /// Calls `callback` with the result, on the UI thread, unless the enclosing view is gone by then.
    #[track_caller]
    pub fn then(self, callback: impl FnOnce(T) + 'static) -> Task
    where
        T: 'static,
    {
        spawn(async move { callback(self.await) })
    }
}

impl<T> Future for Job<T> {
    type Output = T;

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<T> {
        self.poll_result(cx).map(|result| result.unwrap_or_else(|failure| failure.pass_on()))
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.cancel.is_set.store(true, Ordering::Release);
        let waker = lock(&self.cancel.waker).take();
        waker.into_iter().for_each(Waker::wake);
    }
}

/// Calls `work` on another thread. Up to 64 run at once, and the rest wait their turn.
///
/// If it is cancelled before its turn it never starts. After that it can ask [`is_cancelled`].
pub fn blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Job<T> {
    blocking_on(&BLOCKING, work)
}

pub(crate) fn blocking_on<T: Send + 'static>(
    pool: &'static Pool,
    work: impl FnOnce() -> T + Send + 'static,
) -> Job<T> {
    let (job, reply) = Job::new();
    pool.run(move || {
        if !reply.cancel.is_set() {
            CURRENT.set(Some(reply.cancel.clone()));
            reply.send(catch(work).map_err(Failure::of));
        }
    });
    job
}

/// Inside [`blocking()`]: whether nobody wants the result any more, so that the work can stop early.
pub fn is_cancelled() -> bool {
    CURRENT.with_borrow(|cancel| cancel.as_ref().is_some_and(|cancel| cancel.is_set()))
}

/// Runs a future on Sprezza's own threads. One that needs a runtime, as tokio's sockets and timers
/// do, goes to [`background_on`] instead.
pub fn background<T: Send + 'static>(future: impl Future<Output = T> + Send + 'static) -> Job<T> {
    let start = |work| Arc::new(Pooled { work: Mutex::new(Some(work)), is_queued: false.into() }).wake();
    background_on(start, future)
}

/// Runs a future on any executor: `background_on(|work| runtime.spawn(work), future)`.
///
/// Cancelling the job drops the future there, at the `await` that it has reached.
pub fn background_on<T: Send + 'static, H: Send + 'static>(
    spawn: impl FnOnce(SendFuture) -> H,
    future: impl Future<Output = T> + Send + 'static,
) -> Job<T> {
    let (mut job, reply) = Job::new();
    let cancel = reply.cancel.clone();
    let until_cancelled = async move {
        let mut future = pin!(catch_future(future));
        std::future::poll_fn(|cx| {
            *lock(&cancel.waker) = Some(cx.waker().clone());
            if cancel.is_set() { Poll::Ready(None) } else { future.as_mut().poll(cx).map(Some) }
        })
        .await
    };
    job.handle = Some(Box::new(spawn(Box::pin(async move {
        if let Some(result) = until_cancelled.await {
            reply.send(result.map_err(Failure::of));
        }
    }))));
    job
}

/// A future that queues itself on the pool whenever it is woken.
struct Pooled {
    work: Mutex<Option<SendFuture>>,
    is_queued: AtomicBool,
}

impl Wake for Pooled {
    fn wake(self: Arc<Self>) {
        if self.is_queued.swap(true, Ordering::AcqRel) {
            return;
        }
        FUTURES.run(move || {
            let (mut work, waker) = (lock(&self.work), Waker::from(self.clone()));
            self.is_queued.swap(false, Ordering::AcqRel);
            work.take_if(|work| work.as_mut().poll(&mut Context::from_waker(&waker)).is_ready());
        });
    }
}
