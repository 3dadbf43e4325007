//! Text as screen readers take it: runs of characters, and a selection among them.
//!
//! Lines that are laid out go with the place of every letter. The rest goes in chunks with no
//! geometry, which are sent once and kept until an edit touches them.

use std::ops::Range;

use accesskit::{Node, NodeId, Role, TextDirection, TextPosition, TextSelection};
use kurbo::Vec2;

use crate::text::edit::{Editor, Selection, Splice, boundary, words};
use crate::text::{Caret, Row, Rows};
use crate::tree::AccessCx;

/// About how many chunks a long text makes. A short one has a chunk for each paragraph.
const CHUNKS: usize = 256;
/// How far a chunk goes on to reach the end of a paragraph.
const OVERRUN: usize = 2048;
/// Words are counted in a byte.
const RUN_LETTERS: usize = 255;
/// Runs of laid-out lines take the keys below this.
const FIRST_CHUNK_KEY: u32 = 1 << 31;

#[derive(Default)]
pub(super) struct Speech {
    /// In order, each with its key.
    chunks: Vec<(Range<usize>, u32)>,
    keys_used: u32,
    /// All that screen readers now have, in order.
    runs: Vec<(Range<usize>, NodeId)>,
    was_secret: bool,
}

#[derive(Clone, Copy)]
struct Source<'a> {
    text: &'a str,
    secret: bool,
}

impl Speech {
    pub(super) fn follow(&mut self, splice: Splice) {
        self.chunks.retain(|(range, _)| range.end < splice.at || range.start > splice.at + splice.removed);
        let chunks = self.chunks.iter_mut().map(|(range, _)| range);
        for range in chunks.chain(self.runs.iter_mut().map(|(range, _)| range)) {
            *range = splice.moved(range.start)..splice.moved(range.end);
        }
    }

    /// `origin` is where the rows start in the node.
    pub(super) fn describe(
        &mut self,
        cx: &AccessCx<'_>,
        editor: &Editor,
        secret: bool,
        (rows, origin): (&Rows, Vec2),
    ) -> Option<TextSelection> {
        let source = Source { text: editor.text(), secret };
        if std::mem::replace(&mut self.was_secret, secret) != secret {
            self.chunks.clear();
        }
        let old = std::mem::take(&mut self.chunks);
        self.runs.clear();
        self.add_chunks(cx, source, 0..rows.0.first().map_or(0, |row| row.range.start), &old);
        let (mut end, mut key) = (0, 0);
        for (place, row) in rows.0.iter().enumerate() {
            let rest = &source.text[row.range.end..];
            let line_break = ["\n", "\r\n"].into_iter().find(|it| rest.starts_with(it)).map_or(0, str::len);
            end = rows.0.get(place + 1).map_or(row.range.end + line_break, |next| next.range.start);
            self.add_row(cx, source, (row, origin), end, &mut key);
        }
        self.add_chunks(cx, source, end..source.text.len(), &old);
        let Selection { anchor, caret } = editor.selection();
        let anchor = if anchor == caret.at { caret } else { Caret::before(anchor) };
        Some(TextSelection {
            anchor: self.position(source.text, anchor)?,
            focus: self.position(source.text, caret)?,
        })
    }

    /// What a screen reader means, if it names runs that it has.
    pub(super) fn selection(&self, text: &str, asked: &TextSelection) -> Option<Selection> {
        let place = |position: TextPosition| {
            let (range, _) = self.runs.iter().find(|(_, id)| *id == position.node)?;
            let letter = boundary::characters(text.get(range.clone())?).nth(position.character_index);
            Some(letter.map_or(Caret::after(range.end), |(start, _)| Caret::before(range.start + start)))
        };
        Some(Selection { anchor: place(asked.anchor)?.at, caret: place(asked.focus)? })
    }

    fn position(&self, text: &str, caret: Caret) -> Option<TextPosition> {
        let stays = caret.upstream && !text[..caret.at].ends_with('\n');
        let passed = self.runs.partition_point(|(range, _)| range.end + usize::from(stays) <= caret.at);
        let (range, node) = self.runs.get(passed).or(self.runs.last())?;
        let before = text.get(range.start..caret.at)?;
        Some(TextPosition { node: *node, character_index: boundary::characters(before).count() })
    }

    fn add_row(
        &mut self,
        cx: &AccessCx<'_>,
        source: Source<'_>,
        (row, origin): (&Row, Vec2),
        end: usize,
        key: &mut u32,
    ) {
        let mut cells = Vec::from_iter(&row.cells);
        cells.sort_by_key(|cell| cell.range.start);
        let mut runs =
            Vec::from_iter(cells.chunk_by(|a, b| a.rtl == b.rtl).flat_map(|it| it.chunks(RUN_LETTERS)));
        if runs.is_empty() {
            runs.push(&[]);
        }
        let mut start = row.range.start;
        for (place, cells) in runs.iter().enumerate() {
            let next = runs.get(place + 1).map(|next| next[0].range.start);
            let range = std::mem::replace(&mut start, next.unwrap_or(end))..next.unwrap_or(end);
            let mut node = source.run(range.clone());
            let left = cells.iter().map(|cell| cell.left).reduce(f64::min).unwrap_or(row.home);
            let right = cells.iter().map(|cell| cell.right).fold(left, f64::max);
            let rtl = cells.first().map_or(row.rtl, |cell| cell.rtl);
            // A line break, and whatever an ellipsis hides, stand at the end with no width.
            let boxes = cells
                .iter()
                .map(|it| (if rtl { right - it.right } else { it.left - left }, it.right - it.left));
            let boxes =
                boxes.chain(std::iter::repeat((right - left, 0.0))).take(node.character_lengths().len());
            let (positions, widths): (Vec<_>, Vec<_>) =
                boxes.map(|(at, width)| (at as f32, width as f32)).unzip();
            node.set_character_positions(positions);
            node.set_character_widths(widths);
            node.set_text_direction(if rtl {
                TextDirection::RightToLeft
            } else {
                TextDirection::LeftToRight
            });
            let (x, y) = (origin.x, origin.y);
            node.set_bounds(accesskit::Rect::new(left + x, row.top + y, right + x, row.bottom + y));
            if place > 0 {
                node.set_previous_on_line(cx.part_id(*key - 1));
            }
            if next.is_some() {
                node.set_next_on_line(cx.part_id(*key + 1));
            }
            self.runs.push((range, cx.add_part(*key, node)));
            *key += 1;
        }
    }

    fn add_chunks(
        &mut self,
        cx: &AccessCx<'_>,
        source: Source<'_>,
        span: Range<usize>,
        old: &[(Range<usize>, u32)],
    ) {
        let size = source.text.len() / CHUNKS;
        let inside = old.iter().filter(|(range, _)| span.start <= range.start && range.end <= span.end);
        let (mut kept, mut start) = (inside.peekable(), span.start);
        while start < span.end {
            let known = kept.next_if(|(range, _)| range.start == start);
            let stop = kept.peek().map_or(span.end, |(range, _)| range.start);
            // A short chunk takes in the gap after it, or scrolling would leave crumbs.
            let known = known.filter(|(range, _)| range.len() >= size || range.end == stop);
            let (range, key, id) =
                match known.and_then(|(range, key)| Some((range.clone(), *key, cx.keep_part(*key)?))) {
                    Some(chunk) => chunk,
                    None => {
                        // And a short gap takes in the short chunk after it.
                        let swallowed = kept.next_if(|(next, _)| stop - start < size && next.len() < size);
                        let range = start
                            ..source.chunk_end(start + size, swallowed.map_or(stop, |(next, _)| next.end));
                        self.keys_used = self.keys_used.wrapping_add(1);
                        let key = self.keys_used | FIRST_CHUNK_KEY;
                        (range.clone(), key, cx.add_part(key, source.run(range)))
                    }
                };
            start = range.end;
            self.runs.push((range.clone(), id));
            self.chunks.push((range, key));
        }
    }
}

impl Source<'_> {
    fn chunk_end(self, least: usize, stop: usize) -> usize {
        let [from, to] = [least, least + OVERRUN].map(|at| self.text.floor_char_boundary(at.min(stop)));
        match self.text[from..to].find('\n') {
            Some(newline) => from + newline + 1,
            None if to == stop => stop,
            None => boundary::next_grapheme(self.text, to).min(stop),
        }
    }

    fn run(self, range: Range<usize>) -> Node {
        let (mut node, text) = (Node::new(Role::TextRun), &self.text[range]);
        let lengths = match boundary::is_bytewise(text) {
            true => vec![1; text.len()],
            false => Vec::from_iter(boundary::characters(text).map(|(_, letter)| letter.len() as u8)),
        };
        if self.secret {
            node.set_value("•".repeat(lengths.len()));
            node.set_character_lengths(vec!['•'.len_utf8() as u8; lengths.len()]);
            return node;
        }
        let ends = lengths.iter().take(RUN_LETTERS + 1).scan(0, |end, length| {
            *end += usize::from(*length);
            Some(*end)
        });
        let letters = Vec::from_iter([0].into_iter().chain(ends));
        let starts = words::word_starts(text)
            .map_while(|word| u8::try_from(letters.partition_point(|at| *at < word)).ok());
        node.set_word_starts(Vec::from_iter(starts));
        node.set_character_lengths(lengths);
        node.set_value(text);
        node
    }
}
