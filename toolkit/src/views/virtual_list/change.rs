//! Follows a change to the items, knowing only the keys of those that are built.

use std::ops::Range;
use std::time::Duration;

use kurbo::Vec2;
use rustc_hash::FxHashSet;

use super::list::{Cell, List};
use crate::motion::{Animatable, clock};
use crate::style::{SlotKey, props};
use crate::tree::{NodeId, Tree};

/// The last change. What moves or appears at its moment and offset does so because of it.
pub(super) struct Change {
    time: Duration,
    pub offset: f64,
    /// Items here that have no cell are new. Any others were only out of sight.
    pub fresh: Range<usize>,
    /// How far from their new places the items before those were, and the items after.
    pub drift: [f64; 2],
}

impl Change {
    /// How far from its place a row that has just been built sets off. One above the fresh rows has no
    /// place until it is measured, and it was out of sight, so it can only come down from further up.
    pub(super) fn way_back(&self, index: usize) -> Vec2 {
        Vec2::new(0.0, if index < self.fresh.start { self.drift[0].min(0.0) } else { 0.0 })
    }
}

impl Cell {
    fn set_found(&mut self, found: Option<usize>) {
        if std::mem::replace(&mut self.found, found).is_some() != found.is_some() {
            self.scope.set_paused(found.is_none());
        }
    }
}

impl List {
    pub(super) fn change_under_way(&self) -> Option<&Change> {
        self.change.as_ref().filter(|change| change.time == clock::now() && change.offset == self.offset())
    }

    /// Looks for each cell's item near where it would be if all changed after it, or all before.
    /// Those that are not there are paused here and now, before their bindings can run on what is gone.
    pub(super) fn notice_change(&mut self, count: usize) {
        let (reach, before) = (self.built.0.len(), self.lines.items);
        let guesses = |cell: &Cell| [cell.index, cell.index.saturating_add(count).saturating_sub(before)];
        let around = |index: usize| index.saturating_sub(reach)..index.saturating_add(reach + 1).min(count);
        let mut ranges = Vec::from_iter(self.cells.iter().flat_map(guesses).map(around));
        ranges.sort_by_key(|range| range.start);
        self.search(&ranges, |_| true);
        self.pending = Some(count);
    }

    fn search(&mut self, ranges: &[Range<usize>], which: impl Fn(&Cell) -> bool) {
        let cells = Vec::from_iter(self.cells.iter_mut().filter(|cell| which(cell)));
        let found = self.items.locate(&Vec::from_iter(cells.iter().map(|cell| &*cell.key)), ranges);
        cells.into_iter().zip(found).for_each(|(cell, found)| cell.set_found(found));
    }

    /// The old and new index of each item in sight that has been found.
    fn survivors(&self) -> Vec<(usize, usize)> {
        let sight = self.in_sight(0.0);
        let shown = self.staying().filter(|cell| sight.contains(&cell.index));
        shown.filter_map(|cell| Some((cell.index, cell.found?))).collect()
    }

    /// Reads all keys, if that is the only way to keep the focus or the place.
    fn search_further(&mut self, tree: &Tree, count: usize) {
        let (held, is_lost) = (self.held(tree), self.offset() > 0.0 && self.survivors().is_empty());
        let is_missed =
            |cell: &Cell| cell.found.is_none() && !cell.is_leaving && (is_lost || held.contains(&cell.node));
        self.search(std::slice::from_ref(&(0..count)), is_missed);
        // Two searches can give one item to two cells with the same key.
        let mut taken = FxHashSet::default();
        for cell in &mut self.cells {
            cell.set_found(cell.found.filter(|index| taken.insert(*index)));
        }
    }

    /// The item to hold still. A list that was only sorted or shuffled keeps its offset instead.
    fn anchor(&self, count: usize) -> Option<(usize, usize)> {
        let survivors = self.survivors();
        let in_order = |pair: &&[(usize, usize)]| pair[0].1 < pair[1].1;
        let as_one =
            |pair: &[(usize, usize)]| pair[1].1.checked_sub(pair[0].1) == Some(pair[1].0 - pair[0].0);
        if survivors.windows(2).all(as_one) {
            return survivors.first().copied();
        }
        survivors.windows(2).find(in_order).map(|pair| pair[0]).filter(|_| count != self.lines.items)
    }

    fn fresh(&self, count: usize, anchor: Option<(usize, usize)>) -> Range<usize> {
        let built = &self.built.0;
        let found = |index: usize| self.cell(index)?.found;
        let after = self.lines.items.saturating_sub(built.end);
        let is_held = anchor.is_some() && self.offset() > 0.0;
        let start = anchor.filter(|_| is_held).map_or(built.start, |(_, new)| new);
        let last = found(built.end.saturating_sub(1)).filter(|_| after > 0 && count != self.lines.items);
        start..last.unwrap_or(count.saturating_sub(after))
    }

    pub(super) fn apply_change(&mut self, tree: &mut Tree, sheet: NodeId) {
        let Some(count) = self.pending.take() else { return };
        self.search_further(tree, count);
        let anchor = self.anchor(count);
        let fresh = self.fresh(count, anchor);
        let has_moved = count < self.lines.items || self.staying().any(|cell| cell.found != Some(cell.index));
        self.renumber(tree, sheet, anchor.map_or(0, |(_, new)| new));
        self.count.set_if_changed(count);
        if self.frame.is_some() {
            self.motor.forget_aim();
        }
        self.reshape(anchor, |list| {
            list.lines.items = count;
            if has_moved {
                list.lines.forget();
                list.lines.learn(&list.heights(tree), 0);
            }
        });
        let sight = self.in_sight(self.frame.map_or(0.0, |frame| frame.size.height));
        let drifts = self.staying().filter(|cell| sight.contains(&cell.index) && self.lines.columns == 1);
        let drifts = Vec::from_iter(drifts.filter_map(|cell| Some(cell.at?.y - self.lines.top(cell.index))));
        let drift = [drifts.first(), drifts.last()].map(|drift| drift.copied().unwrap_or(0.0));
        self.change = self.frame.map(|_| Change { time: clock::now(), offset: self.offset(), fresh, drift });
    }

    /// Gives the cells their new indices, and starts and cancels exits.
    fn renumber(&mut self, tree: &mut Tree, sheet: NodeId, mut next: usize) {
        let mut leaving = Vec::new();
        for cell in &mut self.cells {
            match (std::mem::replace(&mut cell.is_leaving, cell.found.is_none()), cell.found) {
                (false, None) => leaving.push(cell.node),
                (true, Some(_)) => tree.cancel_exit(cell.node),
                _ => {}
            }
            cell.index = cell.found.unwrap_or(next);
            if let Some(index) = cell.found {
                cell.number.set_if_changed(index);
                next = index + 1;
            }
        }
        self.sort();
        tree.begin_exits(sheet, &leaving);
    }

    /// Has each cell that moved lag behind, and catch up.
    pub(super) fn start_glides(&mut self, tree: &mut Tree) {
        for (node, back) in self.glides.drain(..) {
            for (lag, back) in [(props::LAG_X, back.x), (props::LAG_Y, back.y)] {
                if back != 0.0 && tree.nodes.contains_key(node) {
                    let from = (tree.get(node, lag) + back).to_numbers();
                    let transition = tree.layout_transition(node);
                    tree.launch((node, SlotKey::base(lag.register())), |mut plan| {
                        plan.from = from;
                        plan.to(0.0.to_numbers(), &transition)
                    });
                }
            }
        }
    }
}
