//! Scaling a view with two fingers.

use std::ops::RangeBounds;
use std::rc::Rc;

use kurbo::{Point, Vec2};

use super::bounds::{self, Span};
use super::grip::in_parent;
use super::{Callback, Pan, call};
use crate::event::{Event, Key, Pointer, PointerId};
use crate::motion::{MotionValue, Transition, motion_value};
use crate::reactive::{Signal, signal};
use crate::style::Styled;
use crate::tree::{Cx, EventCx, View, Widget};
use crate::views::ViewExt;
use crate::views::velocity::VelocityTracker;

/// No range reaches further than this.
const EXTREMES: Span = Span { min: 1e-3, max: 1e3 };
/// Past its range, the scale follows the fingers to this power.
const GIVE: f64 = 0.3;
/// What the plus and minus keys multiply and divide by.
const KEY_FACTOR: f64 = 1.25;

/// Scales a view about its centre; attach it with [`pinchable`](super::GestureExt::pinchable).
///
/// Two fingers, a pinch on a trackpad and the wheel with Control all zoom, and so do `+` and `-` if
/// the view is focusable. Fingers can stretch it a little past its range, and it springs back.
///
/// ```
/// use sprezza_toolkit::Styled;
/// use sprezza_toolkit::views::{Block, GestureExt, Pan, Pinch};
///
/// let pan = Pan::new().within_parent();
/// let photo = Block::new().size(300).pannable(pan).pinchable(Pinch::new().range(1.0..=4.0).pan(pan));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Pinch {
    scale: MotionValue<f64>,
    is_held: Signal<bool>,
    settings: Signal<Settings>,
}

#[derive(Clone)]
struct Settings {
    range: Span,
    pan: Option<Pan>,
    on_end: Callback<f64>,
}

impl Pinch {
    /// Starts at 1, and goes from 0.25 to 8.
    pub fn new() -> Self {
        let settings = Settings { range: Span::of(0.25..=8.0), pan: None, on_end: None };
        Self { scale: motion_value(1.0), is_held: signal(false), settings: signal(settings) }
    }

    /// The scales that it may rest at, within 0.001 to 1000. Reversed ends are swapped.
    pub fn range(self, range: impl RangeBounds<f64>) -> Self {
        let Span { min, max } = Span::of(range);
        let range = Span { min: EXTREMES.clamp(min), max: EXTREMES.clamp(max) };
        self.settings.update(|it| it.range = range);
        self
    }

    /// Also moves the same view's pan, so that what is under the fingers or the mouse stays there.
    pub fn pan(self, pan: Pan) -> Self {
        self.settings.update(|it| it.pan = Some(pan));
        self
    }

    /// Calls `callback` with the scale when the last finger leaves the screen. An animation that it
    /// starts on [`scale`](Self::scale) sets off at the fingers' velocity.
    pub fn on_end(self, callback: impl Fn(f64) + 'static) -> Self {
        self.settings.update(|it| it.on_end = Some(Rc::new(callback)));
        self
    }

    /// The view's scale. The app may set or animate it too.
    pub fn scale(self) -> MotionValue<f64> {
        self.scale
    }

    /// Whether fingers hold the view. Whatever calls this follows it.
    pub fn is_pinching(self) -> bool {
        self.is_held.try_get().unwrap_or_default()
    }

    pub(super) fn attach_to<V: View>(self, view: V) -> V {
        let pincher =
            Pincher { pinch: self, fingers: Vec::new(), free: 1.0, tracker: VelocityTracker::default() };
        view.scale(self.scale).attach(pincher)
    }
}

impl Default for Pinch {
    fn default() -> Self {
        Self::new()
    }
}

struct Pincher {
    pinch: Pinch,
    /// In the window.
    fingers: Vec<(PointerId, Point)>,
    /// The scale as it would be with no range.
    free: f64,
    /// Follows the scale, as its x.
    tracker: VelocityTracker,
}

impl Settings {
    /// Raises what lies outside the range to `power`.
    fn stretch(&self, scale: f64, power: f64) -> f64 {
        let inside = self.range.clamp(scale);
        inside * (EXTREMES.clamp(scale) / inside).powf(power)
    }
}

impl Pincher {
    /// The middle of the fingers in the parent, and how far they are from it on average.
    fn hand(&self, cx: &Cx<'_>) -> (Point, f64) {
        let (points, count) =
            (self.fingers.iter().map(|(_, at)| in_parent(cx, *at)), self.fingers.len() as f64);
        let middle = (points.clone().map(Point::to_vec2).sum::<Vec2>() / count).to_point();
        (middle, points.map(|at| at.distance(middle)).sum::<f64>() / count)
    }

    /// Takes on `scale`, and pans so that what was at `from` in the parent is at `to`.
    fn zoom(&self, cx: &Cx<'_>, settings: &Settings, scale: f64, from: Point, to: Point) {
        let growth = scale / self.pinch.scale.get();
        self.pinch.scale.set(scale);
        if let Some(Pan(drag)) = settings.pan
            && let Some(pan) = drag.settings.try_get()
        {
            let centre = cx.layout_rect().center() + drag.offset.get();
            let shift = pan.along(to - centre - (from - centre) * growth);
            drag.offset.set(bounds::clamp(pan.bounds.spans(cx, scale), drag.offset.get() + shift));
        }
    }

    fn step(&self, cx: &mut EventCx<'_>, settings: &Settings, factor: f64, about: Point) {
        self.zoom(cx, settings, settings.range.clamp(self.pinch.scale.get() * factor), about, about);
        cx.handle();
    }

    fn press(&mut self, cx: &mut EventCx<'_>, settings: &Settings, finger: &Pointer) {
        self.fingers.push((finger.id, finger.window_position));
        if self.fingers.len() == 1 {
            return cx.watch_pointer();
        }
        cx.claim_pointer();
        self.pinch.is_held.set_if_changed(true);
        self.pinch.scale.stop();
        self.free = settings.stretch(self.pinch.scale.get(), GIVE.recip());
    }

    fn follow(&mut self, cx: &Cx<'_>, settings: &Settings, finger: &Pointer) {
        let (from, old_spread) = self.hand(cx);
        self.fingers
            .iter_mut()
            .filter(|(id, _)| *id == finger.id)
            .for_each(|it| it.1 = finger.window_position);
        if !self.pinch.is_pinching() {
            return;
        }
        // A finger that is left alone has no spread, and only pans.
        let (to, spread) = self.hand(cx);
        if old_spread.min(spread) >= 1.0 {
            self.free *= spread / old_spread;
        }
        self.zoom(cx, settings, settings.stretch(self.free, GIVE), from, to);
        self.tracker.push(Point::new(self.pinch.scale.get(), 0.0));
    }

    fn lift(&mut self, cx: &mut EventCx<'_>, settings: &Settings, finger: PointerId) {
        self.fingers.retain(|(id, _)| *id != finger);
        if !self.fingers.is_empty() || !self.pinch.is_pinching() {
            return;
        }
        let scale = self.pinch.scale.get();
        self.tracker.push(Point::new(scale, 0.0));
        self.pinch.is_held.set_if_changed(false);
        self.pinch.scale.throw(std::mem::take(&mut self.tracker).velocity().x);
        let inside = settings.range.clamp(scale);
        if inside != scale {
            self.pinch.scale.animate(inside, Transition::default());
            if let Some(Pan(drag)) = settings.pan
                && let Some(pan) = drag.settings.try_get()
            {
                drag.offset
                    .spring(bounds::clamp(pan.bounds.spans(cx, inside), drag.offset.get() * inside / scale));
            }
        }
        call(cx, settings.on_end.clone(), scale);
    }
}

impl Widget for Pincher {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let Some(settings) = self.pinch.settings.try_get() else { return };
        match event {
            Event::PointerDown(finger) if finger.is_touch() => self.press(cx, &settings, finger),
            Event::PointerMove(finger) => self.follow(cx, &settings, finger),
            Event::PointerUp(Pointer { id, .. }) | Event::PointerCancel(id) => self.lift(cx, &settings, *id),
            Event::Zoom(zoom) => self.step(cx, &settings, zoom.factor, in_parent(cx, zoom.window_position)),
            Event::KeyDown(press) => {
                let factor = match press.key {
                    Key::Char('+' | '=') => KEY_FACTOR,
                    Key::Char('-') => KEY_FACTOR.recip(),
                    _ => return,
                };
                let parent = cx.tree.nodes[cx.id].parent.unwrap_or(cx.id);
                self.step(cx, &settings, factor, cx.tree.nodes[parent].local_box().center());
            }
            _ => {}
        }
    }
}
