//! Children that come and go.
//!
//! These are not views: what they make become children of the container that they are in, with its
//! gap and alignment. A removed child stays until its exit ends, frozen as it was, and takes no input.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use super::ListSource;
use super::follow::Followed;
use super::rows::{ExitMode, Host, Rows};
use crate::reactive::{Bind, IntoBind, IntoSource, Memo, Signal, memo};
use crate::tree::{Children, Element, View, sealed};

/// One view for each item of a list. A view is built once, and kept as long as its key is in the
/// list. With [`each`](Self::each) and [`each_mut`](Self::each_mut) it follows its item meanwhile.
///
/// Items with the same key all show, and the log says so.
///
/// ```
/// use sprezza_toolkit::{reactive::signal, views::{Column, For, Text}};
///
/// let names = signal(vec!["Ada", "Grace"]);
/// let list = Column::new(For::keyed(names, |name| *name, |name| Text::new(name)));
/// ```
#[must_use]
pub struct For(Box<dyn FnOnce(ExitMode) -> Element>, ExitMode);

impl For {
    /// Shows `view(item)` for each of `items`, for items that never change under their keys.
    #[track_caller]
    pub fn keyed<T, K, V, M>(
        items: impl IntoSource<Vec<T>, M>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(T) -> V + 'static,
    ) -> Self
    where
        T: Clone + 'static,
        K: Clone + Eq + Hash + 'static,
        V: View,
    {
        let (items, anchor) = (items.into_source(), Element::new());
        let view = Box::new(move |item| view(item).into_element());
        Self(
            Box::new(move |mode| Rows::anchor(anchor, items, key, view, mode, Host::Parent)),
            ExitMode::default(),
        )
    }

    /// Gives each view a memo of its item. When the list changes, only the views of items that differ
    /// are woken, and none is built again.
    ///
    /// ```
    /// use sprezza_toolkit::{reactive::signal, views::{Column, For, Text}};
    ///
    /// let prices = signal(vec![("Tea", 3), ("Bread", 4)]);
    /// let list = Column::new(For::each(prices, |(name, _)| *name, |price| {
    ///     Text::new(move || price.with(|(name, euros)| format!("{name}: {euros} €")))
    /// }));
    /// ```
    #[track_caller]
    pub fn each<T, K, V, M>(
        items: impl IntoSource<Vec<T>, M>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(Memo<T>) -> V + 'static,
    ) -> Self
    where
        T: Clone + PartialEq + 'static,
        K: Clone + Eq + Hash + 'static,
        V: View,
    {
        let items = items.into_source();
        Self::following(memo(move || items.get()), key, move |list, place, item| view(list.memo(place, item)))
    }

    /// Like [`each`](Self::each), with a signal in place of the memo. Writing to it, or to a
    /// [`field`](Signal::field) of it, changes the item in the list. It ends with its view.
    ///
    /// ```
    /// use sprezza_toolkit::{reactive::signal, views::{Column, For, TextInput}};
    ///
    /// #[derive(Clone, PartialEq)]
    /// struct Guest { id: u32, name: String }
    ///
    /// let guests = signal(vec![Guest { id: 1, name: "Ada".into() }]);
    /// let list = Column::new(For::each_mut(guests, |guest| guest.id, |guest| {
    ///     TextInput::new(guest.field(|guest| &mut guest.name))
    /// }));
    /// ```
    #[track_caller]
    pub fn each_mut<T, K, V>(
        items: Signal<Vec<T>>,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(Signal<T>) -> V + 'static,
    ) -> Self
    where
        T: Clone + PartialEq + 'static,
        K: Clone + Eq + Hash + 'static,
        V: View,
    {
        Self::following(items, key, move |list, place, item| view(list.signal(place, item)))
    }

    #[track_caller]
    fn following<S, T, K, V>(
        items: S,
        key: impl Fn(&T) -> K + 'static,
        view: impl Fn(&Rc<Followed<S, T, K>>, usize, T) -> V + 'static,
    ) -> Self
    where
        S: ListSource<T>,
        T: Clone + PartialEq + 'static,
        K: Clone + Eq + Hash + 'static,
        V: View,
    {
        let (items, key) = (Rc::new(items), Rc::new(key));
        let list = Followed::new(items.clone(), key.clone());
        let numbered = move || items.with_items(|items| Vec::from_iter(items.iter().cloned().enumerate()));
        Self::keyed(
            numbered,
            move |(_, item): &(usize, T)| key(item),
            move |(place, item)| view(&list, place, item),
        )
    }

    /// What neighbours and newcomers do while a child exits.
    pub fn mode(self, mode: ExitMode) -> Self {
        Self(self.0, mode)
    }
}

/// A view while a condition holds, and optionally another while it does not.
///
/// ```
/// use sprezza_toolkit::{reactive::signal, views::{Column, Show, Text}};
///
/// let saved = signal(false);
/// let status = Column::new(Show::when(saved, || Text::new("Saved")).otherwise(|| Text::new("Edited")));
/// ```
#[must_use]
pub struct Show {
    condition: Bind<bool>,
    views: [Option<Box<dyn Fn() -> Element>>; 2],
    anchor: Element,
    mode: ExitMode,
}

impl Show {
    /// Builds `view` whenever `condition` becomes true.
    #[track_caller]
    pub fn when<V: View, M>(condition: impl IntoBind<bool, M>, view: impl Fn() -> V + 'static) -> Self {
        let view = Box::new(move || view().into_element());
        Self {
            condition: condition.into_bind(),
            views: [None, Some(view)],
            anchor: Element::new(),
            mode: ExitMode::default(),
        }
    }

    /// Builds `view` whenever the condition becomes false.
    pub fn otherwise<V: View>(mut self, view: impl Fn() -> V + 'static) -> Self {
        self.views[0] = Some(Box::new(move || view().into_element()));
        self
    }

    /// What neighbours and the other view do while one exits.
    pub fn mode(self, mode: ExitMode) -> Self {
        Self { mode, ..self }
    }
}

/// One view for the present value of a key. It is built anew whenever the key changes.
///
/// ```
/// use sprezza_toolkit::{reactive::signal, views::{Column, Swap, Text}};
///
/// let page = signal(1);
/// let body = Column::new(Swap::keyed(page, |page| Text::new(format!("Page {page}"))));
/// ```
#[must_use]
pub struct Swap(For);

impl Swap {
    /// Shows `view(key)`.
    #[track_caller]
    pub fn keyed<K, V, M>(key: impl IntoSource<K, M>, view: impl Fn(K) -> V + 'static) -> Self
    where
        K: Clone + PartialEq + 'static,
        V: View,
    {
        let key = key.into_source();
        Self(For::keyed(move || vec![key.get()], |key| Compared(key.clone()), view))
    }

    /// What the new view does while the old one exits.
    pub fn mode(self, mode: ExitMode) -> Self {
        Self(self.0.mode(mode))
    }
}

/// A key that can only be compared, which is enough where there are so few.
#[derive(Clone)]
struct Compared<K>(K);

impl<K: PartialEq> PartialEq for Compared<K> {
    /// Keys that differ from themselves, as NaN does, count as one.
    fn eq(&self, other: &Self) -> bool {
        let is_odd = |key: &K| key.ne(key);
        self.0 == other.0 || (is_odd(&self.0) && is_odd(&other.0))
    }
}

impl<K: PartialEq> Eq for Compared<K> {}

impl<K> Hash for Compared<K> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl sealed::Sealed for For {}

impl Children for For {
    fn add_to(self, children: &mut Vec<Element>) {
        children.push((self.0)(self.1));
    }
}

impl sealed::Sealed for Swap {}

impl Children for Swap {
    fn add_to(self, children: &mut Vec<Element>) {
        self.0.add_to(children);
    }
}

impl sealed::Sealed for Show {}

impl Children for Show {
    fn add_to(self, children: &mut Vec<Element>) {
        let has_view = self.views.each_ref().map(Option::is_some);
        let shown =
            self.condition.map(move |holds| Vec::from_iter(has_view[usize::from(holds)].then_some(holds)));
        let view = Box::new(move |holds| {
            self.views[usize::from(holds)].as_ref().map_or_else(Element::new, |view| view())
        });
        children.push(Rows::anchor(self.anchor, shown, bool::clone, view, self.mode, Host::Parent));
    }
}
