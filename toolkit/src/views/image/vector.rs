//! SVG.

use kurbo::Size;
use resvg::tiny_skia::{Pixmap, Transform};

use super::original::{Content, Original};
use crate::views::icon::svg::{self, Rules};

const RULES: Rules =
    Rules { purpose: "an image", mebibytes: 16, elements: 200_000, links: 1024, refused: &["image"] };
/// Layout cannot use a size beyond this.
const MAX_SIDE: f64 = 1e6;

pub(super) fn open(bytes: &[u8]) -> Result<Original, String> {
    let tree = svg::tree(bytes, &RULES)?;
    let size = Size::new(tree.size().width().into(), tree.size().height().into());
    let size = size * (MAX_SIDE / size.max_side()).min(1.0);
    Ok(Original { size, content: Content::Vector(Box::new(tree)) })
}

pub(super) fn render(tree: &usvg::Tree, (width, height): (u32, u32)) -> Result<Vec<u8>, String> {
    let mut pixmap = Pixmap::new(width, height).ok_or("there is no room to draw it in")?;
    let scale =
        Transform::from_scale(width as f32 / tree.size().width(), height as f32 / tree.size().height());
    resvg::render(tree, scale, &mut pixmap.as_mut());
    Ok(pixmap.take_demultiplied())
}
