//! Where a virtual list's items come from.

use std::any::Any;
use std::cell::Cell;
use std::hash::Hash;
use std::ops::Range;
use std::panic::Location;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::reactive::{Memo, Model, Signal};
use crate::tree::Element;

/// A signal or a memo that holds a `Vec`, which can be read without copying it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a signal or a memo that holds a `Vec`",
    note = "put a `Vec` in `signal(…)`, and a closure in `memo(…)`"
)]
pub trait ListSource<T>: sealed::Sealed + 'static {
    /// Reads the items in place. Whatever calls this follows them.
    fn with_items<R>(&self, f: impl FnOnce(&[T]) -> R) -> R;
}

mod sealed {
    pub trait Sealed {}
}

macro_rules! sources {
    ($($name:ident)*) => {$(
        impl<T> sealed::Sealed for $name<Vec<T>> {}

        impl<T: 'static> ListSource<T> for $name<Vec<T>> {
            fn with_items<R>(&self, f: impl FnOnce(&[T]) -> R) -> R {
                self.with(|items| f(items))
            }
        }
    )*};
}

sources!(Signal Memo);

pub(super) trait Items {
    /// Whatever calls this follows every change to the items.
    fn count(&self) -> usize;

    /// An item's key and view.
    fn build(&self, index: usize) -> Option<(Box<dyn Any>, Element)>;

    /// The index of each key. It need only look in `ranges`, which are sorted by their starts.
    fn locate(&self, keys: &[&dyn Any], ranges: &[Range<usize>]) -> Vec<Option<usize>>;

    /// Says in the log if two of these items, each an index and a key, have one key.
    fn report_repeats(&self, _built: &mut dyn Iterator<Item = (usize, &dyn Any)>) {}
}

/// Items whose key is their index.
pub(super) struct Counted {
    pub count: Model<usize>,
    pub view: Box<dyn Fn(usize) -> Element>,
}

impl Items for Counted {
    fn count(&self) -> usize {
        self.count.get()
    }

    fn build(&self, index: usize) -> Option<(Box<dyn Any>, Element)> {
        (index < self.count()).then(|| (Box::new(index) as _, (self.view)(index)))
    }

    fn locate(&self, keys: &[&dyn Any], _: &[Range<usize>]) -> Vec<Option<usize>> {
        let count = self.count();
        keys.iter().map(|key| key.downcast_ref().copied().filter(|index| *index < count)).collect()
    }
}

pub(super) struct Keyed<S, T, K> {
    pub items: S,
    pub key: Box<dyn Fn(&T) -> K>,
    pub view: Box<dyn Fn(T) -> Element>,
    /// Where the list was declared, until a repeated key has been reported.
    pub origin: Cell<Option<&'static Location<'static>>>,
}

impl<S: ListSource<T>, T: Clone, K: Eq + Hash + 'static> Items for Keyed<S, T, K> {
    fn count(&self) -> usize {
        self.items.with_items(<[T]>::len)
    }

    fn build(&self, index: usize) -> Option<(Box<dyn Any>, Element)> {
        let item = self.items.with_items(|items| items.get(index).cloned())?;
        Some((Box::new((self.key)(&item)), (self.view)(item)))
    }

    fn locate(&self, keys: &[&dyn Any], ranges: &[Range<usize>]) -> Vec<Option<usize>> {
        // Rows with the same key take the items with that key in order.
        let mut wanted: FxHashMap<&K, Vec<usize>> = FxHashMap::default();
        for (place, key) in keys.iter().enumerate().rev() {
            key.downcast_ref().into_iter().for_each(|key| wanted.entry(key).or_default().push(place));
        }
        let (mut found, mut missing, mut next) = (vec![None; keys.len()], keys.len(), 0);
        self.items.with_items(|items| {
            for range in ranges {
                for (index, item) in items.iter().enumerate().take(range.end).skip(range.start.max(next)) {
                    if missing == 0 {
                        return;
                    }
                    if let Some(place) = wanted.get_mut(&(self.key)(item)).and_then(Vec::pop) {
                        (found[place], missing) = (Some(index), missing - 1);
                    }
                }
                next = next.max(range.end);
            }
        });
        found
    }

    fn report_repeats(&self, built: &mut dyn Iterator<Item = (usize, &dyn Any)>) {
        let (Some(origin), mut seen) = (self.origin.get(), FxHashSet::default()) else { return };
        if let Some((index, _)) = built.filter(|(_, key)| !seen.insert(key.downcast_ref::<K>())).last() {
            log::warn!("item {index} of the list at {origin} has the same key as an earlier one");
            self.origin.set(None);
        }
    }
}
