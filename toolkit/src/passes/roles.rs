//! Makes each colour role that a widget draws with a property of its node, so that it fades with the theme.

use std::cell::RefCell;

use sprezza_theme::{Color, Role};

use crate::motion::Animatable;
use crate::style::{Goal, Prop, SlotKey, Styled};
use crate::tree::{Cx, NodeId, Tree};

/// The roles that a recording was the first to use.
#[derive(Default)]
pub(super) struct NewRoles(RefCell<Vec<Role>>);

impl NewRoles {
    pub(super) fn color(&self, cx: &Cx<'_>, role: Role) -> Color {
        let (prop, mut new) = (Prop::of_role(role), self.0.borrow_mut());
        if !cx.tree.nodes[cx.id].present.of(prop.key).is_empty() {
            return cx.get(prop);
        }
        if !new.contains(&role) {
            new.push(role);
        }
        // Through numbers, so that it is to the last bit what the property will give.
        Color::from_numbers(&cx.theme().get(role).to_numbers())
    }

    /// Adds them to the node's style, already at their targets, so that no pass need run.
    pub(super) fn declare(self, tree: &mut Tree, id: NodeId) {
        let node = &mut tree.nodes[id];
        for role in self.0.into_inner() {
            let (prop, numbers) = (Prop::of_role(role), node.env.theme.get(role).to_numbers());
            node.style = std::mem::take(&mut node.style).set(prop, role);
            node.present.write(SlotKey::base(prop.key), &numbers);
            if let Some(slot) = node.present.slot_mut(SlotKey::base(prop.key)) {
                (slot.aim, slot.declared) = (Goal::To(numbers).fingerprint(), true);
            }
        }
    }
}
