//! Moving a view with a pointer.

use std::any::Any;
use std::ops::RangeBounds;
use std::rc::Rc;

use kurbo::{Axis, Rect, Vec2};

use super::bounds::{self, Bounds, Span};
use super::drop::{CARRIES, Cargo};
use super::grip::{Grip, Step, main_axis};
use super::{Callback, Offset, Over, call};
use crate::event::{Event, State};
use crate::motion::{Decay, MotionValue, Transition, finite_or};
use crate::reactive::{Signal, signal, untrack};
use crate::style::{Styled, props};
use crate::tree::{Cx, EventCx, Flags, Load, View, Widget};
use crate::views::ViewExt;

/// Moves a view with the mouse or a finger; attach it with [`draggable`](super::GestureExt::draggable).
///
/// The view stays where it is left. Escape, a lost pointer or a lost window focus sends it back to
/// where the drag began. Held at the edge of a scroll view around it, it scrolls that, as far as its bounds.
///
/// ```
/// use sprezza_toolkit::Styled;
/// use sprezza_toolkit::views::{Axis, Block, Drag, GestureExt};
///
/// let drag = Drag::new().axis(Axis::Horizontal).bounds(-100.0..=100.0, ..).elastic(0.4);
/// let knob = Block::new().size(56).rotate(drag.x()).draggable(drag);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Drag {
    pub(super) offset: Offset,
    pub(super) settings: Signal<Settings>,
    is_over_zone: Signal<bool>,
}

#[derive(Clone, Default)]
pub(super) struct Settings {
    axis: Option<Axis>,
    pub bounds: Bounds,
    elastic: f64,
    pub after: After,
    waits_for_hold: bool,
    cargo: Option<Rc<dyn Any>>,
    on_start: Callback<()>,
    on_end: Callback<DragEnd>,
}

/// What a view does once it is let go.
#[derive(Clone, Copy, Default)]
pub(super) enum After {
    #[default]
    Stay,
    SnapBack,
    Coast(Decay),
}

/// How a [`Drag`] or a [`Pan`](super::Pan) ended.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct DragEnd {
    /// How far the view is from the place that layout gave it.
    pub offset: Vec2,
    /// How fast the pointer was moving, in pixels a second.
    pub velocity: Vec2,
    /// Whether a [`DropZone`](super::DropZone) took what it carried.
    pub dropped: bool,
    /// Whether it was called off.
    pub cancelled: bool,
}

impl Drag {
    /// Moves freely in all directions.
    pub fn new() -> Self {
        Self { offset: Offset::new(), settings: signal(Settings::default()), is_over_zone: signal(false) }
    }

    pub(super) fn with(self, change: impl FnOnce(&mut Settings)) -> Self {
        self.settings.update(change);
        self
    }

    /// Moves along one axis only, and leaves movements along the other to the views around it.
    pub fn axis(self, axis: Axis) -> Self {
        self.with(|it| it.axis = Some(axis))
    }

    /// The offsets that it may have, to the right and down. `..` has no limit, and nor has an end
    /// that is not finite. Reversed ends are swapped.
    pub fn bounds(self, x: impl RangeBounds<f64>, y: impl RangeBounds<f64>) -> Self {
        self.with(|it| it.bounds = Bounds::Fixed([Span::of(x), Span::of(y)]))
    }

    /// Keeps the view inside its parent. One that is larger keeps covering it.
    pub fn within_parent(self) -> Self {
        self.with(|it| it.bounds = Bounds::Parent)
    }

    /// The share of a movement past the bounds that the view follows, from 0 (the default, and for
    /// NaN) to 1. It springs back inside when it is let go.
    pub fn elastic(self, share: f64) -> Self {
        self.with(|it| it.elastic = finite_or(share, 0.0).clamp(0.0, 1.0))
    }

    /// Springs back to the place that layout gave it when it is let go.
    pub fn snap_back(self) -> Self {
        self.with(|it| it.after = After::SnapBack)
    }

    /// Coasts on when it is let go, as far as the bounds.
    pub fn coast(self, decay: Decay) -> Self {
        self.with(|it| it.after = After::Coast(decay))
    }

    /// Has a finger hold still for half a second first, so that it can also scroll from the view.
    pub fn after_hold(self) -> Self {
        self.with(|it| it.waits_for_hold = true)
    }

    /// Carries `value` to any [`DropZone`](super::DropZone) that takes its type. The view is drawn over
    /// everything, unclipped, until it is at rest again, and also scrolls the views that it is held over.
    pub fn carry<T: Clone + 'static>(self, value: T) -> Self {
        self.with(|it| it.cargo = Some(Rc::new(value)))
    }

    /// Calls `callback` when a drag begins.
    pub fn on_start(self, callback: impl Fn() + 'static) -> Self {
        self.with(|it| it.on_start = Some(Rc::new(move |()| callback())))
    }

    /// Calls `callback` when a drag ends or is called off. An animation that it starts on
    /// [`x`](Self::x) or [`y`](Self::y) replaces the drag's own, and sets off at the pointer's velocity.
    pub fn on_end(self, callback: impl Fn(DragEnd) + 'static) -> Self {
        self.with(|it| it.on_end = Some(Rc::new(callback)))
    }

    /// How far the view has been moved to the right. The app may set or animate it too.
    pub fn x(self) -> MotionValue<f64> {
        self.offset.x
    }

    /// How far the view has been moved down.
    pub fn y(self) -> MotionValue<f64> {
        self.offset.y
    }

    /// Whether a pointer holds the view. Whatever calls this follows it.
    pub fn is_dragging(self) -> bool {
        self.offset.is_held.try_get().unwrap_or_default()
    }

    /// Whether letting go now would drop what it carries. Whatever calls this follows it.
    pub fn is_over_zone(self) -> bool {
        self.is_over_zone.try_get().unwrap_or_default()
    }

    pub(super) fn attach_to<V: View>(self, view: V) -> V {
        let carries = untrack(|| self.settings.with(|it| it.cargo.is_some()));
        let over = if carries { Over::All } else { Over::Siblings };
        let view = self.offset.raising(self.offset.moving(view), over);
        let view = if carries { view.set(CARRIES, true) } else { view };
        Dragger::new(self, false).attach_to(view)
    }
}

impl Default for Drag {
    fn default() -> Self {
        Self::new()
    }
}

/// Drives a drag, or the pointer's part of a pan.
pub(super) struct Dragger {
    drag: Drag,
    is_pan: bool,
    grip: Grip,
    /// The offset at the start, as it would be with no bounds.
    origin: Vec2,
    cargo: Option<Cargo>,
}

impl Dragger {
    pub(super) fn new(drag: Drag, is_pan: bool) -> Self {
        Self { drag, is_pan, grip: Grip::default(), origin: Vec2::ZERO, cargo: None }
    }

    pub(super) fn attach_to<V: View>(self, mut view: V) -> V {
        let bounds = untrack(|| self.drag.settings.with(|it| it.bounds));
        if matches!(bounds, Bounds::Parent) {
            view.element().flags.set(Flags::HEARS_MOVES, true);
        }
        view.attach(self)
    }

    fn spans(&self, cx: &Cx<'_>, settings: &Settings) -> [Span; 2] {
        // A dragged view may swell as it lifts, which should not push it about.
        settings.bounds.spans(cx, if self.is_pan { cx.get(props::SCALE_X) } else { 1.0 })
    }

    fn start(&mut self, cx: &mut EventCx<'_>, settings: &Settings) {
        let unstretch = finite_or(settings.elastic.recip(), 0.0);
        self.origin = bounds::stretch(self.spans(cx, settings), self.drag.offset.get(), unstretch);
        self.cargo = settings.cargo.clone().map(Cargo::new);
        self.drag.offset.is_held.set_if_changed(true);
        cx.set_state(State::Dragged, true);
        call(cx, settings.on_start.clone(), ());
    }

    fn follow(&mut self, cx: &mut EventCx<'_>, settings: &Settings, moved: Vec2) {
        let (free, spans) = (self.origin + settings.along(moved), self.spans(cx, settings));
        self.drag.offset.set(bounds::stretch(spans, free, settings.elastic));
        if !self.is_pan {
            let load = if self.cargo.is_some() { Load::Cargo } else { Load::View };
            cx.scroll_at_edges_with(load, Some(settings.reach(cx.layout_rect(), spans)));
        }
        if let Some(cargo) = &mut self.cargo {
            self.drag.is_over_zone.set_if_changed(cargo.move_to(cx, self.grip.position()));
        }
    }

    /// With no velocity, the drag was called off.
    fn end(&mut self, cx: &mut EventCx<'_>, settings: &Settings, velocity: Option<Vec2>) {
        let (offset, spans, cancelled) = (self.drag.offset, self.spans(cx, settings), velocity.is_none());
        let (at, velocity) = (offset.get(), settings.along(velocity.unwrap_or_default()));
        let dropped = self.cargo.take().is_some_and(|cargo| !cancelled && cargo.deliver(cx));
        self.drag.is_over_zone.set_if_changed(false);
        cx.set_state(State::Dragged, false);
        cx.scroll_at_edges(None);

        // The view itself is slower than the pointer where a bound holds it back.
        let own = |span: Span, at: f64, speed: f64| {
            let is_free = span.clamp(at) == at && span.clamp(at + speed.signum()) != at;
            if is_free { speed } else { speed * settings.elastic }
        };
        offset.release(Vec2::new(own(spans[0], at.x, velocity.x), own(spans[1], at.y, velocity.y)));
        match settings.after {
            After::SnapBack => offset.spring(Vec2::ZERO),
            _ if cancelled && !self.is_pan => offset.spring(bounds::clamp(spans, self.origin)),
            after => {
                settle(offset.x, spans[0], after);
                settle(offset.y, spans[1], after);
            }
        }
        call(cx, settings.on_end.clone(), DragEnd { offset: at, velocity, dropped, cancelled });
    }
}

/// Brings a value that has been let go back inside its span, or lets it coast there.
pub(super) fn settle(value: MotionValue<f64>, span: Span, after: After) {
    let inside = span.clamp(value.get());
    match after {
        _ if inside != value.get() => value.animate(inside, Transition::default()),
        After::Coast(decay) => value.coast(decay.clamp(span.min, span.max)),
        _ => {}
    }
}

impl Settings {
    /// All that a view which is laid out at `home` can cover. It has no length across the axis.
    fn reach(&self, home: Rect, [across, down]: [Span; 2]) -> Rect {
        let all =
            Rect::new(home.x0 + across.min, home.y0 + down.min, home.x1 + across.max, home.y1 + down.max);
        match self.axis {
            Some(Axis::Horizontal) => Rect { y0: 0.0, y1: 0.0, ..all },
            Some(Axis::Vertical) => Rect { x0: 0.0, x1: 0.0, ..all },
            None => all,
        }
    }

    pub(super) fn along(&self, moved: Vec2) -> Vec2 {
        self.axis.map_or(moved, |axis| axis.pack_vec2(moved.get_coord(axis), 0.0))
    }
}

impl Widget for Dragger {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let Some(settings) = self.drag.settings.try_get() else { return };
        let offset = self.drag.offset;
        match event {
            Event::PointerDown(_) if matches!(settings.after, After::Coast(_)) => {
                let spans = self.spans(cx, &settings);
                if bounds::clamp(spans, offset.get()) == offset.get() {
                    offset.set(offset.get());
                }
            }
            // The parent may have shrunk.
            Event::Moved(_) if !self.drag.is_dragging() => {
                let [across, down] = self.spans(cx, &settings);
                settle(offset.x, across, After::Stay);
                settle(offset.y, down, After::Stay);
            }
            _ => {}
        }
        self.grip.waits_for_hold = settings.waits_for_hold;
        match self.grip.pointer(cx, event, |moved| settings.axis.is_none_or(|axis| axis == main_axis(moved)))
        {
            Some(Step::Start(moved)) => {
                self.start(cx, &settings);
                self.follow(cx, &settings, moved);
            }
            Some(Step::Move(moved)) => self.follow(cx, &settings, moved),
            Some(Step::End { moved, velocity }) => {
                self.follow(cx, &settings, moved);
                self.end(cx, &settings, Some(velocity));
            }
            Some(Step::Cancel) => self.end(cx, &settings, None),
            None => {}
        }
    }
}
