//! A bar's buttons, and the menu that takes those which do not fit.

use std::rc::Rc;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, Signal, memo};
use sprezza_toolkit::style::Align;
use sprezza_toolkit::theme::Theme;
use sprezza_toolkit::views::{IconSource, Row, Show};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use crate::common::{Content, ICON, icon_growth};
use crate::{Badge, BadgeExt, IconButton, Menu, MenuExt, MenuItem, Tooltip, TooltipExt, icons};

/// The width that each button takes.
pub(super) fn slot(theme: &Theme) -> f64 {
    48.0 + icon_growth(theme, ICON)
}

/// Something to do from an [`AppBar`](super::AppBar), a [`BottomAppBar`](super::BottomAppBar) or a
/// [`Toolbar`](crate::Toolbar). It is an icon button with a tooltip while there is room, and otherwise
/// an item of the bar's menu.
#[must_use]
pub struct BarAction {
    command: Command,
    badge: Option<Badge>,
}

/// What the button and the menu item share.
#[derive(Clone)]
struct Command {
    icon: Bind<IconSource>,
    label: Bind<String>,
    disabled: Bind<bool>,
    selected: Option<Model<bool>>,
    on_change: Vec<Rc<dyn Fn(bool)>>,
    on_press: Vec<Rc<dyn Fn()>>,
}

impl BarAction {
    /// `label` is the tooltip, the menu's text, and the name that screen readers speak.
    pub fn new<M, N>(icon: impl IntoBind<IconSource, M>, label: impl IntoBind<String, N>) -> Self {
        let command = Command {
            icon: icon.into_bind(),
            label: label.into_bind(),
            disabled: Bind::default(),
            selected: None,
            on_change: Vec::new(),
            on_press: Vec::new(),
        };
        Self { command, badge: None }
    }

    /// Calls `callback` for each press.
    pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.command.on_press.push(Rc::new(callback));
        self
    }

    /// Makes it a toggle, with this state: a value, a signal or a closure.
    pub fn selected<M>(mut self, selected: impl IntoModel<bool, M>) -> Self {
        self.command.selected = Some(selected.into_model());
        self
    }

    /// Calls `callback` with the state that the user asks of a toggle.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.command.on_change.push(Rc::new(callback));
        self
    }

    /// Stops it from being pressed.
    pub fn disabled<M>(mut self, disabled: impl IntoBind<bool, M>) -> Self {
        self.command.disabled = disabled.into_bind();
        self
    }

    /// A badge on the button. The menu does not show it.
    pub fn badge(self, badge: Badge) -> Self {
        Self { badge: Some(badge), ..self }
    }
}

impl Command {
    fn run(&self) {
        if let Some(selected) = &self.selected {
            let asked = !selected.get();
            selected.set(asked);
            self.on_change.iter().for_each(|callback| callback(asked));
        }
        self.on_press.iter().for_each(|callback| callback());
    }

    fn button(self) -> IconButton {
        let mut button = bar_button(self.icon.clone(), self.label.clone()).disabled(self.disabled.clone());
        if let Some(selected) = self.selected.clone() {
            button = button.selected(move || selected.get());
        }
        button.on_press(move || self.run())
    }

    fn item(self) -> MenuItem {
        let item = match self.selected.clone() {
            Some(selected) => MenuItem::check(self.label.clone(), move || selected.get()),
            None => MenuItem::new(self.label.clone()),
        };
        item.icon(self.icon.clone()).disabled(self.disabled.clone()).on_press(move || self.run())
    }
}

/// An icon button that fills a [`slot`].
pub(super) fn bar_button(icon: Bind<IconSource>, label: Bind<String>) -> IconButton {
    IconButton::standard(icon).margin_x(4).label(label.clone()).tooltip(Tooltip::plain(label))
}

#[derive(Default)]
pub(crate) struct Actions {
    pub all: Vec<BarAction>,
    /// Items that are always in the menu.
    pub more: Option<Content>,
}

impl Actions {
    pub(super) fn view(self, slots: Signal<usize>) -> Row {
        Row::new(self.buttons(slots)).shrink(0)
    }

    /// `slots` is how many buttons there is room for. That of the menu shows even if there is none.
    pub(crate) fn buttons(self, slots: Signal<usize>) -> Vec<Element> {
        let Self { all, more } = self;
        let (count, has_more) = (all.len(), more.is_some());
        let shown = memo(move || match slots.get().max(1) {
            slots if count + usize::from(has_more) <= slots => count,
            slots => slots - 1,
        });
        let commands = Vec::from_iter(all.iter().map(|action| action.command.clone()));
        let items = move || {
            let item = |(place, command): (usize, Command)| {
                Show::when(move || place >= shown.get(), move || command.clone().item())
            };
            let overflowed = Vec::from_iter(commands.iter().cloned().enumerate().map(item));
            (overflowed, more.as_ref().map(|more| more().gap(2)))
        };
        let button = |(place, action): (usize, BarAction)| -> Element {
            let button = action.command.button().into_element();
            action.badge.into_iter().fold(button, Element::badge).hidden(move || place >= shown.get())
        };
        let opener = (count > 1 || has_more).then(|| {
            bar_button(Bind::new(icons::DOTS_VERTICAL), Bind::new(Word::MoreOptions))
                .hidden(move || shown.get() == count && !has_more)
                .menu(Menu::new(items).align(Align::End))
        });
        all.into_iter().enumerate().map(button).chain(opener.map(View::into_element)).collect()
    }
}

/// The setters of a bar that has `actions`.
macro_rules! action_options {
    () => {
        /// Adds an action. Those that are added last are the first to move to the menu.
        pub fn action(mut self, action: BarAction) -> Self {
            self.actions.all.push(action);
            self
        }

        /// [`MenuItem`](crate::MenuItem)s that are always in the menu, after any actions that do not fit.
        pub fn more<C: Children>(mut self, items: impl Fn() -> C + 'static) -> Self {
            self.actions.more = Some(crate::common::content(items));
            self
        }
    };
}

pub(crate) use action_options;
