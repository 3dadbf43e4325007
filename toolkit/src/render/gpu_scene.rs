//! Encodes drawing for the GPU.

use kurbo::{Affine, BezPath, Rect, Stroke};
use peniko::{BlendMode, BrushRef, Color, Compose, Fill, ImageBrush, Mix};
use vello::Glyph;

use super::play::Backend;
use crate::paint::{Bitmap, GlyphRun, Paint, Shadow};

fn brush(paint: &Paint) -> BrushRef<'_> {
    match paint {
        Paint::Solid(color) => BrushRef::Solid(*color),
        Paint::Gradient(gradient) => BrushRef::Gradient(gradient),
    }
}

impl Backend for vello::Scene {
    fn fill_rect(&mut self, transform: Affine, rect: Rect, paint: &Paint) {
        Self::fill(self, Fill::NonZero, transform, brush(paint), None, &rect);
    }

    fn fill(&mut self, transform: Affine, path: &BezPath, paint: &Paint) {
        Self::fill(self, Fill::NonZero, transform, brush(paint), None, path);
    }

    fn stroke(&mut self, transform: Affine, path: &BezPath, stroke: &Stroke, paint: &Paint) {
        Self::stroke(self, stroke, transform, brush(paint), None, path);
    }

    fn glyphs(&mut self, transform: Affine, run: &GlyphRun, color: Color, hint: bool) {
        self.draw_glyphs(&run.font)
            .transform(transform)
            .glyph_transform(run.skew)
            .font_size(run.size)
            .hint(hint)
            .normalized_coords(&run.variations)
            .brush(color)
            .draw(Fill::NonZero, run.glyphs.iter().map(|&(id, x, y)| Glyph { id, x, y }));
    }

    fn shadow(&mut self, transform: Affine, area: &BezPath, shadow: &Shadow) {
        let Shadow { rect, radius, deviation, color, .. } = *shadow;
        self.draw_blurred_rounded_rect_in(area, transform, rect, color, radius, deviation, false);
    }

    fn push_clip_rect(&mut self, transform: Affine, rect: Rect) {
        self.push_clip_layer(Fill::NonZero, transform, &rect);
    }

    fn push_clip(&mut self, transform: Affine, path: &BezPath) {
        self.push_clip_layer(Fill::NonZero, transform, path);
    }

    fn pop_clip(&mut self) {
        self.pop_layer();
    }

    fn push_fade(&mut self, opacity: f32, bounds: Rect) {
        self.push_layer(
            Fill::NonZero,
            BlendMode::default(),
            opacity,
            Affine::IDENTITY,
            &bounds.inflate(2.0, 2.0),
        );
    }

    fn pop_fade(&mut self) {
        self.pop_layer();
    }

    fn fill_even_odd(&mut self, transform: Affine, path: &BezPath, color: Color) {
        Self::fill(self, Fill::EvenOdd, transform, color, None, path);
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
            Self::fill(self, Fill::NonZero, transform, tint, None, &rect);
            self.pop_layer();
            self.pop_layer();
        }
    }
}
