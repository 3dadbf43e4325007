//! App bars.

pub(crate) mod action;
mod bottom;
mod layout;
mod look;
mod retreat;

pub use action::BarAction;
pub use bottom::BottomAppBar;
use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::style::{Style, StyleName};
use sprezza_toolkit::theme::Role;
use sprezza_toolkit::views::{IconSource, ScrollHandle};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Children, Element, Styled, View};

use self::action::{Actions, action_options, bar_button};
use self::look::Size;
use self::retreat::Manner;
use crate::common::plain;
use crate::{SearchBar, icons};

/// The title and the actions at the top of a screen. Actions that do not fit move to a menu.
///
/// To have it follow a `Scroll` or a `VirtualList`, give both one handle, and put the bar just before
/// that view in a column. Scrolling then runs no layout.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(|| {
///     let scroll = ScrollHandle::new();
///     Column::new((
///         AppBar::large("Inbox")
///             .on_back(|| println!("back"))
///             .action(BarAction::new(icons::MAGNIFY, "Search").on_press(|| println!("searching")))
///             .collapse_on_scroll(scroll),
///         VirtualList::new(1000, |row| Text::new(format!("Message {row}")).padding(16)).handle(scroll),
///     ))
/// });
/// assert_eq!(ui.names(AccessRole::Heading), ["Inbox"]);
/// ```
#[must_use]
pub struct AppBar {
    size: Size,
    title: Bind<String>,
    subtitle: Option<Bind<String>>,
    search: Option<Element>,
    is_centered: bool,
    leading: Option<Element>,
    actions: Actions,
    trailing: Vec<Element>,
    below: Option<Element>,
    scroll: Option<ScrollHandle>,
    manner: Option<Manner>,
    surface: Style,
    element: Element,
}

impl AppBar {
    /// The name by which a theme restyles every top app bar.
    pub const STYLE: StyleName = StyleName::new("app-bar");

    /// One row, with the title between the buttons.
    #[track_caller]
    pub fn small<M>(title: impl IntoBind<String, M>) -> Self {
        Self {
            size: Size::Small,
            title: title.into_bind(),
            subtitle: None,
            search: None,
            is_centered: false,
            leading: None,
            actions: Actions::default(),
            trailing: Vec::new(),
            below: None,
            scroll: None,
            manner: None,
            surface: Style::new(),
            element: Element::new(),
        }
    }

    /// With a larger title under the buttons, on up to two lines. It collapses to a small bar.
    #[track_caller]
    pub fn medium<M>(title: impl IntoBind<String, M>) -> Self {
        Self { size: Size::Medium, ..Self::small(title) }
    }

    /// The same, with the largest title.
    #[track_caller]
    pub fn large<M>(title: impl IntoBind<String, M>) -> Self {
        Self { size: Size::Large, ..Self::small(title) }
    }

    /// A small bar with a search bar in place of the title.
    #[track_caller]
    pub fn search(search: SearchBar) -> Self {
        Self { search: Some(search.into_element()), is_centered: true, ..Self::small("") }
    }

    /// A quieter line under the title. Empty, it takes no room.
    pub fn subtitle<M>(self, subtitle: impl IntoBind<String, M>) -> Self {
        Self { subtitle: Some(subtitle.into_bind()), ..self }
    }

    /// Puts the title in the middle of the bar, or as near as the buttons allow.
    pub fn centered(self, centered: bool) -> Self {
        Self { is_centered: centered, ..self }
    }

    /// A button at the start, such as one that opens a drawer. Screen readers call it `label`.
    pub fn leading_button<M, N>(
        self,
        icon: impl IntoBind<IconSource, M>,
        label: impl IntoBind<String, N>,
        on_press: impl Fn() + 'static,
    ) -> Self {
        self.leading(
            bar_button(icon.into_bind(), label.into_bind()).color(Role::OnSurface).on_press(on_press),
        )
    }

    /// A back button at the start.
    pub fn on_back(self, callback: impl Fn() + 'static) -> Self {
        self.leading_button(IconSource::from(icons::ARROW_LEFT).directional(true), Word::Back, callback)
    }

    /// Any view at the start, in place of such a button.
    pub fn leading(self, view: impl View) -> Self {
        Self { leading: Some(view.into_element()), ..self }
    }

    action_options!();

    /// Adds a view after the actions, such as an avatar or a filled button. It never moves to the menu.
    pub fn trailing(mut self, view: impl View) -> Self {
        self.trailing.push(view.into_element().margin_start(4).margin_end(8));
        self
    }

    /// A view along the bottom, such as [tabs](crate::Tabs::into_parts). It stays when the rest gives way.
    pub fn below(self, view: impl View) -> Self {
        Self { below: Some(view.into_element()), ..self }
    }

    /// Stays as it is, and changes colour while the view that has this handle is scrolled.
    pub fn lift_on_scroll(self, scroll: ScrollHandle) -> Self {
        Self { scroll: Some(scroll), manner: None, ..self }
    }

    /// Also gives way to the content, and comes back with its start. A medium or large bar becomes a
    /// small one, and a small one leaves.
    pub fn collapse_on_scroll(self, scroll: ScrollHandle) -> Self {
        Self { manner: Some(Manner::Collapsing), ..self.lift_on_scroll(scroll) }
    }

    /// Gives way likewise, and comes back on any upward scroll.
    pub fn hide_on_scroll(self, scroll: ScrollHandle) -> Self {
        Self { manner: Some(Manner::Returning), ..self.lift_on_scroll(scroll) }
    }
}

impl View for AppBar {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        self.assemble()
    }

    fn into_element(mut self) -> Element {
        self.surface = std::mem::take(self.style_mut());
        plain(self)
    }
}
