//! Surfaces and cards.

mod container;
mod look;
mod surface;

use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::{Children, Element, Styled, View};
pub use surface::Surface;

use self::look::{Kind, Pressable};

/// Content about one subject, in a column that is cut to the card's corners. It has no padding, so
/// that pictures can reach its edges.
///
/// With [`on_press`](Self::on_press) it is a button, named by its label or else by the text in it.
/// Controls inside keep their own presses. Any card shows the `hovered` and `pressed` looks that it is given.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let opened = signal(false);
/// let mut ui = Harness::new(|| {
///     Column::new(Card::elevated(Text::new("Lisbon")).padding(Space::Md).on_press(move || opened.set(true)))
/// });
/// ui.get(AccessRole::Button, "Lisbon").click();
/// assert!(opened.get());
/// ```
#[must_use]
pub struct Card {
    kind: Kind,
    content: Element,
    on_press: Vec<Box<dyn Fn()>>,
    element: Element,
}

impl Card {
    /// The name by which a theme restyles every card.
    pub const STYLE: StyleName = StyleName::new("card");

    #[track_caller]
    fn of(kind: Kind, children: impl Children) -> Self {
        Self {
            kind,
            content: Element::new().children(children),
            on_press: Vec::new(),
            element: Element::new(),
        }
    }

    /// With a shadow.
    #[track_caller]
    pub fn elevated(children: impl Children) -> Self {
        Self::of(Kind::Elevated, children)
    }

    /// With a tint, for the least emphasis.
    #[track_caller]
    pub fn filled(children: impl Children) -> Self {
        Self::of(Kind::Filled, children)
    }

    /// With a border, for the most.
    #[track_caller]
    pub fn outlined(children: impl Children) -> Self {
        Self::of(Kind::Outlined, children)
    }

    /// Makes it a button that rises under the mouse, and calls `callback` for each press.
    pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.on_press.push(Box::new(callback));
        self
    }
}

impl View for Card {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let look = look::card().pick((self.kind, Pressable(!self.on_press.is_empty())));
        container::responding(self.content.style(look), self.on_press).style(Self::STYLE)
    }
}
