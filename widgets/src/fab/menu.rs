//! A floating action button that opens into several actions.

use std::rc::Rc;

use sprezza_toolkit::motion::ms;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Owner};
use sprezza_toolkit::style::{Align, StyleName};
use sprezza_toolkit::views::{Column, Enter, Icon, IconSource, Side};
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use super::{Fab, FabTone, look};
use crate::common::{Ink, flanked};
use crate::{Menu, MenuExt};

/// A [`Fab`] that opens two to six actions above it, and turns into their close button. It has the keys of
/// a [`Menu`], and its colours come from the button's.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(|| {
///     let menu = FabMenu::new(Fab::new(icons::PLUS).label("Create"))
///         .item(icons::IMAGE, "Photo", || println!("a photo"))
///         .item(icons::NOTE, "Note", || println!("a note"));
///     Column::new(menu).justify(Justify::End)
/// });
/// ui.get(AccessRole::Button, "Create").click();
/// assert_eq!(ui.names(AccessRole::MenuItem), ["Photo", "Note"]);
/// ```
#[must_use]
pub struct FabMenu {
    fab: Fab,
    items: Vec<Item>,
    /// It has no items until the build.
    menu: Menu,
    element: Element,
}

const MOST_STAGGERED: usize = 12;

struct Item {
    icon: Bind<IconSource>,
    text: Bind<String>,
    callback: Rc<dyn Fn()>,
}

impl FabMenu {
    /// The name by which a theme restyles the items of every such menu.
    pub const STYLE: StyleName = StyleName::new("fab-menu-item");

    /// Opens from `fab`. It starts with no items.
    #[track_caller]
    pub fn new(fab: Fab) -> Self {
        let menu = Menu::new(|| ()).side(Side::Above).align(Align::End);
        Self { fab, items: Vec::new(), menu, element: Element::new() }
    }

    /// Adds an action below the others. Choosing it closes the menu, and calls `callback`.
    pub fn item<M, N>(
        mut self,
        icon: impl IntoBind<IconSource, M>,
        text: impl IntoBind<String, N>,
        callback: impl Fn() + 'static,
    ) -> Self {
        self.items.push(Item { icon: icon.into_bind(), text: text.into_bind(), callback: Rc::new(callback) });
        self
    }

    /// Whether it is open: a value, a signal or a closure.
    pub fn open<M>(self, open: impl IntoModel<bool, M>) -> Self {
        Self { menu: self.menu.open(open), ..self }
    }

    /// Calls `callback` when the user opens or closes it.
    pub fn on_change(self, callback: impl Fn(bool) + 'static) -> Self {
        Self { menu: self.menu.on_change(callback), ..self }
    }
}

impl View for FabMenu {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { fab, items, mut menu, .. } = self;
        let (open, owner, tone) = (menu.state(), Owner::current(), fab.tone.clone().unwrap_or_default());
        let fab = Fab { open: Some(Bind::new(open.clone())), ..fab };
        let list = move || {
            let view = |(place, item): (usize, &Item)| {
                let (open, callback) = (open.clone(), item.callback.clone());
                // The nearest comes first. In a long menu, the furthest come together.
                let enter = Enter::from(look::item_away())
                    .stagger((items.len() - 1 - place).min(MOST_STAGGERED), ms(30));
                item.view(tone.clone()).enter(enter).on_press(move || {
                    open.set(false);
                    owner.run(|| callback());
                })
            };
            Column::new(Vec::from_iter(items.iter().enumerate().map(view)))
                .align(Align::End)
                .gap(look::ITEM_GAP)
        };
        fab.menu(menu.bare(list)).into_element()
    }
}

impl Item {
    fn view(&self, tone: Bind<FabTone>) -> Element {
        let content = flanked(Some(Icon::new(self.icon.clone()).into_element()), self.text.clone(), None);
        Ink::on(content)
            .style(tone.map(look::item))
            .style(FabMenu::STYLE)
            .role(AccessRole::MenuItem)
            .tab_stop(false)
    }
}
