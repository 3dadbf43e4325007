//! The showcase of Sprezza. It is a library too, so that tests can open its pages.

#![doc(hidden)]

mod look;
mod pages;
mod parts;
mod shell;
mod source;
mod visit;

pub use look::Look;
pub use pages::{PAGES, Page, page};
pub use shell::gallery;
