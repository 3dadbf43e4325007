//! The engine of Sprezza, and its unstyled building blocks. Apps depend on the `sprezza` crate,
//! which adds Material 3 and re-exports all of this.
//!
//! A module imports only from the floors below its own:
//!
//! | Floor | Modules |
//! |---|---|
//! | 13 | `debug` |
//! | 12 | [`testing`] |
//! | 11 | `app` |
//! | 10 | `window` |
//! | 9 | `inspector` |
//! | 8 | [`views`] |
//! | 7 | `passes`, `render` |
//! | 6 | `tree`, [`clipboard`] |
//! | 5 | [`style`], [`task`], [`text`], [`theme`] |
//! | 4 | [`motion`], [`paint`] |
//! | 3 | [`ambient`] |
//! | 2 | [`words`] |
//! | 1 | [`reactive`], `platform` |
//! | 0 | [`event`], `buffer`, `error`, `interner` |

#![warn(missing_debug_implementations)]

pub mod ambient;
mod app;
mod buffer;
pub mod clipboard;
mod debug;
mod error;
pub mod event;
#[cfg(inspector)]
pub mod inspector;
mod interner;
pub mod motion;
pub mod paint;
mod passes;
mod platform;
pub mod reactive;
mod render;
pub mod style;
pub mod task;
pub mod testing;
pub mod text;
pub mod theme;
mod tree;
pub mod views;
mod window;
pub mod words;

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
pub use {accesskit, kurbo, peniko};
