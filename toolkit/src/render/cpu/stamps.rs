//! Remembers what boxes, text and icons cover, so that Vello works each out once.

use kurbo::{Affine, BezPath};
use peniko::Color;
use rustc_hash::FxHashMap;
use sprezza_pixels::{Area, Mask, Masks, Stamp};

use super::boxes::{Boxes, PIXEL, length, parts, zoom};
use super::touched;
use super::vello::Vello;
use crate::paint::{Op, Paint};
use crate::render::play::{Mark, Rasteriser};

/// Past either bound all masks are forgotten, and the next frame makes those that it needs.
const MAX_BYTES: usize = 8 << 20;
const MAX_MASKS: usize = 7000;
/// Larger drawing goes through Vello each time.
const MAX_PIXELS: usize = 1 << 18;
const MAX_SIDE: usize = 8192;

#[derive(PartialEq, Eq, Hash)]
enum Key {
    Boxes(Boxes, bool),
    /// Text or an icon, by its fingerprint, with the bits of its zoom and its place within a pixel.
    Drawing {
        fingerprint: u64,
        zoom: u64,
        phase: [i32; 2],
        hint: bool,
    },
}

#[derive(Default)]
pub(super) struct Stamps {
    pub masks: Masks,
    /// `None` marks drawing that has colours of its own, as emoji do.
    known: FxHashMap<Key, Option<Mask>>,
}

impl Stamps {
    pub(super) fn len(&self) -> usize {
        self.known.len()
    }

    pub(super) fn is_full(&self) -> bool {
        self.masks.bytes() > MAX_BYTES || self.known.len() >= MAX_MASKS
    }

    pub(super) fn clear(&mut self) {
        self.masks.clear();
        self.known.clear();
    }

    pub(super) fn of_boxes(
        &mut self,
        mut boxes: Boxes,
        vello: &mut Vello,
        path: &mut BezPath,
    ) -> Option<Stamp> {
        let Area { x0, y0, .. } = boxes.area();
        let stretch = (boxes.reduce(0, x0), boxes.reduce(1, y0));
        let column = (stretch.0.by > 0).then_some(stretch.0.at as usize);
        let key = Key::Boxes(boxes, column.is_some());
        let mask = self.mask(key, boxes.area(), column, vello, |vello| boxes.draw(vello, path))?;
        Some(Stamp { mask, origin: (x0, y0), stretch })
    }

    /// For text and icons.
    pub(super) fn of_mark(&mut self, mark: Mark<'_>, vello: &mut Vello) -> Option<Stamp> {
        let (fingerprint, bounds) = match mark.op {
            Op::Glyphs(run, ..) => (run.fingerprint, run.bounds),
            Op::Shared(shared, _) => (shared.fingerprint, shared.bounds),
            _ => return None,
        };
        let (zoom, at) = (zoom(mark.transform)?, mark.transform.translation());
        let at = [parts(at.x)?, parts(at.y)?];
        let phase = at.map(|it| it.rem_euclid(PIXEL));
        let placed = Affine::new([zoom, 0.0, 0.0, zoom, length(phase[0]), length(phase[1])]);
        let area = touched(placed.transform_rect_bbox(bounds));
        let key = Key::Drawing { fingerprint, zoom: zoom.to_bits(), phase, hint: mark.hint };
        let mask = self.mask(key, area, None, vello, |vello| match mark.op {
            Op::Glyphs(run, ..) => vello.glyphs(placed, run, Color::WHITE, mark.hint),
            Op::Shared(shared, _) => {
                vello.fill(placed, &shared.path, shared.rule, &Paint::Solid(Color::WHITE))
            }
            _ => {}
        })?;
        let origin = (at[0].div_euclid(PIXEL) + area.x0, at[1].div_euclid(PIXEL) + area.y0);
        // Hinted text is mixed from two rows as it is stamped, so moving up or down it needs one mask.
        Some(Stamp { mask: mask.lowered(mark.sink), origin, stretch: Default::default() })
    }

    fn mask(
        &mut self,
        key: Key,
        area: Area,
        column: Option<usize>,
        vello: &mut Vello,
        draw: impl FnOnce(&mut Vello),
    ) -> Option<Mask> {
        if let Some(known) = self.known.get(&key) {
            return *known;
        }
        if area.is_empty()
            || area.width().max(area.height()) > MAX_SIDE
            || area.width() * area.height() > MAX_PIXELS
        {
            return None;
        }
        let mask = self.masks.add(vello.render(area, draw), area.width(), column);
        self.known.insert(key, mask);
        mask
    }
}
