//! One block of text, shaped once and broken into lines as often as its width changes.

use std::ops::Range;
use std::rc::Rc;

use kurbo::{Point, Rect, Size};
use parley::BaseDirection;
use peniko::Color;
use sprezza_theme::TextStyle;

use super::fonts::{self, Face, Layout};
use super::glyphs;
use super::line::Line;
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

/// A paragraph is shaped all at once, so a longer one would freeze the window.
const MAX_BYTES: usize = 100_000;

/// As much of `text` as a paragraph shows.
pub(crate) fn within_limit(text: &str) -> &str {
    if text.len() > MAX_BYTES {
        log::warn!(
            "a text of {} bytes shows only its first {MAX_BYTES}; a read-only TextInput shows all",
            text.len()
        );
    }
    &text[..text.floor_char_boundary(MAX_BYTES)]
}

/// Text for a custom widget to measure and draw. It shapes again only when the text or its format
/// changes.
#[derive(Default)]
pub struct Paragraph {
    /// Short text needs no more than this, until it has to wrap.
    line: Option<Rc<Line>>,
    shaped: Option<Box<Shaped>>,
}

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

    /// Sets what to show, up to its first 100,000 bytes.
    pub fn set(&mut self, text: &str, format: TextFormat) {
        let text = within_limit(text);
        if self.line.as_ref().is_some_and(|line| line.is(text, &format)) {
            return;
        }
        self.line = Line::of(text, &format);
        match self.shaped.as_mut().filter(|it| it.text == text && it.format.style == format.style) {
            Some(shaped) if shaped.format != format => (shaped.format, shaped.runs) = (format, None),
            Some(_) => {}
            None if self.line.is_some() => self.shaped = None,
            None => self.shape(text, format, &[]),
        }
    }

    pub(super) fn shape(&mut self, text: &str, format: TextFormat, spans: &[(Range<usize>, Face)]) {
        let mut layout = self.shaped.take().map(|shaped| shaped.layout).unwrap_or_default();
        fonts::shape(text, &format, spans, BaseDirection::Auto, &mut layout);
        let widths = layout.calculate_content_widths();
        let widths = (f64::from(widths.min), f64::from(widths.max));
        self.shaped =
            Some(Box::new(Shaped { text: text.into(), format, layout, widths, broken_at: None, runs: None }));
    }

    /// The lines as [`size`](Self::size) last broke them.
    pub(super) fn layout(&mut self) -> Option<&mut Layout> {
        self.shaped.as_mut().map(|shaped| &mut shaped.layout)
    }

    fn widths(&self) -> Option<((f64, f64), PixelGrid)> {
        let of_line = self.line.as_ref().map(|line| (line.widths, line.format.grid));
        of_line.or_else(|| self.shaped.as_ref().map(|shaped| (shaped.widths, shaped.format.grid)))
    }

    /// The width of the longest word.
    pub fn min_width(&self) -> f64 {
        self.widths().map_or(0.0, |((word, _), grid)| grid.ceil(word))
    }

    /// The width that [`size`](Self::size) gives, without breaking any line.
    pub(crate) fn width(&self, width: f64) -> f64 {
        // Wrapped text keeps the width it was given, or it would wrap differently when painted.
        self.widths()
            .map_or(0.0, |((_, all), grid)| if width + SLACK < all { width.max(0.0) } else { grid.ceil(all) })
    }

    /// The line, if it fits in `width`. If not, the text is shaped for wrapping.
    fn unwrapped(&mut self, width: f64) -> Option<Rc<Line>> {
        let line = self.line.clone()?;
        let wraps = width + SLACK < line.widths.1;
        if wraps && self.shaped.is_none() {
            self.shape(&line.text, line.format.clone(), &[]);
        }
        (!wraps).then_some(line)
    }

    /// The size with lines no longer than `width`, which may be infinite.
    pub fn size(&mut self, width: f64) -> Size {
        let height = match (self.unwrapped(width), &mut self.shaped) {
            (Some(line), _) => line.format.grid.ceil(line.height),
            (None, Some(shaped)) => {
                shaped.break_at(width);
                shaped.format.grid.ceil(shaped.layout.height().into())
            }
            (None, None) => 0.0,
        };
        Size::new(self.width(width), height)
    }

    /// Draws the text in `area`: wrapped at its width, and centred in its height.
    pub fn paint(&mut self, canvas: &mut Canvas<'_>, area: Rect, color: Color) {
        let (height, line) = (self.size(area.width()).height, self.unwrapped(area.width()));
        let (format, advance, runs) = match (&line, &mut self.shaped) {
            (Some(line), _) => (&line.format, line.advance, &line.runs[..]),
            (None, Some(shaped)) => {
                if shaped.runs.is_none() {
                    shaped.runs = Some(shaped.glyph_runs());
                }
                (
                    &shaped.format,
                    shaped.layout.layout_max_advance().into(),
                    shaped.runs.as_deref().unwrap_or_default(),
                )
            }
            (None, None) => return,
        };
        let x = area.x0 + (area.width() - advance) * format.side;
        let origin = format.grid.point(Point::new(x, area.y0 + (area.height() - height) / 2.0));
        runs.iter().for_each(|run| canvas.glyphs(run, origin, color));
    }
}

/// Layout works in `f32`, so a width can come back a little short of the one that was asked for.
pub(super) const SLACK: f64 = 0.02;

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
