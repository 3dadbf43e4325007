//! Lists and their items.

mod expand;
mod item;
mod keys;
mod list_box;
mod look;
mod row;

use std::any::Any;

pub use item::ListItem;
pub use list_box::ListBox;
use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::views::{ReorderList, VirtualList, provide, provided};
use sprezza_toolkit::{AccessRole, Children, Element, Styled, View, ViewExt};

use self::keys::Keys;

/// A column of [`ListItem`]s, which screen readers hear as a list. Tab visits each control in it, and
/// so do Up, Down, Home and End. For items to choose from, use a [`ListBox`].
///
/// Given a [`VirtualList`] or a [`ReorderList`] alone, it adds only its look to that.
///
/// ```
/// use sprezza::prelude::*;
///
/// let settings = List::new((
///     ListItem::new("Network").icon(icons::WIFI).supporting_text("Connected").on_press(|| {}),
///     ListItem::new("Battery").icon(icons::BATTERY).trailing_text("84%"),
/// ))
/// .segmented(true)
/// .label("Settings");
/// ```
#[must_use]
pub struct List {
    body: Body,
    element: Element,
}

impl List {
    /// The name by which a theme restyles every list and list box.
    pub const STYLE: StyleName = StyleName::new("list");

    /// Holds `items`.
    #[track_caller]
    pub fn new(items: impl Children) -> Self {
        Self { body: Body::new(items), element: Element::new() }
    }

    /// Gives each item a container of its own, with gaps between. Put it on a tinted surface.
    pub fn segmented<M>(mut self, segmented: impl IntoBind<bool, M>) -> Self {
        self.body.segmented = segmented.into_bind();
        self
    }
}

impl View for List {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let keys = Keys::new(!self.body.has_own_keys, false);
        self.body.build().role(AccessRole::List).attach(keys)
    }
}

/// What a list and a list box share.
struct Body {
    view: Element,
    has_own_keys: bool,
    segmented: Bind<bool>,
}

impl Body {
    fn new<C: Children>(items: C) -> Self {
        // A list inside a list would be spoken twice, and its gap would not be the one between items.
        fn take<V: View>(items: &mut dyn Any) -> Option<Element> {
            items.downcast_mut::<Option<V>>()?.take().map(V::into_element)
        }
        let mut items = Some(items);
        let list = take::<VirtualList>(&mut items).or_else(|| take::<ReorderList>(&mut items));
        Self {
            has_own_keys: list.is_some(),
            view: list.unwrap_or_else(|| Element::new().children(items)),
            segmented: Bind::default(),
        }
    }

    fn build(self) -> Element {
        let segmented = self.segmented.cached();
        provide(Segmented(segmented.clone()), move || self.view)
            .style(segmented.map(look::list))
            .style(List::STYLE)
    }
}

/// How a list tells its items what to look like.
#[derive(Clone)]
struct Segmented(Bind<bool>);

fn is_segmented() -> Bind<bool> {
    provided::<Segmented>().map(|segmented| segmented.0).unwrap_or_default()
}
