//! Floating action buttons.

pub(crate) mod folding;
mod look;
mod menu;

pub use menu::FabMenu;
use sprezza_toolkit::ambient::{theme, window_size};
use sprezza_toolkit::kurbo::Axis;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::style::{Choices, Length, StyleName, props};
use sprezza_toolkit::views::{Icon, IconSource, ScrollHandle, Stack, Text};
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use self::folding::{folding, scrolling_on};
use self::look::{Lowered, Open};
use crate::common::{Chosen, Ink, Pressing, icon_size, showing};

/// The room that an extended button leaves to each edge of the window.
const MARGIN: f64 = 16.0;

/// The size of a [`Fab`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FabSize {
    /// 40 px high.
    Small,
    /// 56 px high.
    #[default]
    Regular,
    /// 80 px high.
    Medium,
    /// 96 px high.
    Large,
}

/// The colour of a [`Fab`], named after the role of its container.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FabTone {
    /// Soft, and primary.
    #[default]
    PrimaryContainer,
    /// Soft, and secondary.
    SecondaryContainer,
    /// Soft, and tertiary.
    TertiaryContainer,
    /// Strong, and primary.
    Primary,
    /// Strong, and secondary.
    Secondary,
    /// Strong, and tertiary.
    Tertiary,
    /// Neutral, with a primary icon.
    Surface,
}

/// A floating action button, for the main action of a screen. Space and Enter press it.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(|| {
///     Row::new((
///         Fab::new(icons::PLUS).label("Add").size(FabSize::Medium).tone(FabTone::Tertiary),
///         Fab::extended(icons::PENCIL, "Compose").on_press(|| println!("composing")),
///     ))
/// });
/// assert_eq!(ui.names(AccessRole::Button), ["Add", "Compose"]);
/// ```
#[must_use]
pub struct Fab {
    icon: Bind<IconSource>,
    text: Option<Bind<String>>,
    size: Bind<FabSize>,
    /// Where there is none, what holds the button may choose.
    pub(crate) tone: Option<Bind<FabTone>>,
    lowered: Bind<bool>,
    expanded: Bind<bool>,
    scroll: Option<ScrollHandle>,
    /// Whether its menu is open, if it has one.
    open: Option<Bind<bool>>,
    pressing: Pressing,
    element: Element,
}

impl Fab {
    /// The name by which a theme restyles every floating action button.
    pub const STYLE: StyleName = StyleName::new("fab");

    /// Shows only an icon. Give it a [`label`](ViewExt::label).
    #[track_caller]
    pub fn new<M>(icon: impl IntoBind<IconSource, M>) -> Self {
        Self {
            icon: icon.into_bind(),
            text: None,
            size: Bind::default(),
            tone: None,
            lowered: Bind::default(),
            expanded: Bind::new(true),
            scroll: None,
            open: None,
            pressing: Pressing::default(),
            element: Element::new(),
        }
    }

    /// Shows an icon and one line of text, which names it.
    #[track_caller]
    pub fn extended<M, N>(icon: impl IntoBind<IconSource, M>, text: impl IntoBind<String, N>) -> Self {
        Self { text: Some(text.into_bind()), ..Self::new(icon) }
    }

    /// One of four sizes.
    pub fn size<M>(self, size: impl IntoBind<FabSize, M>) -> Self {
        Self { size: size.into_bind(), ..self }
    }

    /// One of seven colours.
    pub fn tone<M>(self, tone: impl IntoBind<FabTone, M>) -> Self {
        Self { tone: Some(tone.into_bind()), ..self }
    }

    /// Gives it less of a shadow.
    pub fn lowered<M>(self, lowered: impl IntoBind<bool, M>) -> Self {
        Self { lowered: lowered.into_bind(), ..self }
    }

    /// While this is false, an extended button collapses to its icon. It keeps its name.
    pub fn expanded<M>(self, expanded: impl IntoBind<bool, M>) -> Self {
        Self { expanded: expanded.into_bind(), ..self }
    }

    /// Collapses an extended button when that view scrolls on, until it scrolls back.
    pub fn collapse_on_scroll(self, scroll: ScrollHandle) -> Self {
        Self { scroll: Some(scroll), ..self }
    }

    /// Calls `callback` for each press.
    pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.pressing.on_press.push(Box::new(callback));
        self
    }

    fn glyph(&self) -> Element {
        let icon = Icon::new(self.icon.clone());
        let Some(open) = &self.open else { return icon.into_element() };
        let turning = |shown: bool, angle: i32| showing(shown).rotate(if shown { 0 } else { angle });
        let icon = icon.size(Length::FILL).style(open.clone().map(move |open| turning(!open, 90)));
        let close = Icon::new("close").size(icon_size(look::CLOSE_ICON));
        Stack::new((icon, close.style(open.clone().map(move |open| turning(open, -90)))))
            .center()
            .into_element()
    }

    fn caption(&self, text: Bind<String>) -> Element {
        let (expanded, open) = (self.expanded.clone(), self.open.clone().unwrap_or_default());
        let (scrolled, size) = (self.scroll.map(scrolling_on), self.size.clone());
        let is_blank = text.clone().map(|text| text.is_empty());
        let shown =
            move || expanded.get() && !open.get() && !is_blank.get() && !scrolled.is_some_and(|it| it.get());
        let text = Text::new(text)
            .max_lines(1)
            .margin_start(size.clone().map(|size| look::metrics(size).gap))
            .max_width(move || {
                window_size().width - 2.0 * MARGIN - look::metrics(size.get()).around_text(&theme())
            })
            .transition_for(props::MAX_WIDTH, Transition::INSTANT);
        folding(text, Axis::Horizontal, Bind::new(shown)).decorative()
    }
}

impl View for Fab {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let chosen = Chosen::new(Choices::new())
            .with(self.size.clone())
            .with(self.tone.clone().unwrap_or_default())
            .with(self.lowered.clone().map(Lowered))
            .with(self.open.clone().unwrap_or_default().map(Open));
        let mut button = Element::new().children(self.glyph().style(chosen.pick(look::icon())));
        if let Some(text) = &self.text {
            button = button.children(self.caption(text.clone())).label(text.clone());
        }
        let button = Ink::on(button).style(chosen.pick(look::container()));
        // An icon alone needs no padding, which would push it off the middle of a smaller button.
        let button = if self.text.is_some() { button } else { button.padding_x(0) };
        self.pressing.attach_to(button.style(Self::STYLE))
    }
}
