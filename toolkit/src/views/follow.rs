//! Lets the row of a keyed list follow its item, wherever in the list that moves.

use std::cell::Cell;
use std::hash::Hash;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::ListSource;
use crate::reactive::{Memo, Signal, keeping_memo, memo, untrack};

/// An item is looked for this far from where it was, before all keys are read.
const NEAR: usize = 8;

/// A list whose items can be found by key.
pub(super) struct Followed<S, T, K> {
    items: Rc<S>,
    key: Rc<dyn Fn(&T) -> K>,
    /// It is worked out only when an item has moved far, and then once for all rows.
    places: Memo<FxHashMap<K, usize>>,
}

/// The item of one row.
struct Trail<S, T, K> {
    list: Rc<Followed<S, T, K>>,
    key: K,
    /// Where it last was, and how long the list was then.
    last: Cell<(usize, usize)>,
}

impl<S: ListSource<T>, T: Clone + PartialEq + 'static, K: Eq + Hash + 'static> Followed<S, T, K> {
    pub(super) fn new(items: Rc<S>, key: Rc<dyn Fn(&T) -> K>) -> Rc<Self> {
        let (listed, key_of) = (items.clone(), key.clone());
        // Backwards, so that the first of equal keys wins.
        let index = move |items: &[T]| {
            items.iter().enumerate().rev().map(|(place, item)| (key_of(item), place)).collect()
        };
        Rc::new(Self {
            items,
            key,
            places: memo(move || listed.with_items(|items| untrack(|| index(items)))),
        })
    }

    /// Follows `item`, which it first looks for at `place`. Once that has left the list, it keeps its last value.
    pub(super) fn memo(self: &Rc<Self>, place: usize, item: T) -> Memo<T> {
        let trail = self.trail(place, &item);
        keeping_memo(Some(item), move |_| trail.read())
    }

    fn trail(self: &Rc<Self>, place: usize, item: &T) -> Trail<S, T, K> {
        let length = untrack(|| self.items.with_items(<[T]>::len));
        Trail { list: self.clone(), key: (self.key)(item), last: Cell::new((place, length)) }
    }
}

impl<T: Clone + PartialEq + 'static, K: Eq + Hash + 'static> Followed<Signal<Vec<T>>, T, K> {
    /// The same as [`memo`](Self::memo), and writes to the item in the list.
    pub(super) fn signal(self: &Rc<Self>, place: usize, item: T) -> Signal<T> {
        let (items, trail) = (*self.items, Rc::new(self.trail(place, &item)));
        let reader = trail.clone();
        let write = move |change: &mut dyn FnMut(&mut T)| {
            if let Some(place) = untrack(|| items.try_with(|items| trail.find(items)).flatten()) {
                items.update(|items| change(&mut items[place]));
            }
        };
        Signal::of_part(Some(item), move || reader.read(), write)
    }
}

impl<S: ListSource<T>, T: Clone, K: Eq + Hash + 'static> Trail<S, T, K> {
    fn read(&self) -> Option<T> {
        self.list.items.with_items(|items| untrack(|| self.find(items).map(|place| items[place].clone())))
    }

    /// Looks where it would be if all changed after it, or all before, and then around those places.
    fn find(&self, items: &[T]) -> Option<usize> {
        let (place, length) = self.last.get();
        let guesses = [place, (place + items.len()).saturating_sub(length)];
        let around =
            |by: usize| guesses.into_iter().flat_map(move |guess| [guess + by, guess.saturating_sub(by)]);
        let is_here = |place: &usize| items.get(*place).is_some_and(|item| (self.list.key)(item) == self.key);
        let anywhere = || self.list.places.with(|places| places.get(&self.key).copied()).filter(is_here);
        let found = (0..=NEAR).flat_map(around).find(is_here).or_else(anywhere)?;
        self.last.set((found, items.len()));
        Some(found)
    }
}
