//! The navigation bar.

use sprezza_toolkit::accesskit::HasPopup;
use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Memo, Model, memo, signal};
use sprezza_toolkit::style::{Align, Flow, Length, Style, StyleName, WindowClass, props, window_class};
use sprezza_toolkit::theme::Role;
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use super::destination::Face;
use super::item::item;
use super::list::{landmark, tab_list};
use super::look::Home;
use super::{Destination, Destinations, Drawer, Offer};
use crate::common::plain;
use crate::icons;

/// The room of a horizontal item. In a wider bar they gather in the middle.
const HORIZONTAL_WIDTH: f64 = 160.0;
/// From this text scale on, items share the width by their labels, so that long ones stay whole.
const LARGE_TEXT: f64 = 1.25;

/// Three to five [`Destination`]s along the bottom of a narrow window. If there are
/// [sections](Destination::section), a last item opens them in a drawer.
///
/// It is one stop for Tab. Arrows, Home, End and first letters move the focus, and Space or Enter chooses.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let page = signal("inbox");
/// let destinations =
///     [Destination::new("inbox", icons::INBOX, "Inbox"), Destination::new("sent", icons::SEND, "Sent")];
/// let mut ui = Harness::new(|| Column::new((Spacer::new(), NavigationBar::new(page, destinations))));
/// ui.get(AccessRole::Tab, "Sent").click();
/// assert_eq!(page.get(), "sent");
/// ```
#[must_use]
pub struct NavigationBar<T> {
    offer: Offer<T>,
    horizontal: Option<Bind<bool>>,
    /// What its items take of its style.
    height: Style,
    element: Element,
}

impl NavigationBar<()> {
    /// The name by which a theme restyles every navigation bar.
    pub const STYLE: StyleName = StyleName::new("navigation-bar");
}

impl<T: Clone + PartialEq + 'static> NavigationBar<T> {
    /// `selected` is a value, a signal or a closure. While it is none of `destinations`, no item is selected.
    #[track_caller]
    pub fn new<M>(
        selected: impl IntoModel<T, M>,
        destinations: impl IntoIterator<Item = Destination<T>>,
    ) -> Self {
        Self {
            offer: Offer::new(selected.into_model(), destinations),
            horizontal: None,
            height: Style::new(),
            element: Element::new(),
        }
    }

    /// Puts each label beside its icon, and not under it. By default that is so from the medium window class on.
    pub fn horizontal<M>(self, horizontal: impl IntoBind<bool, M>) -> Self {
        Self { horizontal: Some(horizontal.into_bind()), ..self }
    }

    /// Calls `callback` with each new destination that the user chooses.
    pub fn on_change(mut self, callback: impl Fn(T) + 'static) -> Self {
        self.offer.selected.on_change(callback);
        self
    }
}

impl<T: Clone + PartialEq + 'static> View for NavigationBar<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        bar(&self.offer.erase(), self.horizontal, &self.height).compound()
    }

    fn into_element(mut self) -> Element {
        let given = self.style_mut().clone();
        (self.offer.font, self.height) = (given.only_font(), given.only(props::HEIGHT));
        plain(self)
    }
}

pub(crate) fn bar(destinations: &Destinations, horizontal: Option<Bind<bool>>, height: &Style) -> Element {
    let inline =
        memo(move || horizontal.as_ref().map_or_else(|| window_class() >= WindowClass::Medium, Bind::get));
    let selection_shows = destinations.selection_shows(|| false);
    let main =
        (0..destinations.main).map(|place| destinations.item(place, Home::Bar, inline, selection_shows));
    let more = destinations.has_sections().then(|| more(destinations, inline, selection_shows));
    let basis = move || match inline.get() || theme().options().text_scale() >= LARGE_TEXT {
        true => Length::Auto,
        false => Length::Px(0.0),
    };
    let fit = |item: Element| {
        item.width(basis).min_width(0).transition_for(props::WIDTH, Transition::INSTANT).style(height.clone())
    };
    let items = Vec::from_iter(main.chain(more).map(fit));
    let count = items.len();
    let widest = HORIZONTAL_WIDTH * count as f64;
    let list = tab_list(Home::Bar, move || count)
        .flow(Flow::Row)
        .align(Align::Stretch)
        .width(Length::FILL)
        .max_width(move || {
            if inline.get() { Length::Px(widest * theme().options().text_scale()) } else { Length::Auto }
        })
        .transition_for(props::MAX_WIDTH, Transition::INSTANT)
        .children(items);
    landmark()
        .align(Align::Center)
        .shrink(0)
        .background(Role::SurfaceContainer)
        .style(NavigationBar::STYLE)
        .children(list)
}

/// Stands for the sections, and opens them.
fn more(destinations: &Destinations, inline: Memo<bool>, selection_shows: Memo<bool>) -> Element {
    let (open, selected, main) = (signal(false), destinations.selected, destinations.main);
    let is_selected = memo(move || selected.get().is_some_and(|place| place >= main));
    item(
        &Face::new(Bind::new(icons::MENU), Bind::new(Word::More)),
        &destinations.font,
        Home::Bar,
        inline,
        is_selected,
    )
    .on_press(move || open.set(true))
    .tab_stop(move || !selection_shows.get())
    .describe(move |node| {
        node.set_has_popup(HasPopup::Dialog);
        node.set_position_in_set(main);
    })
    .overlay(Drawer::default().modal(destinations.clone(), Model::new(open)))
}
