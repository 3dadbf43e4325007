//! Split buttons.

mod look;

use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Flow, Style, StyleName};
use sprezza_toolkit::views::Icon;
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt};

use crate::any_button::AnyButton;
use crate::button::Base;
use crate::common::{given, hugging, plain};
use crate::{Button, Menu, MenuExt, icons};

/// A button, and beside it another that opens a menu of related actions. Each is a stop for Tab.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(|| {
///     let send = Button::filled("Send").icon(icons::SEND).on_press(|| println!("sent"));
///     Row::new(SplitButton::new(send, || (MenuItem::new("Send later"), MenuItem::new("Save draft"))))
/// });
/// ui.get(AccessRole::Button, "More options").click();
/// assert_eq!(ui.names(AccessRole::MenuItem), ["Send later", "Save draft"]);
/// ```
#[must_use]
pub struct SplitButton {
    button: AnyButton,
    menu: Menu,
    /// What its halves take of its style.
    given: Style,
    element: Element,
}

impl SplitButton {
    /// The name by which a theme restyles the row of every split button. Its halves are buttons.
    pub const STYLE: StyleName = StyleName::new("split-button");

    /// The second half takes its kind, size and shape from `button`, a [`Button`] or an
    /// [`IconButton`](crate::IconButton).
    #[track_caller]
    pub fn new(button: impl Into<AnyButton>, menu: impl Into<Menu>) -> Self {
        Self {
            button: button.into().joined(),
            menu: menu.into(),
            given: Style::new(),
            element: Element::new(),
        }
    }
}

impl View for SplitButton {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { mut button, menu, given, .. } = self;
        let (has_text, base) = (button.has_text(), button.base());
        let (size, shape, opener) = (base.size.clone(), base.shape.clone(), opener(base, menu));
        base.place(Bind::new(move || look::leading(size.get(), shape.get(), has_text)));
        base.place(Bind::new(given.clone()));
        Element::new()
            .compound()
            .children((button.into_element().grow(1), opener.style(given)))
            .role(AccessRole::Group)
            .style(hugging())
            .flow(Flow::Row)
            .gap_x(look::GAP)
            .style(Self::STYLE)
    }

    fn into_element(mut self) -> Element {
        self.given = given::height_and_font(self.style_mut());
        plain(self)
    }
}

fn opener(leading: &Base, mut menu: Menu) -> Element {
    let mut base = Base { size: leading.size.clone(), ..Base::new(leading.kind) };
    let (size, open) = (leading.size.clone(), menu.state());
    let arrow = Icon::new(icons::CHEVRON_DOWN).style(move || look::arrow(size.get(), open.get()));
    let (size, shape, open) = (leading.size.clone(), leading.shape.clone(), menu.state());
    base.place(Bind::new(move || look::trailing(size.get(), shape.get(), open.get())));
    let button = base.around(Element::new().children(arrow), look::trailing_box(), Button::STYLE);
    button.label(Word::MoreOptions).menu(menu)
}
