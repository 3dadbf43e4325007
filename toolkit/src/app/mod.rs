//! Opens a window on the desktop, and runs it.

mod desktop;
mod logger;
mod open;
mod pacer;
mod runner;
mod screen;
mod settings;
mod translate;

use kurbo::Size;
use sprezza_theme::Theme;

use crate::ambient::{Ambient, Direction, ReducedMotion};
use crate::error::Result;
use crate::reactive::IntoBind;
use crate::render::Renderer;
use crate::tree::View;

/// An application with one window.
///
/// ```no_run
/// use sprezza_toolkit::{App, theme::Theme, views::Text};
///
/// fn main() -> sprezza_toolkit::Result<()> {
///     App::new("Hello").theme(Theme::from_seed(0x006A6A)).run(|| Text::new("Hello"))
/// }
/// ```
pub struct App {
    title: String,
    size: Size,
    scale: Option<f64>,
    renderer: Renderer,
    ambient: Ambient,
}

impl App {
    /// An app whose window has this title.
    pub fn new(title: impl Into<String>) -> Self {
        let size = Size::new(800.0, 600.0);
        Self { title: title.into(), size, scale: None, renderer: Renderer::Auto, ambient: Ambient::default() }
    }

    /// The window's first size in logical pixels, 800 × 600 by default. Each side is kept within 1
    /// to 16,384 device pixels.
    pub fn size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        Self { size: Size::new(width.into(), height.into()), ..self }
    }

    /// Device pixels for each logical one, within 0.1 to 16, in place of the display's own scale.
    pub fn scale(self, scale: f64) -> Self {
        Self { scale: Some(scale), ..self }
    }

    /// Which back end draws.
    pub fn renderer(self, renderer: Renderer) -> Self {
        Self { renderer, ..self }
    }

    /// The theme: a value, a signal or a closure. A change fades over.
    pub fn theme<M>(mut self, theme: impl IntoBind<Theme, M>) -> Self {
        self.ambient.theme = theme.into_bind();
        self
    }

    /// The direction of text.
    pub fn direction<M>(mut self, direction: impl IntoBind<Direction, M>) -> Self {
        self.ambient.direction = direction.into_bind();
        self
    }

    /// When animations jump to their ends. By default the desktop's setting decides.
    pub fn reduced_motion<M>(mut self, setting: impl IntoBind<ReducedMotion, M>) -> Self {
        self.ambient.reduced_motion = setting.into_bind();
        self
    }

    /// Opens the window with what `view` returns, and runs until it is closed. Call it once, on
    /// the main thread.
    ///
    /// Unless the app has set a [`log`] logger, Sprezza's warnings go to standard error;
    /// `SPREZZA_LOG=info` adds which back end draws, and `trace` a line for each frame.
    ///
    /// # Errors
    /// If there is no display, a system library is missing, or the GPU was asked for and fails.
    pub fn run<V: View>(self, view: impl FnOnce() -> V + 'static) -> Result<()> {
        logger::install();
        crate::text::allow_system_fonts();
        runner::run(
            Self { renderer: self.renderer.or_from_env()?, ..self },
            Box::new(|| view().into_element()),
        )
    }
}
