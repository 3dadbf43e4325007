//! From broken lines to the glyphs that a canvas takes.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use kurbo::{Affine, Insets, Rect};
use parley::{Alignment, AlignmentOptions, Line, PositionedLayoutItem};

use super::fonts::Layout;
use crate::paint::{GlyphRun, PixelGrid};

pub(super) type Placed<'a> = parley::GlyphRun<'a, usize>;

/// Moves lines to a side: 0 is left, and 1 right.
pub(super) fn align(layout: &mut Layout, side: f64) {
    let alignment = match side {
        0.0 => Alignment::Left,
        1.0 => Alignment::Right,
        _ => Alignment::Center,
    };
    layout.align(alignment, AlignmentOptions::default());
}

/// The runs of the first `lines` lines.
pub(super) fn placed(layout: &Layout, lines: usize) -> impl Iterator<Item = Placed<'_>> {
    layout.lines().take(lines).flat_map(on_line)
}

pub(super) fn on_line(line: Line<'_, usize>) -> impl Iterator<Item = Placed<'_>> {
    line.items().filter_map(|item| match item {
        PositionedLayoutItem::GlyphRun(placed) => Some(placed),
        PositionedLayoutItem::InlineBox(_) => None,
    })
}

pub(super) fn record(placed: &Placed<'_>, grid: PixelGrid) -> Rc<GlyphRun> {
    let (run, baseline) = (placed.run(), grid.round(placed.baseline().into()));
    let lift = baseline as f32 - placed.baseline();
    let (left, size) = (f64::from(placed.offset()), f64::from(run.font_size()));
    let right = left + f64::from(placed.advance());
    let glyphs = Vec::from_iter(placed.positioned_glyphs().map(|glyph| (glyph.id, glyph.x, glyph.y + lift)));
    // Accents can pile up far from the baseline.
    let origins = glyphs.iter().map(|&(_, x, y)| (f64::from(x), f64::from(y)));
    let spread = origins.fold(Rect::new(left, baseline, right, baseline).abs(), |all, at| all.union_pt(at));
    let variations = Vec::from_iter(run.normalized_coords().iter().map(|coordinate| coordinate.to_bits()));
    let (font, skew, mut hasher) = (run.font(), run.synthesis().skew(), DefaultHasher::new());
    (font.data.id(), font.index, size.to_bits(), &variations, skew.map(f32::to_bits)).hash(&mut hasher);
    [left, right, baseline].map(f64::to_bits).hash(&mut hasher);
    glyphs.iter().for_each(|(id, x, y)| [*id, x.to_bits(), y.to_bits()].hash(&mut hasher));
    Rc::new(GlyphRun {
        fingerprint: hasher.finish(),
        font: font.clone(),
        size: run.font_size(),
        variations,
        skew: skew.map(|degrees| Affine::skew(f64::from(degrees).to_radians().tan(), 0.0)),
        glyphs,
        bounds: spread + overhang(size),
    })
}

/// Enough for accents, descenders and italics.
fn overhang(size: f64) -> Insets {
    Insets::new(0.6 * size, 1.3 * size, 0.6 * size, 0.6 * size)
}

impl GlyphRun {
    /// From the start of the baseline to its end.
    pub(crate) fn baseline(&self) -> Rect {
        self.bounds - overhang(self.size.into())
    }
}
