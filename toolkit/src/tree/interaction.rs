//! Hover, focus, timers and announcements.

use std::any::Any;
use std::rc::Rc;
use std::time::Duration;

use kurbo::{Point, Rect};

use super::{Contest, Flags, NodeId, Pass, Tree};
use crate::event::{Event, Modifiers, State, StateSet, WheelPhase};
use crate::motion::clock;

/// A node, and the place of one of its widgets.
pub(crate) type WidgetId = (NodeId, usize);

#[derive(Default)]
pub(crate) struct Input {
    /// Where the mouse is, while it is in the window.
    pub mouse: Option<Point>,
    /// The node under the mouse, then its ancestors.
    pub hovered: Vec<NodeId>,
    pub contests: Vec<Contest>,
    pub modifiers: Modifiers,
    pub focus: Option<NodeId>,
    /// The keyboard was used more lately than a pointer, so focus shows.
    pub keyboard: bool,
    pub window_blurred: bool,
    pub wheel: Option<WheelRun>,
    /// When each is due.
    pub timers: Vec<(WidgetId, Duration)>,
    /// The views that take drops, each with what the gestures keep about it.
    pub drop_zones: Vec<(NodeId, Rc<dyn Any>)>,
    /// The last thing announced, and how many have been.
    pub announcement: Option<(String, u32)>,
}

/// Steps of the wheel that belong together.
#[derive(Clone, Copy)]
pub(crate) struct WheelRun {
    /// The node that handled the last step that any did.
    pub owner: Option<NodeId>,
    pub last: Duration,
    /// `Momentum` from the moment that the fingers leave.
    pub phase: WheelPhase,
}

impl Input {
    pub(super) fn set_timer(&mut self, widget: WidgetId, delay: Option<Duration>) {
        self.timers.retain(|(owner, _)| *owner != widget);
        self.timers.extend(delay.map(|delay| (widget, clock::now().saturating_add(delay))));
    }

    pub(crate) fn next_timer(&self) -> Option<Duration> {
        self.timers.iter().map(|(_, due)| *due).min()
    }
}

impl Tree {
    /// The nearest control above a part.
    pub(crate) fn whole_of(&self, part: NodeId) -> Option<NodeId> {
        self.ancestry(part).skip(1).find(|id| self.nodes[*id].flags.has(Flags::CONTROL))
    }

    /// The states that a node shows.
    pub(crate) fn states(&self, id: NodeId) -> StateSet {
        let node = &self.nodes[id];
        if node.states.has(State::Disabled) {
            return StateSet::default().with(State::Disabled, true);
        }
        let whole = node.flags.has(Flags::PART).then(|| self.whole_of(id)).flatten();
        whole.map_or(node.states, |whole| self.states(whole))
    }

    pub(crate) fn set_state(&mut self, id: NodeId, state: State, on: bool) {
        let Some(node) = self.nodes.get_mut(id).filter(|node| node.states.has(state) != on) else { return };
        node.states = node.states.with(state, on);
        if node.layers.has(state) {
            self.invalidate(id, Pass::Style);
        }
        if self.nodes[id].flags.has(Flags::HAS_PARTS) {
            for inner in self.subtree(id, |_| true) {
                if self.nodes[inner].flags.has(Flags::PART) && self.nodes[inner].layers.has(state) {
                    self.invalidate(inner, Pass::Style);
                }
            }
        }
    }

    /// Whether input can reach the node.
    pub(crate) fn is_reachable(&self, id: NodeId) -> bool {
        self.nodes.get(id).is_some_and(|node| !node.states.has(State::Disabled))
            && self.ancestry(id).all(|id| self.nodes[id].is_exposed())
    }

    pub(crate) fn can_focus(&self, id: NodeId) -> bool {
        self.is_reachable(id) && self.nodes[id].flags.has(Flags::FOCUSABLE)
    }

    pub(crate) fn set_focus(&mut self, new: Option<NodeId>) {
        let old = std::mem::replace(&mut self.input.focus, new);
        if let Some(old) = old.filter(|old| Some(*old) != new) {
            self.set_state(old, State::Focused, false);
            self.set_state(old, State::FocusVisible, false);
            self.send(old, &Event::FocusLost);
        }
        self.show_focus();
    }

    pub(crate) fn show_focus(&mut self) {
        if let Some(id) = self.input.focus {
            let active = !self.input.window_blurred;
            self.set_state(id, State::Focused, active);
            self.set_state(id, State::FocusVisible, active && self.input.keyboard);
        }
    }

    /// The nearest node that can take the focus, after the focused one or before it.
    pub(crate) fn next_focus(&self, forwards: bool, wrap: bool) -> Option<NodeId> {
        let mut order = self.subtree(self.root, |_| true);
        if !forwards {
            order.reverse();
        }
        let place = order.iter().position(|id| Some(*id) == self.input.focus).map_or(0, |place| place + 1);
        let (before, after) = order.split_at(place);
        let candidates = after.iter().chain(if wrap { before } else { &[] }).copied();
        candidates.filter(|id| self.nodes[*id].flags.has(Flags::FOCUSABLE)).find(|id| self.can_focus(*id))
    }

    /// Takes the focus and the pointers away from nodes that are hidden, disabled or on their way out.
    pub(crate) fn release_unreachable(&mut self) {
        if self.input.focus.is_some_and(|id| !self.can_focus(id)) {
            self.set_focus(self.next_focus(true, false).or_else(|| self.next_focus(false, false)));
        }
        self.cancel_unreachable();
        self.input.timers.retain(|((id, _), _)| self.nodes.contains_key(*id));
        self.input.drop_zones.retain(|(id, _)| self.nodes.contains_key(*id));
    }

    pub(super) fn announce(&mut self, text: String) {
        if self.accessible && !text.is_empty() {
            let count = self.input.announcement.take().map_or(0, |(_, count)| count);
            self.input.announcement = Some((text, count.wrapping_add(1)));
            self.invalidate(self.root, Pass::Access);
        }
    }

    /// Asks each ancestor in turn to bring the node into view.
    pub(crate) fn reveal(&mut self, id: NodeId) {
        self.reveal_rect(id, self.nodes[id].local_box());
    }

    /// The same for a rectangle in the node's coordinates.
    pub(crate) fn reveal_rect(&mut self, id: NodeId, mut rect: Rect) {
        let path: Vec<_> = self.ancestry(id).collect();
        for pair in path.windows(2) {
            rect = self.nodes[pair[0]].placement.transform.transform_rect_bbox(rect);
            self.send(pair[1], &Event::Reveal(rect));
            // Once this ancestor has scrolled, the rectangle will be inside it.
            let outer = &self.nodes[pair[1]];
            if outer.placement.clips {
                rect = super::overlap(rect, outer.local_box()).unwrap_or(outer.local_box());
            }
        }
    }
}
