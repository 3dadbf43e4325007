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

use crate::error::{Error, ErrorKind, Result};

enum Clipboard {
    /// It stays open, because on X11 what was copied is served by whoever copied it.
    Desktop(arboard::Clipboard),
    Memory(String),
}

thread_local! {
    static OPEN: RefCell<Option<Clipboard>> = const { RefCell::new(None) };
}

/// The text on the clipboard, which is empty if it holds none.
///
/// # Errors
/// If there is no clipboard, or it cannot be read.
pub fn text() -> Result<String> {
    with(|clipboard| match clipboard {
        Clipboard::Desktop(desktop) => match desktop.get_text() {
            Err(arboard::Error::ContentNotAvailable) => Ok(String::new()),
            result => result,
        },
        Clipboard::Memory(text) => Ok(text.clone()),
    })
}

/// Puts `text` on the clipboard. On Linux it outlasts the app only if a clipboard manager is running.
///
/// # Errors
/// If there is no clipboard, or it cannot be written.
pub fn set_text(text: impl Into<String>) -> Result<()> {
    let text = text.into();
    with(|clipboard| match clipboard {
        Clipboard::Desktop(desktop) => desktop.set_text(text),
        Clipboard::Memory(held) => {
            *held = text;
            Ok(())
        }
    })
}

fn with<R>(f: impl FnOnce(&mut Clipboard) -> Result<R, arboard::Error>) -> Result<R> {
    let result = OPEN.with_borrow_mut(|open| match open {
        Some(clipboard) => f(clipboard),
        None => f(open.insert(Clipboard::Desktop(arboard::Clipboard::new()?))),
    });
    result.map_err(|cause| Error::new(ErrorKind::Clipboard, format!("cannot use the clipboard: {cause}")))
}

/// Leaves the desktop's clipboard alone from now on, on this thread.
pub(crate) fn keep_in_memory() {
    OPEN.with_borrow_mut(|open| {
        if !matches!(open, Some(Clipboard::Memory(_))) {
            *open = Some(Clipboard::Memory(String::new()));
        }
    });
}
