//! The pixel loops of Sprezza's CPU back end: Vello works out what a shape covers once, and these put
//! it on the screen in every frame after that.
//!
//! They are a crate so that a debug build can optimise them alone. It is a private part of
//! `sprezza-toolkit`, and any release may change it.

mod area;
mod backdrop;
mod blend;
mod mask;
mod queue;
mod surface;

pub use area::Area;
pub use backdrop::Backdrop;
pub use mask::{Mask, Masks, Stamp, Stretch};
pub use queue::Queue;
pub use surface::{Surface, to_rgba};
