//! Signals, memos and effects.

use std::cell::RefCell;
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use super::graph::{self, Freshness, Id, Kind};

/// A value that the interface follows. It is a `Copy` handle, so closures need no clones.
///
/// A signal ends with the view that made it, and writing to it afterwards does nothing. One that a
/// handler makes lasts as long as the app.
pub struct Signal<T> {
    pub(super) id: Id,
    value: PhantomData<Rc<T>>,
}

/// Makes a [`Signal`].
#[track_caller]
pub fn signal<T: 'static>(value: T) -> Signal<T> {
    let id = insert(Kind::Signal);
    let value = Rc::new(RefCell::new(value));
    graph::with(|graph| graph.nodes[id].value = Some(value));
    Signal::from_id(id)
}

#[track_caller]
fn insert(kind: Kind) -> Id {
    let origin = std::panic::Location::caller();
    graph::with(|graph| {
        // What a handler makes is data for the app, and must not end with the button that was pressed.
        let is_data = kind == Kind::Signal && graph.owner == graph.handler;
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

const ENDED: &str =
    "this was read after the view that made it was removed; make it higher up, or use `try_get`";

impl<T: 'static> Signal<T> {
    pub(super) fn from_id(id: Id) -> Self {
        Self { id, value: PhantomData }
    }

    /// A copy of the value.
    ///
    /// # Panics
    /// If the signal has ended; see [`try_get`](Self::try_get).
    #[track_caller]
    pub fn get(self) -> T
    where
        T: Clone,
    {
        self.with(T::clone)
    }

    /// A copy of the value, or `None` if the signal has ended.
    pub fn try_get(self) -> Option<T>
    where
        T: Clone,
    {
        self.try_with(T::clone)
    }

    /// Reads the value in place.
    ///
    /// # Panics
    /// If the signal has ended, or is in the middle of an [`update`](Self::update).
    #[track_caller]
    pub fn with<R>(self, f: impl FnOnce(&T) -> R) -> R {
        self.try_with(f).expect(ENDED)
    }

    #[track_caller]
    pub(crate) fn try_with<R>(self, f: impl FnOnce(&T) -> R) -> Option<R> {
        let cell = cell::<T>(self.id, true)?;
        let value = cell.try_borrow().expect("a signal was read inside its own `update`; use the argument");
        Some(f(&value))
    }

    /// Replaces the value.
    #[track_caller]
    pub fn set(self, value: T) {
        let mut value = value;
        self.update(|old| std::mem::swap(old, &mut value));
    }

    /// Changes the value in place.
    ///
    /// # Panics
    /// If called inside this signal's own [`with`](Self::with) or `update`.
    #[track_caller]
    pub fn update(self, f: impl FnOnce(&mut T)) {
        let Some(cell) = cell::<T>(self.id, false) else { return };
        f(&mut cell.try_borrow_mut().expect("a signal was written inside its own `with` or `update`"));
        graph::with(|graph| graph.mark_observers(self.id, Freshness::Stale));
    }

    /// Replaces the value, and wakes nothing if it is the same.
    pub(crate) fn change(self, value: T)
    where
        T: PartialEq,
    {
        if cell::<T>(self.id, false).is_some_and(|cell| *cell.borrow() != value) {
            self.set(value);
        }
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
pub struct Memo<T> {
    id: Id,
    value: PhantomData<Rc<T>>,
}

/// Makes a [`Memo`].
#[track_caller]
pub fn memo<T: PartialEq + 'static>(compute: impl Fn() -> T + 'static) -> Memo<T> {
    let id = insert(Kind::Memo);
    let cell = Rc::new(RefCell::new(None));
    let result = cell.clone();
    let run = Rc::new(move || {
        let new = Some(compute());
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
    Memo { id, value: PhantomData }
}

impl<T: 'static> Memo<T> {
    /// A copy of the value.
    ///
    /// # Panics
    /// As [`with`](Self::with) does.
    #[track_caller]
    pub fn get(self) -> T
    where
        T: Clone,
    {
        self.with(T::clone)
    }

    /// A copy of the value, or `None` if the memo has ended.
    pub fn try_get(self) -> Option<T>
    where
        T: Clone,
    {
        self.try_with(T::clone)
    }

    /// Reads the value in place.
    ///
    /// # Panics
    /// If the memo has ended, or needs its own value to work out its first one.
    #[track_caller]
    pub fn with<R>(self, f: impl FnOnce(&T) -> R) -> R {
        self.try_with(f).expect(ENDED)
    }

    #[track_caller]
    fn try_with<R>(self, f: impl FnOnce(&T) -> R) -> Option<R> {
        graph::refresh(self.id);
        let cell = cell::<Option<T>>(self.id, false)?;
        // Even a paused memo needs a first value.
        if cell.borrow().is_none() && !graph::with(|graph| graph.nodes[self.id].running) {
            graph::run(self.id);
        }
        graph::with(|graph| graph.track(self.id));
        let value = cell.borrow();
        Some(f(value.as_ref().expect("a memo needs its own value to work out its value")))
    }
}

/// Calls `f` now, and again in the frame after any signal that it read changes.
///
/// Effects that keep waking each other are stopped after 100 rounds, with an error in the log.
#[track_caller]
pub fn effect(f: impl FnMut() + 'static) {
    let id = insert(Kind::Effect);
    let f = RefCell::new(f);
    let run = Rc::new(move || {
        f.borrow_mut()();
        false
    });
    graph::with(|graph| graph.nodes[id].run = Some(run));
    graph::run(id);
}

// Deriving these would wrongly ask the same of `T`.
macro_rules! handle {
    ($name:ident) => {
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

        impl<T> fmt::Debug for $name<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.id).finish()
            }
        }
    };
}
handle!(Signal);
handle!(Memo);
