//! Banners.

mod layout;

use std::rc::Rc;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, Owner};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::views::{IconSource, ImageSource};
use sprezza_toolkit::{Element, Styled, View};

use self::layout::{Leading, Parts};
use crate::common::{plain, unfolding};

/// A message that stays until it is dealt with. It slides in and out, and moves what is below it. It
/// leaves the focus where it is, and screen readers announce it when it appears or its text changes.
///
/// Put it in a column. Its actions close it. Styles that are set on it, margins too, go to the
/// part that slides.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let offline = signal(true);
/// let mut ui = Harness::new(|| {
///     Column::new(Banner::basic("You are offline").icon(icons::WIFI_OFF).action("Retry", || {}).open(offline))
/// });
/// ui.get(AccessRole::Button, "Retry").click();
/// assert!(!offline.get());
/// ```
#[must_use]
pub struct Banner {
    parts: Parts,
    open: Option<Model<bool>>,
    on_change: Vec<Box<dyn Fn(bool)>>,
    element: Element,
}

impl Banner {
    /// The name by which a theme restyles every banner.
    pub const STYLE: StyleName = StyleName::new("banner");

    /// A line or two, with its actions beside it where they fit.
    #[track_caller]
    pub fn basic<M>(text: impl IntoBind<String, M>) -> Self {
        let parts = Parts { text: text.into_bind(), ..Parts::default() };
        Self { parts, open: None, on_change: Vec::new(), element: Element::new() }
    }

    /// A title over the text, with its actions below.
    #[track_caller]
    pub fn rich<M, N>(title: impl IntoBind<String, M>, text: impl IntoBind<String, N>) -> Self {
        let mut banner = Self::basic(text);
        banner.parts.title = Some(title.into_bind());
        banner
    }

    /// An icon before the text.
    pub fn icon<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
        self.parts.leading = Some(Leading::Icon(icon.into_bind()));
        self
    }

    /// A picture in place of the icon: a square of 80 px in a rich banner, and a circle of 40 in a basic one.
    pub fn image<M>(mut self, source: impl IntoBind<ImageSource, M>) -> Self {
        self.parts.leading = Some(Leading::Image(source.into_bind()));
        self
    }

    /// Adds a button, which closes the banner and calls `callback`. Work that this starts carries on.
    pub fn action<M>(mut self, text: impl IntoBind<String, M>, callback: impl Fn() + 'static) -> Self {
        self.parts.actions.push((text.into_bind(), Rc::new(callback)));
        self
    }

    /// Adds a close button. Escape then closes it too, while the focus is inside.
    pub fn closable(mut self) -> Self {
        self.parts.is_closable = true;
        self
    }

    /// Uses the primary colours, to draw the eye.
    pub fn vibrant(mut self) -> Self {
        self.parts.is_vibrant = true;
        self
    }

    /// Has no round corners, for the whole width of a window.
    pub fn square(mut self) -> Self {
        self.parts.is_square = true;
        self
    }

    /// Whether it shows: a value, a signal or a closure. By default it does, until it is closed.
    pub fn open<M>(self, open: impl IntoModel<bool, M>) -> Self {
        Self { open: Some(open.into_model()), ..self }
    }

    /// Calls `callback` with false when the user closes it.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.on_change.push(Box::new(callback));
        self
    }
}

impl View for Banner {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { parts, open, on_change, .. } = self;
        let mut open = open.unwrap_or_else(|| Model::new(true));
        on_change.into_iter().for_each(|callback| open.on_change(callback));
        let (owner, shown) = (Owner::current(), Bind::new(open.clone()));
        Element::new().shrink(0).children(unfolding(shown, move || parts.view(&open, owner)))
    }

    fn into_element(mut self) -> Element {
        self.parts.style = std::mem::take(self.style_mut());
        plain(self)
    }
}
