//! Moves the focus to other rows, whether they are built or not.

use accesskit::Role;

use super::list::{List, Shared};
use crate::event::{Key, KeyPress, Modifiers};
use crate::passes::access::ask_widgets;
use crate::tree::{Cx, Flags, NodeId, Tree};

/// How many items with nothing to focus a key passes over.
const REACH: usize = 32;

/// The items that the focus is on its way to. It goes to the first of them that can take it.
#[derive(Clone, Copy)]
pub(super) struct Seek {
    first: usize,
    step: isize,
    count: usize,
    aim: Aim,
}

/// What is wanted in an item.
#[derive(Clone, Copy)]
enum Aim {
    TabStop,
    /// One of its focusable views.
    Control(usize),
    /// One of its view's children.
    Child(usize),
}

impl Seek {
    pub(super) fn child(item: usize, child: usize) -> Self {
        Self { first: item, step: 1, count: 1, aim: Aim::Child(child) }
    }

    pub(super) fn indices(self, items: usize) -> impl Iterator<Item = usize> {
        let all = std::iter::successors(Some(self.first), move |index| index.checked_add_signed(self.step));
        all.take(self.count).take_while(move |index| *index < items)
    }
}

fn controls(tree: &Tree, cell: NodeId) -> Vec<NodeId> {
    tree.subtree(cell, |_| true).into_iter().filter(|id| tree.can_focus(*id)).collect()
}

/// Whether Up and Down work a control of this role, and so may never reach the list.
fn keeps_arrows(role: Role) -> bool {
    use Role::*;
    matches!(role, Slider | SpinButton | Splitter | RadioButton | ComboBox | EditableComboBox)
        || matches!(role, TextInput | MultilineTextInput | SearchInput | PasswordInput | NumberInput)
}

impl Shared {
    /// Sends a Tab that is bound for the next row out of the list instead, or it could never get past
    /// a long one. It goes on by rows only where arrows cannot.
    pub(super) fn tab_out(&self, tree: &mut Tree, viewport: NodeId, forwards: bool) {
        if let Some(focus) = tree.input.focus
            && !keeps_arrows(ask_widgets(tree, focus).0.role())
            && let Some(next) = tree.next_tab_stop_outside(viewport, forwards)
        {
            self.get().seek = None;
            tree.focus_and_reveal(next);
        }
    }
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
            // The list is part of one stop, which Tab leaves.
            Key::Tab if tree.group_around(cx.id).is_some() => return None,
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
        let aim = if press.key == Key::Tab { Aim::TabStop } else { Aim::Control(place) };
        (first <= last && first != from).then_some(Seek { first, step, count: 1, aim })
    }

    /// The node to focus, once the items that are sought have been laid out.
    pub(super) fn advance_seek(&mut self, tree: &Tree) -> Option<NodeId> {
        let seek = self.seek?;
        let ready = |index| {
            self.cell(index).map(|cell| cell.node).filter(|id| tree.nodes[*id].flags.has(Flags::LAID_OUT))
        };
        let cells = seek.indices(self.lines.items).map(ready).collect::<Option<Vec<_>>>()?;
        let is_last_try = seek.count == REACH || matches!(seek.aim, Aim::Child(_));
        let target = match seek.aim {
            Aim::Child(place) => cells.first().and_then(|cell| {
                let child = Cx::new(tree, *cell).child(0)?.child(place)?;
                controls(tree, child.id).first().copied()
            }),
            Aim::Control(place) => {
                cells.iter().find_map(|cell| controls(tree, *cell).into_iter().take(place + 1).next_back())
            }
            Aim::TabStop => tree
                .next_tab_stop(seek.step > 0)
                .filter(|next| is_last_try || tree.ancestry(*next).any(|id| cells.contains(&id))),
        };
        self.seek = (target.is_none() && !is_last_try).then_some(Seek { count: REACH, ..seek });
        target
    }
}
