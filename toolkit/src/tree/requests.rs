//! What a widget can ask for while it handles an event.

use std::time::Duration;

use kurbo::Rect;

use super::{Cx, ExitHold, FocusStep, NodeId, OnEnd, Pass, Pose, Stake, Tree};
use crate::event::{State, WheelPhase};
use crate::motion::{Animatable, Decay, Keyframes, Numbers, Plan, Timeline, Transition};
use crate::style::{Key, Prop};

/// The context of [`Widget::event`](super::Widget::event). What it asks for happens when the
/// widget returns.
pub struct EventCx<'a> {
    pub(super) cx: Cx<'a>,
    pub(super) requests: Vec<Request>,
    pub(super) handled: bool,
}

pub(super) enum Request {
    Pass(Pass),
    Defer(Box<dyn FnOnce()>),
    State(NodeId, State, bool),
    Focus(NodeId),
    Pointer(Stake),
    Timer(Option<Duration>),
    Tree(Box<dyn FnOnce(&mut Tree)>),
    /// It says whether the event is handled.
    Attempt(Box<dyn FnOnce(&mut Tree) -> bool>),
    Move(Option<Box<(Pose, Pose)>>, OnEnd),
    Jump(Key, Numbers),
    Launch(Key, Box<dyn FnOnce(Plan<'_>) -> Timeline>),
}

impl EventCx<'_> {
    /// Marks the event as dealt with.
    pub fn handle(&mut self) {
        self.handled = true;
    }

    /// Whether this widget, or one before it, has dealt with the event.
    pub fn is_handled(&self) -> bool {
        self.handled
    }

    /// On [`Wheel`](crate::event::Event::Wheel), what is known of the fingers.
    pub fn wheel_phase(&self) -> WheelPhase {
        self.cx.tree.input.wheel.map_or(WheelPhase::Loose, |run| run.phase)
    }

    /// Calls the app once no node is borrowed, so that it may even remove this widget.
    pub fn defer(&mut self, callback: impl FnOnce() + 'static) {
        self.requests.push(Request::Defer(Box::new(callback)));
    }

    /// Says that the widget's own fields changed, so it is arranged, painted and described again.
    pub fn changed(&mut self) {
        self.requests.extend([Pass::Arrange, Pass::Paint, Pass::Access].map(Request::Pass));
    }

    /// Says that the widget's natural size changed too.
    pub fn resized(&mut self) {
        self.requests.push(Request::Pass(Pass::Layout));
        self.changed();
    }

    /// Puts the node in a state, or takes it out. Use it for `Pressed` and `Dragged`; the others
    /// are kept for you.
    pub fn set_state(&mut self, state: State, on: bool) {
        self.requests.push(Request::State(self.cx.id, state, on));
    }

    /// The same for a child.
    pub fn set_child_state(&mut self, index: usize, state: State, on: bool) {
        self.requests.extend(self.cx.child(index).map(|child| Request::State(child.id, state, on)));
    }

    /// Takes the focus, if the node is focusable.
    pub fn focus(&mut self) {
        self.requests.push(Request::Focus(self.cx.id));
    }

    /// Moves the focus among the focusable views inside this one, tab stops or not.
    pub fn focus_inside(&mut self, step: FocusStep) {
        let id = self.cx.id;
        self.with_tree(move |tree| tree.step_focus(id, step));
    }

    /// Scrolls a rectangle of this node into sight.
    pub fn reveal(&mut self, rect: Rect) {
        let id = self.cx.id;
        self.with_tree(move |tree| tree.reveal_rect(id, rect));
    }

    /// Whether this node or one inside it has the focus.
    pub fn has_focus_inside(&self) -> bool {
        self.cx.tree.has_focus_inside(self.cx.id)
    }

    /// Gives a focusable child the focus.
    pub fn focus_child(&mut self, index: usize) {
        self.requests.extend(self.cx.child(index).map(|child| Request::Focus(child.id)));
    }

    /// On [`PointerDown`](crate::event::Event::PointerDown), asks for this pointer's moves and
    /// release, wherever it goes. Several widgets can follow one pointer.
    pub fn follow_pointer(&mut self) {
        self.stake(Stake::Follow);
    }

    /// Like [`follow_pointer`](Self::follow_pointer), but goes on hearing the pointer after another
    /// widget has claimed it. A gesture of several fingers does this, to take over once it has them all.
    pub fn watch_pointer(&mut self) {
        self.stake(Stake::Watch);
    }

    /// Takes this pointer, and any other that the widget follows, for the widget alone. Others that
    /// follow them are cancelled.
    pub fn claim_pointer(&mut self) {
        self.stake(Stake::Claim);
    }

    pub(crate) fn stake(&mut self, stake: Stake) {
        self.requests.push(Request::Pointer(stake));
    }

    /// Sends the widget [`Event::Timer`](crate::event::Event::Timer) after `delay`, in place of any
    /// timer that it has. No frames run for the wait, and reduced motion does not shorten it.
    pub fn set_timer(&mut self, delay: Duration) {
        self.requests.push(Request::Timer(Some(delay)));
    }

    /// Stops the widget's timer, if it has one.
    pub fn clear_timer(&mut self) {
        self.requests.push(Request::Timer(None));
    }

    /// For the toolkit's own widgets, which may reach further than their node.
    pub(crate) fn with_tree(&mut self, change: impl FnOnce(&mut Tree) + 'static) {
        self.requests.push(Request::Tree(Box::new(change)));
    }

    /// The same for a change that may find nothing to do. The event is handled if it returns true.
    pub(crate) fn attempt(&mut self, change: impl FnOnce(&mut Tree) -> bool + 'static) {
        self.requests.push(Request::Attempt(Box::new(change)));
    }

    /// Sets one of the widget's own properties at once.
    pub fn jump<T: Animatable>(&mut self, prop: Prop<T>, value: T) {
        let numbers = Some(value.to_numbers()).filter(Numbers::is_finite);
        self.requests.extend(numbers.map(|numbers| Request::Jump(prop.register(), numbers)));
    }

    /// Moves one of the widget's own properties, keeping its velocity.
    pub fn animate<T: Animatable>(&mut self, prop: Prop<T>, target: T, transition: impl Into<Transition>) {
        let transition = transition.into();
        self.launch(prop, move |plan| plan.to(target.to_numbers(), &transition));
    }

    /// Moves one of the widget's own properties through keyframes.
    pub fn play<T: Animatable>(&mut self, prop: Prop<T>, keyframes: Keyframes<T>) {
        self.launch(prop, move |plan| plan.through(&keyframes.map(T::to_numbers), &Transition::default()));
    }

    /// Lets one of the widget's own properties coast to a stop.
    pub fn coast<T: Animatable>(&mut self, prop: Prop<T>, decay: Decay) {
        self.launch(prop, move |plan| plan.coast(decay));
    }

    pub(crate) fn launch<T: Animatable>(
        &mut self,
        prop: Prop<T>,
        timeline: impl FnOnce(Plan<'_>) -> Timeline + 'static,
    ) {
        self.requests.push(Request::Launch(prop.register(), Box::new(timeline)));
    }

    /// On [`Exit`](crate::event::Event::Exit), keeps the view in the tree until the hold is dropped.
    /// Animations that the widget starts during the exit keep it there by themselves.
    pub fn hold_exit(&mut self) -> ExitHold {
        self.cx.tree.hold_exit(self.cx.id)
    }

    pub(crate) fn begin_move(&mut self, poses: Option<(Pose, Pose)>, on_end: OnEnd) {
        self.requests.push(Request::Move(poses.map(Box::new), on_end));
    }
}
