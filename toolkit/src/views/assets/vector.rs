//! SVG as an image.

use kurbo::Size;
use resvg::tiny_skia::{Pixmap, Transform};

use super::svg::{self, Rules};

const RULES: Rules = Rules {
    purpose: "an image",
    mebibytes: 16,
    elements: 200_000,
    links: 1024,
    megapixels: 32,
    refused: &["tref"],
    current_color: None,
};
/// Layout cannot use a size beyond this.
const MAX_SIDE: f64 = 1e6;

pub(super) fn measure(bytes: &[u8]) -> Result<Size, String> {
    let size = svg::size(bytes, &RULES)?;
    let size = Size::new(size.width().into(), size.height().into());
    Ok(size * (MAX_SIDE / size.max_side()).min(1.0))
}

pub(super) fn render(bytes: &[u8], (width, height): (u32, u32)) -> Result<Vec<u8>, String> {
    let tree = svg::tree(bytes, &RULES)?;
    let mut pixmap = Pixmap::new(width, height).ok_or("there is no room to draw it in")?;
    let scale =
        Transform::from_scale(width as f32 / tree.size().width(), height as f32 / tree.size().height());
    resvg::render(&tree, scale, &mut pixmap.as_mut());
    Ok(pixmap.take_demultiplied())
}
