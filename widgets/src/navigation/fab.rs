//! The FAB that goes along with the navigation.

use std::rc::Rc;

use sprezza_toolkit::reactive::{Bind, Owner, untrack};
use sprezza_toolkit::theme::Level;
use sprezza_toolkit::views::IconSource;
use sprezza_toolkit::{Element, Styled, View, ViewExt, ViewRef};

use crate::Fab;
use crate::common::lifting;

/// A screen's main action. Each form of the navigation builds a FAB for it, which takes over the focus
/// from the one before.
#[derive(Clone)]
pub(crate) struct MainAction {
    icon: Bind<IconSource>,
    text: Bind<String>,
    on_press: Rc<dyn Fn()>,
    newest: ViewRef,
}

impl MainAction {
    pub(crate) fn new(icon: Bind<IconSource>, text: Bind<String>, on_press: impl Fn() + 'static) -> Self {
        // Work that it starts must outlive the form that it was pressed in.
        let owner = Owner::current();
        Self { icon, text, on_press: Rc::new(move || owner.run(&on_press)), newest: ViewRef::new() }
    }

    /// For a modal panel, which shows it a second time and calls `then` after a press.
    pub(super) fn again(&self, then: impl Fn() + 'static) -> Self {
        let first = self.on_press.clone();
        let on_press = Rc::new(move || {
            first();
            then();
        });
        Self { on_press, newest: ViewRef::new(), ..self.clone() }
    }

    /// Over the content.
    pub(crate) fn floating(&self, extended: Bind<bool>) -> Element {
        let on_press = self.on_press.clone();
        let fab = Fab::extended(self.icon.clone(), self.text.clone())
            .expanded(extended)
            .on_press(move || on_press())
            .reference(self.newest)
            .into_element();
        if untrack(|| self.newest.is_focused()) { fab.autofocus() } else { fab }
    }

    /// In a rail or a drawer, where it casts no shadow.
    pub(super) fn resting(&self, extended: Bind<bool>) -> Element {
        self.floating(extended).style(lifting(Level::Zero, Level::One))
    }
}

/// The setter of a builder that keeps a [`MainAction`] in `self.$part.fab`.
macro_rules! fab_option {
    ($(#[$doc:meta])* $part:ident) => {
        $(#[$doc])*
        pub fn fab<M, N>(
            mut self,
            icon: impl IntoBind<sprezza_toolkit::views::IconSource, M>,
            text: impl IntoBind<String, N>,
            on_press: impl Fn() + 'static,
        ) -> Self {
            self.$part.fab = Some(MainAction::new(icon.into_bind(), text.into_bind(), on_press));
            self
        }
    };
}

pub(crate) use fab_option;
