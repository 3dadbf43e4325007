//! A paragraph with spans, or with a limit on its lines.

use std::ops::Range;
use std::rc::Rc;

use kurbo::{Point, Rect, Size, Vec2};
use peniko::Color;

use super::edit::boundary::{self, previous_grapheme};
use super::fonts::{Face, Layout};
use super::tabs::Tabs;
use super::{Paragraph, Rows, TextFormat, glyphs};
use crate::paint::{Canvas, GlyphRun};

const ELLIPSIS: char = '…';
/// About its width, in font sizes. A wider one costs another try.
const ELLIPSIS_WIDTH: f64 = 0.7;

/// How a span is drawn.
#[derive(Clone, Copy)]
pub(crate) struct Pen {
    pub color: Color,
    pub background: Color,
    pub underline: bool,
    pub strikethrough: bool,
}

#[derive(Default)]
pub(crate) struct Rich {
    max_lines: usize,
    text: String,
    spans: Vec<(Range<usize>, Face)>,
    format: Option<TextFormat>,
    whole: Paragraph,
    /// What fits, with its ellipsis.
    shortened: Paragraph,
    shown: Option<Shown>,
}

struct Shown {
    size: Size,
    /// Where the text was cut, if it was.
    cut: Option<usize>,
    origin: Point,
    marks: Vec<Mark>,
    rows: Option<Rc<Rows>>,
}

/// Glyphs of one span on one line.
struct Mark {
    span: usize,
    glyphs: Rc<GlyphRun>,
    /// From the start of the baseline to its end, with no height.
    baseline: Rect,
}

impl Rich {
    /// The spans cover the text, in order. A limit of 0 `lines` is none.
    pub(crate) fn set(
        &mut self,
        text: &str,
        spans: &[(Range<usize>, Face)],
        format: TextFormat,
        lines: usize,
    ) {
        let lines = if lines == 0 { usize::MAX } else { lines };
        if std::mem::replace(&mut self.max_lines, lines) != lines {
            self.shown = None;
        }
        if self.text != text || self.spans != spans || self.format.as_ref() != Some(&format) {
            self.whole.shape(text, format.clone(), spans);
            (self.text, self.spans, self.format, self.shown) =
                (text.into(), spans.into(), Some(format), None);
        }
    }

    /// Text that may be cut short needs no room for its longest word.
    pub(crate) fn min_width(&self) -> f64 {
        let letter = self.format.as_ref().filter(|_| self.max_lines < usize::MAX).map(|it| it.style.size);
        self.whole.min_width().min(letter.unwrap_or(f64::INFINITY))
    }

    pub(crate) fn size(&mut self, width: f64) -> Size {
        let size = self.whole.size(width);
        let last = self.whole.layout().and_then(|layout| layout.get(self.max_lines - 1));
        match last.zip(self.format.as_ref()) {
            Some((line, format)) => {
                Size::new(size.width, format.grid.ceil(line.metrics().block_max_coord.into()))
            }
            None => size,
        }
    }

    /// Where each letter is in a box of this size.
    pub(crate) fn rows(&mut self, size: Size) -> Rc<Rows> {
        self.show(size);
        let (Some(shown), Some(format)) = (&mut self.shown, &self.format) else { return Rc::default() };
        let paragraph = if shown.cut.is_some() { &mut self.shortened } else { &mut self.whole };
        let rows = shown.rows.get_or_insert_with(|| {
            paragraph.size(size.width);
            let Some(layout) = paragraph.layout() else { return Rc::default() };
            glyphs::align(layout, format.side);
            let (kept, len) = (shown.cut.unwrap_or(self.text.len()), self.text.len());
            let tabs = Tabs::of(&self.text);
            let starts = boundary::characters(&self.text[..kept]).map(|(at, _)| (tabs.shaped(at), at));
            let ends =
                shown.cut.map(|cut| (tabs.shaped(cut), cut)).into_iter().chain([(layout.text_len(), len)]);
            let mut rows = Rows::of(layout, &starts.chain(ends).collect::<Vec<_>>(), format.side);
            rows.0.iter_mut().for_each(|row| row.shift(0, shown.origin.to_vec2()));
            Rc::new(rows)
        });
        rows.clone()
    }

    pub(crate) fn paint(&mut self, canvas: &mut Canvas<'_>, area: Rect, pen: impl Fn(usize) -> Pen) {
        self.show(area.size());
        let (Some(shown), Some(format)) = (&self.shown, &self.format) else { return };
        let (grid, origin) = (format.grid, format.grid.point(area.origin() + shown.origin.to_vec2()));
        for mark in &shown.marks {
            let (pen, size) = (pen(mark.span), f64::from(mark.glyphs.size));
            let line = mark.baseline + origin.to_vec2();
            let backing = Rect { y0: line.y0 - size, y1: line.y1 + 0.3 * size, ..line };
            canvas.fill(grid.rect(backing), pen.background);
            canvas.glyphs(&mark.glyphs, origin, pen.color);
            for (_, drop) in [(pen.underline, 0.12), (pen.strikethrough, -0.3)].iter().filter(|(on, _)| *on) {
                let top = grid.round(line.y0 + drop * size);
                canvas.fill(Rect { y0: top, y1: top + grid.line((size / 16.0).max(1.0)), ..line }, pen.color);
            }
        }
    }

    fn show(&mut self, size: Size) {
        let stale = self.shown.as_ref().is_none_or(|shown| shown.size != size);
        let Some(format) = self.format.clone().filter(|_| stale) else { return };
        let height = self.size(size.width).height;
        let cut = self.shorten(size.width, &format);
        let paragraph = if cut.is_some() { &mut self.shortened } else { &mut self.whole };
        let Some(layout) = paragraph.layout() else { return };
        glyphs::align(layout, format.side);
        let (grid, rtl) = (format.grid, layout.is_rtl());
        let marks = layout.lines().take(self.max_lines).flat_map(|line| {
            // The space at which a line wraps gets no underline or highlight.
            let metrics = *line.metrics();
            let left = metrics.offset + if rtl { metrics.hanging_advance } else { 0.0 };
            let right = left + metrics.advance - metrics.hanging_advance;
            glyphs::on_line(line).map(move |run| {
                let [x0, x1] = [run.offset(), run.offset() + run.advance()].map(|x| x.max(left).min(right));
                let y = grid.round(run.baseline().into());
                let baseline = Rect::new(x0.into(), y, x1.into(), y);
                Mark { span: run.style().brush, glyphs: glyphs::record(&run, grid), baseline }
            })
        });
        let spare = Vec2::new(size.width - f64::from(layout.layout_max_advance()), size.height - height);
        let origin = Point::new(spare.x * format.side, spare.y / 2.0);
        self.shown = Some(Shown { size, cut, origin, marks: marks.collect(), rows: None });
    }

    /// Shapes as much as fits before an ellipsis, and returns its length, unless all fits.
    fn shorten(&mut self, width: f64, format: &TextFormat) -> Option<usize> {
        let layout = self.whole.layout().filter(|layout| layout.len() > self.max_lines)?;
        let end = filled(layout, self.max_lines - 1, width - ELLIPSIS_WIDTH * format.style.size);
        let mut cut = boundary::snap(&self.text, Tabs::of(&self.text).real(end));
        loop {
            cut = self.text[..cut].trim_end().len();
            let text = format!("{}{ELLIPSIS}", &self.text[..cut]);
            // The ellipsis joins the last span that shows.
            let reach = |at: usize| if at < cut || at == 0 { at } else { text.len() };
            let spans = self.spans.iter().map(|(it, face)| (reach(it.start)..reach(it.end), face.clone()));
            self.shortened.shape(&text, format.clone(), &spans.collect::<Vec<_>>());
            self.shortened.size(width);
            if cut == 0 || self.shortened.layout()?.len() <= self.max_lines {
                return Some(cut);
            }
            cut = previous_grapheme(&self.text, cut);
        }
    }
}

/// Where a line would end if it were filled to `room`, letter by letter.
fn filled(layout: &Layout, line: usize, mut room: f64) -> usize {
    let mut end = layout.get(line).map_or(0, |line| line.text_range().start);
    let mut next = parley::Cluster::from_byte_index(layout, end);
    while let Some(cluster) = next.filter(|cluster| !cluster.is_hard_line_break()) {
        room -= f64::from(cluster.advance());
        if room < 0.0 {
            break;
        }
        (end, next) = (cluster.text_range().end, cluster.next_logical());
    }
    end
}
