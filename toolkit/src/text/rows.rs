//! Where each letter is: what carets, selections, links and screen readers need of laid-out text.

use std::ops::Range;

use kurbo::{Point, Rect, Vec2};

use super::fonts::Layout;

/// The width of a selected line break, in line heights.
const BREAK_WIDTH: f64 = 0.2;

/// A place between letters.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Caret {
    pub at: usize,
    /// It keeps to the letter before it, where a wrap or a change of direction parts the two.
    pub upstream: bool,
}

impl Caret {
    pub(crate) fn before(at: usize) -> Self {
        Self { at, upstream: false }
    }

    pub(crate) fn after(at: usize) -> Self {
        Self { at, upstream: true }
    }
}

/// One letter, as a reader would count them.
#[derive(Clone)]
pub(crate) struct Cell {
    pub range: Range<usize>,
    pub left: f64,
    pub right: f64,
    pub rtl: bool,
}

impl Cell {
    fn edge(&self, right: bool) -> Caret {
        if right == self.rtl { Caret::before(self.range.start) } else { Caret::after(self.range.end) }
    }
}

/// One line on screen.
#[derive(Clone)]
pub(crate) struct Row {
    /// Without its line break.
    pub range: Range<usize>,
    pub top: f64,
    pub bottom: f64,
    pub rtl: bool,
    /// Where the caret stands while there are no cells.
    pub home: f64,
    /// From left to right.
    pub cells: Vec<Cell>,
}

impl Row {
    pub(super) fn shift(&mut self, bytes: usize, by: Vec2) {
        let moved = |range: &Range<usize>| range.start + bytes..range.end + bytes;
        (self.range, self.home) = (moved(&self.range), self.home + by.x);
        (self.top, self.bottom) = (self.top + by.y, self.bottom + by.y);
        for cell in &mut self.cells {
            (cell.range, cell.left, cell.right) = (moved(&cell.range), cell.left + by.x, cell.right + by.x);
        }
    }

    /// How many cells lie to the left of the caret.
    fn gap(&self, caret: Caret) -> usize {
        let earlier = self.cells.iter().position(|cell| cell.range.end == caret.at);
        let earlier = earlier.map(|place| place + usize::from(!self.cells[place].rtl));
        let later = self.cells.iter().position(|cell| cell.range.contains(&caret.at));
        let later = later.map(|place| place + usize::from(self.cells[place].rtl));
        if caret.upstream { earlier.or(later) } else { later.or(earlier) }.unwrap_or(0)
    }

    fn x(&self, gap: usize) -> f64 {
        let last = self.cells.last().map_or(self.home, |cell| cell.right);
        self.cells.get(gap).map_or(last, |cell| cell.left)
    }

    pub(crate) fn caret_at(&self, x: f64) -> Caret {
        match self.cells.iter().find(|cell| x < cell.right).or(self.cells.last()) {
            Some(cell) => cell.edge(x > f64::midpoint(cell.left, cell.right)),
            None => Caret::before(self.range.start),
        }
    }
}

/// Lines from top to bottom. They may be only part of a long text.
#[derive(Default)]
pub(crate) struct Rows(pub Vec<Row>);

impl Rows {
    /// `starts` pairs the start of each letter in the shaped text with its start in the real one,
    /// and ends with their lengths.
    pub(super) fn of(layout: &Layout, starts: &[(usize, usize)], side: f64) -> Self {
        let letter = |shaped: usize| starts.partition_point(|(start, _)| *start <= shaped).saturating_sub(1);
        let rows = layout.lines().map(|line| {
            let (metrics, mut cells) = (line.metrics(), Vec::<Cell>::new());
            let mut x = f64::from(metrics.offset);
            for cluster in line.runs().flat_map(|run| run.visual_clusters()) {
                let (place, left) = (letter(cluster.text_range().start), x);
                x += f64::from(cluster.advance());
                let Some(next) = starts.get(place + 1).filter(|_| !cluster.is_hard_line_break()) else {
                    continue;
                };
                let range = starts[place].1..next.1;
                match cells.last_mut() {
                    Some(last) if last.range == range => last.right = x,
                    _ => cells.push(Cell { range, left, right: x, rtl: cluster.is_rtl() }),
                }
            }
            let start = starts[letter(line.text_range().start)].1;
            Row {
                range: start..cells.iter().map(|cell| cell.range.end).max().unwrap_or(start),
                top: metrics.block_min_coord.into(),
                bottom: metrics.block_max_coord.into(),
                rtl: layout.is_rtl(),
                home: f64::from(layout.layout_max_advance()).min(1e9) * side,
                cells,
            }
        });
        Self(rows.collect())
    }

    fn place(&self, caret: Caret) -> Option<usize> {
        let place = self.0.partition_point(|row| row.range.end < caret.at);
        let wraps = self.0.get(place + 1).is_some_and(|next| next.range.start == caret.at);
        let place = place + usize::from(wraps && !caret.upstream);
        (self.0.get(place)?.range.start <= caret.at).then_some(place)
    }

    pub(crate) fn row(&self, caret: Caret) -> Option<&Row> {
        self.0.get(self.place(caret)?)
    }

    /// The row below the caret's, or above it.
    pub(crate) fn beside(&self, caret: Caret, below: bool) -> Option<&Row> {
        self.0.get(self.place(caret)?.checked_add_signed(if below { 1 } else { -1 })?)
    }

    /// As high as its row, with no width.
    pub(crate) fn caret_rect(&self, caret: Caret) -> Option<Rect> {
        let row = self.row(caret)?;
        let x = row.x(row.gap(caret));
        Some(Rect::new(x, row.top, x, row.bottom))
    }

    pub(crate) fn caret_at(&self, point: Point) -> Caret {
        let row = self.0.iter().find(|row| point.y < row.bottom).or(self.0.last());
        row.map(|row| row.caret_at(point.x)).unwrap_or_default()
    }

    /// One letter to the right or the left on screen, and from the edge of a row into the next.
    pub(crate) fn step(&self, caret: Caret, right: bool) -> Option<Caret> {
        let row = self.row(caret)?;
        let ahead = row.gap(caret).checked_sub(usize::from(!right));
        if let Some(cell) = ahead.and_then(|place| row.cells.get(place)) {
            return Some(cell.edge(right));
        }
        let forwards = right != row.rtl;
        let next = self.beside(caret, forwards)?;
        let entered = if forwards == next.rtl { next.cells.last() } else { next.cells.first() };
        let is_wrap = next.range.start == row.range.end || next.range.end == row.range.start;
        Some(match entered {
            // Both ends of a wrap are one place in the text, so crossing it is not yet a step.
            Some(cell) if is_wrap => cell.edge(right),
            _ if forwards => Caret::before(next.range.start),
            _ => Caret::after(next.range.end),
        })
    }

    /// The boxes of the letters of each of many ranges, which are in order and apart. It reads each row once.
    pub(crate) fn boxes_of_each(&self, ranges: &[Range<usize>]) -> Vec<Vec<Rect>> {
        let mut boxes = vec![Vec::new(); ranges.len()];
        let holder = |cell: &Cell| {
            let place = ranges.partition_point(|range| range.end <= cell.range.start);
            ranges.get(place).filter(|range| range.contains(&cell.range.start)).map(|_| place)
        };
        for row in &self.0 {
            for cells in row.cells.chunk_by(|a, b| holder(a) == holder(b)) {
                if let Some(place) = holder(&cells[0]) {
                    boxes[place].push(Rect::new(
                        cells[0].left,
                        row.top,
                        cells[cells.len() - 1].right,
                        row.bottom,
                    ));
                }
            }
        }
        boxes
    }

    /// The boxes that cover a range, in reading order of rows.
    pub(crate) fn boxes(&self, range: Range<usize>) -> Vec<Rect> {
        let mut boxes = Vec::new();
        let first = self.0.partition_point(|row| row.range.end < range.start);
        for (place, row) in self.0.iter().enumerate().skip(first) {
            if row.range.start >= range.end {
                break;
            }
            let across = |left: f64, right: f64| Rect::new(left, row.top, right, row.bottom);
            let is_inside = |cell: &Cell| range.contains(&cell.range.start);
            let stretches = row.cells.chunk_by(|a, b| is_inside(a) == is_inside(b));
            for cells in stretches.filter(|cells| is_inside(&cells[0])) {
                boxes.push(across(cells[0].left, cells[cells.len() - 1].right));
            }
            let has_break = self.0.get(place + 1).is_some_and(|next| next.range.start > row.range.end);
            if has_break && range.contains(&row.range.end) {
                let (gap, sign) = if row.rtl { (0, -1.0) } else { (row.cells.len(), 1.0) };
                boxes
                    .push(across(row.x(gap), row.x(gap) + sign * BREAK_WIDTH * (row.bottom - row.top)).abs());
            }
        }
        boxes
    }
}
