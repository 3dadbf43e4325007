//! Themes and their tokens, and changing theme while the app runs.
//!
//! A [`Theme`] gives each [`Token`] a value, and one seed colour makes a whole one.
//!
//! Any signal or closure can be an app's theme, and each change fades over the new theme's
//! `Time::ThemeChange`. [`Themes`] adds names, the desktop's settings and callbacks, and
//! [`ThemeFile`] follows a file.

mod file;
mod set;

pub use file::ThemeFile;
pub use set::{Mode, Themes};
pub use sprezza_theme::*;
