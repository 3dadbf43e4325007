//! The engine of Sprezza, and its unstyled building blocks. Apps depend on the `sprezza` crate,
//! which adds Material 3 and re-exports all of this.
//!
//! A module imports only from the floors below its own:
//!
//! | Floor | Modules |
//! |---|---|
//! | 8 | `app`, [`testing`] |
//! | 7 | `window` |
//! | 6 | `inspector` |
//! | 5 | [`views`] |
//! | 4 | `passes`, `render` |
//! | 3 | `tree` |
//! | 2 | [`style`], [`task`], [`text`], [`themes`] |
//! | 1 | [`motion`], [`paint`] |
//! | 0 | [`reactive`], [`ambient`], [`event`], [`clipboard`], `error` |

pub mod ambient;
mod app;
pub mod clipboard;
mod error;
pub mod event;
#[cfg(inspector)]
pub mod inspector;
pub mod motion;
pub mod paint;
mod passes;
pub mod reactive;
mod render;
pub mod style;
pub mod task;
pub mod testing;
pub mod text;
pub mod themes;
mod tree;
pub mod views;
mod window;

pub use accesskit::Role as AccessRole;
#[cfg(feature = "file-dialogs")]
pub use app::FileDialog;
pub use app::{App, Window, WindowHandle};
pub use error::{Error, ErrorKind, Result};
pub use render::Renderer;
pub use style::Styled;
pub use tree::{
    AccessCx, ArrangeCx, Available, Children, Cx, Element, EventCx, ExitHold, FocusStep, MeasureCx, PaintCx,
    View, ViewRef, Widget,
};
pub use views::ViewExt;
pub use {accesskit, kurbo, peniko, sprezza_theme as theme};
