//! What a virtual list knows, and the order in which it brings the tree into line with that.

use std::any::Any;
use std::cell::{RefCell, RefMut};
use std::ops::Range;
use std::rc::Rc;

use kurbo::{Axis, Insets, Point, Size, Vec2};

use super::change::Change;
use super::items::Items;
use super::keys::Seek;
use super::lines::Lines;
use crate::reactive::{Scope, Signal, effect, signal, untrack};
use crate::tree::{NodeId, Notice, Notifier, Pass, Region, Tree};
use crate::views::scroll::Motor;

/// Rows are built this far beyond the edges, for their shadows and for screen readers to move on to.
const OVERSCAN: f64 = 32.0;
/// A list that is given a huge height would otherwise build items until memory ran out.
const MAX_IN_SIGHT: usize = 20_000;

pub(super) type HeaderOf = Rc<dyn Fn(usize) -> usize>;

pub(super) struct List {
    pub items: Box<dyn Items>,
    pub motor: Rc<Motor>,
    pub header_of: Option<HeaderOf>,
    pub scope: Scope,
    /// The number of items, for screen readers.
    pub count: Signal<usize>,
    /// `None` until the viewport is laid out.
    pub frame: Option<Frame>,
    pub lines: Lines,
    /// In the order of their indices.
    pub cells: Vec<Cell>,
    /// The items around the viewport that have cells, and the header over them.
    pub built: (Range<usize>, Option<usize>),
    /// The number of items after a change that the cells have not caught up with.
    pub pending: Option<usize>,
    pub change: Option<Change>,
    /// Cells that have moved, each with the way back to where it was.
    pub glides: Vec<(NodeId, Vec2)>,
    pub seek: Option<Seek>,
}

/// What the viewport gives its cells.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Frame {
    pub size: Size,
    pub padding: Insets,
    pub gap: Vec2,
    pub columns: usize,
    pub row_height: Option<f64>,
    pub min_row_width: f64,
    pub is_rtl: bool,
}

impl Frame {
    pub(super) fn width(&self) -> f64 {
        (self.size.width - self.padding.x_value()).max(0.0)
    }

    /// How far the rows reach beyond the viewport's end edge.
    fn overhang(&self) -> f64 {
        (self.min_row_width - self.width()).max(0.0)
    }

    pub(super) fn cell_size(&self) -> Size {
        let width = (self.width() + self.overhang() + self.gap.x) / self.columns as f64 - self.gap.x;
        Size::new(width.max(0.0), self.row_height.unwrap_or(f64::INFINITY))
    }
}

/// An item that is built.
pub(super) struct Cell {
    pub node: NodeId,
    pub scope: Scope,
    pub key: Box<dyn Any>,
    /// For one that is leaving, the index of the item that it goes before.
    pub index: usize,
    /// The same as a signal, for what the cell says and how it looks.
    pub number: Signal<usize>,
    /// Its index after the pending change. Its scope is paused while it has none.
    pub found: Option<usize>,
    pub is_leaving: bool,
    /// Where it was last put on the sheet.
    pub at: Option<Point>,
}

impl List {
    pub(super) fn new(items: Box<dyn Items>, motor: Rc<Motor>, header_of: Option<HeaderOf>) -> Self {
        Self {
            items,
            motor,
            header_of,
            scope: Scope::current(),
            count: signal(0),
            frame: None,
            lines: Lines::new(),
            cells: Vec::new(),
            built: (0..0, None),
            pending: None,
            change: None,
            glides: Vec::new(),
            seek: None,
        }
    }

    pub(super) fn offset(&self) -> f64 {
        self.motor.offset(Axis::Vertical)
    }

    pub(super) fn staying(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.is_leaving)
    }

    pub(super) fn cell(&self, index: usize) -> Option<&Cell> {
        let place = self.cells.binary_search_by_key(&(index, true), |cell| (cell.index, !cell.is_leaving));
        self.cells.get(place.ok()?)
    }

    /// The cell that a node is in.
    pub(super) fn cell_around(&self, tree: &Tree, id: NodeId) -> Option<&Cell> {
        tree.ancestry(id).find_map(|id| self.staying().find(|cell| cell.node == id))
    }

    /// The items in the viewport, or within `margin` of it.
    pub(super) fn in_sight(&self, margin: f64) -> Range<usize> {
        let Some(frame) = self.frame else { return 0..0 };
        let top = self.offset() - frame.padding.y0;
        let items = self.lines.between(top - margin, top + frame.size.height + margin);
        items.start..items.end.min(items.start.saturating_add(MAX_IN_SIGHT))
    }

    pub(super) fn header_of(&self, index: usize) -> Option<usize> {
        let header_of =
            self.header_of.as_ref().filter(|_| self.lines.columns == 1 && index < self.lines.items)?;
        Some(header_of(index).min(index))
    }

    /// The top of what no bar covers, on the sheet.
    pub(super) fn uncovered_top(&self) -> f64 {
        self.offset() + self.motor.covered() - self.frame.map_or(0.0, |frame| frame.padding.y0)
    }

    fn first_uncovered(&self) -> usize {
        let top = self.uncovered_top();
        self.frame.map_or(0, |frame| self.lines.between(top, top + frame.size.height).start)
    }

    /// What `built` should be.
    pub(super) fn wanted(&self) -> (Range<usize>, Option<usize>) {
        let header = self.header_of.as_ref().and_then(|_| self.header_of(self.first_uncovered()));
        (self.in_sight(OVERSCAN), header)
    }

    /// Where an item belongs on the sheet.
    pub(super) fn place(&self, index: usize) -> Point {
        let Some(frame) = self.frame else { return Point::ZERO };
        let width = frame.cell_size().width;
        let start = (index % frame.columns) as f64 * (width + frame.gap.x);
        Point::new(if frame.is_rtl { frame.width() - width - start } else { start }, self.lines.top(index))
    }

    /// Changes where the lines are, and moves the offset so that an item stays still on the screen.
    /// `anchor` is that item's index before and after. At the very top, the top stays instead.
    pub(super) fn reshape(&mut self, anchor: Option<(usize, usize)>, change: impl FnOnce(&mut Self)) {
        let (from, old_limit) = (self.motor.unclamped(Axis::Vertical), self.motor.limit(Axis::Vertical));
        let anchor = anchor.filter(|_| from > 0.0).map(|(old, new)| (self.lines.top(old), new));
        change(self);
        let Some(frame) = self.frame else { return };
        let limit = (self.lines.extent() + frame.padding.y_value() - frame.size.height).max(0.0);
        self.motor.set_limits(Vec2::new(frame.overhang(), limit));
        let to = (from + anchor.map_or(0.0, |(top, new)| self.lines.top(new) - top)).clamp(0.0, limit);
        if to != from || limit != old_limit {
            self.motor.displace(to, |index| self.lines.top(index));
        }
        let by = self.offset() - from;
        self.motor.note_correction(by);
        self.cells.iter_mut().filter_map(|cell| cell.at.as_mut()).for_each(|at| at.y += by);
        let offset = self.offset();
        self.change
            .iter_mut()
            .filter(|change| change.offset == from)
            .for_each(|change| change.offset = offset);
    }
}

/// The list, as its widgets and its region share it.
#[derive(Clone)]
pub(super) struct Shared(Rc<RefCell<List>>);

impl Shared {
    pub(super) fn new(list: List) -> Self {
        Self(Rc::new(RefCell::new(list)))
    }

    pub(super) fn get(&self) -> RefMut<'_, List> {
        self.0.borrow_mut()
    }

    /// Starts following the items.
    pub(super) fn start(self, notifier: Notifier) -> Rc<dyn Region> {
        let shared = self.clone();
        effect(move || {
            let mut list = shared.get();
            let count = list.items.count().min(u32::MAX as usize);
            untrack(|| list.notice_change(count));
            notifier.post(Notice::Region);
        });
        Rc::new(self)
    }
}

impl Region for Shared {
    fn sync(&self, tree: &mut Tree, sheet: NodeId) {
        // The items of a list that is itself leaving may be gone.
        if tree.exit_of(sheet).is_some() {
            return;
        }
        let mut list = self.get();
        tree.host_cells(sheet, list.frame.map_or(Size::ZERO, |frame| frame.cell_size()));
        let focus = list.scope.run(|| {
            list.apply_change(tree, sheet);
            let focus = list.advance_seek(tree);
            list.fill(tree, sheet, focus);
            list.start_glides(tree);
            focus
        });
        drop(list);
        tree.nodes[sheet].parent.into_iter().for_each(|viewport| tree.invalidate(viewport, Pass::Arrange));
        focus.into_iter().for_each(|id| tree.focus_and_reveal(id));
    }

    fn elsewhere(&self) -> Vec<NodeId> {
        Vec::new()
    }
}
