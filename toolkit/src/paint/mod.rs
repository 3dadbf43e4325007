//! The display list: what widgets record, and both back ends play.

mod bitmap;
mod canvas;
mod list;
mod scene;
mod snap;
mod svg_path;

pub use bitmap::Bitmap;
pub(crate) use canvas::grow;
pub use canvas::{Brush, Canvas};
pub(crate) use list::{DisplayList, GlyphRun, Op, Outline, Paint, Shadow, trace_rounded};
pub(crate) use scene::{Scene, Step};
pub use snap::PixelGrid;
pub use svg_path::{PathError, parse_path};
