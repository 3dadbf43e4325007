//! States and timers.

use std::any::Any;
use std::rc::Rc;
use std::time::Duration;

use kurbo::{Point, Rect};

use super::{Contest, Flags, NodeId, Pass, Tree};
use crate::event::{Event, Modifiers, PointerButton, State, StateSet, WheelPhase};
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
    /// What had the focus before it was last given, as by a press.
    pub earlier_focus: Option<NodeId>,
    pub visit: Option<super::Visit>,
    pub naming: Option<super::Naming>,
    /// The keyboard was used more lately than a pointer, so focus shows.
    pub keyboard: bool,
    pub window_blurred: bool,
    /// Something used the last key, so its text is not typed.
    pub key_was_used: bool,
    /// The nodes that listen for keys wherever the focus is.
    pub shortcuts: Vec<NodeId>,
    /// The nodes that are one stop for Tab, each with the view inside that last had the focus.
    pub focus_groups: rustc_hash::FxHashMap<NodeId, Option<NodeId>>,
    pub last_click: Option<Click>,
    pub file_target: Option<NodeId>,
    /// The part that the action being delivered is for.
    pub part: Option<u32>,
    pub wheel: Option<WheelRun>,
    /// When each is due.
    pub timers: Vec<(WidgetId, Duration)>,
    /// The views that take drops, each with what the gestures keep about it.
    pub drop_zones: rustc_hash::FxHashMap<NodeId, Vec<Rc<dyn Any>>>,
}

/// A press of a pointer.
#[derive(Clone, Copy)]
pub(crate) struct Click {
    pub time: Duration,
    pub at: Point,
    pub button: PointerButton,
    pub is_mouse: bool,
    /// Which of a run of clicks it was, from 1.
    pub count: u8,
    /// The overlay or screen that took it.
    pub surface: Option<NodeId>,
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
        let pushes = self.contests.iter().filter_map(|contest| contest.travel.due());
        self.timers.iter().map(|(_, due)| *due).chain(pushes).min()
    }
}

impl Tree {
    /// The nearest control above a part.
    pub(crate) fn whole_of(&self, part: NodeId) -> Option<NodeId> {
        self.ancestry(part).skip(1).find(|id| self.nodes[*id].flags.has(Flags::CONTROL))
    }

    /// A node's widgets may each ask, one after another.
    pub(crate) fn listen_for_shortcuts(&mut self, id: NodeId) {
        let shortcuts = &mut self.input.shortcuts;
        // Only when the list is full, or mounting a row would cost as much as there are rows.
        if shortcuts.len() == shortcuts.capacity() {
            shortcuts.retain(|known| self.nodes.contains_key(*known));
            shortcuts.reserve(shortcuts.len());
        }
        if shortcuts.last() != Some(&id) {
            shortcuts.push(id);
        }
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

    /// Takes the focus and the pointers away from nodes that are hidden, disabled or on their way out.
    pub(crate) fn release_unreachable(&mut self) {
        self.repair_focus();
        self.cancel_unreachable();
        self.input.timers.retain(|((id, _), _)| self.nodes.contains_key(*id));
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
                let (room, size) = (outer.placement.size, rect.size().min(outer.placement.size));
                let corner = (rect.x0.min(room.width - size.width), rect.y0.min(room.height - size.height));
                rect = Rect::from_origin_size((corner.0.max(0.0), corner.1.max(0.0)), size);
            }
        }
    }
}
