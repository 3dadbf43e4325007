//! Puts marks on a surface: from masks where it can, and through Vello where it cannot.

use kurbo::{Affine, BezPath, Rect};
use peniko::{Color, Fill};
use smallvec::SmallVec;
use sprezza_pixels::{Area, Backdrop, Masks, Queue, Stamp, Surface};

use super::boxes::Boxes;
use super::stamps::Stamps;
use super::touched;
use super::vello::Vello;
use crate::paint::{DisplayList, Op, Outline, Paint};
use crate::render::play::{Backend, Mark, Rasteriser};

/// How many marks Vello gets at a time.
const BATCH: usize = 32;

/// What lasts from frame to frame.
#[derive(Default)]
pub(super) struct Kept {
    pub vello: Vello,
    pub stamps: Stamps,
    /// The fills and stamps that wait. They come before the marks that wait for Vello.
    queue: Queue,
    backdrop: Backdrop,
    /// For each open clip or fade: the area outside it, and its mark in the backdrop.
    open: Vec<(Area, usize)>,
    /// The mask of a clip that is not worth keeping.
    passing: Masks,
    path: BezPath,
}

pub(super) struct Compositor<'k, 'a> {
    kept: &'k mut Kept,
    surface: Surface<'k>,
    /// What may be drawn on.
    area: Area,
    /// The marks that wait for Vello, and the pixels that they reach.
    waiting: SmallVec<[Mark<'a>; BATCH]>,
    reached: Area,
}

fn packed(color: Color) -> u32 {
    let [red, green, blue, alpha] = color.premultiply().to_rgba8().to_u8_array();
    u32::from_be_bytes([alpha, red.min(alpha), green.min(alpha), blue.min(alpha)])
}

impl<'k> Compositor<'k, '_> {
    pub(super) fn new(kept: &'k mut Kept, surface: Surface<'k>, area: Area, background: Color) -> Self {
        kept.queue.push(area, packed(background), None);
        Self { kept, surface, area, waiting: SmallVec::new(), reached: Area::default() }
    }

    /// Draws all that waits.
    pub(super) fn flush(&mut self) {
        let Kept { vello, stamps, queue, path, .. } = self.kept;
        queue.draw(&mut self.surface, &stamps.masks);
        if !self.waiting.is_empty() {
            let draw = |vello: &mut Vello| self.waiting.drain(..).for_each(|mark| vello.mark(mark, path));
            vello.render_on(&mut self.surface, self.reached, draw);
        }
    }

    /// Ends Vello's batch, if there is one.
    #[inline]
    fn end_batch(&mut self) {
        if !self.waiting.is_empty() {
            self.flush();
        }
    }

    /// Makes room for another mask, once what waits has used the old ones.
    #[inline]
    fn make_room(&mut self) {
        if self.kept.stamps.is_full() {
            self.flush();
            self.kept.stamps.clear();
        }
    }

    /// Draws a mark of one colour without Vello, or with it only the first time, and says whether it could.
    fn stamp(&mut self, mark: Mark<'_>) -> bool {
        self.make_room();
        let Kept { vello, stamps, path, .. } = self.kept;
        let (color, boxes) = match mark.op {
            Op::Fill(outline, Paint::Solid(color)) => (color, Boxes::outlined(outline, mark.transform)),
            Op::Shadow(shadow) => (&shadow.color, Boxes::shadow(shadow, mark.transform)),
            Op::Glyphs(.., color) | Op::Shared(_, color) => (color, None),
            _ => return false,
        };
        if let Some(whole) = boxes.as_ref().and_then(Boxes::whole_pixels) {
            self.end_batch();
            self.kept.queue.push(whole.within(self.area), packed(*color), None);
            return true;
        }
        let stamp = match boxes {
            Some(boxes) => stamps.of_boxes(boxes, vello, path),
            None => stamps.of_mark(mark, vello),
        };
        if stamp.is_some() {
            self.end_batch();
            self.kept.queue.push(self.area, packed(*color), stamp);
        }
        stamp.is_some()
    }

    fn open(&mut self, inside: Area) {
        self.end_batch();
        self.kept.open.push((self.area, self.kept.backdrop.mark()));
        self.area = self.area.within(inside);
    }
}

impl<'a> Backend<'a> for Compositor<'_, 'a> {
    fn draw(&mut self, mark: Mark<'a>) {
        let bounds = match mark.op {
            Op::Glyphs(run, ..) => run.bounds,
            op => op.bounds(),
        };
        // Hinting moves text by up to a pixel.
        let reach = touched(mark.transform.transform_rect_bbox(bounds).inflate(1.0, 1.0)).within(self.area);
        if reach.is_empty() || self.stamp(mark) {
            return;
        }
        self.reached = if self.waiting.is_empty() { reach } else { self.reached.union(reach) };
        self.waiting.push(mark);
        if self.waiting.len() == BATCH {
            self.flush();
        }
    }

    fn push_clip(&mut self, list: &DisplayList, outline: &Outline, transform: Affine) {
        let boxes = Boxes::outlined(outline, transform);
        if let Some(whole) = boxes.as_ref().and_then(Boxes::whole_pixels) {
            return self.open(whole);
        }
        self.open(touched(transform.transform_rect_bbox(outline.bounds())));
        self.flush();
        self.make_room();
        let Kept { vello, stamps, backdrop, passing, path, .. } = self.kept;
        if self.area.is_empty() {
            return;
        }
        if let Some(stamp) = boxes.and_then(|boxes| stamps.of_boxes(boxes, vello, path)) {
            self.area = self.area.within(stamp.area());
            return backdrop.keep_around(&self.surface, &stamps.masks, &stamp, self.area);
        }
        let white = Paint::Solid(Color::WHITE);
        let drawing = vello.render(self.area, |vello| {
            vello.fill(transform, list.trace(outline, path), Fill::NonZero, &white)
        });
        passing.clear();
        if let Some(mask) = passing.add(drawing, self.area.width(), Some(self.area.width() / 2)) {
            let stamp = Stamp { mask, origin: (self.area.x0, self.area.y0), stretch: Default::default() };
            backdrop.keep_around(&self.surface, passing, &stamp, self.area);
        }
    }

    fn push_fade(&mut self, opacity: f32, bounds: Rect) {
        self.open(touched(bounds));
        self.flush();
        self.kept.backdrop.keep_under(&self.surface, self.area, (opacity * 255.0 + 0.5) as u8);
    }

    fn pop(&mut self) {
        self.end_batch();
        if let Some((outside, mark)) = self.kept.open.pop() {
            // A clip of whole pixels has kept nothing, so what is inside it can go on waiting.
            if mark != self.kept.backdrop.mark() {
                self.flush();
                self.kept.backdrop.restore(&mut self.surface, mark);
            }
            self.area = outside;
        }
    }
}
