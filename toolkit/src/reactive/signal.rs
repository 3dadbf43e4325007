//! Signals, memos and effects.

use std::cell::RefCell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::panic::Location;
use std::rc::Rc;

use super::field::Field;
use super::graph::{self, Finally, Freshness, Id, Kind};
use super::origin::{Origin, is_in_app};
use super::run;
use super::scope::Scope;

/// A value that the interface follows. It is a `Copy` handle, so closures need no clones.
///
/// A signal ends with the view that made it, and writing to it afterwards does nothing. One that a
/// handler makes, at once or in a task that it starts, lasts until it is [disposed of](Self::dispose).
///
/// Two are equal if they are the same signal, so one can be the key of its own row in a list.
pub struct Signal<T> {
    pub(super) id: Id,
    /// In the handle, because it is wanted once the signal has ended.
    pub(super) origin: Origin,
    value: PhantomData<Rc<T>>,
}

/// Makes a [`Signal`].
#[track_caller]
pub fn signal<T: 'static>(value: T) -> Signal<T> {
    let id = insert(Kind::Signal);
    let value = Rc::new(RefCell::new(value));
    graph::with(|graph| graph.nodes[id].value = Some(value));
    Signal::from_id(id, Location::caller())
}

#[track_caller]
pub(super) fn insert(kind: Kind) -> Id {
    let origin = Location::caller();
    graph::with(|graph| {
        // What a handler makes is data for the app, and must not end with the button that was pressed.
        let is_data = kind == Kind::Signal && graph.handling().is_some();
        let id = graph.insert(kind, graph.owner.filter(|_| !is_data));
        graph.nodes[id].origin = origin;
        id
    })
}

fn cell<T: 'static>(id: Id, track: bool) -> Option<Rc<RefCell<T>>> {
    graph::with(|graph| {
        if track {
            graph.track(id);
        }
        graph.nodes.get(id)?.value.clone()?.downcast().ok()
    })
}

/// The read may be the library's, on behalf of a view, so the message names the app's lines.
#[track_caller]
fn expect_alive<R>(read: Option<R>, made_at: Origin) -> R {
    match read {
        Some(value) => value,
        None => ended(made_at),
    }
}

#[cold]
#[track_caller]
fn ended(made_at: Origin) -> ! {
    let made = if is_in_app(made_at) { format!(". It was made at {made_at}") } else { String::new() };
    let reader =
        Scope::current().app_line().map(|line| format!(". It was read inside what was made at {line}"));
    panic!(
        "this was read after the view that made it was removed, or after `dispose`; make it higher up, or use \
         `try_get`{made}{}",
        reader.unwrap_or_default()
    )
}

impl<T: 'static> Signal<T> {
    pub(super) fn from_id(id: Id, origin: Origin) -> Self {
        Self { id, origin, value: PhantomData }
    }

    /// Reads the value in place.
    ///
    /// # Panics
    /// If the signal has ended, or is in the middle of an [`update`](Self::update).
    #[track_caller]
    pub fn with<R>(self, f: impl FnOnce(&T) -> R) -> R {
        expect_alive(self.try_with(f), self.origin)
    }

    #[track_caller]
    pub(crate) fn try_with<R>(self, f: impl FnOnce(&T) -> R) -> Option<R> {
        let cell = cell::<T>(self.id, true).or_else(|| (Field::of(self.id)?.read)())?;
        let value = cell.try_borrow().expect("a signal was read inside its own `update`; use the argument");
        Some(f(&value))
    }

    /// Replaces the value.
    #[track_caller]
    pub fn set(self, value: T) {
        let mut value = value;
        graph::with(|graph| {
            graph.nodes.get_mut(self.id).into_iter().for_each(|it| it.sets = it.sets.wrapping_add(1))
        });
        self.update(|old| std::mem::swap(old, &mut value));
    }

    /// Changes the value in place.
    ///
    /// # Panics
    /// If called inside this signal's own [`with`](Self::with) or `update`.
    #[track_caller]
    pub fn update(self, f: impl FnOnce(&mut T)) {
        let Some(cell) = cell::<T>(self.id, false) else {
            if let Some(field) = Field::of(self.id) {
                field.update(f);
            }
            return;
        };
        let mut value =
            cell.try_borrow_mut().expect("a signal was written inside its own `with` or `update`");
        // A change that panics halfway has still changed the value.
        let _mark = Finally(|| graph::with(|graph| graph.written(self.id)));
        f(&mut value);
    }

    /// Replaces the value, and wakes nothing if it is the same. It does not count as reading the signal.
    pub fn set_if_changed(self, value: T)
    where
        T: PartialEq,
    {
        let cell = cell::<T>(self.id, false).or_else(|| graph::untrack(&Field::of(self.id)?.read));
        if cell.is_some_and(|cell| *cell.borrow() != value) {
            self.set(value);
        }
    }

    /// Ends the signal now and drops its value, as if the view that made it had been removed. This is
    /// for one that a handler made, which would otherwise last as long as the app.
    ///
    /// ```
    /// let draft = sprezza_toolkit::reactive::signal(String::from("Dear Ada"));
    /// draft.dispose();
    /// assert_eq!(draft.try_get(), None);
    /// ```
    pub fn dispose(self) {
        Scope::of(self.id).dispose();
    }
}

impl Signal<bool> {
    /// Flips the value.
    pub fn toggle(self) {
        self.update(|on| *on = !*on);
    }
}

/// A value derived from signals. It is worked out when needed, and wakes its readers only when the
/// result differs.
///
/// One that reads itself gets its last value, with an error in the log. A chain of memos may be of any
/// length, if each is made after those that it reads. If it panics, so does what reads it, and the next
/// read tries again.
pub struct Memo<T> {
    id: Id,
    origin: Origin,
    value: PhantomData<Rc<T>>,
}

/// Makes a [`Memo`].
#[track_caller]
pub fn memo<T: PartialEq + 'static>(compute: impl Fn() -> T + 'static) -> Memo<T> {
    keeping_memo(None, move |_| Some(compute()))
}

/// A memo that keeps the value that it has whenever `compute` gives none. `compute` is told whether
/// there is one to keep, and must give one if not.
#[track_caller]
pub(crate) fn keeping_memo<T: PartialEq + 'static>(
    first: Option<T>,
    compute: impl Fn(bool) -> Option<T> + 'static,
) -> Memo<T> {
    let id = insert(Kind::Memo);
    let cell = Rc::new(RefCell::new(first));
    let result = cell.clone();
    let run = Rc::new(move || {
        let has_value = result.borrow().is_some();
        let new @ Some(_) = compute(has_value) else { return false };
        // A memo that is still being read keeps its value rather than change under the reader.
        let Ok(mut old) = result.try_borrow_mut() else { return false };
        let changed = *old != new;
        *old = new;
        changed
    });
    graph::with(|graph| {
        let node = &mut graph.nodes[id];
        node.value = Some(cell);
        node.run = Some(run);
        node.freshness = Freshness::Stale;
    });
    Memo { id, origin: Location::caller(), value: PhantomData }
}

impl<T: 'static> Memo<T> {
    /// Whether something that it reads may have changed since it last ran.
    pub(super) fn is_stale(self) -> bool {
        graph::with(|graph| graph.nodes.get(self.id).is_some_and(|node| node.freshness != Freshness::Fresh))
    }

    /// Reads the value in place.
    ///
    /// # Panics
    /// If the memo has ended, needs its own value to work out its first one, or starts a chain of over
    /// 400 memos that each read a newer one.
    #[track_caller]
    pub fn with<R>(self, f: impl FnOnce(&T) -> R) -> R {
        expect_alive(self.try_with(f), self.origin)
    }

    #[track_caller]
    fn try_with<R>(self, f: impl FnOnce(&T) -> R) -> Option<R> {
        run::refresh(self.id);
        let cell = cell::<Option<T>>(self.id, false)?;
        let (is_running, must_retry) = graph::with(|graph| {
            let node = &graph.nodes[self.id];
            (node.running, node.has_failed && (node.paused == 0 || graph.reads_paused))
        });
        let is_empty = cell.borrow().is_none();
        match (is_running, is_empty) {
            (true, true) => {
                panic!("the memo at {} needs its own value to work out its first one", self.origin)
            }
            (true, false) => run::report_cycle(self.id),
            // Even a paused memo needs a first value.
            (false, _) => self.follow(is_empty || must_retry),
        }
        cell.borrow().as_ref().map(f)
    }

    /// Whether it is paused and has no value yet. Whatever calls this follows it.
    pub(super) fn waits_for_first_run(self) -> bool {
        Scope::of(self.id).is_paused()
            && cell::<Option<T>>(self.id, true).is_some_and(|it| it.borrow().is_none())
    }

    /// Has the running code follow it, and passes on the panic of its last run.
    fn follow(self, must_run: bool) {
        let take_panic =
            || graph::with(|graph| graph.nodes.get_mut(self.id)?.holdings.as_mut()?.panic.take());
        let caught = take_panic().or_else(|| must_run.then(|| run::run(self.id)).and_then(|()| take_panic()));
        graph::with(|graph| graph.track(self.id));
        if let Some(caught) = caught {
            caught.resume();
        }
    }
}

/// Calls `f` now, and again in the frame after any signal that it read changes.
///
/// Effects that keep waking each other are stopped after 100 rounds, with an error in the log.
#[track_caller]
pub fn effect(f: impl FnMut() + 'static) {
    effect_at(Location::caller(), f);
}

/// The same, for an effect that does the work of the app's line `origin`.
pub(crate) fn effect_at(origin: Origin, f: impl FnMut() + 'static) {
    let id = insert(Kind::Effect);
    Scope::of(id).set_origin(origin);
    let f = RefCell::new(f);
    let run = Rc::new(move || {
        f.borrow_mut()();
        false
    });
    graph::with(|graph| graph.nodes[id].run = Some(run));
    run::run(id);
}

// What signals and memos share. Deriving the traits would wrongly ask the same of `T`.
macro_rules! handle {
    ($name:ident) => {
        impl<T: Clone + 'static> $name<T> {
            /// A copy of the value.
            ///
            /// # Panics
            /// As [`with`](Self::with) does.
            #[track_caller]
            pub fn get(self) -> T {
                self.with(T::clone)
            }

            /// A copy of the value, or `None` if it has ended.
            pub fn try_get(self) -> Option<T> {
                self.try_with(T::clone)
            }
        }

        impl<T> Copy for $name<T> {}

        impl<T> Clone for $name<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> PartialEq for $name<T> {
            fn eq(&self, other: &Self) -> bool {
                self.id == other.id
            }
        }

        impl<T> Eq for $name<T> {}

        impl<T> Hash for $name<T> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.id.hash(state);
            }
        }

        impl<T> fmt::Debug for $name<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.id).finish()
            }
        }
    };
}
handle!(Signal);
handle!(Memo);
