//! Keeps a panic in the app's code from ending the app.
//!
//! Whatever calls the app does so through a guard. While something [listens](listen), a guard logs the
//! panic and returns `None`. Otherwise it lets the panic through, which is how a test fails.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::mem::ManuallyDrop;
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;
use std::sync::Once;

use rustc_hash::FxHashSet;

use super::origin::Origin;
use super::{Scope, graph};

/// A panic in the app's code, as [`App::on_panic`](crate::App::on_panic) hears of it. It displays as
/// the log's line: what panicked, where, and why.
#[derive(Clone, Debug)]
pub struct Panic {
    message: String,
    line: String,
}

impl Panic {
    /// What was given to `panic!`, alone.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Panic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.line)
    }
}

impl std::error::Error for Panic {}

pub(crate) type OnPanic = Rc<dyn Fn(&Panic)>;

#[derive(Default)]
struct Reports {
    /// The last one hears.
    listeners: Vec<OnPanic>,
    unheard: Vec<Panic>,
    /// The lines that were logged in this epoch of the graph.
    known: (u64, FxHashSet<String>),
}

thread_local! {
    // Never dropped: a clean-up may panic while the thread ends.
    static REPORTS: ManuallyDrop<RefCell<Reports>> = ManuallyDrop::default();
    /// Where the panic under way began.
    static PLACE: Cell<Option<String>> = const { Cell::new(None) };
}

fn with<R>(f: impl FnOnce(&mut Reports) -> R) -> R {
    REPORTS.with(|reports| f(&mut reports.borrow_mut()))
}

/// A panic that was stopped on its way.
pub(crate) struct Caught {
    payload: Box<dyn Any + Send>,
    place: Option<String>,
}

pub(crate) fn catch<R>(f: impl FnOnce() -> R) -> Result<R, Caught> {
    panic::catch_unwind(AssertUnwindSafe(f))
        .map_err(|payload| Caught { payload, place: PLACE.try_with(Cell::take).ok().flatten() })
}

impl Caught {
    /// One that happened elsewhere.
    pub(crate) fn of(message: String) -> Self {
        Self { payload: Box::new(message), place: None }
    }

    pub(crate) fn message(&self) -> &str {
        let text = self.payload.downcast_ref::<String>().map(String::as_str);
        text.or(self.payload.downcast_ref::<&str>().copied()).unwrap_or("a panic with no message")
    }

    /// Sends it on, without printing it a second time.
    pub(crate) fn resume(self) -> ! {
        _ = PLACE.try_with(|place| place.set(self.place));
        panic::resume_unwind(self.payload)
    }

    fn describe(&self, what: &str, origin: Option<Origin>) -> Panic {
        let origin = origin.map_or_else(String::new, |origin| format!(" at {origin}"));
        let verb =
            self.place.as_ref().map_or_else(|| "failed".into(), |place| format!("panicked at {place}"));
        Panic { message: self.message().into(), line: format!("{what}{origin} {verb}: {}", self.message()) }
    }

    /// Logs it, and has the listener hear of it at the next flush. Each pass may meet the same panic,
    /// and so may each row of a list, so a repeat is left out until something has changed.
    pub(crate) fn report(&self, what: &str, origin: Option<Origin>) {
        let (panic, epoch) = (self.describe(what, origin), graph::with(|graph| graph.epoch));
        let is_new = with(|reports| {
            if reports.known.0 != epoch {
                reports.known = (epoch, FxHashSet::default());
            }
            reports.known.1.insert(panic.line.clone())
        });
        if is_new {
            log::error!("{panic}");
            with(|reports| reports.unheard.extend((!reports.listeners.is_empty()).then_some(panic)));
        }
    }

    /// Reports it if the app is to go on, and otherwise sends it on.
    pub(super) fn contain(self, what: &str, origin: Option<Origin>) {
        // A second panic on the way out of the first would abort.
        if !std::thread::panicking() && with(|reports| reports.listeners.is_empty()) {
            self.resume();
        }
        self.report(what, origin);
    }
}

/// Calls code of the app, and gives `None` if that panics. The log says "`what` at `origin`".
pub(crate) fn guard_at<R>(
    what: &str,
    origin: impl FnOnce() -> Option<Origin>,
    f: impl FnOnce() -> R,
) -> Option<R> {
    let contain = |caught: Caught| {
        graph::with(graph::Graph::cut_reads_short);
        caught.contain(what, origin());
    };
    catch(f).map_err(contain).ok()
}

/// The same for a closure whose own line is not known.
pub(crate) fn guard<R>(f: impl FnOnce() -> R) -> Option<R> {
    guard_at("a closure in the view", || Scope::current().app_line(), f)
}

/// Until it is dropped, this thread goes on after a panic.
pub(crate) struct Listening(OnPanic);

pub(crate) fn listen(listener: OnPanic) -> Listening {
    static HOOK: Once = Once::new();
    // Only a hook is told where a panic began.
    HOOK.call_once(|| {
        let earlier = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            _ = PLACE.try_with(|place| place.set(info.location().map(ToString::to_string)));
            earlier(info);
        }));
    });
    with(|reports| reports.listeners.push(listener.clone()));
    Listening(listener)
}

impl Drop for Listening {
    fn drop(&mut self) {
        tell_listener();
        with(|reports| reports.listeners.retain(|listener| !Rc::ptr_eq(listener, &self.0)));
    }
}

pub(super) fn has_news() -> bool {
    with(|reports| !reports.unheard.is_empty())
}

/// Call it where no signal or node is borrowed.
pub(crate) fn tell_listener() {
    if !has_news() {
        return;
    }
    let (unheard, listener) =
        with(|reports| (std::mem::take(&mut reports.unheard), reports.listeners.last().cloned()));
    for panic in unheard {
        if let Some(Err(caught)) = listener.as_ref().map(|hear| catch(|| Scope::ROOT.run(|| hear(&panic)))) {
            log::error!("{}", caught.describe("`on_panic`", None));
        }
    }
    // What the listener itself ran into would call it without end.
    with(|reports| reports.unheard.clear());
}
