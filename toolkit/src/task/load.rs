//! The state of something that is being fetched.

use std::fmt;
use std::panic::Location;

use super::executor::spawn_in;
use super::failure::catch_future;
use crate::reactive::{Scope, Signal, catch, effect, on_cleanup, signal};

/// How far a [`Load`] has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// It is under way.
    Pending,
    /// It has its value.
    Ready,
    /// It returned an error, or panicked.
    Failed,
}

/// What [`load`] returns. It is a `Copy` handle, and whatever reads it follows it.
pub struct Load<T> {
    status: Signal<Status>,
    value: Signal<Option<T>>,
    error: Signal<Option<String>>,
    again: Signal<()>,
}

/// Runs the future that `start` returns, and starts over when a signal that `start` read changes.
/// The earlier run is then cancelled, so a slow answer never overwrites a newer one.
///
/// Signals that are read inside the future are not followed: read them before it.
///
/// ```
/// use sprezza_toolkit::task::{blocking, load};
/// use sprezza_toolkit::{reactive::signal, testing::Harness, views::Text};
///
/// let input = signal("12");
/// let number = load(move || {
///     let input = input.get();
///     blocking(move || input.parse::<u32>())
/// });
/// let mut ui = Harness::new(|| Text::new(move || number.error().unwrap_or_default()));
/// ui.wait_for_jobs();
/// assert_eq!(number.get(), Some(12));
///
/// input.set("twelve");
/// ui.wait_for_jobs();
/// assert_eq!(number.error().unwrap(), "invalid digit found in string");
/// ```
#[track_caller]
pub fn load<T, E, F>(mut start: impl FnMut() -> F + 'static) -> Load<T>
where
    T: 'static,
    E: fmt::Display,
    F: Future<Output = Result<T, E>> + 'static,
{
    let (owner, origin, is_handlers) = (Scope::current(), Location::caller(), Scope::is_handling());
    let load =
        Load { status: signal(Status::Pending), value: signal(None), error: signal(None), again: signal(()) };
    effect(move || {
        load.again.get();
        load.status.set_if_changed(Status::Pending);
        load.error.set_if_changed(None);
        let future = catch(&mut start).unwrap_or_else(|caught| {
            load.finish(Err(caught.message().into()));
            caught.resume()
        });
        let task = spawn_in(owner, origin, is_handlers, async move {
            load.finish(match catch_future(future).await {
                Ok(result) => result.map_err(|error| error.to_string()),
                Err(caught) => {
                    caught.report("the load that was started", Some(origin));
                    Err(caught.message().into())
                }
            });
        });
        on_cleanup(move || task.cancel());
    });
    load
}

impl<T: 'static> Load<T> {
    fn finish(self, result: Result<T, String>) {
        self.status.set(if result.is_ok() { Status::Ready } else { Status::Failed });
        self.error.set_if_changed(result.as_ref().err().cloned());
        self.value.set(result.ok());
    }

    /// Whether it is pending, ready or failed. It suits `Swap::keyed`.
    pub fn status(self) -> Status {
        self.status.get()
    }

    /// Whether it is under way.
    pub fn is_pending(self) -> bool {
        self.status() == Status::Pending
    }

    /// A copy of the value. While it loads again this is the earlier one, and after a failure none.
    pub fn get(self) -> Option<T>
    where
        T: Clone,
    {
        self.value.get()
    }

    /// Reads the same in place.
    pub fn with<R>(self, f: impl FnOnce(Option<&T>) -> R) -> R {
        self.value.with(|value| f(value.as_ref()))
    }

    /// Why it failed, if it did.
    pub fn error(self) -> Option<String> {
        self.error.get()
    }

    /// Starts over.
    pub fn reload(self) {
        self.again.set(());
    }
}

impl<T> Copy for Load<T> {}

impl<T> Clone for Load<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> fmt::Debug for Load<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Load").field(&self.status).finish()
    }
}
