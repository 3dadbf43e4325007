//! The navigation drawer.

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, memo};
use sprezza_toolkit::style::{Align, Flow, Justify, Length, Style, StyleName};
use sprezza_toolkit::theme::{Corner, Level, Role};
use sprezza_toolkit::views::{Column, Scroll};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Children, Element, Styled, View, ViewExt};

use super::list::landmark;
use super::look::Home;
use super::{Destination, Destinations, MainAction, Offer, fab_option};
use crate::common::{Content, Edge, content, modal_panel, plain};

const WIDTH: f64 = 360.0;
const PADDING: f64 = 12.0;

/// Any number of [`Destination`]s in [sections](Destination::section), at the start of the window. Its
/// keys are those of the [`NavigationBar`](crate::NavigationBar), with Up and Down. Styles set on it go
/// to its surface.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let (page, open) = (signal("inbox"), signal(true));
/// let destinations =
///     [Destination::new("inbox", icons::INBOX, "Inbox"), Destination::new("sent", icons::SEND, "Sent")];
/// let mut ui = Harness::new(|| Column::new(NavigationDrawer::modal(page, destinations, open)));
/// ui.get(AccessRole::Tab, "Sent").press_key(Key::Enter);
/// assert_eq!((page.get(), open.get()), ("sent", false));
/// ```
#[must_use]
pub struct NavigationDrawer<T> {
    offer: Offer<T>,
    open: Model<bool>,
    is_modal: bool,
    drawer: Drawer,
    element: Element,
}

impl NavigationDrawer<()> {
    /// The name by which a theme restyles the surface of every navigation drawer.
    pub const STYLE: StyleName = StyleName::new("navigation-drawer");
}

impl<T: Clone + PartialEq + 'static> NavigationDrawer<T> {
    /// Beside the content, in a row with it. `selected` is a value, a signal or a closure.
    #[track_caller]
    pub fn standard<M>(
        selected: impl IntoModel<T, M>,
        destinations: impl IntoIterator<Item = Destination<T>>,
    ) -> Self {
        let offer = Offer::new(selected.into_model(), destinations);
        Self {
            offer,
            open: Model::new(true),
            is_modal: false,
            drawer: Drawer::default(),
            element: Element::new(),
        }
    }

    /// Over a scrim while `open`. A choice, Escape, a press outside and a drag towards the edge close it.
    /// Put it among any view's children, where it takes no space.
    #[track_caller]
    pub fn modal<M, N>(
        selected: impl IntoModel<T, M>,
        destinations: impl IntoIterator<Item = Destination<T>>,
        open: impl IntoModel<bool, N>,
    ) -> Self {
        Self { is_modal: true, ..Self::standard(selected, destinations).open(open) }
    }

    /// Whether it shows. A standard drawer slides shut, and gives its room to the content.
    pub fn open<M>(self, open: impl IntoModel<bool, M>) -> Self {
        Self { open: open.into_model(), ..self }
    }

    /// Views over the destinations, such as the app's name or the user's account.
    pub fn header<C: Children>(mut self, views: impl Fn() -> C + 'static) -> Self {
        self.drawer.header = Some(content(views));
        self
    }

    fab_option! {
        /// An extended FAB over the destinations.
        drawer
    }

    /// Calls `callback` with each new destination that the user chooses.
    pub fn on_change(mut self, callback: impl Fn(T) + 'static) -> Self {
        self.offer.selected.on_change(callback);
        self
    }

    /// Calls `callback` when the user closes a modal drawer in any way.
    pub fn on_close(mut self, callback: impl Fn() + 'static) -> Self {
        self.open.on_change(move |_| callback());
        self
    }
}

impl<T: Clone + PartialEq + 'static> View for NavigationDrawer<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let destinations = self.offer.erase();
        if self.is_modal {
            return self.drawer.modal(destinations, self.open);
        }
        let open = self.open;
        beside(self.drawer.standard(&destinations))
            .compound()
            .width(move || if open.get() { Length::Fit } else { Length::Px(0.0) })
            .height(Length::Stretch)
    }

    fn into_element(mut self) -> Element {
        self.drawer.surface = std::mem::take(self.style_mut());
        self.offer.font = self.drawer.surface.only_font();
        plain(self)
    }
}

/// Holds a rail or a drawer, which slides out of the start edge as this opens.
pub(crate) fn beside(view: Element) -> Element {
    Element::new()
        .flow(Flow::Row)
        .align(Align::Stretch)
        .justify(Justify::End)
        .clip(true)
        .shrink(0)
        .children(view)
}

/// What a drawer has besides its destinations.
#[derive(Clone, Default)]
pub(crate) struct Drawer {
    header: Option<Content>,
    fab: Option<MainAction>,
    surface: Style,
}

impl Drawer {
    pub(crate) fn with_fab(fab: Option<MainAction>) -> Self {
        Self { fab, ..Self::default() }
    }

    pub(crate) fn standard(&self, destinations: &Destinations) -> Element {
        self.surface(Style::new().background(Role::Surface), destinations)
    }

    pub(super) fn modal(self, destinations: Destinations, open: Model<bool>) -> Element {
        modal_panel(Edge::Start, open.clone(), move || {
            let closed = open.clone();
            let fab = self.fab.as_ref().map(|fab| fab.again(move || closed.set(false)));
            let look = Style::new()
                .background(Role::SurfaceContainerLow)
                .corner_end(Corner::Large)
                .elevation(Level::One);
            Self { fab, ..self.clone() }
                .surface(look, &destinations.closing(open.clone()))
                .label(Word::Navigation)
        })
    }

    fn surface(&self, look: Style, destinations: &Destinations) -> Element {
        let header = self.header.as_ref().map(|header| header().padding(16));
        let fab = self.fab.as_ref().map(|fab| fab.resting(Bind::new(true)).margin_top(4).margin_bottom(16));
        let list = landmark().children(destinations.column(Home::Drawer, memo(|| true)));
        Element::new()
            .width(WIDTH)
            .style(look)
            .style(NavigationDrawer::STYLE)
            .style(self.surface.clone())
            .children(Scroll::new(Column::new((header, fab, list)).padding(PADDING)))
    }
}
