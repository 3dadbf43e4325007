//! Menus: from a button, from a right click, and in a bar.

mod bar;
mod item;
pub(crate) mod look;
mod panel;
mod trigger;

use std::rc::Rc;

pub use bar::MenuBar;
pub use item::MenuItem;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::{Align, StyleName};
use sprezza_toolkit::views::{Detour, Side};
use sprezza_toolkit::{Children, View, ViewExt};

use self::look::Tone;
use crate::common::{Content, content};

/// A list of [`MenuItem`]s that opens over the window. Give it to a view with
/// [`menu`](MenuExt::menu) or [`context_menu`](MenuExt::context_menu), or to a [`MenuBar`]. They all
/// take a bare closure too.
///
/// Arrows, Home, End and the first letters of a name move through it. Enter and Space choose, Escape
/// closes one level, and Tab closes all. It scrolls when it is taller than its room. When it closes, the
/// focus goes back to where the user was before turning to it.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let wraps = signal(false);
/// let mut ui = Harness::new(|| {
///     Button::tonal("Edit").menu(move || {
///         (
///             MenuItem::new("Copy").icon(icons::CONTENT_COPY).on_press(|| println!("copied")),
///             MenuItem::submenu("Share", || (MenuItem::new("Mail"), MenuItem::new("Link"))),
///             MenuItem::divider(),
///             MenuItem::check("Wrap lines", wraps),
///         )
///     })
/// });
/// ui.get(AccessRole::Button, "Edit").click();
/// ui.settle();
/// ui.get(AccessRole::MenuItemCheckBox, "Wrap lines").click();
/// assert!(wraps.get());
/// ```
#[derive(Clone)]
#[must_use]
pub struct Menu {
    items: Content,
    label: Option<Bind<String>>,
    tone: Tone,
    is_bare: bool,
    side: Side,
    align: Align,
    open: Option<Model<bool>>,
    on_change: Vec<Rc<dyn Fn(bool)>>,
}

impl Menu {
    /// The name by which a theme restyles the surface of every menu.
    pub const STYLE: StyleName = StyleName::new("menu");

    /// Builds `items` each time that it opens. They may include `Show` and `For`.
    pub fn new<C: Children>(items: impl Fn() -> C + 'static) -> Self {
        Self {
            items: content(items),
            label: None,
            tone: Tone::Standard,
            is_bare: false,
            side: Side::Below,
            align: Align::Start,
            open: None,
            on_change: Vec::new(),
        }
    }

    /// The name that screen readers speak. By default it is that of the button that opens it.
    pub fn label<M>(self, label: impl IntoBind<String, M>) -> Self {
        Self { label: Some(label.into_bind()), ..self }
    }

    /// In the tertiary colours, for more emphasis. Its submenus follow.
    pub fn vibrant(self) -> Self {
        Self { tone: Tone::Vibrant, ..self }
    }

    /// The side that it opens on where there is room; below by default.
    pub fn side(self, side: Side) -> Self {
        Self { side, ..self }
    }

    /// Which of its edges lines up with its button's; the start by default.
    pub fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Whether it is open: a value, a signal or a closure.
    pub fn open<M>(self, open: impl IntoModel<bool, M>) -> Self {
        Self { open: Some(open.into_model()), ..self }
    }

    /// Calls `callback` when the user opens or closes it.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.on_change.push(Rc::new(callback));
        self
    }

    /// Whether it is open, with the listeners that it has so far.
    pub(crate) fn state(&mut self) -> Model<bool> {
        let open = self.open.get_or_insert_with(|| Model::new(false));
        self.on_change.drain(..).for_each(|callback| open.on_change(move |open| callback(open)));
        open.clone()
    }

    /// Shows `items` that have containers of their own, with no surface behind them.
    pub(crate) fn bare<C: Children>(self, items: impl Fn() -> C + 'static) -> Self {
        Self { items: content(items), is_bare: true, ..self }
    }
}

impl<C: Children, F: Fn() -> C + 'static> From<F> for Menu {
    fn from(items: F) -> Self {
        Self::new(items)
    }
}

/// Gives any view a [`Menu`].
pub trait MenuExt: View {
    /// Makes the view a button that opens `menu`. Down opens it at its first item, and Up at its last.
    fn menu(self, menu: impl Into<Menu>) -> Self {
        trigger::button(self, panel::Popup::new(menu.into())).attach(Detour::new())
    }

    /// Opens `menu` for a right click or a finger's long press on the view, for the Menu key or
    /// Shift+F10 while the focus is inside it, and when a screen reader asks. The innermost one wins.
    fn context_menu(self, menu: impl Into<Menu>) -> Self {
        trigger::context(self, panel::Popup::new(menu.into()))
    }
}

impl<V: View> MenuExt for V {}
