//! Delivers an event to a node's widgets, and carries out what they ask.

use kurbo::Point;

use super::frozen::Still;
use super::requests::Request;
use super::{Cx, EventCx, NodeId, Pass, Tree, Widget};
use crate::event::{Event, PointerId, State};
use crate::reactive;
use crate::style::SlotKey;

impl Tree {
    /// Lends a node's widgets out, so that they can look at the tree while they change themselves.
    /// The node waits for `pass` again when a signal that they read changes.
    ///
    /// If one of them panics, `f` is called again with none.
    pub(crate) fn with_widgets<R>(
        &mut self,
        id: NodeId,
        pass: Pass,
        mut f: impl FnMut(&mut [Box<dyn Widget>], Cx<'_>) -> R,
    ) -> R {
        if self.is_frozen(id, pass) {
            return f(&mut [Box::new(Still) as Box<dyn Widget>], Cx::new(self, id));
        }
        let mut widgets = std::mem::take(&mut self.nodes[id].widgets);
        let (result, sources) = reactive::capture(self.nodes[id].scope, || {
            let cx = Cx::new(self, id);
            self.guard(id, || f(&mut widgets, cx)).unwrap_or_else(|| f(&mut [], cx))
        });
        self.nodes[id].widgets = widgets;
        self.watch(id, pass, sources);
        result
    }

    /// Calls code that the app gave a node, and gives `None` if that panics.
    pub(crate) fn guard<R>(&self, id: NodeId, f: impl FnOnce() -> R) -> Option<R> {
        reactive::guard_at("the view", || self.app_line(id), f)
    }

    /// Tells each of a node's widgets, and says whether one handled it.
    pub(crate) fn send(&mut self, id: NodeId, event: &Event) -> bool {
        let count = self.nodes.get(id).map_or(0, |node| node.widgets.len());
        (0..count).fold(false, |handled, widget| self.send_to_widget(id, widget, event, handled))
    }

    /// `handled` says whether another widget has dealt with the event, before this one and after.
    pub(crate) fn send_to_widget(&mut self, id: NodeId, widget: usize, event: &Event, handled: bool) -> bool {
        let Some(node) = self.nodes.get_mut(id) else { return handled };
        let (mut widgets, scope) = (std::mem::take(&mut node.widgets), node.scope);
        let mut cx = EventCx { cx: Cx::new(self, id), requests: Vec::new(), handled };
        self.guard(id, || scope.run(|| widgets[widget].event(&mut cx, event)));
        let EventCx { requests, mut handled, .. } = cx;
        self.nodes[id].widgets = widgets;

        let pointer = match event {
            Event::PointerDown(pointer) | Event::PointerMove(pointer) | Event::PointerUp(pointer) => {
                Some(pointer)
            }
            _ => None,
        };
        for request in requests {
            handled |=
                self.grant(id, widget, request, pointer.map(|pointer| (pointer.id, pointer.window_position)));
        }
        handled
    }

    /// Says whether that handles the event.
    fn grant(
        &mut self,
        id: NodeId,
        widget: usize,
        request: Request,
        pointer: Option<(PointerId, Point)>,
    ) -> bool {
        match request {
            Request::Pass(pass) => self.invalidate(id, pass),
            Request::Defer(callback) => self.deferred.push((self.nodes[id].scope, callback)),
            Request::State(id, State::Pressed, on) => self.set_pressed(id, on, pointer.map(|(_, at)| at)),
            Request::State(id, state, on) => self.set_state(id, state, on),
            Request::Focus(id) if self.can_focus(id) => self.set_focus(Some(id)),
            Request::Focus(_) => {}
            Request::Move(poses, on_end) => self.begin_move(id, poses.map(|poses| *poses), on_end),
            Request::Jump(key, numbers) => self.jump((id, SlotKey::base(key)), &numbers),
            Request::Launch(key, timeline) => {
                let slot = (id, SlotKey::base(key));
                self.launch(slot, timeline);
                self.wait_if_exiting(slot);
            }
            Request::Pointer(stake) => self.stake((id, widget), stake, pointer.map(|(pointer, _)| pointer)),
            Request::Timer(delay) => self.input.set_timer((id, widget), delay),
            Request::Tree(change) => change(self),
            Request::Attempt(change) => return change(self),
        }
        false
    }

    pub(crate) fn set_pressed(&mut self, id: NodeId, on: bool, at: Option<Point>) {
        if self.nodes[id].states.has(State::Pressed) != on {
            self.set_state(id, State::Pressed, on);
            let at = at.map_or(self.nodes[id].local_box().center(), |at| self.to_local(id, at));
            self.send(id, &if on { Event::Pressed(at) } else { Event::Released });
        }
    }
}
