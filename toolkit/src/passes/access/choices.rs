//! Has Orca speak what is chosen, and keeps it from taking a selection for the focus.
//!
//! When a selection changes, Orca moves its own focus to the first selected item, unless the last key
//! was Space. Version 43 is not told of keys.

use accesskit::{AriaCurrent, Node, Role, Toggled};
use rustc_hash::FxHashSet;

use super::relay::Relay;
use super::{ask_widgets, is_announced};
use crate::tree::{Flags, NodeId, Pass, Tree};
use crate::words::Word;

#[derive(Default)]
pub(super) struct Choices {
    /// Whether the view that has the focus was chosen when it was last described.
    was_chosen: Option<bool>,
    /// The selected items that arrive in this update.
    masked: FxHashSet<NodeId>,
}

impl Choices {
    pub(super) fn follow_focus(&mut self) {
        self.was_chosen = None;
    }

    pub(super) fn adapt(&mut self, tree: &mut Tree, id: NodeId, node: &mut Node, relay: &mut Relay) {
        let is_focused = tree.input.focus == Some(id);
        if is_focused && let Some(word) = self.change(node) {
            relay.add(&word.get());
        }
        // Its options are checked instead, and in a list box Orca would call them all "not selected".
        if node.role() == Role::ListBox && node.is_multiselectable() {
            node.set_role(Role::List);
        }
        let Some(is_selected) = node.is_selected() else { return };
        if node.role() == Role::ListBoxOption && is_one_of_several(tree, id) {
            node.clear_selected();
            node.set_toggled(is_selected.into());
        } else if is_selected
            && !is_focused
            && matches!(node.role(), Role::Tab | Role::ListBoxOption)
            && tree.nodes[id].flags.has(Flags::FOCUSABLE)
            && (!is_announced(tree, id) || self.masked.contains(&id))
        {
            // AccessKit counts the arrival of a selected item as a change, so it gets its role later.
            node.set_role(Role::Group);
            self.masked.insert(id);
        }
    }

    /// Orca would speak these changes only after Space, too.
    fn change(&mut self, node: &Node) -> Option<Word> {
        let now = match node.role() {
            Role::RadioButton => node.toggled().map(|toggled| toggled == Toggled::True),
            _ if node.aria_current() == Some(AriaCurrent::Page) => None,
            _ => node.is_selected(),
        };
        let (before, now) = std::mem::replace(&mut self.was_chosen, now).zip(now)?;
        (before != now).then_some(if now { Word::Selected } else { Word::NotSelected })
    }

    /// Ends an update.
    pub(super) fn unmask(&mut self, tree: &mut Tree) {
        self.masked.drain().for_each(|id| tree.invalidate(id, Pass::Access));
    }
}

fn is_one_of_several(tree: &mut Tree, option: NodeId) -> bool {
    let around = Vec::from_iter(tree.ancestry(option).skip(1));
    let list = around.into_iter().map(|id| ask_widgets(tree, id).0).find(|it| it.role() == Role::ListBox);
    list.is_some_and(|list| list.is_multiselectable())
}
