//! Plays a scene's steps on a back end.

use std::ops::Range;

use kurbo::{Affine, BezPath, Rect, Stroke, Vec2};
use peniko::{Color, Fill};

use crate::paint::{Bitmap, DisplayList, GlyphRun, Op, Outline, Paint, Shadow, Step, snap_motion, snap_text};

/// One op of a list, placed in device pixels.
#[derive(Clone, Copy)]
pub(super) struct Mark<'a> {
    pub list: &'a DisplayList,
    pub op: &'a Op,
    pub transform: Affine,
    /// Whether text here is fitted to the pixels.
    pub hint: bool,
    /// How many sixteenths of a pixel lower such text shows, as a mix of itself on two rows. Unhinted
    /// outlines could go anywhere, but the letters would change shape as they set off and stopped.
    pub sink: u8,
}

/// Transforms lead to device pixels.
pub(super) trait Backend<'a>: Sized {
    /// Draws a part of a node's list.
    fn draw_all(&mut self, list: &'a DisplayList, ops: Range<usize>, node: Affine, glide: f64, scale: f64) {
        play_ops(list, &list.ops[ops], node, glide, scale, self);
    }

    fn draw(&mut self, mark: Mark<'a>);
    fn push_clip(&mut self, list: &DisplayList, outline: &Outline, transform: Affine);
    fn push_fade(&mut self, opacity: f32, bounds: Rect);
    /// Ends the last clip or fade.
    fn pop(&mut self);
}

/// `scale` is the window's.
pub(super) fn play<'a>(steps: &'a [Step], scale: f64, backend: &mut impl Backend<'a>) {
    for step in steps {
        match step {
            Step::Draw(list, ops, node, glide) => {
                backend.draw_all(list, ops.clone(), snap_motion(*node, scale), *glide, scale)
            }
            Step::PushClip(shape, node) => {
                backend.push_clip(&DisplayList::default(), &Outline::of(*shape), snap_motion(*node, scale))
            }
            Step::PushFade(opacity, bounds) => backend.push_fade(*opacity, bounds.inflate(2.0, 2.0)),
            Step::PopClip | Step::PopFade => backend.pop(),
        }
    }
}

pub(super) fn play_ops<'a>(
    list: &'a DisplayList,
    ops: &'a [Op],
    node: Affine,
    glide: f64,
    scale: f64,
    backend: &mut impl Backend<'a>,
) {
    let mut transform = node;
    for op in ops {
        match op {
            Op::Transform(inner) => transform = node * *inner,
            Op::PushClip(outline) => backend.push_clip(list, outline, transform),
            Op::PopClip => backend.pop(),
            Op::Glyphs(run, origin, _) => {
                // Hinting sharpens text at rest, and would make text that is changing size shiver.
                let hint =
                    transform.as_coeffs()[..4] == [scale, 0.0, 0.0, scale] && (run.size * 4.0).fract() == 0.0;
                let transform = transform.pre_translate(origin.to_vec2());
                let Vec2 { x, y } = transform.translation();
                let (y, sink) = if hint { snap_text(y, glide) } else { (y, 0) };
                backend.draw(Mark {
                    list,
                    op,
                    transform: transform.with_translation(Vec2::new(x, y)),
                    hint,
                    sink,
                });
            }
            _ => backend.draw(Mark { list, op, transform, hint: false, sink: 0 }),
        }
    }
}

/// What both of Vello's rasterisers can draw.
pub(super) trait Rasteriser {
    fn fill_rect(&mut self, transform: Affine, rect: Rect, paint: &Paint);
    fn fill(&mut self, transform: Affine, path: &BezPath, rule: Fill, paint: &Paint);
    fn stroke(&mut self, transform: Affine, path: &BezPath, stroke: &Stroke, paint: &Paint);
    fn glyphs(&mut self, transform: Affine, run: &GlyphRun, color: Color, hint: bool);
    /// Fills `area` with the shadow as it would be if every corner had this radius.
    fn blur(&mut self, transform: Affine, area: &BezPath, shadow: &Shadow, radius: f64);
    fn bitmap(&mut self, transform: Affine, bitmap: &Bitmap, tint: Option<Color>, opacity: f32);

    /// `path` is scratch space.
    fn shadow(&mut self, transform: Affine, shadow: &Shadow, path: &mut BezPath) {
        shadow.each_part(path, |area, radius| self.blur(transform, area, shadow, radius));
    }

    /// `path` is scratch space.
    fn mark(&mut self, Mark { list, op, transform, hint, sink }: Mark<'_>, path: &mut BezPath) {
        match op {
            Op::Fill(Outline::Rect(rect), paint) => self.fill_rect(transform, *rect, paint),
            Op::Fill(outline, paint) => self.fill(transform, list.trace(outline, path), Fill::NonZero, paint),
            Op::Stroke(outline, paint, stroke) => {
                self.stroke(transform, list.trace(outline, path), stroke, paint)
            }
            Op::Glyphs(run, _, color) => {
                let lower = Vec2::new(0.0, f64::from(sink) / 16.0);
                self.glyphs(transform.then_translate(lower), run, *color, hint && sink == 0)
            }
            Op::Shared(shared, color) => {
                self.fill(transform, &shared.path, shared.rule, &Paint::Solid(*color))
            }
            Op::Bitmap(bitmap, place, tint, opacity) => {
                self.bitmap(transform * *place, bitmap, *tint, *opacity)
            }
            Op::Shadow(shadow) => self.shadow(transform, shadow, path),
            Op::Transform(_) | Op::PushClip(_) | Op::PopClip => {}
        }
    }
}
