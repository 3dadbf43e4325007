//! Rasterises with Vello, a rectangle at a time.

use kurbo::{Affine, BezPath, Rect, Stroke};
use peniko::{BlendMode, Color, Compose, Fill, Gradient, Mix};
use sprezza_pixels::{Area, Surface};
use vello_cpu::{
    Glyph, Image, ImageSource, PixmapMut, RasterizerSettings, RenderContext, ResetOptions, Resources,
    TargetInit,
};

use crate::paint::{Bitmap, GlyphRun, Paint, Shadow};
use crate::render::play::Rasteriser;

pub(super) struct Vello {
    context: RenderContext,
    resources: Resources,
    /// From the window's pixels to the layer's.
    offset: Affine,
    layer: Vec<[u8; 4]>,
    /// How many pixels it has made.
    pub rasterized: usize,
}

impl Default for Vello {
    fn default() -> Self {
        let (context, resources) = (RenderContext::new(1, 1), Resources::new());
        Self { context, resources, offset: Affine::IDENTITY, layer: Vec::new(), rasterized: 0 }
    }
}

impl Vello {
    /// What `draw` puts in `area`, as rows of premultiplied RGBA.
    pub(super) fn render(&mut self, area: Area, draw: impl FnOnce(&mut Self)) -> &[[u8; 4]] {
        self.rasterise(area, TargetInit::Clear(Color::TRANSPARENT), draw)
    }

    /// Draws on a part of a surface. Rounding must not depend on the damage, so each mark blends with the
    /// pixels themselves, and Vello's tiles of four stay in their places.
    pub(super) fn render_on(&mut self, surface: &mut Surface<'_>, area: Area, draw: impl FnOnce(&mut Self)) {
        let tiled = Area { x0: area.x0 & !3, y0: area.y0 & !3, ..area };
        surface.read(tiled, self.layer(tiled));
        surface.write(tiled, self.rasterise(tiled, TargetInit::SrcOver, draw), area);
    }

    fn layer(&mut self, area: Area) -> &mut [[u8; 4]] {
        let count = area.width() * area.height();
        if self.layer.len() < count {
            self.layer.resize(count, [0; 4]);
        }
        &mut self.layer[..count]
    }

    fn rasterise(&mut self, area: Area, target_init: TargetInit, draw: impl FnOnce(&mut Self)) -> &[[u8; 4]] {
        let (width, height, count) = (area.width() as u16, area.height() as u16, self.layer(area).len());
        self.context.reset_with(ResetOptions { size: Some((width, height)), shrink: false });
        self.offset = Affine::translate((-f64::from(area.x0), -f64::from(area.y0)));
        draw(self);
        self.context.flush();
        if let Some(layer) = PixmapMut::new(width, height, self.layer[..count].as_flattened_mut()) {
            self.context.render_with(
                layer,
                &mut self.resources,
                RasterizerSettings { target_init, ..Default::default() },
            );
        }
        self.rasterized += count;
        &self.layer[..count]
    }

    fn placed(&mut self, transform: Affine) -> &mut RenderContext {
        self.context.set_transform(self.offset * transform);
        &mut self.context
    }

    fn painting(&mut self, transform: Affine, paint: &Paint) -> &mut RenderContext {
        match paint {
            Paint::Solid(color) => self.context.set_paint(*color),
            Paint::Gradient(gradient) => self.context.set_paint(Gradient::clone(gradient)),
        }
        self.placed(transform)
    }
}

impl Rasteriser for Vello {
    fn fill_rect(&mut self, transform: Affine, rect: Rect, paint: &Paint) {
        self.painting(transform, paint).fill_rect(&rect);
    }

    fn fill(&mut self, transform: Affine, path: &BezPath, rule: Fill, paint: &Paint) {
        self.context.set_fill_rule(rule);
        self.painting(transform, paint).fill_path(path);
        self.context.set_fill_rule(Fill::NonZero);
    }

    fn stroke(&mut self, transform: Affine, path: &BezPath, stroke: &Stroke, paint: &Paint) {
        self.context.set_stroke(stroke.clone());
        self.painting(transform, paint).stroke_path(path);
    }

    fn glyphs(&mut self, transform: Affine, run: &GlyphRun, color: Color, hint: bool) {
        self.painting(transform, &Paint::Solid(color));
        let mut builder =
            self.context.glyph_run(&mut self.resources, &run.font).font_size(run.size).hint(hint);
        if let Some(skew) = run.skew {
            builder = builder.glyph_transform(skew);
        }
        let glyphs = run.glyphs.iter().map(|&(id, x, y)| Glyph { id, x, y });
        if let Err(error) = builder.normalized_coords(&run.variations).fill_glyphs(glyphs) {
            log::debug!("{error}");
        }
    }

    fn blur(&mut self, transform: Affine, area: &BezPath, shadow: &Shadow, radius: f64) {
        let (radius, deviation) = (radius as f32, shadow.deviation as f32);
        let context = self.painting(transform, &Paint::Solid(shadow.color));
        context.fill_blurred_rounded_rect_in(area, &shadow.cast.rect(), radius, deviation, false);
    }

    fn bitmap(&mut self, transform: Affine, bitmap: &Bitmap, tint: Option<Color>, opacity: f32) {
        let Some(source) = bitmap.prepared(ImageSource::from_peniko_image_data) else { return };
        let (rect, context) = (bitmap.size().to_rect(), self.placed(transform));
        let is_layer = tint.is_some() || opacity < 1.0;
        if is_layer {
            context.push_opacity_layer(opacity);
        }
        context.set_paint(Image { image: source.clone(), sampler: Default::default() });
        context.fill_rect(&rect);
        if let Some(tint) = tint {
            context.push_blend_layer(BlendMode::new(Mix::Normal, Compose::SrcAtop));
            context.set_paint(tint);
            context.fill_rect(&rect);
            context.pop_layer();
        }
        if is_layer {
            context.pop_layer();
        }
    }
}
