//! Tabs.

mod arrows;
mod indicator;
mod item;
mod look;
mod panels;
mod strip;

use std::rc::Rc;

pub use item::TabItem;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, memo};
use sprezza_toolkit::style::{Length, Style, StyleName};
use sprezza_toolkit::{Element, Styled, View};

use self::look::Rank;
use self::strip::Strip;
use crate::common::{given, plain};

/// A row of [`TabItem`]s, of which one is chosen, and that one's panel under it. While the value is
/// that of no tab, none is chosen.
///
/// The row is one stop for Tab. Left, Right, Home and End choose another tab.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let open = signal("flights");
/// let mut ui = Harness::new(|| {
///     let flights = TabItem::new("flights", "Flights").icon(icons::AIRPLANE).panel(|| Text::new("To Oslo"));
///     let hotels = TabItem::new("hotels", "Hotels").icon(icons::BED).panel(|| Text::new("Two nights"));
///     Tabs::primary(open, [flights, hotels]).label("Trip")
/// });
/// ui.get(AccessRole::Tab, "Flights").press_key(Key::Right);
/// assert_eq!(open.get(), "hotels");
/// assert_eq!(ui.names(AccessRole::TabPanel), ["Hotels"]);
/// ```
#[must_use]
pub struct Tabs<T> {
    rank: Rank,
    chosen: Model<T>,
    items: Vec<TabItem<T>>,
    label: Option<Bind<String>>,
    is_fixed: bool,
    /// What its tabs take of its style.
    given: Style,
    element: Element,
}

impl Tabs<()> {
    /// The name by which a theme restyles the row of every set of tabs.
    pub const STYLE: StyleName = StyleName::new("tabs");
}

impl<T: Clone + PartialEq + 'static> Tabs<T> {
    /// For the main parts of a screen, with icons over their text. `chosen` is a value, a signal or a closure.
    #[track_caller]
    pub fn primary<M>(chosen: impl IntoModel<T, M>, items: impl IntoIterator<Item = TabItem<T>>) -> Self {
        Self {
            rank: Rank::Primary,
            chosen: chosen.into_model(),
            items: items.into_iter().collect(),
            label: None,
            is_fixed: true,
            given: Style::new(),
            element: Element::new(),
        }
    }

    /// For the parts of one of those, with icons beside their text.
    #[track_caller]
    pub fn secondary<M>(chosen: impl IntoModel<T, M>, items: impl IntoIterator<Item = TabItem<T>>) -> Self {
        Self { rank: Rank::Secondary, ..Self::primary(chosen, items) }
    }

    /// Gives each tab the width of its own text, from the start of the row. Otherwise tabs share the
    /// row equally. Either kind scrolls if it does not fit, with an arrow at each end that has more.
    pub fn scrollable(self) -> Self {
        Self { is_fixed: false, ..self }
    }

    /// What screen readers call the row.
    pub fn label<M>(self, label: impl IntoBind<String, M>) -> Self {
        Self { label: Some(label.into_bind()), ..self }
    }

    /// Calls `callback` with each new value that the user chooses.
    pub fn on_change(mut self, callback: impl Fn(T) + 'static) -> Self {
        self.chosen.on_change(callback);
        self
    }

    /// The row and the panels as two views, so that the row can go [in an app bar](crate::AppBar::below).
    /// Show both, and style each afterwards: styles set before this are dropped.
    pub fn into_parts(self) -> (Element, Element) {
        let Self { rank, chosen, items, label, is_fixed, given, .. } = self;
        let (values, tabs): (Vec<_>, Vec<_>) = items.into_iter().map(|item| (item.value, item.tab)).unzip();
        let values = Rc::new(values);
        let (value, offered) = (chosen.clone(), values.clone());
        let selected = memo(move || {
            let value = value.get();
            offered.iter().position(|own| *own == value)
        });
        let choose = Rc::new(move |place: usize| chosen.set(values[place].clone()));
        let panels = panels::view(&tabs, selected);
        (Strip { rank, is_fixed, label, selected, choose, given }.view(tabs), panels)
    }

    fn has_panels(&self) -> bool {
        self.items.iter().any(|item| item.tab.panel.is_some())
    }
}

impl<T: Clone + PartialEq + 'static> View for Tabs<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let has_panels = self.has_panels();
        let (strip, panels) = self.into_parts();
        if !has_panels {
            return strip.compound();
        }
        Element::new().compound().width(Length::Stretch).grow(1).children((strip, panels))
    }

    fn into_element(mut self) -> Element {
        let given = self.style_mut().clone();
        self.given = if self.has_panels() { given.only_font() } else { given::height_and_font(&given) };
        plain(self)
    }
}
