//! Lets other threads write to signals.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::Signal;
use super::graph::Id;

#[derive(Default)]
struct Mailbox {
    has_mail: AtomicBool,
    contents: Mutex<Contents>,
}

#[derive(Default)]
struct Contents {
    jobs: Vec<Box<dyn FnOnce() + Send>>,
    waker: Option<Box<dyn Fn() + Send + Sync>>,
}

impl Mailbox {
    fn open(&self) -> MutexGuard<'_, Contents> {
        self.contents.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

thread_local! {
    static MAILBOX: Arc<Mailbox> = Arc::default();
}

/// Has `wake` called, from any thread, when this one has mail.
pub(crate) fn set_waker(wake: impl Fn() + Send + Sync + 'static) {
    MAILBOX.with(|mailbox| mailbox.open().waker = Some(Box::new(wake)));
}

pub(super) fn has_mail() -> bool {
    MAILBOX.with(|mailbox| mailbox.has_mail.load(Ordering::Acquire))
}

pub(super) fn deliver() {
    if MAILBOX.with(|mailbox| mailbox.has_mail.swap(false, Ordering::AcqRel)) {
        MAILBOX.with(|mailbox| std::mem::take(&mut mailbox.open().jobs)).into_iter().for_each(|job| job());
    }
}

/// A handle to a signal that can go to another thread.
pub(crate) struct Remote<T> {
    id: Id,
    mailbox: Arc<Mailbox>,
    value: std::marker::PhantomData<fn(T)>,
}

impl<T: 'static> Remote<T> {
    pub(crate) fn new(signal: Signal<T>) -> Self {
        Self { id: signal.id, mailbox: MAILBOX.with(Arc::clone), value: std::marker::PhantomData }
    }

    /// Changes the value on the signal's own thread, before its next frame.
    pub(crate) fn update(&self, change: impl FnOnce(&mut T) + Send + 'static) {
        let (id, mut contents) = (self.id, self.mailbox.open());
        contents.jobs.push(Box::new(move || Signal::<T>::from_id(id).update(change)));
        if !self.mailbox.has_mail.swap(true, Ordering::AcqRel) {
            contents.waker.iter().for_each(|wake| wake());
        }
    }
}
