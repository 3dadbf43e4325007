//! Encodes drawing for the GPU.

use kurbo::{Affine, BezPath};
use peniko::{BlendMode, Color, Compose, Fill, ImageBrush, Mix};

use super::play::More;
use crate::paint::Bitmap;

impl More for vello::Scene {
    fn fill_even_odd(&mut self, transform: Affine, path: &BezPath, color: Color) {
        self.fill(Fill::EvenOdd, transform, color, None, path);
    }

    fn bitmap(&mut self, transform: Affine, bitmap: &Bitmap, tint: Option<Color>) {
        let rect = bitmap.size().to_rect();
        if tint.is_some() {
            self.push_layer(Fill::NonZero, BlendMode::default(), 1.0, transform, &rect);
        }
        self.draw_image(&ImageBrush::new(bitmap.data().clone()), transform);
        if let Some(tint) = tint {
            self.push_layer(
                Fill::NonZero,
                BlendMode::new(Mix::Normal, Compose::SrcAtop),
                1.0,
                transform,
                &rect,
            );
            self.fill(Fill::NonZero, transform, tint, None, &rect);
            self.pop_layer();
            self.pop_layer();
        }
    }
}
