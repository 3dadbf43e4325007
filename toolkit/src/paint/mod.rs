//! The display list: what widgets record, and both back ends play.

mod bitmap;
mod brush;
mod canvas;
mod list;
mod scene;
mod shadow;
mod snap;
mod svg_path;

pub use bitmap::Bitmap;
pub(crate) use bitmap::WeakBitmap;
pub use brush::Brush;
pub(crate) use brush::{Palette, Spread};
pub use canvas::Canvas;
pub(crate) use canvas::{MAX_DASHES, PathMeasures, grow, most_elements};
pub(crate) use list::{DisplayList, GlyphRun, Op, Outline, Paint, SharedPath, trace_ring, trace_rounded};
pub(crate) use scene::{Scene, Step};
pub(crate) use shadow::Shadow;
pub use snap::PixelGrid;
pub(crate) use snap::{snap_motion, snap_text};
pub use svg_path::{PathError, parse_path};

/// Shapes that reach further than this are not drawn: they would only stall the rasteriser.
const MAX_EXTENT: f64 = 1e9;
