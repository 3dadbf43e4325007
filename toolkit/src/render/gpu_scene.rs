//! Encodes drawing for the GPU.

use std::ops::Range;
use std::time::Instant;

use kurbo::{Affine, BezPath, Rect, Stroke, Vec2};
use peniko::{BlendMode, BrushRef, Color, Compose, Fill, ImageBrush, Mix};
use rustc_hash::FxHashMap;
use vello::Glyph;

use super::play::{Backend, Mark, Rasteriser, play, play_ops};
use crate::paint::{Bitmap, DisplayList, GlyphRun, Op, Outline, Paint, Scene, Shadow};

fn brush(paint: &Paint) -> BrushRef<'_> {
    match paint {
        Paint::Solid(color) => BrushRef::Solid(*color),
        Paint::Gradient(gradient) => BrushRef::Gradient(gradient),
    }
}

/// Appending a fragment costs about as much as encoding this many curves.
const WORTH_KEEPING: usize = 24;

#[derive(Default)]
pub(super) struct Encoder {
    encoded: vello::Scene,
    path: BezPath,
    /// The heavy drawing of the last frame, by its list's version and its first op.
    fragments: FxHashMap<(u64, usize), Fragment>,
    /// How many marks the last frame encoded anew.
    marks: usize,
}

struct Fragment {
    /// The turn and zoom that it was drawn with. It may be moved anywhere.
    form: Affine,
    /// Made when it is drawn for the second time, since what changes in every frame never is.
    encoded: Option<vello::Scene>,
    is_used: bool,
}

impl Encoder {
    pub(super) fn encode(&mut self, scene: &Scene) -> &vello::Scene {
        let start = Instant::now();
        self.encoded.reset();
        self.marks = 0;
        play(&scene.steps, scene.scale, self);
        self.fragments.retain(|_, fragment| std::mem::take(&mut fragment.is_used));
        log::trace!("encoded {} marks anew in {:.3} ms", self.marks, start.elapsed().as_secs_f64() * 1000.0);
        &self.encoded
    }

    /// Draws text as the sum of its shares on two rows.
    fn mix_rows(&mut self, mark: Mark<'_>, bounds: Rect) {
        let (area, lower) = (
            mark.transform.transform_rect_bbox(bounds).inflate(1.0, 2.0).expand(),
            f32::from(mark.sink) / 16.0,
        );
        self.push_fade(1.0, area);
        for (row, share) in [(0.0, 1.0 - lower), (1.0, lower)] {
            let sum = BlendMode::new(Mix::Normal, Compose::Plus);
            self.encoded.push_layer(Fill::NonZero, sum, share, Affine::IDENTITY, &area);
            let transform = mark.transform.then_translate(Vec2::new(0.0, row));
            self.encoded.mark(Mark { transform, sink: 0, ..mark }, &mut self.path);
            self.pop();
        }
        self.pop();
    }
}

fn curves(op: &Op) -> usize {
    match op {
        Op::Fill(Outline::Path(range, _), _) | Op::Stroke(Outline::Path(range, _), ..) => range.len(),
        Op::Shared(shared, _) => shared.path.elements().len(),
        Op::Shadow(_) | Op::Fill(Outline::Border(..), _) => 16,
        _ => 4,
    }
}

impl<'a> Backend<'a> for Encoder {
    fn draw_all(&mut self, list: &'a DisplayList, range: Range<usize>, node: Affine, glide: f64, scale: f64) {
        let (key, ops, form) =
            ((list.version, range.start), &list.ops[range], node.with_translation(Vec2::ZERO));
        // A fragment has its text on the row that it would have at a whole pixel.
        let is_between_rows = glide != 0.0 || node.translation().y.fract() != 0.0;
        if ops.iter().map(curves).sum::<usize>() < WORTH_KEEPING || (is_between_rows && list.has_text()) {
            return play_ops(list, ops, node, glide, scale, self);
        }
        let encoded = self.fragments.remove(&key).filter(|kept| kept.form == form).map(|kept| {
            kept.encoded.unwrap_or_else(|| {
                let whole = std::mem::take(&mut self.encoded);
                play_ops(list, ops, form, 0.0, scale, self);
                std::mem::replace(&mut self.encoded, whole)
            })
        });
        match &encoded {
            Some(encoded) => self.encoded.append(encoded, Some(Affine::translate(node.translation()))),
            None => play_ops(list, ops, node, glide, scale, self),
        }
        self.fragments.insert(key, Fragment { form, encoded, is_used: true });
    }

    fn draw(&mut self, mark: Mark<'_>) {
        self.marks += 1;
        match mark.op {
            Op::Glyphs(run, ..) if mark.sink > 0 => self.mix_rows(mark, run.bounds),
            _ => self.encoded.mark(mark, &mut self.path),
        }
    }

    fn push_clip(&mut self, list: &DisplayList, outline: &Outline, transform: Affine) {
        self.encoded.push_clip_layer(Fill::NonZero, transform, list.trace(outline, &mut self.path));
    }

    fn push_fade(&mut self, opacity: f32, bounds: Rect) {
        self.encoded.push_layer(Fill::NonZero, BlendMode::default(), opacity, Affine::IDENTITY, &bounds);
    }

    fn pop(&mut self) {
        self.encoded.pop_layer();
    }
}

impl Rasteriser for vello::Scene {
    fn fill_rect(&mut self, transform: Affine, rect: Rect, paint: &Paint) {
        Self::fill(self, Fill::NonZero, transform, brush(paint), None, &rect);
    }

    fn fill(&mut self, transform: Affine, path: &BezPath, rule: Fill, paint: &Paint) {
        Self::fill(self, rule, transform, brush(paint), None, path);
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

    fn blur(&mut self, transform: Affine, area: &BezPath, shadow: &Shadow, radius: f64) {
        let Shadow { cast, deviation, color, .. } = *shadow;
        self.draw_blurred_rounded_rect_in(area, transform, cast.rect(), color, radius, deviation, false);
    }

    fn bitmap(&mut self, transform: Affine, bitmap: &Bitmap, tint: Option<Color>, opacity: f32) {
        let rect = bitmap.size().to_rect();
        let is_layer = tint.is_some() || opacity < 1.0;
        if is_layer {
            self.push_layer(Fill::NonZero, BlendMode::default(), opacity, transform, &rect);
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
        }
        if is_layer {
            self.pop_layer();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ambient::Direction;
    use crate::paint::{Canvas, Palette, Step};

    #[test]
    fn heavy_drawing_that_only_moves_is_encoded_twice_and_then_reused_unchanged() {
        let mut list = DisplayList::default();
        let theme = &sprezza_theme::Theme::default();
        let palette = Palette { color_of: &|_| Color::BLACK, theme, direction: Direction::LeftToRight };
        let mut canvas = Canvas::new(&mut list, palette);
        (0..10).for_each(|place| {
            canvas.fill(kurbo::Ellipse::new((f64::from(place), 0.0), (5.0, 9.0), 0.0), Color::BLACK)
        });
        let list = std::rc::Rc::new(list);
        let at = |x: f64| Scene {
            steps: vec![Step::Draw(list.clone(), 0..10, Affine::translate((x, 0.0)), 0.0)],
            ..Scene::default()
        };
        let mut encoder = Encoder::default();
        let marks = [0.0, 1.0, 2.0, 3.0].map(|x| {
            encoder.encode(&at(x));
            encoder.marks
        });
        assert_eq!(marks, [10, 10, 0, 0]);
        let mut afresh = Encoder::default();
        let (reused, new) = (encoder.encoded.encoding(), afresh.encode(&at(3.0)).encoding());
        assert!(reused.path_data == new.path_data && reused.transforms == new.transforms);
        encoder.encode(&Scene::default());
        assert!(encoder.fragments.is_empty());
    }
}
