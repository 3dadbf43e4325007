//! Gestures, for the mouse, fingers and trackpads.
//!
//! A gesture is a `Copy` handle to motion values and settings. A modifier of [`GestureExt`] attaches
//! the widget that drives them.

mod bounds;
mod dismiss;
mod drag;
mod drop;
mod grip;
mod pan;
mod pinch;
mod pull;
mod reorder;
mod swipe;
mod taps;

use std::rc::Rc;

use accesskit::CustomAction;
pub use kurbo::Axis;
use kurbo::Vec2;

pub use self::dismiss::Dismiss;
pub use self::drag::{Drag, DragEnd};
pub use self::drop::DropZone;
pub use self::pan::Pan;
pub use self::pinch::Pinch;
pub(super) use self::pull::steady;
pub use self::pull::{Pull, Pullable};
pub use self::reorder::ReorderList;
pub use self::swipe::{Swipe, SwipeDirection, SwipeEnd};
use super::ViewExt;
use crate::motion::{MotionValue, Transition, motion_value};
use crate::reactive::{Signal, effect, signal, untrack};
use crate::style::{Style, Styled, props};
use crate::tree::{EventCx, View};

/// The gestures that any view can take.
///
/// Those that move or scale the view do so through its `translate_x`, `translate_y` and `scale`, and
/// run no layout. Give each handle to one view.
pub trait GestureExt: View {
    /// Lets a pointer move the view. Meanwhile it shows its [`dragged`](Styled::dragged) layer, and
    /// draws over its siblings, or over everything if it [carries](Drag::carry) something.
    fn draggable(self, drag: Drag) -> Self {
        drag.attach_to(self)
    }

    /// Lets a pointer or a trackpad move the view, which then coasts.
    fn pannable(self, pan: Pan) -> Self {
        pan.attach_to(self)
    }

    /// Lets a pointer or a trackpad swipe the view, which then springs back.
    fn swipeable(self, swipe: Swipe) -> Self {
        swipe.attach_to(self)
    }

    /// Lets a swipe, the Delete key or a screen reader dismiss the view. It becomes focusable and
    /// gets an [`exit`](ViewExt::exit).
    fn dismissible(self, dismiss: Dismiss) -> Self {
        dismiss.attach_to(self)
    }

    /// Lets two fingers, a trackpad, or the wheel with Control scale the view.
    fn pinchable(self, pinch: Pinch) -> Self {
        pinch.attach_to(self)
    }

    /// Lets the view take what a drag [carries](Drag::carry).
    fn drop_zone(self, zone: DropZone) -> Self {
        zone.attach_to(self)
    }

    /// Inside a row of a [`ReorderList`], lets a finger drag the row by this view without holding first.
    fn reorder_handle(self) -> Self {
        self.attach(reorder::Handle)
    }

    /// Calls `callback` once a pointer has been held still on the view for half a second. That is
    /// then no press.
    fn on_long_press(self, callback: impl Fn() + 'static) -> Self {
        self.attach(taps::LongPress::new(Rc::new(callback)))
    }

    /// Calls `callback` for the second of two quick clicks or taps, in place of a press. The first
    /// is a press as usual, so that single clicks never wait.
    fn on_double_click(self, callback: impl Fn() + 'static) -> Self {
        self.attach(taps::DoubleClick::new(Rc::new(callback)))
    }
}

impl<V: View> GestureExt for V {}

/// How far a gesture has moved its view, and whether it still holds it.
#[derive(Clone, Copy, Debug)]
struct Offset {
    x: MotionValue<f64>,
    y: MotionValue<f64>,
    is_held: Signal<bool>,
}

impl Offset {
    fn new() -> Self {
        Self { x: motion_value(0.0), y: motion_value(0.0), is_held: signal(false) }
    }

    fn get(self) -> Vec2 {
        Vec2::new(self.x.get(), self.y.get())
    }

    fn set(self, to: Vec2) {
        self.x.set(to.x);
        self.y.set(to.y);
    }

    /// Lets go. An animation that starts now takes this velocity.
    fn release(self, velocity: Vec2) {
        self.is_held.set_if_changed(false);
        self.x.throw(velocity.x);
        self.y.throw(velocity.y);
    }

    fn spring(self, to: Vec2) {
        self.x.animate(to.x, Transition::default());
        self.y.animate(to.y, Transition::default());
    }

    fn moving<V: View>(self, view: V) -> V {
        view.translate_x(self.x).translate_y(self.y)
    }

    fn lifting<V: View>(self, view: V) -> V {
        self.raising(self.moving(view), Over::Siblings)
    }

    /// Draws the view over others from when it is taken hold of until it comes to rest.
    fn raising<V: View>(self, view: V, over: Over) -> V {
        let is_lifted = signal(false);
        effect(move || {
            let is_moving = self.x.is_moving() || self.y.is_moving();
            is_lifted.set_if_changed(self.is_held.get() || (is_moving && untrack(|| is_lifted.get())));
        });
        let raised = move |z_index: f64| Style::new().z_index(z_index).set(props::LIFTED, over == Over::All);
        view.style(move || match (self.is_held.get(), is_lifted.get()) {
            (true, _) => raised(LIFT + 1.0),
            (false, true) => raised(LIFT),
            (false, false) => Style::new(),
        })
    }
}

/// What a view is drawn over while it is dragged.
#[derive(Clone, Copy, PartialEq)]
enum Over {
    Siblings,
    All,
}

/// Over any `z_index` that an app is likely to choose.
const LIFT: f64 = 1e6;

type Callback<T> = Option<Rc<dyn Fn(T)>>;

fn call<T: 'static>(cx: &mut EventCx<'_>, callback: Callback<T>, with: T) {
    if let Some(callback) = callback {
        cx.defer(move || callback(with));
    }
}

fn offer(node: &mut accesskit::Node, id: i32, description: String) {
    node.push_custom_action(CustomAction { id, description });
}
