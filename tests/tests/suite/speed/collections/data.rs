//! What the collections show.

use std::cell::Cell;
use std::collections::HashSet;

use sprezza::prelude::*;

thread_local! {
    /// How often an `Id` has been compared.
    pub(super) static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

/// An app's value, which knows when it is compared.
#[derive(Clone, Copy, Debug)]
pub(super) struct Id(pub usize);

impl PartialEq for Id {
    fn eq(&self, other: &Self) -> bool {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0 == other.0
    }
}

impl Id {
    /// As long at every size.
    pub(super) fn name(self) -> String {
        format!("Item {:05} ", self.0)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Data {
    pub count: usize,
    pub items: Signal<Vec<Id>>,
    /// The last, at first.
    pub chosen: Signal<Id>,
    /// All of them, at first.
    pub several: Signal<Vec<Id>>,
    among: Memo<HashSet<usize>>,
}

type Change = fn(Data);

/// What an app may do to the data, in turn.
pub(super) const CHANGES: [(&str, Change); 9] = [
    ("choose another", |data| data.chosen.set(Id(data.count / 2))),
    ("leave one out", |data| data.several.update(|all| all.retain(|id| id.0 != data.count / 2))),
    ("leave all out", |data| data.several.set(Vec::new())),
    ("take all", |data| data.several.set(data.each(|id| id))),
    ("add a first item", |data| data.items.update(|all| all.insert(0, Id(data.count)))),
    ("remove an item", |data| data.items.update(|all| all.retain(|id| id.0 != data.count / 2))),
    ("reverse the items", |data| data.items.update(|all| all.reverse())),
    ("remove every other item", |data| data.items.update(|all| all.retain(|id| id.0 % 2 == 0))),
    ("remove all items", |data| data.items.set(Vec::new())),
];

impl Data {
    pub(super) fn new(count: usize) -> Self {
        let [items, several] = [(); 2].map(|()| signal(Vec::from_iter((0..count).map(Id))));
        let among = memo(move || several.with(|all| all.iter().map(|id| id.0).collect()));
        Self { count, items, chosen: signal(Id(count - 1)), several, among }
    }

    /// For a component that is given its members once.
    pub(super) fn each<T>(self, make: impl FnMut(Id) -> T) -> Vec<T> {
        (0..self.count).map(Id).map(make).collect()
    }

    pub(super) fn rows<V: View>(self, view: impl Fn(Id) -> V + 'static) -> For {
        For::keyed(self.items, |id| id.0, view)
    }

    pub(super) fn is_among(self, id: Id) -> impl Fn() -> bool {
        move || self.among.with(|all| all.contains(&id.0))
    }

    /// A name that changes with the choice.
    pub(super) fn label(self, id: Id) -> impl Fn() -> String {
        move || if self.chosen.get() == id { "Chosen ".to_owned() } else { id.name() }
    }
}
