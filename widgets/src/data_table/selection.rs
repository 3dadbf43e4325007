//! Which rows are selected, and how presses and keys change that.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::hash::Hash;

use sprezza_toolkit::accesskit::Toggled;
use sprezza_toolkit::reactive::{Memo, Model, memo};
use sprezza_toolkit::views::announce;
use sprezza_toolkit::words::Word;

use super::order::{Entry, Order};

pub(super) type Listener<K> = Box<dyn Fn(HashSet<K>)>;

/// The app's state.
#[derive(Clone)]
pub(super) enum Choice<K> {
    Single(Model<Option<K>>),
    Multiple(Model<HashSet<K>>),
}

pub(super) struct Selection<K> {
    choice: Choice<K>,
    listeners: Vec<Listener<K>>,
    order: Order<K>,
    /// One copy for each change, which every row reads in place.
    keys: Memo<HashSet<K>>,
    /// How many of the rows are selected. The app may hold other keys too.
    count: Memo<usize>,
    range: RefCell<Option<Range<K>>>,
    /// Shift was held for the press that is under way.
    pub extends: Cell<bool>,
}

/// The rows that Shift has reached over.
struct Range<K> {
    anchor: Entry<K>,
    end: K,
    /// Those that were not selected before, and so are let go when the range shrinks.
    added: Vec<K>,
}

impl<K: Clone + Eq + Hash + 'static> Selection<K> {
    pub(super) fn new(choice: Choice<K>, listeners: Vec<Listener<K>>, order: Order<K>) -> Self {
        let state = choice.clone();
        let keys = memo(move || match &state {
            Choice::Single(key) => HashSet::from_iter(key.get()),
            Choice::Multiple(keys) => keys.get(),
        });
        let among = move |keys: &HashSet<K>| match keys.len() {
            0 => 0,
            _ => order.with(|order| order.iter().filter(|entry| keys.contains(&entry.key)).count()),
        };
        let count = memo(move || keys.with(among));
        Self { choice, listeners, order, keys, count, range: RefCell::new(None), extends: Cell::new(false) }
    }

    pub(super) fn is_multiple(&self) -> bool {
        matches!(self.choice, Choice::Multiple(_))
    }

    pub(super) fn has(&self, key: &K) -> bool {
        self.keys.with(|keys| keys.contains(key))
    }

    /// The state of the box that stands for all rows.
    pub(super) fn summary(&self) -> Toggled {
        match self.count.get() {
            0 => Toggled::False,
            count if count == self.order.with(Vec::len) => Toggled::True,
            _ => Toggled::Mixed,
        }
    }

    pub(super) fn press(&self, row: Entry<K>) {
        if !self.is_multiple() {
            return self.ask_for(HashSet::from([row.key]));
        }
        if let Some(range) = self.range.take().filter(|_| self.extends.get()) {
            return self.reach(range, &row);
        }
        let mut keys = self.keys.get();
        if !keys.remove(&row.key) {
            keys.insert(row.key.clone());
        }
        self.range.replace(Some(Range::at(row)));
        self.ask_for(keys);
    }

    /// Follows the focus from one row to the row at `place`.
    pub(super) fn extend(&self, from: Entry<K>, place: usize) {
        let Some(to) = self.order.with(|order| order.get(place).cloned()) else { return };
        let range = self.range.take().filter(|range| range.end == from.key);
        self.reach(range.unwrap_or_else(|| Range::at(from)), &to);
    }

    fn reach(&self, mut range: Range<K>, to: &Entry<K>) {
        let mut keys = self.keys.get();
        range.added.drain(..).for_each(|key| _ = keys.remove(&key));
        self.order.with(|order| {
            let from = range.anchor.find_in(order).unwrap_or(to).place;
            let covered = order.get(from.min(to.place)..=from.max(to.place)).unwrap_or_default();
            range
                .added
                .extend(covered.iter().map(|it| it.key.clone()).filter(|key| keys.insert(key.clone())));
        });
        self.range.replace(Some(Range { end: to.key.clone(), ..range }));
        self.ask_for(keys);
    }

    pub(super) fn set_all(&self, selected: bool) {
        let mut keys = self.keys.get();
        self.order.with(|order| match selected {
            true => keys.extend(order.iter().map(|entry| entry.key.clone())),
            false => order.iter().for_each(|entry| _ = keys.remove(&entry.key)),
        });
        self.range.take();
        self.ask_for(keys);
    }

    fn ask_for(&self, keys: HashSet<K>) {
        if self.keys.with(|now| *now == keys) {
            return;
        }
        let copies = Vec::from_iter(self.listeners.iter().map(|listener| (listener, keys.clone())));
        match &self.choice {
            Choice::Single(model) => model.set(keys.into_iter().next()),
            Choice::Multiple(model) => model.set(keys),
        }
        copies.into_iter().for_each(|(listener, keys)| listener(keys));
        announce(Word::RowsSelected.with(&[&self.count.get(), &self.order.with(Vec::len)]));
    }
}

impl<K: Clone> Range<K> {
    fn at(anchor: Entry<K>) -> Self {
        Self { end: anchor.key.clone(), anchor, added: Vec::new() }
    }
}
