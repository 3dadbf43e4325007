//! Draws on the CPU, one damaged rectangle at a time.

use kurbo::{Affine, BezPath, Rect, Stroke};
use peniko::{BlendMode, Color, Compose, Fill, Gradient, Mix};
use vello_cpu::{
    Glyph, Image, ImageSource, PixmapMut, RasterizerSettings, RenderContext, ResetOptions, Resources,
    TargetInit,
};

use super::play::{Backend, Player};
use crate::paint::{Bitmap, GlyphRun, Paint, Scene, Shadow};

pub(crate) struct CpuRenderer {
    target: Target,
    player: Player,
    pixels: Vec<u8>,
}

struct Target {
    context: RenderContext,
    resources: Resources,
    /// From the window's pixels to the rectangle's.
    offset: Affine,
}

impl CpuRenderer {
    pub(crate) fn new() -> Self {
        let target = Target {
            context: RenderContext::new(1, 1),
            resources: Resources::new(),
            offset: Affine::IDENTITY,
        };
        Self { target, player: Player::default(), pixels: Vec::new() }
    }

    /// Draws each region, and hands its rows of opaque RGBA to `put` with the place where each
    /// starts, counted in pixels through the whole window.
    pub(crate) fn render(&mut self, scene: &Scene, mut put: impl FnMut(usize, &[[u8; 4]])) {
        for (rect, steps) in &scene.regions {
            let (width, height) = (rect.width() as u16, rect.height() as u16);
            self.target.context.reset_with(ResetOptions { size: Some((width, height)), shrink: false });
            self.target.offset = Affine::translate(-rect.origin().to_vec2());
            self.player.play(&scene.steps[steps.clone()], scene.scale, &mut self.target);
            self.target.context.flush();

            let bytes = usize::from(width) * usize::from(height) * 4;
            self.pixels.resize(bytes.max(self.pixels.len()), 0);
            let Some(pixmap) = PixmapMut::new(width, height, &mut self.pixels[..bytes]) else { continue };
            let settings =
                RasterizerSettings { target_init: TargetInit::Clear(scene.background), ..Default::default() };
            self.target.context.render_with(pixmap, &mut self.target.resources, settings);
            for (row, pixels) in self.pixels[..bytes].as_chunks().0.chunks_exact(width.into()).enumerate() {
                put((rect.y0 as usize + row) * usize::from(scene.size.0) + rect.x0 as usize, pixels);
            }
        }
    }
}

impl Target {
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

impl Backend for Target {
    fn fill_rect(&mut self, transform: Affine, rect: Rect, paint: &Paint) {
        self.painting(transform, paint).fill_rect(&rect);
    }

    fn fill(&mut self, transform: Affine, path: &BezPath, paint: &Paint) {
        self.painting(transform, paint).fill_path(path);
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

    fn shadow(&mut self, transform: Affine, area: &BezPath, shadow: &Shadow) {
        let (radius, deviation) = (shadow.radius as f32, shadow.deviation as f32);
        let context = self.painting(transform, &Paint::Solid(shadow.color));
        context.fill_blurred_rounded_rect_in(area, &shadow.rect, radius, deviation, false);
    }

    fn push_clip_rect(&mut self, transform: Affine, rect: Rect) {
        self.placed(transform).push_clip_rect(&rect);
    }

    fn push_clip(&mut self, transform: Affine, path: &BezPath) {
        self.placed(transform).push_clip_path(path);
    }

    fn pop_clip(&mut self) {
        self.context.pop_clip();
    }

    fn push_fade(&mut self, opacity: f32, _: Rect) {
        self.context.push_opacity_layer(opacity);
    }

    fn pop_fade(&mut self) {
        self.context.pop_layer();
    }

    fn fill_even_odd(&mut self, transform: Affine, path: &BezPath, color: Color) {
        self.context.set_fill_rule(Fill::EvenOdd);
        self.fill(transform, path, &Paint::Solid(color));
        self.context.set_fill_rule(Fill::NonZero);
    }

    fn bitmap(&mut self, transform: Affine, bitmap: &Bitmap, tint: Option<Color>) {
        let Some(source) = bitmap.prepared(ImageSource::from_peniko_image_data) else { return };
        let (rect, context) = (bitmap.size().to_rect(), self.placed(transform));
        if tint.is_some() {
            context.push_opacity_layer(1.0);
        }
        context.set_paint(Image { image: source.clone(), sampler: Default::default() });
        context.fill_rect(&rect);
        if let Some(tint) = tint {
            context.push_blend_layer(BlendMode::new(Mix::Normal, Compose::SrcAtop));
            context.set_paint(tint);
            context.fill_rect(&rect);
            context.pop_layer();
            context.pop_layer();
        }
    }
}
