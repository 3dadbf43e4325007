//! Where a virtual list's items come from.

use std::any::Any;
use std::cell::Cell;
use std::hash::Hash;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::reactive::{Memo, Model, Origin, Signal, guard};
use crate::tree::{Element, View};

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

/// The list is borrowed while these run, so only `count`, which an effect calls, lets a panic of the
/// app through. A row whose view panics is empty, and an item whose key does is not found.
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
        (index < guard(|| self.count())?)
            .then(|| (Box::new(index) as _, guard(|| (self.view)(index)).unwrap_or_default()))
    }

    fn locate(&self, keys: &[&dyn Any], _: &[Range<usize>]) -> Vec<Option<usize>> {
        let count = guard(|| self.count()).unwrap_or(0);
        keys.iter().map(|key| key.downcast_ref().copied().filter(|index| *index < count)).collect()
    }
}

pub(super) struct Keyed<S, T, K> {
    items: Rc<S>,
    key: Rc<dyn Fn(&T) -> K>,
    view: Box<dyn Fn(usize, T) -> Element>,
    /// Where the list was declared, until a repeated key has been reported.
    origin: Cell<Option<Origin>>,
}

impl<S, T, K> Keyed<S, T, K> {
    /// `view` is given an item's index too.
    pub(super) fn new<V: View>(
        origin: Origin,
        items: Rc<S>,
        key: Rc<dyn Fn(&T) -> K>,
        view: impl Fn(usize, T) -> V + 'static,
    ) -> Self {
        let view = Box::new(move |index, item| view(index, item).into_element());
        Self { items, key, view, origin: Some(origin).into() }
    }
}

impl<S: ListSource<T>, T: Clone, K: Eq + Hash + 'static> Items for Keyed<S, T, K> {
    fn count(&self) -> usize {
        self.items.with_items(<[T]>::len)
    }

    fn build(&self, index: usize) -> Option<(Box<dyn Any>, Element)> {
        let item = guard(|| self.items.with_items(|items| items.get(index).cloned()))??;
        let key = guard(|| (self.key)(&item))?;
        Some((Box::new(key), guard(|| (self.view)(index, item)).unwrap_or_default()))
    }

    fn locate(&self, keys: &[&dyn Any], ranges: &[Range<usize>]) -> Vec<Option<usize>> {
        // Rows with the same key take the items with that key in order.
        let mut wanted: FxHashMap<&K, Vec<usize>> = FxHashMap::default();
        for (place, key) in keys.iter().enumerate().rev() {
            key.downcast_ref().into_iter().for_each(|key| wanted.entry(key).or_default().push(place));
        }
        let (mut found, mut missing, mut next) = (vec![None; keys.len()], keys.len(), 0);
        let search = |items: &[T]| {
            for range in ranges {
                for (index, item) in items.iter().enumerate().take(range.end).skip(range.start.max(next)) {
                    if missing == 0 {
                        return;
                    }
                    if let Some(place) =
                        guard(|| (self.key)(item)).and_then(|key| wanted.get_mut(&key)?.pop())
                    {
                        (found[place], missing) = (Some(index), missing - 1);
                    }
                }
                next = next.max(range.end);
            }
        };
        guard(|| self.items.with_items(search));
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
