//! A picture inside an SVG icon.

use std::cell::RefCell;

use kurbo::{Affine, Rect};
use peniko::Color;
use resvg::tiny_skia::Pixmap;

use crate::paint::{Bitmap, Canvas};
use crate::views::assets::shrink;

/// An icon is seldom drawn larger than this, and shrinking from it is quick.
const MAX_SIDE: f64 = 256.0;

pub(super) struct Inlay {
    whole: Bitmap,
    /// At the size that it was last drawn at.
    shrunk: RefCell<Bitmap>,
    /// Its box in its own pixels, and the way from there to the grid.
    rect: Rect,
    transform: Affine,
}

impl Inlay {
    pub(super) fn new(png: &[u8], transform: Affine) -> Option<Self> {
        let pixmap = Pixmap::decode_png(png).ok()?;
        let size = (pixmap.width(), pixmap.height());
        let rect = Rect::new(0.0, 0.0, size.0.into(), size.1.into());
        let whole = scaled(&pixmap.take_demultiplied(), size, MAX_SIDE / rect.size().max_side())?;
        Some(Self { shrunk: RefCell::new(whole.clone()), whole, rect, transform })
    }

    pub(super) fn rect(&self) -> Rect {
        self.rect
    }

    pub(super) fn bytes(&self) -> usize {
        self.whole.data().data.len()
    }

    /// `zoom` is in device pixels to a grid unit.
    pub(super) fn paint(&self, canvas: &mut Canvas<'_>, zoom: f64, opacity: f32) {
        let shown = self.rect.size().max_side() * self.transform.determinant().abs().sqrt() * zoom;
        let (whole, most, mut shrunk) =
            (self.whole.data(), self.whole.size().max_side(), self.shrunk.borrow_mut());
        if (shrunk.size().max_side() - shown.min(most)).abs() > 1.0
            && let Some(new) = scaled(whole.data.data(), (whole.width, whole.height), shown / most)
        {
            *shrunk = new;
        }
        canvas.transformed(self.transform, |canvas| {
            canvas.faded_bitmap(&shrunk, self.rect, Color::TRANSPARENT, opacity)
        });
    }
}

/// It is never enlarged.
fn scaled(pixels: &[u8], from: (u32, u32), by: f64) -> Option<Bitmap> {
    let [width, height] =
        [from.0, from.1].map(|side| ((f64::from(side) * by.min(1.0)).round() as u32).max(1));
    Bitmap::from_rgba(width, height, shrink(pixels, from, (width, height))).ok()
}
