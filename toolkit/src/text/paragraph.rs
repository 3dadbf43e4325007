//! One block of text, shaped once and broken into lines as often as its width changes.

use std::ops::Range;
use std::rc::Rc;

use kurbo::{Point, Rect, Size};
use parley::BaseDirection;
use peniko::Color;
use sprezza_theme::TextStyle;

use super::fonts::{self, Face, Layout};
use super::glyphs;
use crate::paint::{Canvas, GlyphRun, PixelGrid};

/// All that shaping needs besides the text. A widget gets its own from
/// [`Cx::text_format`](crate::Cx::text_format).
#[derive(Clone, Debug, PartialEq)]
pub struct TextFormat {
    pub(super) style: TextStyle,
    /// Where lines sit: 0 is left, and 1 right.
    pub(super) side: f64,
    pub(super) grid: PixelGrid,
}

impl TextFormat {
    pub(crate) fn new(mut style: TextStyle, side: f64, grid: PixelGrid) -> Self {
        style.size = style.size.clamp(0.5, 2000.0);
        style.line_height = style.line_height.clamp(0.0, 10_000.0);
        style.tracking = style.tracking.clamp(-style.size, 1000.0);
        Self { style, side, grid }
    }
}

/// Text for a custom widget to measure and draw. It shapes again only when the text or its format
/// changes.
#[derive(Default)]
pub struct Paragraph(Option<Box<Shaped>>);

struct Shaped {
    text: String,
    format: TextFormat,
    layout: Layout,
    /// The longest word, and the longest line when nothing wraps.
    widths: (f64, f64),
    /// The width that the lines were last broken at.
    broken_at: Option<f64>,
    runs: Option<Vec<Rc<GlyphRun>>>,
}

impl Paragraph {
    /// Holds no text yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets what to show.
    pub fn set(&mut self, text: &str, format: TextFormat) {
        if let Some(shaped) = self.0.as_mut().filter(|it| it.text == text && it.format.style == format.style)
        {
            if shaped.format != format {
                (shaped.format, shaped.runs) = (format, None);
            }
            return;
        }
        self.shape(text, format, &[]);
    }

    pub(super) fn shape(&mut self, text: &str, format: TextFormat, spans: &[(Range<usize>, Face)]) {
        let mut layout = self.0.take().map(|shaped| shaped.layout).unwrap_or_default();
        fonts::shape(text, &format, spans, BaseDirection::Auto, &mut layout);
        let widths = layout.calculate_content_widths();
        let widths = (f64::from(widths.min), f64::from(widths.max));
        self.0 =
            Some(Box::new(Shaped { text: text.into(), format, layout, widths, broken_at: None, runs: None }));
    }

    /// The lines as [`size`](Self::size) last broke them.
    pub(super) fn layout(&mut self) -> Option<&mut Layout> {
        self.0.as_mut().map(|shaped| &mut shaped.layout)
    }

    /// The width of the longest word.
    pub fn min_width(&self) -> f64 {
        self.0.as_ref().map_or(0.0, |shaped| shaped.format.grid.ceil(shaped.widths.0))
    }

    /// The size with lines no longer than `width`, which may be infinite.
    pub fn size(&mut self, width: f64) -> Size {
        let Some(shaped) = &mut self.0 else { return Size::ZERO };
        shaped.break_at(width);
        let grid = shaped.format.grid;
        // Wrapped text keeps the width it was given, or it would wrap differently when painted.
        let used = if width + SLACK < shaped.widths.1 { width.max(0.0) } else { grid.ceil(shaped.widths.1) };
        Size::new(used, grid.ceil(shaped.layout.height().into()))
    }

    /// Draws the text in `area`: wrapped at its width, and centred in its height.
    pub fn paint(&mut self, canvas: &mut Canvas<'_>, area: Rect, color: Color) {
        let size = self.size(area.width());
        let Some(shaped) = &mut self.0 else { return };
        let format = &shaped.format;
        let x = area.x0 + (area.width() - f64::from(shaped.layout.layout_max_advance())) * format.side;
        let origin = format.grid.point(Point::new(x, area.y0 + (area.height() - size.height) / 2.0));
        if shaped.runs.is_none() {
            shaped.runs = Some(shaped.glyph_runs());
        }
        shaped.runs.iter().flatten().for_each(|run| canvas.glyphs(run, origin, color));
    }
}

/// Layout works in `f32`, so a width can come back a little short of the one that was asked for.
const SLACK: f64 = 0.02;

impl Shaped {
    fn break_at(&mut self, width: f64) {
        let width = width.max(0.0).min(self.widths.1) + SLACK;
        if self.broken_at != Some(width) {
            self.layout.break_all_lines(Some(width as f32));
            (self.broken_at, self.runs) = (Some(width), None);
        }
    }

    fn glyph_runs(&mut self) -> Vec<Rc<GlyphRun>> {
        glyphs::align(&mut self.layout, self.format.side);
        glyphs::placed(&self.layout, usize::MAX).map(|run| glyphs::record(&run, self.format.grid)).collect()
    }
}
