//! A signal for one part of another's value.

use std::cell::RefCell;
use std::panic::Location;
use std::rc::Rc;

use super::graph::{self, Id, Kind};
use super::signal::{insert, keeping_memo};
use super::{Scope, Signal};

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

/// Provided by a field's node: the signal that it is a field of.
struct Whole(Id);

impl<T> Signal<T> {
    fn inside<W>(self, whole: Signal<W>) -> Self {
        Scope::of(self.id).provide(Whole(whole.id));
        self
    }

    /// How many times it, or a signal that it is a field of, has been `set`. Whatever calls this follows them.
    pub(super) fn times_set(self) -> u32 {
        let outwards = std::iter::successors(Some(self.id), |id| Some(Scope::of(*id).context::<Whole>()?.0));
        let sets = |id| {
            graph::with(|graph| {
                // A write to a part only wakes what its memo reads.
                let copy = graph.nodes.get(id).and_then(|node| node.holdings.as_ref()?.owned.first());
                let sources = copy.and_then(|copy| graph.nodes.get(*copy)).map(|copy| copy.sources.clone());
                sources.into_iter().flatten().chain([id]).for_each(|source| graph.track(source));
                graph.nodes.get(id).map_or(0, |node| node.sets)
            })
        };
        outwards.map(sets).fold(0, u32::wrapping_add)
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
        let read = move || self.try_get().map(|mut whole| part(&mut whole).clone());
        Signal::of_part(None, read, move |change| self.update(|whole| change(part(whole)))).inside(self)
    }
}

impl<T: PartialEq + 'static> Signal<T> {
    /// A signal whose value lives elsewhere. While `read` finds none it counts as ended, unless it was
    /// given a `first` value: then it keeps its last.
    #[track_caller]
    pub(crate) fn of_part(
        first: Option<T>,
        read: impl Fn() -> Option<T> + 'static,
        write: impl Fn(&mut dyn FnMut(&mut T)) + 'static,
    ) -> Self {
        let (id, keeps_last) = (insert(Kind::Signal), first.is_some());
        let in_cell = |part: Option<T>| part.map(|part| Rc::new(RefCell::new(part)));
        let copy = move |_| Some(in_cell(read())).filter(|found| found.is_some() || !keeps_last);
        // The memo is the signal's own, so that the two end together.
        let copy = Scope::of(id).run(|| keeping_memo(keeps_last.then(|| in_cell(first)), copy));
        let field =
            Rc::new(Field { read: Box::new(move || copy.try_get().flatten()), write: Box::new(write) });
        graph::with(|graph| graph.nodes[id].value = Some(field));
        Self::from_id(id, Location::caller())
    }
}
