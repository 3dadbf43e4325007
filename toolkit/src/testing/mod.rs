//! Runs an interface with no display, on a virtual clock.
//!
//! ```
//! use sprezza_toolkit::testing::Harness;
//! use sprezza_toolkit::{AccessRole, ViewExt, reactive::signal, views::Text};
//!
//! let mut ui = Harness::new(|| {
//!     let count = signal(0);
//!     Text::new(move || format!("Pressed {}", count.get())).on_press(move || count.update(|n| *n += 1))
//! });
//! ui.get(AccessRole::Button, "Pressed 0").click();
//! assert!(ui.find(AccessRole::Button, "Pressed 1").is_some());
//! ```

mod audit;
mod clipboard;
mod handle;
mod harness;
mod input;
mod query;
mod setup;
mod snapshot;
mod sound;
mod waiting;
mod windows;

pub use audit::{Fault, Finding};
pub use handle::Handle;
pub use harness::{Census, Harness};
pub use setup::Setup;

pub use crate::render::{Difference, Picture};
pub use crate::tree::Work;
