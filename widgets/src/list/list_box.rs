//! Lists to choose from.

use std::any::type_name;
use std::cell::Cell;
use std::rc::Rc;

use sprezza_toolkit::accesskit::Node;
use sprezza_toolkit::event::{Event, Key, Modifiers, State};
use sprezza_toolkit::reactive::{IntoBind, IntoModel, IntoSource, Model};
use sprezza_toolkit::views::{provide, provided};
use sprezza_toolkit::{AccessCx, AccessRole, Children, Element, EventCx, View, ViewExt, Widget};

use super::Body;
use super::keys::Keys;
use crate::common::Several;

/// A [`List`](super::List) to choose from. Each item has a [`value`](super::ListItem::value), and `S`
/// is one such value, or a `Vec` of them.
///
/// It is one stop for Tab, which comes to a chosen item. Up, Down, Home, End and the first letters of
/// a name move, and Space and Enter choose. Where several can be chosen, Shift with Up or Down adds
/// the items that it passes. Given a [`VirtualList`](sprezza_toolkit::views::VirtualList) alone, it has
/// that list's keys, and none for names.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let toppings = signal(vec!["Basil"]);
/// let items = ["Basil", "Olives", "Onion"].map(|name| ListItem::new(name).value(name).leading_mark());
/// let mut ui = Harness::new(|| ListBox::multiple(toppings, items).label("Toppings"));
/// ui.get(AccessRole::ListBoxOption, "Onion").click();
/// assert_eq!(toppings.get(), ["Basil", "Onion"]);
/// ```
#[must_use]
pub struct ListBox<S> {
    chosen: Model<S>,
    /// Puts the list where its items find the choice.
    offer: fn(Model<S>, Element) -> Element,
    body: Body,
    element: Element,
}

impl<S: Clone + PartialEq + 'static> ListBox<S> {
    /// One item is `chosen`: a signal or a closure. For "not chosen yet", hold an `Option`
    /// and give the items `Some`s.
    #[track_caller]
    pub fn single<M>(chosen: impl IntoModel<S, M> + IntoSource<S, M>, items: impl Children) -> Self {
        let offer = |chosen: Model<S>, list| {
            let state = move |value: S| {
                let (chosen, now, own) = (chosen.clone(), chosen.clone(), value.clone());
                let mut state = Model::<bool>::new(move || now.get() == own);
                state.on_change(move |_| chosen.set(value.clone()));
                state
            };
            Offer { state: Rc::new(state), group: Group::new(false) }.around(list)
        };
        Self { chosen: chosen.into_model(), offer, body: Body::new(items), element: Element::new() }
    }

    /// Gives each item a container of its own, with gaps between. Put it on a tinted surface.
    pub fn segmented<M>(mut self, segmented: impl IntoBind<bool, M>) -> Self {
        self.body.segmented = segmented.into_bind();
        self
    }

    /// Calls `callback` with the choice that the user asks for.
    pub fn on_change(mut self, callback: impl Fn(S) + 'static) -> Self {
        self.chosen.on_change(callback);
        self
    }
}

impl<T: Clone + PartialEq + 'static> ListBox<Vec<T>> {
    /// Any number of items are `chosen`. A newly chosen value goes last.
    #[track_caller]
    pub fn multiple<M>(chosen: impl IntoModel<Vec<T>, M>, items: impl Children) -> Self {
        let offer = |chosen: Model<Vec<T>>, list| {
            let all = Several::new(chosen.clone());
            let state = move |value: T| {
                let (chosen, mut state) = (chosen.clone(), Model::<bool>::new(all.has(value.clone())));
                state.on_change(move |is_wanted| {
                    let others = chosen.get().into_iter().filter(|other| *other != value);
                    chosen.set(others.chain(is_wanted.then(|| value.clone())).collect());
                });
                state
            };
            Offer { state: Rc::new(state), group: Group::new(true) }.around(list)
        };
        Self { chosen: chosen.into_model(), offer, body: Body::new(items), element: Element::new() }
    }
}

impl<S: 'static> View for ListBox<S> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let keys = Keys::new(!self.body.has_own_keys, true);
        (self.offer)(self.chosen, self.body.build()).attach(keys).compound()
    }
}

/// What a list box gives the items whose values are `T`s.
#[derive(Clone)]
struct Offer<T> {
    state: Rc<dyn Fn(T) -> Model<bool>>,
    group: Rc<Group>,
}

impl<T: Clone + 'static> Offer<T> {
    fn around(self, list: Element) -> Element {
        let is_multiple = self.group.is_multiple;
        provide(self, move || list).describe(move |node| {
            node.set_role(AccessRole::ListBox);
            if is_multiple {
                node.set_multiselectable();
            }
        })
    }
}

struct Group {
    is_multiple: bool,
    /// The arrow that is down with Shift, and how far down the window the item that it left is.
    extending: Cell<Option<(Key, f64)>>,
}

impl Group {
    fn new(is_multiple: bool) -> Rc<Self> {
        Rc::new(Self { is_multiple, extending: Cell::new(None) })
    }
}

/// An item's part in its list box.
#[derive(Clone)]
pub(super) struct Member {
    pub state: Model<bool>,
    group: Rc<Group>,
}

impl Member {
    pub(super) fn join<T: Clone + 'static>(value: T) -> Option<Self> {
        let Some(offer) = provided::<Offer<T>>() else {
            log::warn!("a list item's value is a `{}`, but it is in no list box of those", type_name::<T>());
            return None;
        };
        Some(Self { state: (offer.state)(value), group: offer.group })
    }

    pub(super) fn is_one_of_several(&self) -> bool {
        self.group.is_multiple
    }

    pub(super) fn press(&self) {
        self.state.set(!(self.group.is_multiple && self.state.get()));
    }

    /// Makes `row` an option.
    pub(super) fn attach_to(self, row: Element) -> Element {
        row.tab_stop(self.state.clone()).attach(self)
    }

    fn choose(&self, cx: &mut EventCx<'_>) {
        let state = self.state.clone();
        cx.defer(move || state.set(true));
    }
}

impl Widget for Member {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let Group { is_multiple, extending } = &*self.group;
        let top = cx.window_transform().translation().y;
        match event {
            Event::KeyDown(press) if *is_multiple && cx.is(State::Focused) => {
                let extends = matches!(press.key, Key::Up | Key::Down) && press.modifiers == Modifiers::SHIFT;
                extending.set(extends.then_some((press.key, top)));
                if extends {
                    self.choose(cx);
                }
            }
            // The focus that has wrapped around chooses nothing.
            Event::FocusGained
                if extending.take().is_some_and(|(key, from)| (top > from) == (key == Key::Down)) =>
            {
                self.choose(cx);
            }
            Event::KeyUp(_) => extending.set(None),
            _ => {}
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        node.set_role(AccessRole::ListBoxOption);
        node.set_selected(self.state.get());
    }
}
