//! Buttons.

mod look;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel};
use sprezza_toolkit::style::{Choices, Style, StyleName};
use sprezza_toolkit::views::{Icon, IconSource};
use sprezza_toolkit::{Element, Styled, View};

use self::look::Kind;
use crate::common::{ControlSize, Ink, Pressing, Selected, flanked};

/// The outline of a [`Button`]. A selected toggle button takes the other one.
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
pub struct Button {
    kind: Kind,
    text: Bind<String>,
    size: Bind<ControlSize>,
    shape: Bind<ButtonShape>,
    icon: Option<Bind<IconSource>>,
    trailing_icon: Option<Bind<IconSource>>,
    pressing: Pressing,
    element: Element,
}

impl Button {
    /// The name by which a theme restyles every button.
    pub const STYLE: StyleName = StyleName::new("button");
    /// The name by which a theme restyles the icons of every button.
    pub const ICON_STYLE: StyleName = StyleName::new("button-icon");

    #[track_caller]
    fn of(kind: Kind, text: Bind<String>) -> Self {
        Self {
            kind,
            text,
            size: Bind::new(ControlSize::Small),
            shape: Bind::default(),
            icon: None,
            trailing_icon: None,
            pressing: Pressing::default(),
            element: Element::new(),
        }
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

    /// One of five sizes; `Small`, 40 px high, by default.
    pub fn size<M>(self, size: impl IntoBind<ControlSize, M>) -> Self {
        Self { size: size.into_bind(), ..self }
    }

    /// Round, as by default, or square.
    pub fn shape<M>(self, shape: impl IntoBind<ButtonShape, M>) -> Self {
        Self { shape: shape.into_bind(), ..self }
    }

    /// An icon before the text.
    pub fn icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { icon: Some(icon.into_bind()), ..self }
    }

    /// An icon after the text.
    pub fn trailing_icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { trailing_icon: Some(icon.into_bind()), ..self }
    }

    /// Makes it a toggle button, with this state: a value, a signal or a closure.
    pub fn selected<M>(mut self, selected: impl IntoModel<bool, M>) -> Self {
        self.pressing.selected = Some(selected.into_model());
        self
    }

    /// Calls `callback` with the state that the user asks of a toggle button.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.pressing.on_change.push(Box::new(callback));
        self
    }

    /// Calls `callback` for each press.
    pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.pressing.on_press.push(Box::new(callback));
        self
    }

    fn choices(&self) -> Bind<Choices> {
        let (kind, size, shape, selected) =
            (self.kind, self.size.clone(), self.shape.clone(), self.pressing.selected.clone());
        let is_fixed = size.as_fixed().is_some() && shape.as_fixed().is_some() && selected.is_none();
        let choose = move || {
            let choices = Choices::from((kind, size.get(), shape.get()));
            selected.iter().fold(choices, |choices, selected| choices.with(Selected(selected.get())))
        };
        if is_fixed { Bind::new(choose()) } else { Bind::new(choose) }
    }
}

impl View for Button {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let choices = self.choices();
        let icon_style: Bind<Style> = self.size.map(|size| look::icon().pick((size,)));
        let icon = |source: Bind<IconSource>| Icon::new(source).style(icon_style.clone()).into_element();
        let content = flanked(self.icon.map(icon), self.text, self.trailing_icon.map(icon));
        let button = Ink::on(content).style(choices.map(|it| look::container().pick(it))).style(Self::STYLE);
        self.pressing.attach_to(button)
    }
}
