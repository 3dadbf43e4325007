//! What a widget can see and do in each pass.

use std::cell::RefCell;
use std::ops::Deref;
use std::time::Duration;

use kurbo::{Affine, Insets, Rect, RoundedRect, Size, Vec2};
use sprezza_theme::{TextStyle, Theme};

use super::{ExitHold, FocusStep, NodeId, OnEnd, Parts, Pass, Pose, Stake, Tree};
use crate::ambient::Direction;
use crate::event::{State, WheelPhase};
use crate::motion::{Animatable, Decay, Keyframes, Numbers, Plan, Timeline, Transition};
use crate::paint::PixelGrid;
use crate::style::{Key, Prop, SlotKey, TextAlign, props};
use crate::text::TextFormat;

/// What a widget can read about its node in any pass. Each pass's context dereferences to this.
#[derive(Clone, Copy)]
pub struct Cx<'a> {
    pub(crate) tree: &'a Tree,
    pub(crate) id: NodeId,
}

impl<'a> Cx<'a> {
    pub(crate) fn new(tree: &'a Tree, id: NodeId) -> Self {
        Self { tree, id }
    }

    /// A property as it is at this moment, with its state layers blended in. A spring may have
    /// taken it past its target.
    pub fn get<T: Animatable>(&self, prop: Prop<T>) -> T {
        self.tree.get(self.id, prop)
    }

    /// How fast a property is changing, in a second.
    pub fn velocity<T: Animatable>(&self, prop: Prop<T>) -> T {
        let moving = self.tree.track((self.id, SlotKey::base(prop.key))).map(|track| track.velocity());
        T::from_numbers(&moving.unwrap_or_else(|| Numbers::zeros(self.get(prop).to_numbers().len())))
    }

    /// The node's size.
    pub fn size(&self) -> Size {
        self.tree.nodes[self.id].placement.size
    }

    /// The node's box, in its own coordinates.
    pub fn rect(&self) -> Rect {
        self.size().to_rect()
    }

    /// The node's box with its corners.
    pub fn shape(&self) -> RoundedRect {
        self.tree.shape(self.id)
    }

    /// The box inside the padding. It has its final size while a layout transition is under way, so
    /// that content is not squeezed.
    pub fn content_rect(&self) -> Rect {
        let (size, padding) = (self.tree.nodes[self.id].exact_size, self.padding());
        let inner = Size::new(size.width - padding.x_value(), size.height - padding.y_value());
        Rect::from_origin_size((padding.x0, padding.y0), inner.max(Size::ZERO))
    }

    /// The padding, by left and right.
    pub fn padding(&self) -> Insets {
        self.tree.padding(self.id)
    }

    /// The box that layout gave the node, in its parent's coordinates.
    pub fn layout_rect(&self) -> Rect {
        self.tree.nodes[self.id].rect
    }

    /// From the node's coordinates to the window's, as it was last placed.
    pub fn window_transform(&self) -> Affine {
        self.tree.to_window(self.id)
    }

    /// One of the node's children.
    pub fn child(&self, index: usize) -> Option<Self> {
        self.tree.nodes[self.id].children.get(index).map(|child| Self::new(self.tree, *child))
    }

    /// The theme. Colours that should move with a change of theme belong in properties instead.
    pub fn theme(&self) -> &'a Theme {
        &self.tree.nodes[self.id].env.theme
    }

    /// The direction of text.
    pub fn direction(&self) -> Direction {
        self.tree.nodes[self.id].env.direction
    }

    /// Flips the node's box when the start is on the right. Under it, a widget can draw and read
    /// the pointer as if the start were always on the left.
    pub fn mirror(&self) -> Affine {
        if self.direction().is_rtl() {
            Affine::new([-1.0, 0.0, 0.0, 1.0, self.size().width, 0.0])
        } else {
            Affine::IDENTITY
        }
    }

    /// Whether animations jump to their ends here.
    pub fn reduced_motion(&self) -> bool {
        self.tree.nodes[self.id].env.reduced_motion
    }

    /// Whether the node is in a state. To draw by it, put a property in that state's layer, which
    /// also repaints and animates.
    pub fn is(&self, state: State) -> bool {
        self.tree.states(self.id).has(state)
    }

    /// Rounds to device pixels.
    pub fn grid(&self) -> PixelGrid {
        self.tree.grid
    }

    /// The text style here, for a [`Paragraph`](crate::text::Paragraph).
    pub fn text_format(&self) -> TextFormat {
        let size = self.get(props::FONT_SIZE);
        let mut style = TextStyle::new(self.get(props::FONT_FAMILY).name(), size);
        (style.size, style.line_height) = (size, size * self.get(props::LINE_HEIGHT));
        (style.tracking, style.italic) = (self.get(props::TRACKING), self.get(props::ITALIC));
        style.weight = self.get(props::FONT_WEIGHT).clamp(1.0, 1000.0) as u16;
        let side = match (self.get(props::TEXT_ALIGN), self.direction().is_rtl()) {
            (TextAlign::Center, _) => 0.5,
            (TextAlign::Start, false) | (TextAlign::End, true) => 0.0,
            _ => 1.0,
        };
        TextFormat::new(style, side, self.grid())
    }
}

/// The context of [`Widget::measure`](super::Widget::measure). The node's size is not known yet.
pub struct MeasureCx<'a> {
    pub(crate) cx: Cx<'a>,
}

/// The context of [`Widget::paint`](super::Widget::paint). It can change nothing.
pub struct PaintCx<'a> {
    pub(crate) cx: Cx<'a>,
}

/// The context of [`Widget::access`](super::Widget::access).
pub struct AccessCx<'a> {
    pub(crate) cx: Cx<'a>,
    pub(crate) parts: &'a RefCell<Parts>,
}

/// The context of [`Widget::arrange`](super::Widget::arrange).
pub struct ArrangeCx<'a> {
    pub(crate) cx: Cx<'a>,
    pub(crate) shifts: &'a mut Vec<(NodeId, Vec2)>,
    /// The part of a child's move that layout forced, and not the user.
    pub(crate) forced: &'a mut Vec<(NodeId, Vec2)>,
}

impl ArrangeCx<'_> {
    /// Shows a child this far from where layout put it, to the nearest device pixel.
    pub fn shift_child(&mut self, index: usize, by: Vec2) {
        if let Some(child) = self.cx.child(index).filter(|_| by.is_finite()) {
            self.shifts.push((child.id, self.cx.grid().offset(by)));
        }
    }
}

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

    /// Has screen readers speak `text`, without moving the focus.
    pub fn announce(&mut self, text: impl Into<String>) {
        let text = text.into();
        self.with_tree(move |tree| tree.announce(text));
    }

    /// For the toolkit's own widgets, which may reach further than their node.
    pub(crate) fn with_tree(&mut self, change: impl FnOnce(&mut Tree) + 'static) {
        self.requests.push(Request::Tree(Box::new(change)));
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

macro_rules! reads_like_cx {
    ($($name:ident)*) => {$(
        impl<'a> Deref for $name<'a> {
            type Target = Cx<'a>;

            fn deref(&self) -> &Cx<'a> {
                &self.cx
            }
        }
    )*};
}

reads_like_cx!(MeasureCx PaintCx AccessCx ArrangeCx EventCx);
