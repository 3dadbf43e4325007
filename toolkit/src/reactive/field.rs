//! A signal for one part of another's value.

use std::cell::RefCell;
use std::rc::Rc;

use super::graph::{self, Id, Kind};
use super::signal::insert;
use super::{Scope, Signal, memo};

/// Has a change made to the part, inside the whole.
type Write<T> = dyn Fn(&mut dyn FnMut(&mut T));
/// What a plain signal keeps its value in.
type Cell<T> = Rc<RefCell<T>>;

/// What such a signal holds in place of a value.
pub(super) struct Field<T> {
    /// Gives a copy of the part, and has the caller follow it.
    pub read: Box<dyn Fn() -> Option<Cell<T>>>,
    write: Box<Write<T>>,
}

impl<T: 'static> Field<T> {
    pub(super) fn of(id: Id) -> Option<Rc<Self>> {
        graph::with(|graph| graph.nodes.get(id)?.value.clone()?.downcast().ok())
    }

    pub(super) fn update(&self, change: impl FnOnce(&mut T)) {
        let mut change = Some(change);
        (self.write)(&mut |part| change.take().into_iter().for_each(|change| change(part)));
    }
}

impl<T: Clone + 'static> Signal<T> {
    /// A signal for one field of this one's value, to give to a control. Writing to it writes to the
    /// whole, and its readers wake only when that field differs.
    ///
    /// The whole is copied once after each change, so keep a long list in a signal of its own.
    ///
    /// ```
    /// use sprezza_toolkit::{reactive::signal, views::TextInput};
    ///
    /// #[derive(Clone, Default)]
    /// struct Guest { name: String, seats: u8 }
    ///
    /// let guest = signal(Guest::default());
    /// let name = TextInput::new(guest.field(|guest| &mut guest.name));
    /// guest.field(|guest| &mut guest.seats).set(2);
    /// assert_eq!(guest.get().seats, 2);
    /// ```
    #[track_caller]
    pub fn field<U: Clone + PartialEq + 'static>(self, part: fn(&mut T) -> &mut U) -> Signal<U> {
        let id = insert(Kind::Signal);
        let copy = move || self.try_get().map(|mut whole| Rc::new(RefCell::new(part(&mut whole).clone())));
        // The memo is the signal's own, so that the two end together.
        let copy = Scope::of(id).run(|| memo(copy));
        let field = Rc::new(Field {
            read: Box::new(move || copy.try_get().flatten()),
            write: Box::new(move |change| self.update(|whole| change(part(whole)))),
        });
        graph::with(|graph| graph.nodes[id].value = Some(field));
        Signal::from_id(id)
    }
}
