//! Turns image files into pixels, and keeps those. Nothing here knows of the tree.
//!
//! An [`Asset`] (`asset`) stands for an [`ImageSource`]. On other threads its file is read (`file`),
//! and decoded (`raster`, `profile`) and shrunk (`shrink`), or drawn (`vector`, `svg`). The file is
//! then dropped, and the pixels go to the one `cache`. Those who ask at once wait for one job (`joint`).

mod asset;
mod bytes;
mod cache;
mod file;
mod joint;
#[cfg(feature = "image")]
mod profile;
#[cfg(feature = "image")]
mod raster;
mod shrink;
mod source;
#[cfg(feature = "svg")]
pub(super) mod svg;
#[cfg(feature = "svg")]
mod vector;

pub(super) use asset::{Asset, suits};
pub(super) use cache::Pixels;
pub(super) use file::Header;
#[cfg(feature = "svg")]
pub(super) use shrink::shrink;
pub use source::ImageSource;
