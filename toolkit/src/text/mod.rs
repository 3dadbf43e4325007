//! Fonts, shaping and line breaking, and the sorting and searching of text.

mod alphabet;
pub(crate) mod edit;
mod fallback;
mod fonts;
mod glyphs;
mod line;
mod paragraph;
mod rich;
mod rows;
mod search;
mod sheet;
mod tabs;

pub use alphabet::{Alphabet, SortKey};
pub use fonts::add_font;
pub(crate) use fonts::{Face, allow_system_fonts, shaped_count};
pub(crate) use paragraph::within_limit;
pub use paragraph::{Paragraph, TextFormat};
pub(crate) use rich::{Pen, Rich};
pub(crate) use rows::{Caret, Row, Rows};
pub use search::Search;
pub(crate) use sheet::{Setting, Sheet};
