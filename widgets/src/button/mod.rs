//! Buttons.

mod base;
pub(crate) mod look;
mod selection;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::views::{Icon, IconSource};
use sprezza_toolkit::{Element, Styled, View};

pub(crate) use self::base::{Base, button_options};
use self::look::Kind;
pub(crate) use self::selection::Selection;
use crate::common::{ControlSize, flanked};

/// The outline of a [`Button`] or an [`IconButton`](crate::IconButton). A selected toggle button takes the other one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ButtonShape {
    /// Fully rounded ends.
    #[default]
    Round,
    /// Rounded corners.
    Square,
}

/// A button, whose corners tighten while it is pressed. Space and Enter press it.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let starred = signal(false);
/// let mut ui = Harness::new(|| {
///     Row::new((
///         Button::filled("Send").icon(icons::SEND).on_press(|| println!("sent")),
///         Button::tonal("Star").size(ControlSize::Medium).selected(starred),
///     ))
/// });
/// ui.get(AccessRole::Button, "Star").click();
/// assert!(starred.get());
/// ```
#[must_use]
pub struct Button {
    pub(crate) base: Base,
    text: Bind<String>,
    icon: Option<Bind<IconSource>>,
    trailing_icon: Option<Bind<IconSource>>,
    element: Element,
}

impl Button {
    /// The name by which a theme restyles every button.
    pub const STYLE: StyleName = StyleName::new("button");
    /// The name by which a theme restyles the icons of every button.
    pub const ICON_STYLE: StyleName = StyleName::new("button-icon");

    #[track_caller]
    fn of(kind: Kind, text: Bind<String>) -> Self {
        Self { base: Base::new(kind), text, icon: None, trailing_icon: None, element: Element::new() }
    }

    /// For the most important action.
    #[track_caller]
    pub fn filled<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Filled, text.into_bind())
    }

    /// For an action of middling importance.
    #[track_caller]
    pub fn tonal<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Tonal, text.into_bind())
    }

    /// With a shadow, to stand out from a busy background.
    #[track_caller]
    pub fn elevated<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Elevated, text.into_bind())
    }

    /// For an alternative to the main action.
    #[track_caller]
    pub fn outlined<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Outlined, text.into_bind())
    }

    /// For the least important actions.
    #[track_caller]
    pub fn text<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Text, text.into_bind())
    }

    button_options!();

    /// An icon before the text.
    pub fn icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { icon: Some(icon.into_bind()), ..self }
    }

    /// An icon after the text.
    pub fn trailing_icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { trailing_icon: Some(icon.into_bind()), ..self }
    }
}

impl View for Button {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let icon_style = self.base.size.clone().map(|size| look::icon().pick((size,)));
        let icon = |source: Bind<IconSource>| Icon::new(source).style(icon_style.clone()).into_element();
        let content = flanked(self.icon.map(icon), self.text, self.trailing_icon.map(icon));
        self.base.around(content, look::container(), Self::STYLE)
    }
}
