//! Describing a window, and asking for it.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::mem::ManuallyDrop;
use std::panic::Location;

use kurbo::Size;

use super::WindowHandle;
use crate::reactive::{Bind, IntoBind, Scope, guard_at};
use crate::tree::{Element, View};
use crate::views::ImageSource;

/// Another window of a running [`App`](super::App), with the app's theme and direction. All windows
/// run on one thread, so they share signals as any two views do.
///
/// ```
/// use sprezza_toolkit::{ViewExt, Window, reactive::signal, testing::Harness, views::Text};
///
/// let count = signal(0);
/// let mut first = Harness::new(|| Text::new(move || count.get().to_string()));
/// let handle = Window::new(move || format!("Pressed {} times", count.get()))
///     .size(320, 200)
///     .open(move || Text::new("Add one").on_press(move || count.update(|n| *n += 1)));
///
/// let mut second = first.opened_window().unwrap();
/// second.get(sprezza_toolkit::AccessRole::Button, "Add one").click();
/// assert_eq!(first.names(sprezza_toolkit::AccessRole::Label), ["1"]);
/// handle.close();
/// ```
#[must_use]
pub struct Window {
    pub(super) title: Bind<String>,
    pub(crate) size: Size,
    pub(super) min_size: Option<Size>,
    pub(super) max_size: Option<Size>,
    pub(super) icon: Option<ImageSource>,
    is_detached: bool,
}

/// A window that has been asked for, and that the desktop has not yet made.
pub(crate) struct Request {
    pub window: Window,
    pub handle: WindowHandle,
    /// The window whose signals this one may read.
    pub opener: Option<WindowHandle>,
    pub view: Box<dyn FnOnce() -> Element>,
}

thread_local! {
    static REQUESTS: ManuallyDrop<RefCell<VecDeque<Request>>> = ManuallyDrop::default();
}

impl Request {
    /// The oldest whose window has not been closed meanwhile.
    pub(crate) fn next() -> Option<Self> {
        std::iter::from_fn(|| REQUESTS.with(|requests| requests.borrow_mut().pop_front()))
            .find(|request| request.handle.is_open())
    }
}

impl Window {
    /// A window with this title: a value, a signal or a closure.
    pub fn new<M>(title: impl IntoBind<String, M>) -> Self {
        let size = Size::new(800.0, 600.0);
        Self {
            title: title.into_bind(),
            size,
            min_size: None,
            max_size: None,
            icon: None,
            is_detached: false,
        }
    }

    /// The window that the calling view, handler or task is in. Outside any, a closed one.
    pub fn current() -> WindowHandle {
        WindowHandle::of(Scope::current())
    }

    /// Its first size in logical pixels, 800 × 600 by default. Each side is kept within its limits,
    /// and within 1 to 16,384 device pixels.
    pub fn size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        Self { size: Size::new(width.into(), height.into()), ..self }
    }

    /// The least size that the user can give it. A side that is not finite has no limit.
    pub fn min_size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        Self { min_size: Some(Size::new(width.into(), height.into())), ..self }
    }

    /// The greatest size, which gives way to the least. A side that is not finite has no limit.
    pub fn max_size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        Self { max_size: Some(Size::new(width.into(), height.into())), ..self }
    }

    /// Its icon on Windows and X11. Wayland and macOS take the icon from the installed app.
    pub fn icon(self, icon: impl Into<ImageSource>) -> Self {
        Self { icon: Some(icon.into()), ..self }
    }

    /// Promises that it reads no signal made in the window that opens it. That one's views, signals
    /// and tasks can then end as soon as it closes; otherwise they go on, unseen, until this closes too.
    pub fn detached(self) -> Self {
        Self { is_detached: true, ..self }
    }

    /// Opens it with what `view` returns, once the calling code has returned. If the desktop refuses,
    /// or `view` panics, the log says why and the handle is closed.
    #[track_caller]
    pub fn open<V: View>(self, view: impl FnOnce() -> V + 'static) -> WindowHandle {
        let origin = Location::caller();
        let request = self.request(move || {
            guard_at("the view of the window opened", || Some(origin), || view().into_element())
                .unwrap_or_else(|| {
                    Self::current().close();
                    Element::new()
                })
        });
        let handle = request.handle;
        REQUESTS.with(|requests| requests.borrow_mut().push_back(request));
        handle
    }

    pub(super) fn request<V: View>(self, view: impl FnOnce() -> V + 'static) -> Request {
        let (handle, opener) = (WindowHandle::new(), (!self.is_detached).then(Self::current));
        let view = Box::new(move || {
            handle.enter();
            view().into_element()
        });
        Request { window: self, handle, opener, view }
    }
}
