//! Buttons that are only an icon.

mod look;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::views::{Icon, IconSource};
use sprezza_toolkit::{Element, View};

use self::look::Width;
use crate::button::look::Kind;
use crate::button::{Base, ButtonShape, button_options};
use crate::common::ControlSize;

/// A [`Button`](crate::Button) that is only an icon. Give it a [`label`](crate::ViewExt::label) for
/// screen readers; that of a toggle should stay the same in both states.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let liked = signal(false);
/// let mut ui = Harness::new(|| {
///     Row::new((
///         IconButton::filled(icons::PLAY).label("Play").wide().on_press(|| println!("playing")),
///         IconButton::standard(icons::HEART_OUTLINE).label("Like").selected(liked).selected_icon(icons::HEART),
///     ))
/// });
/// ui.get(AccessRole::Button, "Like").click();
/// assert!(liked.get());
/// ```
#[must_use]
pub struct IconButton {
    pub(crate) base: Base,
    icon: Bind<IconSource>,
    selected_icon: Option<Bind<IconSource>>,
    width: Width,
    element: Element,
}

impl IconButton {
    /// The name by which a theme restyles every icon button.
    pub const STYLE: StyleName = StyleName::new("icon-button");

    #[track_caller]
    fn of(kind: Kind, icon: Bind<IconSource>) -> Self {
        Self { base: Base::new(kind), icon, selected_icon: None, width: Width::Even, element: Element::new() }
    }

    /// With no container, for bars and rows.
    #[track_caller]
    pub fn standard<M>(icon: impl IntoBind<IconSource, M>) -> Self {
        Self::of(Kind::Standard, icon.into_bind())
    }

    /// For the most important action.
    #[track_caller]
    pub fn filled<M>(icon: impl IntoBind<IconSource, M>) -> Self {
        Self::of(Kind::Filled, icon.into_bind())
    }

    /// For an action of middling importance.
    #[track_caller]
    pub fn tonal<M>(icon: impl IntoBind<IconSource, M>) -> Self {
        Self::of(Kind::Tonal, icon.into_bind())
    }

    /// For an alternative to the main action.
    #[track_caller]
    pub fn outlined<M>(icon: impl IntoBind<IconSource, M>) -> Self {
        Self::of(Kind::Outlined, icon.into_bind())
    }

    button_options!();

    /// Makes it narrower than it is high.
    pub fn narrow(self) -> Self {
        Self { width: Width::Narrow, ..self }
    }

    /// Makes it wider than it is high.
    pub fn wide(self) -> Self {
        Self { width: Width::Wide, ..self }
    }

    /// The icon while it is selected, usually the filled form of an outline.
    pub fn selected_icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { selected_icon: Some(icon.into_bind()), ..self }
    }

    /// The size of the icon, and the space on either side of it.
    pub(crate) fn metrics(&self) -> Bind<(f64, f64)> {
        let width = self.width;
        self.base.size.clone().map(move |size| look::metrics(size, width))
    }
}

impl View for IconButton {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let (selected, off) = (self.base.pressing.is_selected(), self.icon);
        let icon = match self.selected_icon {
            Some(on) => Icon::new(move || if selected.get() { on.get() } else { off.get() }),
            None => Icon::new(off),
        };
        self.base.around(icon.into_element(), look::container(self.width), Self::STYLE)
    }
}
