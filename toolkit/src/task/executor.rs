//! Futures on the UI thread.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::mem::ManuallyDrop;
use std::panic::Location;
use std::pin::Pin;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll, Wake, Waker};

use slotmap::{SlotMap, new_key_type};

use super::Share;
use crate::reactive::{Bell, Scope, catch, lock, on_cleanup};

new_key_type! { struct Key; }

struct Entry {
    /// Taken out while it is polled, since it may cancel itself.
    future: Option<Pin<Box<dyn Future<Output = ()>>>>,
    /// It runs here, so that the signals that it makes outlive it.
    owner: Scope,
    task: Task,
    alarm: Arc<Alarm>,
    /// A handler started it, so the signals that it makes last as that one's would.
    is_handlers: bool,
    was_polled: bool,
    origin: &'static Location<'static>,
}

#[derive(Default)]
struct Executor {
    entries: SlotMap<Key, Entry>,
    woken: Arc<Mutex<Vec<Key>>>,
    /// Woken, and next in line.
    ready: VecDeque<Key>,
    /// Woken while their scopes were paused.
    held: Vec<Key>,
}

thread_local! {
    // A future that was dropped as the thread ends could reach for signals that are already gone.
    static EXECUTOR: ManuallyDrop<RefCell<Executor>> = ManuallyDrop::default();
}

/// No code of the app may run inside `f`, and that includes dropping a future.
fn with<R>(f: impl FnOnce(&mut Executor) -> R) -> R {
    EXECUTOR.with(|executor| f(&mut executor.borrow_mut()))
}

/// Wakes one future, from any thread.
struct Alarm {
    key: Key,
    is_set_off: AtomicBool,
    woken: Arc<Mutex<Vec<Key>>>,
    bell: Arc<Bell>,
}

impl Wake for Alarm {
    fn wake(self: Arc<Self>) {
        if !self.is_set_off.swap(true, Ordering::AcqRel) {
            lock(&self.woken).push(self.key);
            self.bell.ring();
        }
    }
}

/// A running future or timer. It is a `Copy` handle, and dropping it stops nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Task(Scope);

impl Task {
    /// Drops the future, and with it the jobs and timers that it waits for.
    pub fn cancel(self) {
        self.0.dispose();
    }

    /// Whether it has finished, panicked or been cancelled. This is not a signal.
    pub fn is_finished(self) -> bool {
        !self.0.is_alive()
    }
}

/// Runs a future on the UI thread, from the next frame on, until the enclosing view is removed or
/// the enclosing effect runs again.
///
/// It can use signals, and await anything, whichever thread wakes it. It is polled at most once a
/// frame, and the frame waits for it, so hand whatever is slow to [`blocking`](super::blocking).
#[track_caller]
pub fn spawn(future: impl Future<Output = ()> + 'static) -> Task {
    spawn_in(Scope::of_tasks(), Location::caller(), Scope::is_handling(), future)
}

/// The same as [`spawn`], for work that must outlive the view that starts it, such as saving from a
/// dialog that then closes. Read that view's signals first: they end with it.
#[track_caller]
pub fn spawn_detached(future: impl Future<Output = ()> + 'static) -> Task {
    spawn_in(Scope::ROOT, Location::caller(), Scope::is_handling(), future)
}

pub(super) fn spawn_in(
    owner: Scope,
    origin: &'static Location<'static>,
    is_handlers: bool,
    future: impl Future<Output = ()> + 'static,
) -> Task {
    let task = Task(owner.child());
    let key = with(|executor| {
        let (woken, bell) = (executor.woken.clone(), Bell::here());
        let key = executor.entries.insert_with_key(|key| {
            let alarm = Arc::new(Alarm { key, is_set_off: AtomicBool::new(true), woken, bell });
            Entry {
                future: Some(Box::pin(future)),
                owner,
                task,
                alarm,
                is_handlers,
                was_polled: false,
                origin,
            }
        });
        executor.ready.push_back(key);
        key
    });
    task.0.run(|| on_cleanup(move || remove(key)));
    task
}

fn remove(key: Key) {
    if let Some(entry) = with(|executor| executor.entries.remove(key)) {
        // A waker that outlives the future asks for no more frames.
        entry.alarm.is_set_off.store(true, Ordering::Release);
        if entry.is_handlers && !entry.was_polled && entry.owner.is_paused() {
            log::warn!(
                "the task that was started at {} never ran, since its handler also closed the view that owns \
                 it; start it with `task::spawn_detached`",
                entry.origin
            );
        }
    }
}

impl Executor {
    fn is_paused(&self, key: Key) -> bool {
        self.entries.get(key).is_some_and(|entry| entry.owner.is_paused())
    }
}

pub(super) fn has_work() -> bool {
    with(|executor| !executor.ready.is_empty() || executor.held.iter().any(|key| !executor.is_paused(*key)))
}

pub(super) fn poll_woken(mut share: Share) {
    let count = with(|executor| {
        executor.ready.extend(executor.held.drain(..));
        executor.ready.extend(lock(&executor.woken).drain(..));
        executor.ready.len()
    });
    for _ in 0..count {
        let Some(key) = with(|executor| executor.ready.pop_front()) else { break };
        if with(|executor| executor.is_paused(key)) {
            with(|executor| executor.held.push(key));
            continue;
        }
        poll(key);
        if !share.allows_more() {
            break;
        }
    }
}

fn poll(key: Key) {
    let taken = with(|executor| {
        let entry = executor.entries.get_mut(key)?;
        entry.was_polled = true;
        Some((
            entry.future.take()?,
            entry.owner,
            entry.task,
            entry.alarm.clone(),
            entry.origin,
            entry.is_handlers,
        ))
    });
    let Some((mut future, owner, task, alarm, origin, is_handlers)) = taken else { return };
    // One that a clean-up started has outlived its owner.
    if !owner.is_alive() {
        return task.cancel();
    }
    alarm.is_set_off.swap(false, Ordering::AcqRel);
    let waker = Waker::from(alarm);
    let step = || future.as_mut().poll(&mut Context::from_waker(&waker));
    match catch(|| if is_handlers { owner.continue_handler(step) } else { owner.run(step) }) {
        Ok(Poll::Pending) if !task.is_finished() => {
            with(|executor| executor.entries[key].future = Some(future))
        }
        Ok(_) => task.cancel(),
        Err(caught) => {
            caught.report("the task that was started", Some(origin));
            task.cancel();
        }
    }
}
