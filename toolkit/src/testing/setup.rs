//! The window that a harness starts with.

use std::rc::Rc;

use kurbo::Size;
use sprezza_theme::Theme;

use super::Harness;
use crate::ambient::{Ambient, Direction, ReducedMotion};
use crate::reactive::{self, IntoBind, OnPanic, Panic, Scope};
use crate::tree::View;
use crate::words::Words;

/// The settings of a [`Harness`]. By default: 800 × 600 at scale 1, with the default theme.
#[must_use]
pub struct Setup {
    pub(super) size: Size,
    pub(super) scale: f64,
    pub(super) ambient: Ambient,
    pub(super) screen_reader: bool,
    pub(super) atspi: bool,
    pub(super) system_fonts: bool,
    on_panic: Option<OnPanic>,
}

impl Harness {
    /// Starts from the default settings, to change some.
    pub fn setup() -> Setup {
        let size = Size::new(800.0, 600.0);
        Setup {
            size,
            scale: 1.0,
            ambient: Ambient::default(),
            screen_reader: true,
            atspi: false,
            system_fonts: false,
            on_panic: None,
        }
    }
}

impl Setup {
    /// The size of the window, in logical pixels. Each side is kept within 16,384 device pixels.
    pub fn size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        Self { size: Size::new(width.into(), height.into()), ..self }
    }

    /// Device pixels for each logical one, within 0.1 to 16. Anything that is not positive means 1.
    pub fn scale(self, scale: f64) -> Self {
        Self { scale, ..self }
    }

    /// The theme: a value, a signal or a closure.
    pub fn theme<M>(mut self, theme: impl IntoBind<Theme, M>) -> Self {
        self.ambient.theme = theme.into_bind();
        self
    }

    /// The direction of text.
    pub fn direction<M>(mut self, direction: impl IntoBind<Direction, M>) -> Self {
        self.ambient.direction = direction.into_bind();
        self
    }

    /// When animations jump to their ends.
    pub fn reduced_motion<M>(mut self, setting: impl IntoBind<ReducedMotion, M>) -> Self {
        self.ambient.reduced_motion = setting.into_bind();
        self
    }

    /// What components call the things that they name by themselves, such as "Close".
    pub fn words<M>(mut self, words: impl IntoBind<Words, M>) -> Self {
        self.ambient.words = words.into_bind();
        self
    }

    /// The locale that dates and times follow, as a BCP 47 tag; `en-US` by default.
    pub fn locale<M>(mut self, locale: impl IntoBind<String, M>) -> Self {
        self.ambient.locale = locale.into_bind();
        self
    }

    /// Whether a screen reader listens from the start. Without one, the first query starts one.
    pub fn screen_reader(self, screen_reader: bool) -> Self {
        Self { screen_reader, ..self }
    }

    /// Whether queries see what Orca gets on Linux, where much is put in a view's description.
    #[doc(hidden)]
    pub fn atspi(self, atspi: bool) -> Self {
        Self { atspi, ..self }
    }

    /// Lets this thread's text fall back to the machine's fonts, as an app's does. Pictures then
    /// differ between machines.
    pub fn system_fonts(self, system_fonts: bool) -> Self {
        Self { system_fonts, ..self }
    }

    /// Goes on after a panic in the app's code as an app does, and calls `callback` as
    /// [`App::on_panic`](crate::App::on_panic) would. Without this, such a panic fails the test. It holds
    /// for the whole thread, until the harness is dropped.
    pub fn on_panic(self, callback: impl Fn(&Panic) + 'static) -> Self {
        Self { on_panic: Some(Rc::new(callback)), ..self }
    }

    /// Builds the view and runs the first frame.
    pub fn start<V: View>(mut self, view: impl FnOnce() -> V) -> Harness {
        let listening = self.on_panic.take().map(reactive::listen);
        Harness::start(self, || {
            if let Some(listening) = listening {
                // A scope that is older than the view's ends after them, so it hears their clean-ups.
                Scope::current().child().run(|| reactive::on_cleanup(|| drop(listening)));
            }
            crate::app::WindowHandle::new().enter();
            view().into_element()
        })
    }
}
