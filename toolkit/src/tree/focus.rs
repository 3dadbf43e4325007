//! Which node has the keyboard.

use std::time::Duration;

use kurbo::Rect;
use rustc_hash::FxHashMap;

use super::{Cx, Flags, NodeId, Tree};
use crate::event::{Event, Key, KeyPress, State};
use crate::motion::clock;
use crate::reactive::{Bind, untrack};

/// Where the focus goes among the views inside one; see [`EventCx::focus_inside`](super::EventCx::focus_inside).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FocusStep {
    /// To the first.
    First,
    /// To the last.
    Last,
    /// To the next, or from the last to the first.
    Next,
    /// To the one before, or from the first to the last.
    Previous,
}

/// A name that is being typed in a group.
#[derive(Clone, Copy)]
pub(crate) struct Naming {
    pub until: Duration,
    pub takes_space: bool,
}

/// The focus is only borrowed by `host` and its popups. That ends when it leaves them.
#[derive(Clone, Copy)]
pub(crate) struct Visit {
    pub host: NodeId,
    pub from: NodeId,
    /// The host's own shortcut began it.
    pub by_key: bool,
}

impl Cx<'_> {
    /// Whether the focus is in a popup that this view, or one inside it, has open.
    #[doc(hidden)]
    pub fn has_focus_in_popup(&self) -> bool {
        let hears_keys = |focus| self.tree.key_path(focus).contains(&self.id);
        self.tree.input.focus.is_some_and(hears_keys) && !self.tree.has_focus_inside(self.id)
    }

    /// Whether any view inside this one can take the focus.
    #[doc(hidden)]
    pub fn can_focus_inside(&self) -> bool {
        self.tree.subtree(self.id, |_| true).into_iter().skip(1).any(|id| self.tree.can_focus(id))
    }

    /// The box in the window of the view that has the focus, if that is this one or one inside it.
    #[doc(hidden)]
    pub fn focus_bounds(&self) -> Option<Rect> {
        let focus = self.tree.input.focus.filter(|_| self.tree.has_focus_inside(self.id))?;
        Some(self.tree.to_window(focus).transform_rect_bbox(self.tree.nodes[focus].local_box()))
    }
}

impl Tree {
    /// Whether input can reach the node.
    pub(crate) fn is_reachable(&self, id: NodeId) -> bool {
        self.nodes.get(id).is_some_and(|node| !node.states.has(State::Disabled))
            && self.ancestry(id).all(|id| self.nodes[id].is_exposed())
            && !self.is_under_modal(id)
    }

    pub(crate) fn can_focus(&self, id: NodeId) -> bool {
        self.nodes.get(id).is_some_and(|node| node.flags.has(Flags::FOCUSABLE)) && self.is_reachable(id)
    }

    fn tab_wish(&self, id: NodeId) -> Option<&Bind<bool>> {
        self.nodes[id].extras.as_ref()?.tab_stop.as_ref()
    }

    fn wants_tab(&self, id: NodeId) -> bool {
        self.can_focus(id)
            && self.tab_wish(id).is_none_or(|wish| self.guard(id, || untrack(|| wish.get())).unwrap_or(true))
    }

    /// Whether it wants Tab now, or could come to.
    pub(crate) fn may_want_tab(&self, id: NodeId) -> bool {
        self.can_focus(id) && self.tab_wish(id).and_then(Bind::as_fixed) != Some(&false)
    }

    /// Makes all that is inside a node one stop for Tab.
    pub(crate) fn add_focus_group(&mut self, id: NodeId) {
        self.input.focus_groups.insert(id, None);
    }

    pub(crate) fn group_around(&self, id: NodeId) -> Option<NodeId> {
        self.ancestry(id).skip(1).find(|outer| self.input.focus_groups.contains_key(outer))
    }

    /// The focus in a popup counts for the view that opened it too.
    fn remember_in_groups(&mut self, focus: NodeId) {
        for member in self.key_path(focus).into_iter().rev() {
            if self.nodes[member].flags.has(Flags::FOCUSABLE)
                && let Some(group) = self.group_around(member)
            {
                self.input.focus_groups.insert(group, Some(member));
            }
        }
    }

    /// The member that Tab comes to: the one that has the focus, or last had it, or else the first.
    /// A group whose selected view is missing or disabled must still be reached.
    fn stop_of_group(&self, group: NodeId) -> Option<NodeId> {
        let last = self.input.focus_groups[&group];
        let last = last.filter(|last| self.input.focus == Some(*last) || self.wants_tab(*last));
        let members = || self.subtree(group, |_| true).into_iter().skip(1);
        let first = || members().find(|id| self.wants_tab(*id));
        last.or_else(first).or_else(|| members().find(|id| self.may_want_tab(*id)))
    }

    /// Tells whether Tab stops at a node. It searches each group once, however many members it is asked about.
    pub(crate) fn tab_stops(&self) -> impl FnMut(NodeId) -> bool {
        let mut stops = FxHashMap::default();
        move |id| {
            self.may_want_tab(id)
                && match self.group_around(id) {
                    Some(group) => {
                        *stops.entry(group).or_insert_with(|| self.stop_of_group(group)) == Some(id)
                    }
                    None => self.wants_tab(id),
                }
        }
    }

    fn first_tab_stop_inside(&self, id: NodeId) -> Option<NodeId> {
        let mut is_stop = self.tab_stops();
        self.subtree(id, |_| true).into_iter().find(|id| is_stop(*id))
    }

    /// The name of a group's member that the user is part of the way through typing.
    pub(crate) fn naming(&self) -> Option<Naming> {
        self.input.naming.filter(|naming| clock::now() < naming.until)
    }

    /// Makes a space in a name one of its letters, so that it presses nothing. Any other key but a
    /// letter ends the name.
    pub(crate) fn spell(&mut self, press: KeyPress) -> KeyPress {
        match press.key {
            Key::Space
                if self.naming().is_some_and(|it| it.takes_space) && !press.modifiers.is_shortcut() =>
            {
                return KeyPress { key: Key::Char(' '), ..press };
            }
            Key::Char(_) if !press.modifiers.is_shortcut() => {}
            _ => self.input.naming = None,
        }
        press
    }

    pub(crate) fn has_focus_inside(&self, id: NodeId) -> bool {
        self.input.focus.is_some_and(|focus| self.ancestry(focus).any(|outer| outer == id))
    }

    pub(crate) fn set_focus(&mut self, new: Option<NodeId>) {
        new.into_iter().for_each(|new| self.note_way_into(new));
        let old = std::mem::replace(&mut self.input.focus, new);
        self.input.earlier_focus = old;
        self.input.visit =
            self.input.visit.filter(|it| new.is_some_and(|new| self.key_path(new).contains(&it.host)));
        new.into_iter().for_each(|new| self.remember_in_groups(new));
        if let Some(old) = old.filter(|old| Some(*old) != new) {
            self.set_state(old, State::Focused, false);
            self.set_state(old, State::FocusVisible, false);
            self.send(old, &Event::FocusLost);
        }
        self.show_focus();
        if old != new {
            self.input.naming = None;
            self.queues.references |= !self.references.is_empty();
            self.input.focus.into_iter().for_each(|new| _ = self.send(new, &Event::FocusGained));
        }
    }

    pub(crate) fn show_focus(&mut self) {
        if let Some(id) = self.input.focus {
            let active = !self.input.window_blurred;
            self.set_state(id, State::Focused, active);
            self.set_state(id, State::FocusVisible, active && self.input.keyboard);
        }
    }

    /// The nearest node of `order` that suits, after the focused one or before it.
    fn seek(
        &self,
        mut order: Vec<NodeId>,
        forwards: bool,
        wrap: bool,
        mut suits: impl FnMut(NodeId) -> bool,
    ) -> Option<NodeId> {
        if !forwards {
            order.reverse();
        }
        let place = order.iter().position(|id| Some(*id) == self.input.focus).map_or(0, |place| place + 1);
        let (before, after) = order.split_at(place);
        after.iter().chain(if wrap { before } else { &[] }).copied().find(|id| suits(*id))
    }

    /// Where Tab goes.
    pub(crate) fn next_tab_stop(&self, forwards: bool) -> Option<NodeId> {
        self.seek(self.tab_order(), forwards, true, self.tab_stops())
    }

    /// Where it goes if it passes over all that is inside a node.
    pub(crate) fn next_tab_stop_outside(&self, passed: NodeId, forwards: bool) -> Option<NodeId> {
        let mut is_stop = self.tab_stops();
        let suits = |id| is_stop(id) && self.ancestry(id).all(|outer| outer != passed);
        self.seek(self.tab_order(), forwards, true, suits)
    }

    /// Focuses a node, or else the first tab stop inside it, or else the first thing focusable.
    pub(crate) fn focus_within(&mut self, id: NodeId) {
        let any = || self.subtree(id, |_| true).into_iter().find(|id| self.can_focus(*id));
        let first = || self.first_tab_stop_inside(id).or_else(any);
        if let Some(target) = self.can_focus(id).then_some(id).or_else(first) {
            self.focus_and_reveal(target);
        }
    }

    pub(crate) fn step_focus(&mut self, scope: NodeId, step: FocusStep) {
        let suits = |id| id != scope && self.can_focus(id);
        let mut inside = self.subtree(scope, |_| true).into_iter();
        let target = match step {
            FocusStep::First => inside.find(|id| suits(*id)),
            FocusStep::Last => inside.rfind(|id| suits(*id)),
            FocusStep::Next | FocusStep::Previous => {
                self.seek(inside.collect(), step == FocusStep::Next, true, suits)
            }
        };
        target.into_iter().for_each(|target| self.focus_and_reveal(target));
    }

    pub(crate) fn focus_and_reveal(&mut self, id: NodeId) {
        self.set_focus(Some(id));
        self.reveal(id);
    }

    /// Moves the focus off a node that can no longer have it: back to where it was before an
    /// overlay took it, or else to a neighbour, in its own group if it can.
    pub(super) fn repair_focus(&mut self) {
        let Some(lost) = self.input.focus.filter(|id| !self.can_focus(*id)) else { return };
        let way_back = self.layer_around(lost).map(|layer| layer.returns_to.borrow().clone());
        let back = way_back.into_iter().flatten().find(|id| self.can_focus(*id));
        let near = |forwards| self.seek(self.tab_order(), forwards, false, self.tab_stops());
        let group = self.group_around(lost);
        let members = || group.map_or_else(Vec::new, |group| self.subtree(group, |_| true).split_off(1));
        let beside = |forwards| self.seek(members(), forwards, false, |id| self.wants_tab(id));
        let neighbour =
            || [true, false].into_iter().find_map(beside).or_else(|| near(true)).or_else(|| near(false));
        let has_closed = self.layer_around(lost).is_some()
            && !self.ancestry(lost).skip(1).all(|id| self.nodes[id].is_exposed());
        // The view that had it may have gone, as a button that clears a field does.
        let near_owner = || {
            let layer = self.layer_around(lost).filter(|layer| !layer.returns_to.borrow().is_empty())?;
            let owner = layer.owner.get().filter(|owner| self.nodes.contains_key(*owner))?;
            self.first_tab_stop_inside(owner)
        };
        self.set_focus(if has_closed { back.or_else(near_owner) } else { neighbour().or(back) });
    }
}
