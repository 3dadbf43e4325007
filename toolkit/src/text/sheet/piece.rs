//! A stretch of a long text that is shaped by itself: a paragraph, or part of a long one.

use std::rc::Rc;

use parley::BaseDirection;

use super::Setting;
use crate::paint::GlyphRun;
use crate::text::edit::{Splice, boundary};
use crate::text::fonts::{self, Layout};
use crate::text::tabs::TAB;
use crate::text::{Row, Rows, glyphs};

/// The most bytes that are shaped at once.
const PIECE: usize = 1024;
/// How far back the start of a paragraph is looked for. Lines in a longer one are found from a
/// word on the way, so one of them may end early.
const REACH: usize = 16 * PIECE;

pub(super) struct Piece {
    pub start: usize,
    /// The start of the next piece, unless this is the last.
    pub next: Option<usize>,
    /// The end of the text that decided its lines.
    read: usize,
    pub rtl: bool,
    /// Its height, or its width where text does not wrap.
    pub length: f64,
    /// Counted from its own first byte and its own corner, as the glyphs are.
    pub rows: Vec<Row>,
    pub glyphs: Vec<Rc<GlyphRun>>,
}

impl Piece {
    /// Lays out from `start`, and not beyond `stop`.
    pub(super) fn new(text: &str, start: usize, stop: usize, setting: &Setting) -> Self {
        let limit = text.floor_char_boundary(stop.min(start + PIECE));
        let newline = text[start..limit].find('\n').filter(|_| setting.wraps).map(|place| start + place);
        let (end, next) = match newline {
            Some(newline) => (boundary::snap(text, newline).max(start), Some(newline + 1)),
            None if limit == text.len() => (limit, None),
            None if limit == stop => (stop, Some(stop)),
            None => {
                let seam = seam(text, start, limit, setting);
                (seam, Some(seam))
            }
        };
        let rtl = is_rtl(text, start, setting);
        let (shown, starts) = shown(&text[start..end], setting.masked);
        let mut layout = Layout::new();
        let direction = if rtl { BaseDirection::Rtl } else { BaseDirection::Ltr };
        fonts::shape(&shown, &setting.format, &[], direction, &mut layout);
        layout.break_all_lines(setting.wraps.then_some(setting.width as f32));
        if setting.wraps {
            glyphs::align(&mut layout, setting.format.side);
        }
        let Rows(mut rows) = Rows::of(&layout, &starts, setting.format.side);
        // A seam falls in the middle of a line, so that line is left to the next piece.
        let is_seam = next == Some(end) && end != stop;
        let last = rows.pop_if(|row| is_seam && row.range.start > 0);
        let next = last.map(|row| start + row.range.start).or(next);
        let bottom = rows.last().map_or(0.0, |row| row.bottom);
        let right = rows.iter().flat_map(|row| row.cells.last()).fold(0.0, |_, cell| cell.right);
        let length = if setting.wraps { bottom.max(1.0) } else { right.max(f64::from(next.is_some())) };
        let runs = glyphs::placed(&layout, rows.len()).map(|run| glyphs::record(&run, setting.format.grid));
        Self { start, next, read: newline.unwrap_or(limit), rtl, length, glyphs: runs.collect(), rows }
    }

    /// Moves with an edit, and says whether it still holds.
    pub(super) fn follow(&mut self, splice: Splice) -> bool {
        if self.start < splice.at + splice.removed {
            return self.read < splice.at;
        }
        (self.start, self.read) = (splice.moved(self.start), splice.moved(self.read));
        self.next = self.next.map(|next| splice.moved(next));
        true
    }
}

/// A place from which to lay out so as to reach `at`: the start of its paragraph, if that is near.
pub(super) fn start_before(text: &str, at: usize, setting: &Setting) -> usize {
    let at = text.floor_char_boundary(at);
    let near = paragraph_start(text, at, setting).filter(|start| setting.wraps || at - start < PIECE);
    near.unwrap_or_else(|| {
        let from = text.floor_char_boundary(at - PIECE);
        seam(text, from, text.floor_char_boundary(from + PIECE / 4), setting)
    })
}

fn paragraph_start(text: &str, at: usize, setting: &Setting) -> Option<usize> {
    if !setting.wraps {
        return Some(0);
    }
    let from = text.floor_char_boundary(at.saturating_sub(REACH));
    text[from..at].rfind('\n').map(|newline| from + newline + 1).or((from == 0).then_some(0))
}

/// Where to cut, after `start` and by `limit`: between words if it can, or else between letters.
fn seam(text: &str, start: usize, limit: usize, setting: &Setting) -> usize {
    let space = text[start..limit].rfind(' ').filter(|place| !setting.masked && *place > (limit - start) / 2);
    let cut = boundary::snap(text, space.map_or(limit, |space| start + space + 1));
    if cut > start { cut } else { limit }
}

/// A paragraph runs the way its first letter does. One with no letters runs the way the view does.
pub(super) fn is_rtl(text: &str, at: usize, setting: &Setting) -> bool {
    let rest = &text[paragraph_start(text, at, setting).unwrap_or(at)..];
    let mut start = rest.chars().take(PIECE / 4).take_while(|it| !setting.wraps || *it != '\n');
    match start.find(|it| it.is_alphabetic() && !setting.masked).map(u32::from) {
        Some(0x590..=0x8ff | 0xfb1d..=0xfdff | 0xfe70..=0xfeff | 0x10800..=0x10fff | 0x1e800..=0x1efff) => {
            true
        }
        Some(_) => false,
        None => setting.rtl,
    }
}

/// What is shaped for `text`, and where each letter starts in both.
fn shown(text: &str, masked: bool) -> (String, Vec<(usize, usize)>) {
    let (mut shown, mut starts) = (String::with_capacity(text.len()), Vec::new());
    for (start, letter) in boundary::characters(text) {
        starts.push((shown.len(), start));
        shown.push_str(match letter {
            _ if masked => "•",
            "\t" => TAB,
            _ if letter.starts_with(|it: char| it.is_control() || matches!(it, '\u{2028}' | '\u{2029}')) => {
                " "
            }
            _ => letter,
        });
    }
    starts.push((shown.len(), text.len()));
    // An empty line still has a height.
    (if shown.is_empty() { " ".into() } else { shown }, starts)
}
