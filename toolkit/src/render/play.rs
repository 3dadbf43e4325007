//! Plays a scene's steps on a back end.

use kurbo::{Affine, BezPath, Rect, Stroke};
use peniko::{Color, Fill};

use crate::paint::{Bitmap, DisplayList, GlyphRun, Op, Outline, Paint, Shadow, Step, trace_rounded};

/// Transforms lead to device pixels.
pub(super) trait Backend {
    fn fill_rect(&mut self, transform: Affine, rect: Rect, paint: &Paint);
    fn fill(&mut self, transform: Affine, path: &BezPath, paint: &Paint);
    fn stroke(&mut self, transform: Affine, path: &BezPath, stroke: &Stroke, paint: &Paint);
    fn glyphs(&mut self, transform: Affine, run: &GlyphRun, color: Color, hint: bool);
    fn shadow(&mut self, transform: Affine, area: &BezPath, shadow: &Shadow);
    fn push_clip_rect(&mut self, transform: Affine, rect: Rect);
    fn push_clip(&mut self, transform: Affine, path: &BezPath);
    fn pop_clip(&mut self);
    fn push_fade(&mut self, opacity: f32, bounds: Rect);
    fn pop_fade(&mut self);
    fn fill_even_odd(&mut self, transform: Affine, path: &BezPath, color: Color);
    fn bitmap(&mut self, transform: Affine, bitmap: &Bitmap, tint: Option<Color>);
}

#[derive(Default)]
pub(super) struct Player {
    path: BezPath,
}

impl Player {
    /// `scale` is the window's.
    pub(super) fn play(&mut self, steps: &[Step], scale: f64, backend: &mut impl Backend) {
        for step in steps {
            match step {
                Step::Draw(list, ops, transform) => {
                    self.draw(list, &list.ops[ops.clone()], *transform, scale, backend)
                }
                Step::PushClip(shape, transform) if shape.radii().as_single_radius() == Some(0.0) => {
                    backend.push_clip_rect(*transform, shape.rect());
                }
                Step::PushClip(shape, transform) => {
                    self.path.truncate(0);
                    trace_rounded(*shape, false, |element| self.path.push(element));
                    backend.push_clip(*transform, &self.path);
                }
                Step::PopClip => backend.pop_clip(),
                Step::PushFade(opacity, bounds) => backend.push_fade(*opacity, *bounds),
                Step::PopFade => backend.pop_fade(),
            }
        }
    }

    fn draw(&mut self, list: &DisplayList, ops: &[Op], node: Affine, scale: f64, backend: &mut impl Backend) {
        let (mut transform, path) = (node, &mut self.path);
        for op in ops {
            match op {
                Op::Fill(Outline::Rect(rect), paint) => backend.fill_rect(transform, *rect, paint),
                Op::Fill(outline, paint) => backend.fill(transform, list.trace(outline, path), paint),
                Op::Stroke(outline, paint, stroke) => {
                    backend.stroke(transform, list.trace(outline, path), stroke, paint)
                }
                Op::Glyphs(run, origin, color) => {
                    // Hinting sharpens text at rest, and would make text that is changing size shiver.
                    let hint = transform.as_coeffs()[..4] == [scale, 0.0, 0.0, scale]
                        && (run.size * 4.0).fract() == 0.0;
                    backend.glyphs(transform.pre_translate(origin.to_vec2()), run, *color, hint);
                }
                Op::Shared(shared, Fill::EvenOdd, color) => backend.fill_even_odd(transform, shared, *color),
                Op::Shared(shared, Fill::NonZero, color) => {
                    backend.fill(transform, shared, &Paint::Solid(*color))
                }
                Op::Bitmap(bitmap, place, tint) => backend.bitmap(transform * *place, bitmap, *tint),
                Op::Shadow(shadow) => backend.shadow(transform, list.trace(&shadow.area, path), shadow),
                Op::Transform(inner) => transform = node * *inner,
                Op::PushClip(Outline::Rect(rect)) => backend.push_clip_rect(transform, *rect),
                Op::PushClip(outline) => backend.push_clip(transform, list.trace(outline, path)),
                Op::PopClip => backend.pop_clip(),
            }
        }
    }
}
