//! Lets other threads write to signals.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::fmt;
use std::marker::PhantomData;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use rustc_hash::FxHashMap;

use super::graph::Id;
use super::origin::Origin;
use super::{Scope, Signal};

type Write = Box<dyn FnOnce() + Send>;

/// Locks a mutex whose contents are whole even if a holder panicked.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Tells a thread that it has work, and wakes it once however often it rings.
#[derive(Default)]
pub(crate) struct Bell {
    has_rung: AtomicBool,
    waker: Mutex<Option<Box<dyn Fn() + Send + Sync>>>,
}

impl Bell {
    /// This thread's.
    pub(crate) fn here() -> Arc<Self> {
        MAILBOX.with(|mailbox| mailbox.bell.clone())
    }

    pub(crate) fn ring(&self) {
        if !self.has_rung.swap(true, Ordering::AcqRel) {
            lock(&self.waker).iter().for_each(|wake| wake());
        }
    }

    /// Says whether it has rung since the last call.
    pub(crate) fn answer(&self) -> bool {
        self.has_rung.swap(false, Ordering::AcqRel)
    }
}

#[derive(Default)]
struct Mailbox {
    bell: Arc<Bell>,
    contents: Mutex<Contents>,
}

#[derive(Default)]
struct Contents {
    writes: Vec<Write>,
    /// For each signal whose latest write is a `set`: where that is, for the next to replace it.
    sets: FxHashMap<Id, usize>,
}

thread_local! {
    static MAILBOX: Arc<Mailbox> = Arc::default();
    /// Taken from the mailbox, and not yet applied.
    static BACKLOG: RefCell<VecDeque<Write>> = RefCell::default();
}

/// Has `wake` called, from any thread, when this one has mail.
pub(crate) fn set_waker(wake: impl Fn() + Send + Sync + 'static) {
    *lock(&Bell::here().waker) = Some(Box::new(wake));
}

pub(crate) fn has_mail() -> bool {
    MAILBOX.with(|mailbox| mailbox.bell.has_rung.load(Ordering::Acquire))
}

/// Hands over the writes that have come so far, in order, until `apply` says that it wants no more.
pub(crate) fn deliver(mut apply: impl FnMut(Write) -> bool) {
    let mailbox = MAILBOX.with(Arc::clone);
    // While older writes wait, newer ones stay where they can still be merged.
    let is_behind = BACKLOG.with_borrow(|backlog| !backlog.is_empty());
    if !is_behind {
        let mut contents = lock(&mailbox.contents);
        contents.sets.clear();
        BACKLOG.set(std::mem::take(&mut contents.writes).into());
    }
    while BACKLOG.with_borrow_mut(VecDeque::pop_front).is_some_and(&mut apply) {}
    if BACKLOG.with_borrow(|backlog| !backlog.is_empty())
        || (is_behind && !lock(&mailbox.contents).writes.is_empty())
    {
        mailbox.bell.ring();
    }
}

/// Ends with the signal that holds it.
struct Life(Arc<()>);

/// Writes to a signal from any thread. Make one with [`Signal::remote`].
///
/// Writes take effect in order, at the start of the next frame. They never wait for the UI thread.
///
/// ```
/// use sprezza_toolkit::{reactive::signal, testing::Harness, views::Text};
///
/// let done = signal(0);
/// let mut ui = Harness::new(|| Text::new(move || format!("{} done", done.get())));
/// let remote = done.remote();
/// std::thread::spawn(move || (1..=1000).for_each(|count| remote.set(count))).join().unwrap();
/// ui.frame();
/// assert_eq!(done.get(), 1000);
/// ```
pub struct Remote<T> {
    id: Id,
    origin: Origin,
    life: Weak<()>,
    mailbox: Arc<Mailbox>,
    value: PhantomData<fn(T)>,
}

impl<T: 'static> Signal<T> {
    /// A handle that other threads can write to this through.
    pub fn remote(self) -> Remote<T> {
        Remote::new(self)
    }
}

impl<T: 'static> Remote<T> {
    pub(crate) fn new(signal: Signal<T>) -> Self {
        let holder = Scope::of(signal.id);
        if holder.context::<Life>().is_none() {
            holder.provide(Life(Arc::new(())));
        }
        let life = holder.context::<Life>().map_or_else(Weak::new, |life| Arc::downgrade(&life.0));
        Self {
            id: signal.id,
            origin: signal.origin,
            life,
            mailbox: MAILBOX.with(Arc::clone),
            value: PhantomData,
        }
    }

    /// Whether the signal still exists. Once it does not, writes do nothing, and the writer can stop.
    pub fn is_alive(&self) -> bool {
        self.life.strong_count() > 0
    }

    /// Replaces the value. Of many in a row between two frames, only the last is kept.
    pub fn set(&self, value: T)
    where
        T: Send,
    {
        let (id, origin) = (self.id, self.origin);
        let write: Write = Box::new(move || Signal::from_id(id, origin).set(value));
        self.post(|contents| match contents.sets.get(&id) {
            Some(place) => Some(std::mem::replace(&mut contents.writes[*place], write)),
            None => {
                contents.sets.insert(id, contents.writes.len());
                contents.writes.push(write);
                None
            }
        });
    }

    /// Changes the value in place, on the UI thread. Every change is applied, and those that a
    /// frame has no time for wait for the next, so send a steady flood in batches.
    pub fn update(&self, change: impl FnOnce(&mut T) + Send + 'static) {
        let (id, origin) = (self.id, self.origin);
        self.post(|contents| {
            contents.sets.remove(&id);
            contents.writes.push(Box::new(move || Signal::from_id(id, origin).update(change)));
            None
        });
    }

    /// `put` returns the write that it replaced, whose value must not be dropped under the lock.
    fn post(&self, put: impl FnOnce(&mut Contents) -> Option<Write>) {
        if self.is_alive() {
            let _replaced = put(&mut lock(&self.mailbox.contents));
            self.mailbox.bell.ring();
        }
    }
}

impl<T> Clone for Remote<T> {
    fn clone(&self) -> Self {
        Self { life: self.life.clone(), mailbox: self.mailbox.clone(), ..*self }
    }
}

impl<T> fmt::Debug for Remote<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Remote").field(&self.id).finish()
    }
}
