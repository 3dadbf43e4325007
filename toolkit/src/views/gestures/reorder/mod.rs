//! A list whose rows can be put in another order.

mod row;

use std::hash::Hash;
use std::rc::Rc;

use accesskit::Role;
use rustc_hash::FxHashMap;

pub(super) use self::row::Handle;
use self::row::{List, Row};
use crate::reactive::{Bind, IntoModel, Memo, Model, Signal, memo, signal};
use crate::tree::{Element, View};
use crate::views::follow::Followed;
use crate::views::rows::{Host, Rows};
use crate::views::{ExitMode, ViewExt};

/// A column of rows that the user can put in another order.
///
/// | With | How |
/// |---|---|
/// | Mouse | Drag the row. |
/// | Finger | Hold the row and then drag it, or drag its [handle](super::GestureExt::reorder_handle). |
/// | Keyboard | Up and Down go from row to row. With Alt they move the row, and so do Home and End. |
/// | Screen reader | The same keys, or the two buttons in each row. The new place is announced. |
///
/// A drag writes the signal once, when it is let go, and scrolls the scroll views around the list
/// near their edges. Rows spring to their places however the list changes. Name each row with
/// [`label`](ViewExt::label), unless it is just a `Text`.
///
/// ```
/// use sprezza_toolkit::views::{ReorderList, Text};
/// use sprezza_toolkit::{Styled, ViewExt, reactive::signal};
///
/// let songs = signal(vec!["Intro", "Ballad", "Encore"]);
/// let list = ReorderList::new(songs, |song| *song, |song| Text::new(song).padding(12)).label("Set list");
/// ```
#[must_use]
pub struct ReorderList {
    rows: Box<dyn FnOnce(OnMove) -> Element>,
    on_move: OnMove,
    element: Element,
}

type OnMove = Rc<dyn Fn(usize, usize)>;

impl ReorderList {
    /// Shows `view(item)` for each of `items`, as [`For::keyed`](crate::views::For::keyed) does. Keys must differ.
    ///
    /// `items` is a value, a signal or a closure. With a closure or a memo, as for what a search has
    /// found, the app moves the item itself in [`on_move`](Self::on_move).
    #[track_caller]
    pub fn new<T, K, V, M>(
        items: impl IntoModel<Vec<T>, M>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(T) -> V + 'static,
    ) -> Self
    where
        T: Clone + PartialEq + 'static,
        K: Clone + Eq + Hash + 'static,
        V: View,
    {
        Self::of(items.into_model(), key, view)
    }

    /// Like [`new`](Self::new), but gives each row a memo of its item, as
    /// [`For::each`](crate::views::For::each) does.
    #[track_caller]
    pub fn each<T: Clone + PartialEq + 'static, K: Clone + Eq + Hash + 'static, V: View, M>(
        items: impl IntoModel<Vec<T>, M>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(Memo<T>) -> V + 'static,
    ) -> Self {
        let (items, key) = (items.into_model(), Rc::new(key));
        let listed = items.clone();
        let list = Followed::new(Rc::new(memo(move || listed.get())), key.clone());
        Self::of(items, move |item| key(item), move |item| view(list.memo(0, item)))
    }

    /// Like [`each`](Self::each), but gives each row a signal that changes its item in the list.
    #[track_caller]
    pub fn each_mut<T: Clone + PartialEq + 'static, K: Clone + Eq + Hash + 'static, V: View>(
        items: Signal<Vec<T>>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(Signal<T>) -> V + 'static,
    ) -> Self {
        let key = Rc::new(key);
        let list = Followed::new(Rc::new(items), key.clone());
        Self::of(Model::<Vec<T>>::new(items), move |item| key(item), move |item| view(list.signal(0, item)))
    }

    #[track_caller]
    fn of<T: Clone + PartialEq + 'static, K: Clone + Eq + Hash + 'static, V: View>(
        items: Model<Vec<T>>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(T) -> V + 'static,
    ) -> Self {
        let anchor = Element::new();
        let rows = move |on_move: OnMove| {
            let key = Rc::new(key);
            let (key_of_item, key_of_row) = (key.clone(), key.clone());
            let (listed, shown) = (items.clone(), items.clone());
            let places = memo(move || {
                listed.with(|items| items.iter().map(&*key_of_item).zip(0..).collect::<FxHashMap<K, usize>>())
            });
            let move_item = Box::new(move |from: usize, to: usize| {
                if from.max(to) < items.with(Vec::len) {
                    let mut moved = items.get();
                    let item = moved.remove(from);
                    moved.insert(to, item);
                    items.set(moved);
                    on_move(from, to);
                }
            });
            let list = Rc::new(List { lift: signal(None), move_item });
            let row = move |item: T| {
                let key = key_of_row(&item);
                let place = memo(move || places.with(|places| places.get(&key).copied()));
                Row::build(list.clone(), place, || view(item))
            };
            let (key, row) = (move |item: &T| key(item), Box::new(move |item| row(item).into_element()));
            let shown = Bind::computed(move || shown.get());
            Element::new()
                .children(Rows::anchor(anchor, shown, key, row, ExitMode::Pop, Host::Parent))
                .role(Role::List)
                .describe(move |node| node.set_size_of_set(places.with(FxHashMap::len)))
        };
        Self { rows: Box::new(rows), on_move: Rc::new(|_, _| {}), element: Element::new() }
    }

    /// Calls `callback` with a row's old index and its new one, after a signal has been written.
    pub fn on_move(self, callback: impl Fn(usize, usize) + 'static) -> Self {
        Self { on_move: Rc::new(callback), ..self }
    }
}

impl View for ReorderList {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        (self.rows)(self.on_move)
    }
}
