//! A row of menus.

use std::rc::Rc;

use sprezza_toolkit::event::{Action, Event, Key, State};
use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::style::{Style, StyleName};
use sprezza_toolkit::views::{Detour, Roving, Row, Text};
use sprezza_toolkit::{AccessRole, Element, EventCx, FocusStep, Styled, View, ViewExt, Widget};

use super::panel::Popup;
use super::{Menu, look, trigger};
use crate::common::{Ink, given, plain};

/// A row of named [`Menu`]s, as at the top of a desktop window. It is one stop for Tab, and F10 goes
/// to it and back. While one menu is open, the mouse and the Left and Right arrows move to the others.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(|| {
///     MenuBar::new()
///         .menu("File", || (MenuItem::new("New"), MenuItem::new("Open")))
///         .menu("Edit", || MenuItem::new("Undo"))
/// });
/// ui.get(AccessRole::MenuItem, "File").press_key(Key::Down);
/// ui.press_key(Key::Right);
/// assert_eq!(ui.focused().unwrap().name(), "Undo");
/// ```
#[must_use]
pub struct MenuBar {
    menus: Vec<(Bind<String>, Menu)>,
    /// What its titles take of its style.
    given: Style,
    element: Element,
}

impl MenuBar {
    /// The name by which a theme restyles the titles of every bar.
    pub const STYLE: StyleName = StyleName::new("menu-bar-title");

    /// With no menus yet.
    #[track_caller]
    pub fn new() -> Self {
        Self { menus: Vec::new(), given: Style::new(), element: Element::new() }
    }

    /// Adds a menu under `title`.
    pub fn menu<M>(mut self, title: impl IntoBind<String, M>, menu: impl Into<Menu>) -> Self {
        self.menus.push((title.into_bind(), menu.into()));
        self
    }
}

impl Default for MenuBar {
    #[track_caller]
    fn default() -> Self {
        Self::new()
    }
}

impl View for MenuBar {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let (titles, popups): (Vec<_>, Vec<_>) =
            self.menus.into_iter().map(|(title, menu)| (title, Popup::new(menu))).unzip();
        let menus = Menus(popups.into());
        let title = |(place, text): (usize, Bind<String>)| {
            let (mut popup, all, count) = (menus.0[place].clone(), menus.clone(), menus.0.len());
            popup.family.step = Some(Rc::new(move |forwards| {
                all.switch((place + if forwards { 1 } else { count - 1 }) % count, Some(FocusStep::First));
            }));
            let open = popup.family.open.clone();
            let title = Ink::on(Text::new(text))
                .style(move || look::title(open.get()))
                .style(Self::STYLE)
                .style(self.given.clone());
            trigger::button(title, popup)
                .role(AccessRole::MenuItem)
                .attach(Title { menus: menus.clone(), place })
        };
        Row::new(Vec::from_iter(titles.into_iter().enumerate().map(title)))
            .wrap(true)
            .role(AccessRole::MenuBar)
            .attach(Roving::horizontal().type_ahead())
            .attach(Detour::new().key(Key::F(10)))
            .into_element()
            .compound()
    }

    fn into_element(mut self) -> Element {
        self.given = given::height_and_font(self.style_mut());
        plain(self)
    }
}

#[derive(Clone)]
struct Menus(Rc<[Popup]>);

impl Menus {
    /// Opens the menu at `place` instead of another.
    fn switch(&self, place: usize, entry: Option<FocusStep>) {
        let others = self.0.iter().enumerate().filter(|(other, _)| *other != place);
        if let Some(open) = others.map(|(_, popup)| &popup.family.open).find(|open| open.get()) {
            open.set(false);
            self.0[place].open(entry);
        }
    }
}

struct Title {
    menus: Menus,
    place: usize,
}

impl Widget for Title {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let entry = match event {
            Event::Hover(Some(_)) if !cx.is(State::Disabled) => None,
            // A screen reader can reach a title while another's menu is open.
            Event::Action(Action::Press | Action::Expand) => Some(FocusStep::First),
            _ => return,
        };
        let (menus, place) = (self.menus.clone(), self.place);
        cx.defer(move || menus.switch(place, entry));
    }
}
