//! The navigation rail.

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Memo, Model, memo};
use sprezza_toolkit::style::{Align, Length, Style, StyleName, Value};
use sprezza_toolkit::theme::{Corner, Level, Role};
use sprezza_toolkit::views::{Column, Scroll};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use super::list::landmark;
use super::look::{Home, RAIL_INSET, RAIL_WIDTHS};
use super::{Destination, Destinations, MainAction, Offer, fab_option};
use crate::common::{Edge, modal_panel, plain};
use crate::{IconButton, icons};

const TOP_SPACE: f64 = 44.0;
const HEADER_SPACE: f64 = 40.0;
const MENU_BUTTON: f64 = 40.0;
const FAB: f64 = 56.0;

/// Three to seven [`Destination`]s down the start of a window. It springs open to show each label
/// beside its icon, and the [sections](Destination::section). Its keys are those of the
/// [`NavigationBar`](crate::NavigationBar), with Up and Down.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let (page, expanded) = (signal("inbox"), signal(false));
/// let destinations =
///     [Destination::new("inbox", icons::INBOX, "Inbox"), Destination::new("sent", icons::SEND, "Sent")];
/// let rail = NavigationRail::new(page, destinations).expanded(expanded).menu_button();
/// let mut ui = Harness::new(|| Row::new(rail.fab(icons::PENCIL, "Compose", || {})));
/// ui.get(AccessRole::Button, "Expand").click();
/// assert!(expanded.get());
/// ```
#[must_use]
pub struct NavigationRail<T> {
    offer: Offer<T>,
    rail: Rail,
    on_expand: Vec<Box<dyn Fn(bool)>>,
    element: Element,
}

impl NavigationRail<()> {
    /// The name by which a theme restyles every navigation rail.
    pub const STYLE: StyleName = StyleName::new("navigation-rail");
}

impl<T: Clone + PartialEq + 'static> NavigationRail<T> {
    /// Collapsed. `selected` is a value, a signal or a closure.
    #[track_caller]
    pub fn new<M>(
        selected: impl IntoModel<T, M>,
        destinations: impl IntoIterator<Item = Destination<T>>,
    ) -> Self {
        let (offer, rail) =
            (Offer::new(selected.into_model(), destinations), Rail::new(Model::new(false), None));
        Self {
            offer,
            rail: Rail { has_menu_button: false, ..rail },
            on_expand: Vec::new(),
            element: Element::new(),
        }
    }

    /// Whether it is open: a value, a signal or a closure.
    pub fn expanded<M>(mut self, expanded: impl IntoModel<bool, M>) -> Self {
        self.rail.expanded = expanded.into_model();
        self
    }

    /// A button at the top that expands and collapses it. A rail with sections always has one.
    pub fn menu_button(mut self) -> Self {
        self.rail.has_menu_button = true;
        self
    }

    /// Has the menu button open it over the content and a scrim, instead of pushing the content aside.
    pub fn modal(mut self) -> Self {
        self.rail.is_modal = true;
        self.menu_button()
    }

    /// Makes it 80 px wide while collapsed, and not 96.
    pub fn narrow(mut self) -> Self {
        self.rail.home = Home::NarrowRail;
        self
    }

    fab_option! {
        /// A FAB over the destinations, which shows its text while the rail is expanded.
        rail
    }

    /// Calls `callback` with each new destination that the user chooses.
    pub fn on_change(mut self, callback: impl Fn(T) + 'static) -> Self {
        self.offer.selected.on_change(callback);
        self
    }

    /// Calls `callback` with true when the user expands it, and with false when they collapse it.
    pub fn on_expand(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.on_expand.push(Box::new(callback));
        self
    }
}

impl<T: Clone + PartialEq + 'static> View for NavigationRail<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { offer, mut rail, on_expand, .. } = self;
        on_expand.into_iter().for_each(|callback| rail.expanded.on_change(callback));
        rail.view(&offer.erase()).compound()
    }

    fn into_element(mut self) -> Element {
        self.offer.font = self.style_mut().only_font();
        plain(self)
    }
}

/// What a rail has besides its destinations.
#[derive(Clone)]
pub(crate) struct Rail {
    home: Home,
    expanded: Model<bool>,
    fab: Option<MainAction>,
    has_menu_button: bool,
    is_modal: bool,
}

impl Rail {
    pub(crate) fn new(expanded: Model<bool>, fab: Option<MainAction>) -> Self {
        Self { home: Home::Rail, expanded, fab, has_menu_button: true, is_modal: false }
    }

    pub(crate) fn view(&self, destinations: &Destinations) -> Element {
        let (expanded, is_modal) = (self.expanded.clone(), self.is_modal);
        let look = Style::new().background(Role::Surface).height(Length::Stretch);
        self.surface(look, destinations, memo(move || !is_modal && expanded.get()))
            .overlay(is_modal.then(|| self.clone().panel(destinations.clone())))
    }

    fn panel(self, destinations: Destinations) -> Element {
        modal_panel(Edge::Start, self.expanded.clone(), move || {
            let open = self.expanded.clone();
            let destinations = destinations.closing(open.clone());
            let fab = self.fab.as_ref().map(|fab| fab.again(move || open.set(false)));
            let look = Style::new()
                .background(Role::SurfaceContainer)
                .corner_end(Corner::Large)
                .elevation(Level::Two);
            Self { fab, ..self.clone() }.surface(look, &destinations, memo(|| true)).label(Word::Navigation)
        })
    }

    /// It is as wide as what it holds, so it follows the items as they unfold.
    fn surface(&self, look: Style, destinations: &Destinations, expanded: Memo<bool>) -> Element {
        let home = self.home;
        // Both line up with the items' icons.
        let inset = move |width: f64| {
            let open = RAIL_INSET + (FAB - width) / 2.0;
            move || if expanded.get() { Value::from(open) } else { home.centring(width) }
        };
        let has_menu_button = self.has_menu_button || destinations.has_sections();
        let menu = has_menu_button.then(|| self.menu_button(expanded).margin_x(inset(MENU_BUTTON)));
        let fab = self.fab.as_ref().map(|fab| fab.resting(Bind::new(expanded)).margin_x(inset(FAB)));
        let header = (menu.is_some() || fab.is_some())
            .then(|| Column::new((menu, fab)).align(Align::Start).gap(16).margin_bottom(HEADER_SPACE));
        let list = landmark().children(destinations.column(home, expanded));
        let least = move || if expanded.get() { Value::from(RAIL_WIDTHS[0]) } else { home.collapsed_width() };
        Element::new()
            .width(Length::Fit)
            .max_width(RAIL_WIDTHS[1])
            .shrink(0)
            .style(look)
            .style(NavigationRail::STYLE)
            .children(Scroll::new(
                Column::new((header, list))
                    .min_width(least)
                    .padding_top(TOP_SPACE)
                    .padding_bottom(RAIL_INSET),
            ))
    }

    fn menu_button(&self, is_open: Memo<bool>) -> IconButton {
        let expanded = self.expanded.clone();
        IconButton::standard(move || if is_open.get() { icons::MENU_OPEN } else { icons::MENU })
            .label(move || if is_open.get() { Word::Collapse } else { Word::Expand }.get())
            .on_press(move || expanded.set(!expanded.get()))
            .describe(move |node| node.set_expanded(is_open.get()))
    }
}
