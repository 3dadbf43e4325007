//! Moving a large view about behind its parent.

use std::ops::RangeBounds;

use kurbo::{Axis, Point, Vec2};

use super::bounds;
use super::drag::{After, Drag, DragEnd, Dragger, settle};
use crate::event::{Event, Key, State, WheelPhase};
use crate::motion::{Decay, MotionValue};
use crate::style::props;
use crate::tree::{EventCx, View, Widget};
use crate::views::ViewExt;
use crate::views::velocity::VelocityTracker;

/// How far an arrow key moves the view.
const KEY_STEP: f64 = 48.0;

/// Moves a view as one moves a map; attach it with [`pannable`](super::GestureExt::pannable).
///
/// It keeps its position, coasts when it is let go, and stops at its bounds. The wheel and two
/// fingers on a trackpad move it too, and so do the arrow keys if the view is focusable.
///
/// ```
/// use sprezza_toolkit::Styled;
/// use sprezza_toolkit::views::{Block, GestureExt, Pan, Stack};
///
/// let map = Block::new().size(2000).absolute(true).pannable(Pan::new().within_parent());
/// let window = Stack::new(map).size(300).clip(true);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Pan(pub(super) Drag);

impl Pan {
    /// Moves freely in all directions.
    pub fn new() -> Self {
        Self(Drag::new().coast(Decay::new()))
    }

    /// See [`Drag::axis`].
    pub fn axis(self, axis: Axis) -> Self {
        Self(self.0.axis(axis))
    }

    /// See [`Drag::bounds`].
    pub fn bounds(self, x: impl RangeBounds<f64>, y: impl RangeBounds<f64>) -> Self {
        Self(self.0.bounds(x, y))
    }

    /// Keeps the view covering its parent, or inside it while it is the smaller, at its present scale.
    pub fn within_parent(self) -> Self {
        Self(self.0.within_parent())
    }

    /// How it coasts. With `None` it stops where it is let go.
    pub fn coast(self, decay: impl Into<Option<Decay>>) -> Self {
        Self(self.0.with(|it| it.after = decay.into().map_or(After::Stay, After::Coast)))
    }

    /// Calls `callback` when a pointer begins to pan.
    pub fn on_start(self, callback: impl Fn() + 'static) -> Self {
        Self(self.0.on_start(callback))
    }

    /// Calls `callback` when the pointer lets go; see [`Drag::on_end`].
    pub fn on_end(self, callback: impl Fn(DragEnd) + 'static) -> Self {
        Self(self.0.on_end(callback))
    }

    /// How far the view has been moved to the right. The app may set or animate it too.
    pub fn x(self) -> MotionValue<f64> {
        self.0.x()
    }

    /// How far the view has been moved down.
    pub fn y(self) -> MotionValue<f64> {
        self.0.y()
    }

    /// Whether a pointer holds the view. Whatever calls this follows it.
    pub fn is_panning(self) -> bool {
        self.0.is_dragging()
    }

    pub(super) fn attach_to<V: View>(self, view: V) -> V {
        let stepper = Stepper { drag: self.0, tracker: VelocityTracker::default() };
        Dragger::new(self.0, true).attach_to(self.0.offset.moving(view)).attach(stepper)
    }
}

impl Default for Pan {
    fn default() -> Self {
        Self::new()
    }
}

/// Pans by wheel, trackpad and keys.
struct Stepper {
    drag: Drag,
    tracker: VelocityTracker,
}

impl Widget for Stepper {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let is_free = !cx.is(State::Disabled) && !self.drag.is_dragging();
        let Some(settings) = self.drag.settings.try_get().filter(|_| is_free) else { return };
        let (offset, spans) = (self.drag.offset, settings.bounds.spans(cx, cx.get(props::SCALE_X)));
        let towards = match event {
            Event::Wheel(wheel) => wheel.delta,
            Event::KeyDown(press) if !press.modifiers.is_shortcut() => match press.key {
                Key::Left => Vec2::new(-KEY_STEP, 0.0),
                Key::Right => Vec2::new(KEY_STEP, 0.0),
                Key::Up => Vec2::new(0.0, -KEY_STEP),
                Key::Down => Vec2::new(0.0, KEY_STEP),
                _ => return,
            },
            Event::WheelEnd => {
                self.tracker.push(Point::ZERO + offset.get());
                offset.release(std::mem::take(&mut self.tracker).velocity());
                settle(offset.x, spans[0], settings.after);
                return settle(offset.y, spans[1], settings.after);
            }
            _ => return,
        };
        // At its bounds it leaves the step to a scroll view around it.
        let to = bounds::clamp(spans, offset.get() - settings.along(towards));
        if to != offset.get() {
            offset.set(to);
            cx.handle();
        }
        if matches!(event, Event::Wheel(_)) && cx.wheel_phase() == WheelPhase::Held {
            self.tracker.push(to.to_point());
        }
    }
}
