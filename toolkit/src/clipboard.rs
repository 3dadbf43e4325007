//! Text on the desktop's clipboard.
//!
//! A thread that has started a [`Harness`](crate::testing::Harness) uses one in memory instead, so
//! that tests neither need a desktop nor disturb it.
//!
//! ```
//! use sprezza_toolkit::{clipboard, testing::Harness, views::Block};
//!
//! let _ui = Harness::new(Block::new);
//! clipboard::set_text("Hello")?;
//! assert_eq!(clipboard::text()?, "Hello");
//! # sprezza_toolkit::Result::<()>::Ok(())
//! ```

use std::cell::RefCell;
use std::fmt::Display;
use std::time::Duration;

use crate::error::{Error, ErrorKind, Result};
use crate::task;

/// What tests have for a clipboard.
#[derive(Default)]
pub(crate) struct Memory {
    text: String,
    /// How long [`fetch_text`] takes.
    pub delay: Duration,
    pub is_broken: bool,
}

thread_local! {
    /// It stays open, because on X11 what was copied is served by whoever copied it.
    static DESKTOP: RefCell<Option<arboard::Clipboard>> = const { RefCell::new(None) };
    static MEMORY: RefCell<Option<Memory>> = const { RefCell::new(None) };
}

/// The text on the clipboard, which is empty if it holds none.
///
/// This waits for the program that copied it, which can take many seconds if that has hung. In a handler,
/// use [`fetch_text`].
///
/// # Errors
/// If there is no clipboard, or it cannot be read.
pub fn text() -> Result<String> {
    in_memory(|memory| memory.text.clone()).unwrap_or_else(|| on_desktop(read))
}

/// The same as [`text`], while the windows go on.
///
/// ```
/// use sprezza_toolkit::{ViewExt, clipboard, reactive::signal, task, views::Text};
///
/// let address = signal(String::new());
/// let paste = Text::new("Paste address").on_press(move || {
///     task::spawn(async move { address.set(clipboard::fetch_text().await.unwrap_or_default()) });
/// });
/// ```
///
/// # Errors
/// If there is no clipboard, or it cannot be read.
pub async fn fetch_text() -> Result<String> {
    let Some(delay) = delay() else {
        return task::blocking(|| read(&mut arboard::Clipboard::new().map_err(unusable)?)).await;
    };
    let text = text();
    if !delay.is_zero() {
        task::sleep(delay).await;
    }
    text
}

/// Puts `text` on the clipboard. On Linux it outlasts the app only if a clipboard manager is running.
///
/// # Errors
/// If there is no clipboard, or it cannot be written. X11 takes just under 16 MiB. The clipboard then
/// keeps what it had.
pub fn set_text(text: impl Into<String>) -> Result<()> {
    let mut text = text.into();
    in_memory(|memory| memory.text = std::mem::take(&mut text)).unwrap_or_else(|| {
        #[cfg(target_os = "linux")]
        check_length(text.len())?;
        on_desktop(|desktop| desktop.set_text(text).map_err(unusable))
    })
}

/// X11 would accept a longer text, and then hand it to no program that asks.
#[cfg(target_os = "linux")]
fn check_length(bytes: usize) -> Result<()> {
    /// The longest request, less room for its header.
    const MOST: usize = (16 << 20) - 64;
    // This is how arboard chooses between the two.
    let is_wayland = || {
        std::env::var_os("WAYLAND_DISPLAY").is_some()
            && wl_clipboard_rs::utils::is_primary_selection_supported().is_ok()
    };
    if bytes <= MOST || is_wayland() {
        return Ok(());
    }
    Err(unusable(format_args!("the text has {bytes} bytes, and X11 takes at most {MOST}")))
}

fn read(desktop: &mut arboard::Clipboard) -> Result<String> {
    match desktop.get_text() {
        Err(arboard::Error::ContentNotAvailable) => Ok(String::new()),
        result => result.map_err(unusable),
    }
}

fn on_desktop<R>(f: impl FnOnce(&mut arboard::Clipboard) -> Result<R>) -> Result<R> {
    DESKTOP.with_borrow_mut(|open| match open {
        Some(desktop) => f(desktop),
        None => f(open.insert(arboard::Clipboard::new().map_err(unusable)?)),
    })
}

/// `None` if this thread uses the desktop's.
fn in_memory<R>(f: impl FnOnce(&mut Memory) -> R) -> Option<Result<R>> {
    MEMORY.with_borrow_mut(|memory| {
        let memory = memory.as_mut()?;
        Some(if memory.is_broken { Err(unusable("the test has broken it")) } else { Ok(f(memory)) })
    })
}

fn unusable(cause: impl Display) -> Error {
    Error::new(ErrorKind::Clipboard, format!("cannot use the clipboard: {cause}"))
}

fn delay() -> Option<Duration> {
    MEMORY.with_borrow(|memory| Some(memory.as_ref()?.delay))
}

/// Whether [`text`] has nobody to wait for.
pub(crate) fn is_instant() -> bool {
    delay() == Some(Duration::ZERO)
}

/// Leaves the desktop's clipboard alone from now on, on this thread.
pub(crate) fn keep_in_memory() {
    set_up_memory(|_| {});
}

pub(crate) fn set_up_memory(change: impl FnOnce(&mut Memory)) {
    MEMORY.with_borrow_mut(|memory| change(memory.get_or_insert_default()));
}
