//! The bar along the bottom.

use sprezza_toolkit::reactive::signal;
use sprezza_toolkit::style::{Style, StyleName, props};
use sprezza_toolkit::theme::Role;
use sprezza_toolkit::views::{Roving, ScrollHandle, Spacer};
use sprezza_toolkit::{AccessRole, Children, Element, Styled, View, ViewExt};

use super::action::{Actions, BarAction, action_options, slot};
use super::look;
use super::retreat::{Manner, Retreat};
use crate::common::{arranging, dense, plain};

/// Actions along the bottom of a screen, and optionally its main button. Actions that do not fit
/// move to a menu. It is one stop for Tab, and the arrows move through it.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let archived = signal(false);
/// let mut ui = Harness::new(|| {
///     let archive = BarAction::new(icons::ARCHIVE_OUTLINE, "Archive").on_press(move || archived.set(true));
///     Column::new((Spacer::new(), BottomAppBar::new().action(archive).label("Message")))
/// });
/// ui.get(AccessRole::Button, "Archive").click();
/// assert!(archived.get());
/// ```
#[must_use]
pub struct BottomAppBar {
    actions: Actions,
    fab: Option<Element>,
    scroll: Option<ScrollHandle>,
    surface: Style,
    element: Element,
}

impl BottomAppBar {
    /// The name by which a theme restyles every bottom app bar.
    pub const STYLE: StyleName = StyleName::new("bottom-app-bar");

    /// With no actions yet.
    #[track_caller]
    pub fn new() -> Self {
        Self {
            actions: Actions::default(),
            fab: None,
            scroll: None,
            surface: Style::new(),
            element: Element::new(),
        }
    }

    action_options!();

    /// The main button, at the end: usually a [`Fab`](crate::Fab).
    pub fn fab(self, button: impl View) -> Self {
        Self { fab: Some(button.into_element()), ..self }
    }

    /// Slides away as the view that has this handle scrolls down, and returns on any upward scroll and
    /// at the end. Put the bar just after that view, in a column.
    pub fn hide_on_scroll(self, scroll: ScrollHandle) -> Self {
        Self { scroll: Some(scroll), ..self }
    }
}

impl Default for BottomAppBar {
    #[track_caller]
    fn default() -> Self {
        Self::new()
    }
}

impl View for BottomAppBar {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let slots = signal(0);
        let fab = Element::new().shrink(0).padding_end(12).children(self.fab);
        let row = look::row().min_height(dense(80.0)).style(self.surface.only(props::HEIGHT));
        let row = arranging(row.children((self.actions.view(slots), Spacer::new(), fab)), move |cx| {
            let fab = cx.child(2).map_or(0.0, |fab| fab.layout_rect().width());
            slots.set_if_changed(((cx.content_rect().width() - fab) / slot(cx.theme())) as usize);
        });
        let bar = look::surface().background(Role::SurfaceContainer).style(Self::STYLE).style(self.surface);
        let bar = bar.children(row);
        let bar = match self.scroll.map(|scroll| Retreat::new(scroll, Manner::Sinking)) {
            Some(retreat) => retreat.frame(bar.attach(retreat), |bar| bar.layout_rect().height()),
            None => bar,
        };
        bar.role(AccessRole::Toolbar).attach(Roving::horizontal())
    }

    fn into_element(mut self) -> Element {
        self.surface = std::mem::take(self.style_mut());
        plain(self)
    }
}
