//! Signals, memos and effects.

use std::cell::RefCell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::rc::Rc;

use super::field::Field;
use super::graph::{self, Freshness, Id, Kind};

/// A value that the interface follows. It is a `Copy` handle, so closures need no clones.
///
/// A signal ends with the view that made it, and writing to it afterwards does nothing. One that a
/// handler makes lasts as long as the app.
///
/// Two are equal if they are the same signal, so one can be the key of its own row in a list.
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
pub(super) fn insert(kind: Kind) -> Id {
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
        let cell = cell::<T>(self.id, true).or_else(|| (Field::of(self.id)?.read)())?;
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
        let Some(cell) = cell::<T>(self.id, false) else {
            if let Some(field) = Field::of(self.id) {
                field.update(f);
            }
            return;
        };
        f(&mut cell.try_borrow_mut().expect("a signal was written inside its own `with` or `update`"));
        graph::with(|graph| graph.mark_observers(self.id, Freshness::Stale));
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
/// length, if each is made after those that it reads.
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
        self.try_with(f).expect(ENDED)
    }

    #[track_caller]
    fn try_with<R>(self, f: impl FnOnce(&T) -> R) -> Option<R> {
        graph::refresh(self.id);
        let cell = cell::<Option<T>>(self.id, false)?;
        let (is_running, origin) =
            graph::with(|graph| (graph.nodes[self.id].running, graph.nodes[self.id].origin));
        let is_empty = cell.borrow().is_none();
        match (is_running, is_empty) {
            (true, true) => panic!("the memo at {origin} needs its own value to work out its first one"),
            (true, false) => graph::report_cycle(self.id),
            // Even a paused memo needs a first value.
            (false, true) => graph::run(self.id),
            (false, false) => {}
        }
        if !is_running {
            graph::with(|graph| graph.track(self.id));
        }
        cell.borrow().as_ref().map(f)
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
