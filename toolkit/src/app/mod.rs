//! Opens windows on the desktop, and runs them.

mod cursor;
mod desktop;
mod dress;
mod drops;
#[cfg(feature = "file-dialogs")]
mod file_dialog;
mod handle;
mod ime;
#[cfg(target_os = "linux")]
mod keystrokes;
mod logger;
mod open;
mod pacer;
#[cfg(target_os = "macos")]
mod quit;
mod runner;
mod screen;
mod settings;
mod translate;
mod unseen;
mod window;
#[cfg(target_os = "linux")]
mod x_server;

use std::rc::Rc;

use sprezza_theme::Theme;

#[cfg(feature = "file-dialogs")]
pub use self::file_dialog::FileDialog;
pub use self::handle::WindowHandle;
pub(crate) use self::window::Request;
pub use self::window::Window;
use crate::ambient::{Ambient, Direction, ReducedMotion};
use crate::error::Result;
use crate::reactive::{self, IntoBind, OnPanic, Panic};
use crate::render::Renderer;
use crate::tree::View;
use crate::views::ImageSource;
use crate::words::Words;

/// An application, and its first window. [`Window`] opens more.
///
/// ```no_run
/// use sprezza_toolkit::{App, theme::Theme, views::Text};
///
/// fn main() -> sprezza_toolkit::Result<()> {
///     App::new("Hello").theme(Theme::from_seed(0x006A6A)).run(|| Text::new("Hello"))
/// }
/// ```
#[must_use]
pub struct App {
    window: Window,
    shared: Shared,
    on_panic: Vec<OnPanic>,
}

/// What all windows have in common.
#[derive(Default)]
struct Shared {
    scale: Option<f64>,
    renderer: Renderer,
    ambient: Ambient,
    on_frame: Vec<Rc<dyn Fn()>>,
}

impl App {
    /// An app whose first window has this title: a value, a signal or a closure.
    pub fn new<M>(title: impl IntoBind<String, M>) -> Self {
        let app = Self { window: Window::new(title), shared: Shared::default(), on_panic: Vec::new() };
        sys_locale::get_locale().into_iter().fold(app, Self::locale)
    }

    /// The first window's [size](Window::size), 800 × 600 logical pixels by default.
    pub fn size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        Self { window: self.window.size(width, height), ..self }
    }

    /// The first window's [least size](Window::min_size).
    pub fn min_size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        Self { window: self.window.min_size(width, height), ..self }
    }

    /// The first window's [greatest size](Window::max_size).
    pub fn max_size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        Self { window: self.window.max_size(width, height), ..self }
    }

    /// The first window's [icon](Window::icon).
    pub fn icon(self, icon: impl Into<ImageSource>) -> Self {
        Self { window: self.window.icon(icon), ..self }
    }

    /// Device pixels for each logical one, within 0.1 to 16, in place of the display's own scale.
    pub fn scale(mut self, scale: f64) -> Self {
        self.shared.scale = Some(scale);
        self
    }

    /// Which back end draws.
    pub fn renderer(mut self, renderer: Renderer) -> Self {
        self.shared.renderer = renderer;
        self
    }

    /// The theme: a value, a signal or a closure. A change fades over.
    pub fn theme<M>(mut self, theme: impl IntoBind<Theme, M>) -> Self {
        self.shared.ambient.theme = theme.into_bind();
        self
    }

    /// The direction of text.
    pub fn direction<M>(mut self, direction: impl IntoBind<Direction, M>) -> Self {
        self.shared.ambient.direction = direction.into_bind();
        self
    }

    /// When animations jump to their ends. By default the desktop's setting decides.
    pub fn reduced_motion<M>(mut self, setting: impl IntoBind<ReducedMotion, M>) -> Self {
        self.shared.ambient.reduced_motion = setting.into_bind();
        self
    }

    /// What components call the things that they name by themselves, such as "Close".
    pub fn words<M>(mut self, words: impl IntoBind<Words, M>) -> Self {
        self.shared.ambient.words = words.into_bind();
        self
    }

    /// The locale that dates and times follow, as a BCP 47 tag; the desktop's by default.
    pub fn locale<M>(mut self, locale: impl IntoBind<String, M>) -> Self {
        self.shared.ambient.locale = locale.into_bind();
        self
    }

    /// Calls `callback` after each frame that any window draws, as for a count of frames. It asks for none.
    pub fn on_frame(mut self, callback: impl Fn() + 'static) -> Self {
        self.shared.on_frame.push(Rc::new(callback));
        self
    }

    /// Calls `callback` after each panic in a handler, an effect, a closure or a task, once the log has
    /// it. The app goes on, unless this [quits](Self::quit).
    ///
    /// It is called before the next frame, when no signal is borrowed, so it can read them all to save.
    ///
    /// ```no_run
    /// use sprezza_toolkit::{App, reactive::signal, views::TextInput};
    ///
    /// let draft = signal(String::new());
    /// let app = App::new("Notes").on_panic(move |_| {
    ///     _ = std::fs::write("rescued.txt", draft.get());
    ///     App::quit();
    /// });
    /// app.run(move || TextInput::new(draft))?;
    /// # Ok::<(), sprezza_toolkit::Error>(())
    /// ```
    pub fn on_panic(mut self, callback: impl Fn(&Panic) + 'static) -> Self {
        self.on_panic.push(Rc::new(callback));
        self
    }

    /// Opens the first window with what `view` returns, and runs until the last one has closed. Call
    /// it once, on the main thread.
    ///
    /// Unless the app has set a [`log`] logger, Sprezza's warnings go to standard error;
    /// `SPREZZA_LOG=info` adds which back end draws, and `trace` a line for each frame.
    ///
    /// # Errors
    /// If there is no display or it is lost, a system library is missing, or the GPU was asked for and
    /// fails.
    ///
    /// # Panics
    /// If `view` does, since there is then no app to go on with.
    pub fn run<V: View>(self, view: impl FnOnce() -> V + 'static) -> Result<()> {
        logger::install();
        crate::text::allow_system_fonts();
        let renderer = self.shared.renderer.or_from_env()?;
        let on_panic = self.on_panic;
        let _listening =
            reactive::listen(Rc::new(move |panic: &Panic| on_panic.iter().for_each(|hear| hear(panic))));
        runner::run(Shared { renderer, ..self.shared }, self.window.request(view))
    }

    /// Closes every window without asking, so that [`run`](Self::run) returns.
    pub fn quit() {
        WindowHandle::all().into_iter().for_each(WindowHandle::close);
    }
}
