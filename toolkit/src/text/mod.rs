//! Shaping and line breaking.

mod fonts;
mod paragraph;

pub(crate) use fonts::{allow_system_fonts, shaped_count};
pub use paragraph::{Paragraph, TextFormat};
