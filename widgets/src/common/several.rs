//! Says of each member of a group whether its value is among the chosen ones.
//!
//! Values can only be compared, so a search by each member would cost the group's size times the number
//! that are chosen. Instead a member looks only at what has changed since it last asked.

use std::cell::Cell;
use std::rc::Rc;

use sprezza_toolkit::reactive::{Memo, Model, memo};

#[derive(Clone)]
pub(crate) struct Several<T: 'static> {
    edition: Memo<Edition<T>>,
    members: Rc<Cell<usize>>,
}

/// The chosen values at one time.
struct Edition<T> {
    number: u64,
    values: Rc<Vec<T>>,
    /// Those that may have come or gone since the edition before.
    changed: Vec<T>,
    /// Where the next search starts. Members tend to ask in the order of the values.
    next: Cell<usize>,
}

impl<T> PartialEq for Edition<T> {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl<T: Clone + PartialEq + 'static> Several<T> {
    pub(crate) fn new(chosen: Model<Vec<T>>) -> Self {
        let last = Cell::new((0, Rc::new(Vec::new())));
        let edition = memo(move || {
            let values = Rc::new(chosen.get());
            let (number, before) = last.take();
            last.set((number + 1, values.clone()));
            Edition { number: number + 1, changed: difference(&before, &values), values, next: Cell::new(0) }
        });
        Self { edition, members: Rc::default() }
    }

    /// Whether `value` is chosen. Whatever calls the result follows that.
    pub(crate) fn has(&self, value: T) -> impl Fn() -> bool + use<T> {
        let (edition, known) = (self.edition, Cell::new((0, false)));
        let place = self.members.replace(self.members.get() + 1);
        move || {
            edition.with(|edition| {
                let (number, was_chosen) = known.get();
                let is_same = number + 1 == edition.number
                    && edition.changed.len() < edition.values.len()
                    && !edition.changed.contains(&value);
                let is_chosen = if is_same { was_chosen } else { edition.search(&value, place) };
                known.set((edition.number, is_chosen));
                is_chosen
            })
        }
    }
}

impl<T: PartialEq> Edition<T> {
    /// `own` is the member's place in its group, and so that of its value if all are chosen in order.
    fn search(&self, value: &T, own: usize) -> bool {
        let (next, count) = (self.next.get(), self.values.len());
        let mut places = (own < count).then_some(own).into_iter().chain(next..count).chain(0..next);
        places.find(|place| self.values[*place] == *value).inspect(|place| self.next.set(place + 1)).is_some()
    }
}

/// What is left of both lists without the start and the end that they share.
fn difference<T: Clone + PartialEq>(old: &[T], new: &[T]) -> Vec<T> {
    let start = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let (old, new) = (&old[start..], &new[start..]);
    let end = old.iter().rev().zip(new.iter().rev()).take_while(|(old, new)| old == new).count();
    [&old[..old.len() - end], &new[..new.len() - end]].concat()
}
