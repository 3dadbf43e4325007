//! Pictures.
//!
//! While an image is near the window (`picture`), its `loader` gets pixels from `assets` at the size that
//! it is shown at. Each new picture fades in over the one before (`slides`).

mod fit;
mod loader;
mod picture;
mod slides;

use std::rc::Rc;

use peniko::Color;
use sprezza_theme::Role;

pub use self::fit::ImageFit;
use self::loader::Loader;
use self::picture::{BROKEN, FADED_IN, PLACEHOLDER, Picture};
pub use super::assets::ImageSource;
use crate::error::Error;
use crate::reactive::{Bind, IntoBind};
use crate::style::{Length, Style, Styled, Value, props, shared};
use crate::tree::{Element, View};

/// A picture, cut to its corners. Its [`label`](crate::ViewExt::label) is its alternative text, and
/// screen readers skip it if it has none.
///
/// A file is decoded on another thread once the image is near the window, and fades in over a placeholder
/// or the picture before it. Images of one file share their pixels. One that cannot be shown gets the
/// placeholder, with a mark on it, and says why in the log and to
/// [`on_error`](Self::on_error). [`ImageSource`] lists the formats and the limits.
///
/// ```
/// use sprezza_toolkit::views::{Image, ImageFit};
/// use sprezza_toolkit::{Styled, ViewExt, reactive::signal, testing::Harness};
///
/// let problem = signal(String::new());
/// let mut ui = Harness::new(|| {
///     Image::new("missing.jpg")
///         .fit(ImageFit::Contain)
///         .on_error(move |error| problem.set(error.to_string()))
///         .size(160)
///         .corner(12)
///         .label("The harbour at dusk")
/// });
/// ui.wait_for_jobs();
/// assert!(problem.get().starts_with("missing.jpg: "));
/// ```
#[must_use]
pub struct Image {
    source: Bind<ImageSource>,
    fit: Bind<ImageFit>,
    on_error: Option<Rc<dyn Fn(Error)>>,
    element: Element,
}

impl Image {
    /// Shows `source`, a logical pixel for each of its own. Given only a width or a height, it keeps
    /// its proportions. Given both, or an aspect ratio, nothing around it moves when it has loaded.
    #[track_caller]
    pub fn new<M>(source: impl IntoBind<ImageSource, M>) -> Self {
        Self { source: source.into_bind(), fit: Bind::default(), on_error: None, element: Element::new() }
    }

    /// How it sits in a box of another shape. By default it covers the box.
    pub fn fit<M>(self, fit: impl IntoBind<ImageFit, M>) -> Self {
        Self { fit: fit.into_bind(), ..self }
    }

    /// A colour over the image, which keeps the image's own transparency.
    pub fn tint<M>(self, color: impl IntoBind<Value<Color>, M>) -> Self {
        self.set(props::TINT, color)
    }

    /// The colour that stands in for it while it loads, and if it fails.
    pub fn placeholder_color<M>(self, color: impl IntoBind<Value<Color>, M>) -> Self {
        self.set(PLACEHOLDER, color)
    }

    /// Calls `callback` with the reason when a source cannot be shown.
    pub fn on_error(self, callback: impl Fn(Error) + 'static) -> Self {
        Self { on_error: Some(Rc::new(callback)), ..self }
    }
}

impl View for Image {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let look = shared(|| {
            Style::new()
                .size(Length::Fit)
                .set(props::IS_PICTURE, true)
                .set(PLACEHOLDER, Role::SurfaceContainerHighest)
                .set(BROKEN, Role::OnSurfaceVariant)
        });
        let loader = Loader::follow(self.source.cached(), self.on_error);
        Element::new().style(look).set(FADED_IN, loader.count).attach(Picture::new(loader, self.fit.cached()))
    }
}
