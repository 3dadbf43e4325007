//! A view onto text of any length, which lays out only what is in sight and a little around it.
//!
//! Its position is a piece of the text and a distance from there, so nothing ever needs the size of
//! the whole.

mod piece;

use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;

use kurbo::{Point, Rect, Size, Vec2};
use peniko::Color;

use self::piece::Piece;
use super::edit::Splice;
use super::{Caret, Row, Rows, TextFormat};
use crate::paint::Canvas;

/// How many line heights are laid out beyond each edge, so that the caret can step there.
const MARGIN: f64 = 2.0;
/// The furthest that one step scrolls, since all on the way is laid out.
const MAX_SCROLL: f64 = 10_000.0;

/// All that decides how text is set.
#[derive(Clone, PartialEq)]
pub(crate) struct Setting {
    pub format: TextFormat,
    pub width: f64,
    /// Otherwise it is one line, which scrolls sideways.
    pub wraps: bool,
    /// Each letter shows as a dot.
    pub masked: bool,
    /// The direction of text that has none of its own.
    pub rtl: bool,
}

impl Setting {
    pub(crate) fn line_height(&self) -> f64 {
        self.format.style.line_height.max(1.0)
    }
}

pub(crate) struct Sheet {
    setting: Setting,
    height: f64,
    /// What is laid out, with no gaps.
    pieces: VecDeque<Piece>,
    /// Pieces that outlived an edit, and may be wanted again.
    spare: Vec<Piece>,
    /// Where the first piece starts in the text.
    first: usize,
    /// An edit took the start of the first piece away, so `first` is only near where it must be.
    is_adrift: bool,
    /// Where the first piece starts in the view, along the way that it scrolls.
    origin: f64,
    rows: Rc<Rows>,
}

impl Sheet {
    pub(crate) fn new(setting: Setting) -> Self {
        let (pieces, spare, rows) = Default::default();
        Self { setting, height: 0.0, pieces, spare, first: 0, is_adrift: false, origin: 0.0, rows }
    }

    pub(crate) fn setting(&self) -> &Setting {
        &self.setting
    }

    /// The laid-out lines, in the view's coordinates.
    pub(crate) fn rows(&self) -> Rc<Rows> {
        self.rows.clone()
    }

    pub(crate) fn fit(&mut self, text: &str, setting: Setting, height: f64) {
        if setting != self.setting || height != self.height || self.pieces.is_empty() {
            // One line is the same at any width.
            let width = if setting.wraps { setting.width } else { self.setting.width };
            if (Setting { width, ..setting.clone() }) != self.setting {
                self.pieces.clear();
            }
            (self.setting, self.height) = (setting, height);
            self.fill(text);
        }
    }

    /// The height of all the text, if that is not much over `most`. A view that has been scrolled stays as it is.
    pub(crate) fn measure(&mut self, text: &str, setting: Setting, most: f64) -> Option<f64> {
        let view @ (first, origin, height) = (self.first, self.origin, self.height);
        self.fit(text, setting, most);
        let whole = self.whole_height();
        if (first, origin) != (self.first, self.origin) && height < most {
            self.spare.extend(self.pieces.drain(..));
            (self.first, self.origin, self.height) = view;
            self.fill(text);
        }
        whole
    }

    /// Whether the view is lower than `height`, and too low for the text.
    pub(crate) fn is_cut_short_of(&self, height: f64) -> bool {
        self.height < height - 1.0 && self.in_sight().is_some()
    }

    /// Follows edits, which have made the text what it is now.
    pub(crate) fn edit(&mut self, text: &str, splices: &[Splice]) {
        self.spare.extend(self.pieces.drain(..));
        for splice in splices {
            self.spare.retain_mut(|piece| piece.follow(*splice));
            if splice.at + splice.removed < self.first {
                self.first = splice.moved(self.first);
            } else if splice.at <= self.first && self.first > 0 {
                (self.first, self.is_adrift) = (splice.at, true);
            }
        }
        self.fill(text);
    }

    /// The height of all the text, if all of it is laid out.
    pub(crate) fn whole_height(&self) -> Option<f64> {
        (self.first == 0 && self.reaches_end()).then(|| self.length())
    }

    /// The bytes in sight, unless that is all of them.
    pub(crate) fn in_sight(&self) -> Option<Range<usize>> {
        let mut rows = self.rows.0.iter().filter(|row| row.bottom > 0.5 && row.top < self.height - 0.5);
        let first = rows.next()?;
        let overflows = self.whole_height().is_none_or(|whole| whole > self.room() + 1.0);
        (self.setting.wraps && overflows)
            .then(|| first.range.start..rows.next_back().unwrap_or(first).range.end)
    }

    /// Scrolls towards the end of the text, and says whether it moved.
    pub(crate) fn scroll(&mut self, text: &str, by: f64) -> bool {
        let at_start = self.first == 0 && self.origin > -0.01;
        let at_end = self.reaches_end() && self.origin + self.length() < self.room() + 0.01;
        let moves = (by < 0.0 && !at_start) || (by > 0.0 && !at_end);
        if moves {
            self.origin -= by.clamp(-MAX_SCROLL, MAX_SCROLL);
            self.fill(text);
        }
        moves
    }

    /// Scrolls by the lines that fit, and says whether it moved.
    pub(crate) fn turn_page(&mut self, text: &str, down: bool) -> bool {
        let line = self.setting.line_height();
        let page = (self.height / line + 0.01).floor().max(1.0) * line;
        self.scroll(text, if down { page } else { -page })
    }

    /// How far towards the end of the text a move on screen goes.
    pub(crate) fn along(&self, by: Vec2) -> f64 {
        match (self.setting.wraps, self.runs_left()) {
            (true, _) => by.y,
            (false, true) => -by.x,
            (false, false) => by.x,
        }
    }

    /// Scrolls so that the line with any byte comes first.
    pub(crate) fn jump(&mut self, text: &str, to: usize) {
        self.spare.extend(self.pieces.drain(..));
        let mut piece = self.piece(text, piece::start_before(text, to, &self.setting), text.len());
        while let Some(next) = piece.next.filter(|next| *next <= to) {
            piece = self.piece(text, next, text.len());
        }
        let row = piece.rows.iter().rfind(|row| piece.start + row.range.start <= to);
        (self.first, self.origin) = (piece.start, -row.map_or(0.0, |row| row.top));
        self.pieces.push_back(piece);
        self.fill(text);
    }

    /// Scrolls as little as it takes to show the caret.
    pub(crate) fn reveal(&mut self, text: &str, caret: Caret) {
        if self.rows.row(caret).is_none() {
            self.jump(text, caret.at);
        }
        if let Some(rect) = self.rows.caret_rect(caret) {
            let view = Size::new(self.setting.width, self.height);
            let x = (rect.x1 - view.width).max(0.0) + rect.x0.min(0.0);
            let y = (rect.y1 - view.height).max(0.0).min(rect.y0);
            self.scroll(text, self.along(Vec2::new(x, y)));
        }
    }

    pub(crate) fn paint(&self, canvas: &mut Canvas<'_>, area: Rect, color: Color) {
        for (piece, corner) in self.placed() {
            let origin = self.setting.format.grid.point(area.origin() + corner);
            for run in piece.glyphs.iter().filter(|run| (run.bounds + origin.to_vec2()).overlaps(area)) {
                canvas.glyphs(run, origin, color);
            }
        }
    }

    fn room(&self) -> f64 {
        if self.setting.wraps { self.height } else { self.setting.width }
    }

    fn length(&self) -> f64 {
        self.pieces.iter().map(|piece| piece.length).sum()
    }

    fn reaches_end(&self) -> bool {
        self.pieces.back().is_some_and(|piece| piece.next.is_none())
    }

    fn runs_left(&self) -> bool {
        self.pieces.front().is_some_and(|piece| piece.rtl)
    }

    /// Each piece with the place of its corner.
    fn placed(&self) -> impl Iterator<Item = (&Piece, Vec2)> {
        let Setting { width, wraps, ref format, .. } = self.setting;
        let spare = (width - self.length()).max(0.0);
        self.pieces.iter().scan(self.origin, move |along, piece| {
            let start = std::mem::replace(along, *along + piece.length);
            let corner = match (wraps, self.runs_left()) {
                (true, _) => Point::new(0.0, start),
                (false, true) => Point::new(width - *along - spare * (1.0 - format.side), 0.0),
                (false, false) => Point::new(start + spare * format.side, 0.0),
            };
            Some((piece, corner.to_vec2()))
        })
    }

    fn piece(&mut self, text: &str, start: usize, stop: usize) -> Piece {
        let fits = |piece: &Piece| {
            piece.start == start
                && piece.next.map_or(stop == text.len(), |next| next <= stop)
                && piece.rtl == piece::is_rtl(text, start, &self.setting)
        };
        match self.spare.iter().position(fits) {
            Some(place) => self.spare.swap_remove(place),
            None => Piece::new(text, start, stop, &self.setting),
        }
    }

    /// Lays out what has come near, and forgets what has left.
    fn fill(&mut self, text: &str) {
        if std::mem::take(&mut self.is_adrift) {
            self.origin = 0.0;
            return self.jump(text, self.first);
        }
        let (room, margin) = (self.room(), MARGIN * self.setting.line_height());
        self.extend_back(text, -margin);
        let mut end = self.origin + self.length();
        while let Some(next) = self.pieces.back().map_or(Some(self.first), |last| last.next)
            && (end < room + margin || self.pieces.is_empty())
        {
            let piece = self.piece(text, next, text.len());
            end += piece.length;
            self.pieces.push_back(piece);
        }
        if end < room {
            self.origin += room - end;
            self.extend_back(text, -margin);
        }
        while self.pieces.len() > 1 && self.origin + self.pieces[0].length <= -margin {
            self.origin += self.pieces.pop_front().map_or(0.0, |piece| piece.length);
        }
        let starts =
            self.pieces.iter().scan(self.origin, |at, it| Some(std::mem::replace(at, *at + it.length)));
        self.pieces.truncate(starts.take_while(|start| *start < room + margin).count().max(1));
        self.first = self.pieces[0].start;
        self.spare.clear();
        self.rows = Rc::new(self.gather_rows());
    }

    fn extend_back(&mut self, text: &str, to: f64) {
        while self.first > 0 && self.origin > to {
            let stop = self.first;
            self.first = piece::start_before(text, stop - 1, &self.setting);
            let (mut next, mut place) = (Some(self.first), 0);
            while let Some(start) = next.filter(|start| *start < stop) {
                let piece = self.piece(text, start, stop);
                (next, self.origin) = (piece.next, self.origin - piece.length);
                self.pieces.insert(place, piece);
                place += 1;
            }
        }
        if self.first == 0 {
            self.origin = self.origin.min(0.0);
        }
    }

    fn gather_rows(&self) -> Rows {
        let mut rows = Vec::<Row>::new();
        for (piece, corner) in self.placed() {
            for mut row in piece.rows.iter().cloned() {
                if !self.setting.wraps {
                    row.home = 0.0;
                }
                row.shift(piece.start, corner);
                match rows.last_mut().filter(|_| !self.setting.wraps) {
                    Some(line) => {
                        let place = if line.rtl { 0 } else { line.cells.len() };
                        line.cells.splice(place..place, row.cells);
                        line.range.end = row.range.end;
                    }
                    None => rows.push(row),
                }
            }
        }
        Rows(rows)
    }
}
