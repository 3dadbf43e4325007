//! Moves the focus to other rows, whether they are built or not.

use super::list::List;
use crate::event::{Key, KeyPress, Modifiers};
use crate::tree::{Cx, Flags, NodeId, Tree};

/// How many items with nothing to focus a key passes over.
const REACH: usize = 32;

/// The items that the focus is on its way to. It goes to the first of them that can take it.
#[derive(Clone, Copy)]
pub(super) struct Seek {
    first: usize,
    step: isize,
    count: usize,
    /// Which of an item's focusable views is wanted; `None` for the next tab stop.
    control: Option<usize>,
}

impl Seek {
    pub(super) fn indices(self, items: usize) -> impl Iterator<Item = usize> {
        let all = std::iter::successors(Some(self.first), move |index| index.checked_add_signed(self.step));
        all.take(self.count).take_while(move |index| *index < items)
    }
}

fn controls(tree: &Tree, cell: NodeId) -> Vec<NodeId> {
    tree.subtree(cell, |_| true).into_iter().filter(|id| tree.can_focus(*id)).collect()
}

impl List {
    /// Says whether the key sends the focus to another item.
    pub(super) fn key(&mut self, cx: &Cx<'_>, press: KeyPress) -> bool {
        let seek = self.seek_for(cx, press);
        self.seek = seek.or(self.seek);
        seek.is_some()
    }

    fn seek_for(&self, cx: &Cx<'_>, press: KeyPress) -> Option<Seek> {
        let (tree, focus) = (cx.tree, cx.tree.input.focus?);
        let cell = self.cell_around(tree, focus)?;
        // Keys can come faster than frames.
        let from = self.seek.map_or(cell.index, |seek| seek.first);
        let (last, columns) = (self.lines.items.checked_sub(1)?, self.lines.columns);
        let controls = controls(tree, cell.node);
        let place = controls.iter().position(|id| *id == focus)?;
        let page = (self.in_sight(0.0).len() / columns).saturating_sub(1).max(1) * columns;
        let (line, is_rtl) = (columns as isize, cx.direction().is_rtl());
        let beside = |forwards| if forwards { Some((from + 1, 1)) } else { Some((from.checked_sub(1)?, -1)) };
        let (first, step) = match press.key {
            Key::Tab => {
                let forwards = !press.modifiers.contains(Modifiers::SHIFT);
                let ahead = if forwards { &controls[place + 1..] } else { &controls[..place] };
                let stays = tree.next_tab_stop(forwards).is_some_and(|next| ahead.contains(&next));
                beside(forwards).filter(|_| !stays)?
            }
            Key::Down if from / columns < last / columns => ((from + columns).min(last), line),
            Key::Up => (from.checked_sub(columns)?, -line),
            Key::Left | Key::Right if columns > 1 => beside((press.key == Key::Right) != is_rtl)?,
            Key::PageDown => (from.saturating_add(page).min(last), line),
            Key::PageUp => (from.checked_sub(page).unwrap_or(from % columns), line),
            Key::Home => (0, 1),
            Key::End => (last, -1),
            _ => return None,
        };
        let control = (press.key != Key::Tab).then_some(place);
        (first <= last && first != from).then_some(Seek { first, step, count: 1, control })
    }

    /// The node to focus, once the items that are sought have been laid out.
    pub(super) fn advance_seek(&mut self, tree: &Tree) -> Option<NodeId> {
        let seek = self.seek?;
        let ready = |index| {
            self.cell(index).map(|cell| cell.node).filter(|id| tree.nodes[*id].flags.has(Flags::LAID_OUT))
        };
        let cells = seek.indices(self.lines.items).map(ready).collect::<Option<Vec<_>>>()?;
        let is_last_try = seek.count == REACH;
        let target = match seek.control {
            Some(place) => {
                cells.iter().find_map(|cell| controls(tree, *cell).into_iter().take(place + 1).next_back())
            }
            None => tree
                .next_tab_stop(seek.step > 0)
                .filter(|next| is_last_try || tree.ancestry(*next).any(|id| cells.contains(&id))),
        };
        self.seek = (target.is_none() && !is_last_try).then_some(Seek { count: REACH, ..seek });
        target
    }
}
