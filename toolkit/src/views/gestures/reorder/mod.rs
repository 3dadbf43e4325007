//! A list whose rows can be put in another order.

mod edge;
mod row;

use std::hash::Hash;
use std::rc::Rc;

use accesskit::Role;
use rustc_hash::FxHashMap;

pub(super) use self::row::Handle;
use self::row::{List, Row};
use crate::reactive::{Bind, IntoBind, Signal, memo, signal};
use crate::tree::{Element, View};
use crate::views::{ExitMode, For, ViewExt};

/// A column of rows that the user can put in another order.
///
/// | With | How |
/// |---|---|
/// | Mouse | Drag the row. |
/// | Finger | Hold the row and then drag it, or drag its [handle](super::GestureExt::reorder_handle). |
/// | Keyboard | Up and Down go from row to row. With Alt they move the row, and so do Home and End. |
/// | Screen reader | The same keys, or the two buttons in each row. The new place is announced. |
///
/// A drag writes the signal once, when it is let go, and scrolls the scroll view around the list
/// near its edges. Rows spring to their places however the list changes. Name each row with
/// [`label`](ViewExt::label), unless it is just a `Text`.
///
/// ```
/// use sprezza_toolkit::views::{ReorderList, Text};
/// use sprezza_toolkit::{Styled, ViewExt, reactive::signal};
///
/// let songs = signal(vec!["Intro", "Ballad", "Encore"]);
/// let list = ReorderList::new(songs, |song| *song, |song| Text::new(song).padding(12)).label("Set list");
/// ```
pub struct ReorderList {
    rows: Box<dyn FnOnce(Words, OnMove) -> Element>,
    words: Words,
    on_move: OnMove,
    element: Element,
}

type OnMove = Rc<dyn Fn(usize, usize)>;

struct Words {
    up: Bind<String>,
    down: Bind<String>,
    hint: Bind<String>,
    moved: Box<dyn Fn(usize, usize) -> String>,
}

impl ReorderList {
    /// Shows `view(item)` for each of `items`, as [`For::keyed`] does. Keys must differ.
    #[track_caller]
    pub fn new<T, K, V>(
        items: Signal<Vec<T>>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(T) -> V + 'static,
    ) -> Self
    where
        T: Clone + 'static,
        K: Clone + Eq + Hash + 'static,
        V: View,
    {
        let rows = move |words, on_move: OnMove| {
            let key = Rc::new(key);
            let (key_of_item, key_of_row) = (key.clone(), key.clone());
            let places = memo(move || {
                items.with(|items| items.iter().map(&*key_of_item).zip(0..).collect::<FxHashMap<K, usize>>())
            });
            let move_item = Box::new(move |from: usize, to: usize| {
                if from.max(to) < items.with(Vec::len) {
                    items.update(|items| {
                        let item = items.remove(from);
                        items.insert(to, item);
                    });
                    on_move(from, to);
                }
            });
            let list = Rc::new(List { words, lift: signal(None), move_item });
            let row = move |item: T| {
                let key = key_of_row(&item);
                let place = memo(move || places.with(|places| places.get(&key).copied()));
                Row::build(list.clone(), place, || view(item))
            };
            Element::new()
                .children(For::keyed(items, move |item| key(item), row).mode(ExitMode::Pop))
                .role(Role::List)
                .describe(move |node| node.set_size_of_set(places.with(FxHashMap::len)))
        };
        let words = Words {
            up: Bind::new("Move up"),
            down: Bind::new("Move down"),
            hint: Bind::new("Press Alt with Up or Down to move"),
            moved: Box::new(|place, count| format!("Moved to position {place} of {count}")),
        };
        Self { rows: Box::new(rows), words, on_move: Rc::new(|_, _| {}), element: Element::new() }
    }

    /// Calls `callback` with a row's old index and its new one, after the signal has changed.
    pub fn on_move(self, callback: impl Fn(usize, usize) + 'static) -> Self {
        Self { on_move: Rc::new(callback), ..self }
    }

    /// The names of the buttons that screen readers find in each row; "Move up" and "Move down" by default.
    pub fn actions<M, N>(mut self, up: impl IntoBind<String, M>, down: impl IntoBind<String, N>) -> Self {
        (self.words.up, self.words.down) = (up.into_bind(), down.into_bind());
        self
    }

    /// What screen readers say after a row's name, to tell of the keys.
    pub fn hint<M>(mut self, hint: impl IntoBind<String, M>) -> Self {
        self.words.hint = hint.into_bind();
        self
    }

    /// What screen readers say after a move, given the row's position from 1 and the number of rows.
    pub fn announcement(mut self, text: impl Fn(usize, usize) -> String + 'static) -> Self {
        self.words.moved = Box::new(text);
        self
    }
}

impl View for ReorderList {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        (self.rows)(self.words, self.on_move)
    }
}
