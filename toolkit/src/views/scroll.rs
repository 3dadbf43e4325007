//! A viewport onto a larger view.

use kurbo::{Axis, Point, Rect, Vec2};
use peniko::Color;
use sprezza_theme::{Motion, Role};

use super::DRAG_SLOP;
use super::velocity::VelocityTracker;
use crate::event::{Action, Event, Key, Pointer, PointerButton};
use crate::motion::Decay;
use crate::paint::Canvas;
use crate::style::{Align, Flow, Prop, Style, Styled, props, shared};
use crate::tree::{AccessCx, ArrangeCx, Cx, Element, EventCx, PaintCx, View, Widget};

/// The distance from the start of the content.
const OFFSET: Prop<f64> = Prop::spatial("scroll-offset", 0.0);
const BAR_COLOR: Prop<Color> = Prop::effect("scroll-bar-color", Color::TRANSPARENT);
const BAR_WIDTH: f64 = 6.0;
/// The strip along the edge that catches presses for the bar.
const BAR_REACH: f64 = 14.0;
const BAR_MIN_LENGTH: f64 = 32.0;
const LINE: f64 = 48.0;
/// A finger that lands on content faster than this, in pixels a second, only stops it.
const CATCH_SPEED: f64 = 150.0;
/// Room that is left around what is brought into view, so that its focus ring shows.
const MARGIN: f64 = 16.0;

/// Scrolls a view by wheel, keys, finger or its bar, and brings the focused control into sight.
/// It takes the spare space of its row or column. Scrolling runs no layout.
///
/// ```
/// use sprezza_toolkit::views::{Column, Scroll, Text};
///
/// let list = Scroll::new(Column::new((1..=100).map(|n| Text::new(n.to_string())).collect::<Vec<_>>()));
/// ```
pub struct Scroll {
    axis: Axis,
    content: Element,
    element: Element,
}

impl Scroll {
    /// Scrolls up and down.
    #[track_caller]
    pub fn new(content: impl View) -> Self {
        Self { axis: Axis::Vertical, content: content.into_element(), element: Element::new() }
    }

    /// Scrolls from start to end.
    #[track_caller]
    pub fn horizontal(content: impl View) -> Self {
        Self { axis: Axis::Horizontal, ..Self::new(content) }
    }
}

impl View for Scroll {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let viewport = shared(|| {
            let bar = Style::new().set(BAR_COLOR, Role::OnSurfaceVariant.with_alpha(0.38));
            bar.clip(true).set(props::SCROLLS, true).grow(1).align(Align::Stretch)
        });
        let flow = if self.axis == Axis::Vertical { Flow::Column } else { Flow::Row };
        let scroller = Scroller { axis: self.axis, target: 0.0, ceiling: f64::INFINITY, drag: None };
        Element::new().style(viewport).flow(flow).widget(scroller).children(self.content.shrink(0))
    }
}

struct Scroller {
    axis: Axis,
    /// Where it is heading, which further turns of the wheel add to.
    target: f64,
    /// Holds the offset where shrinking content left it, so that it does not spring back if that grows.
    ceiling: f64,
    drag: Option<Drag>,
}

struct Drag {
    start: Point,
    offset: f64,
    /// How far it scrolls for each pixel that the pointer moves; negative for a finger.
    ratio: f64,
    is_claimed: bool,
    tracker: VelocityTracker,
}

impl Scroller {
    /// The way along the screen in which the offset grows.
    fn forwards(&self, cx: &Cx<'_>) -> Vec2 {
        self.axis.pack_vec2(if self.axis == Axis::Horizontal { cx.direction().sign() } else { 1.0 }, 0.0)
    }

    fn length(&self, cx: &Cx<'_>) -> f64 {
        cx.size().get_coord(self.axis)
    }

    fn limit(&self, cx: &Cx<'_>) -> f64 {
        let Some(content) = cx.child(0) else { return 0.0 };
        let [left, top, right, bottom] = cx.tree.edges(content.id, props::MARGIN);
        let around = cx.padding().size().to_vec2() + Vec2::new(left + right, top + bottom);
        let whole = content.layout_rect().size().to_vec2() + around;
        (whole.get_coord(self.axis) - self.length(cx)).max(0.0)
    }

    fn offset(&self, cx: &Cx<'_>) -> f64 {
        cx.get(OFFSET).clamp(0.0, self.limit(cx).min(self.ceiling))
    }

    /// Where a new move counts from.
    fn heading(&self, cx: &Cx<'_>) -> f64 {
        if cx.velocity(OFFSET) == 0.0 { self.offset(cx) } else { self.target.min(self.limit(cx)) }
    }

    fn go(&mut self, cx: &mut EventCx<'_>, to: f64, smoothly: bool) {
        let (from, to) = (self.offset(cx), to.clamp(0.0, self.limit(cx)));
        if std::mem::replace(&mut self.ceiling, f64::INFINITY).is_finite() {
            cx.jump(OFFSET, from);
        }
        self.target = to;
        if smoothly { cx.animate(OFFSET, to, Motion::SlowEffects) } else { cx.jump(OFFSET, to) }
    }

    /// Leaves the event to an outer scroll view if this one can go no further.
    fn step(&mut self, cx: &mut EventCx<'_>, by: f64, smoothly: bool) {
        let heading = self.heading(cx);
        if (heading + by).clamp(0.0, self.limit(cx)) != heading {
            self.go(cx, heading + by, smoothly);
            cx.handle();
        }
    }

    /// The bar, as if the start were on the left, and how far it can travel.
    fn bar(&self, cx: &Cx<'_>) -> Option<(Rect, f64)> {
        let (limit, length) = (self.limit(cx), self.length(cx));
        // The bar keeps clear of round corners.
        let radii = cx.shape().radii();
        let end = [radii.top_left, radii.top_right, radii.bottom_right, radii.bottom_left]
            .into_iter()
            .fold(BAR_WIDTH / 2.0, f64::max);
        let track = length - 2.0 * end;
        let bar = (track * length / (length + limit)).max(BAR_MIN_LENGTH);
        let start = end + (track - bar) * self.offset(cx) / limit;
        let edge = cx.size().get_coord(self.axis.cross()) - BAR_WIDTH / 2.0;
        let corners =
            [self.axis.pack_point(start, edge - BAR_WIDTH), self.axis.pack_point(start + bar, edge)];
        (limit >= 1.0 && bar < track).then(|| (Rect::from_points(corners[0], corners[1]), track - bar))
    }

    fn press(&mut self, cx: &mut EventCx<'_>, pointer: &Pointer) {
        let (at, mut offset, mut ratio) = (cx.mirror() * pointer.position, self.offset(cx), -1.0);
        let is_on_edge =
            at.get_coord(self.axis.cross()) >= cx.size().get_coord(self.axis.cross()) - BAR_REACH;
        let is_claimed = !pointer.is_touch() || cx.velocity(OFFSET).abs() > CATCH_SPEED;
        if pointer.is_touch() && self.limit(cx) > 0.0 {
            cx.follow_pointer();
        } else if let Some((bar, travel)) = self.bar(cx).filter(|_| is_on_edge) {
            ratio = self.limit(cx) / travel;
            let (along, (first, last)) = (at.get_coord(self.axis), bar.get_coords(self.axis));
            if along < first || along > last {
                offset += (along - f64::midpoint(first, last)) * ratio;
            }
        } else {
            return;
        }
        if is_claimed {
            cx.claim_pointer();
        }
        self.go(cx, offset, false);
        let start = pointer.position;
        self.drag = Some(Drag { start, offset, ratio, is_claimed, tracker: VelocityTracker::default() });
    }

    fn drag(&mut self, cx: &mut EventCx<'_>, at: Point) {
        let forwards = self.forwards(cx);
        let Some(drag) = &mut self.drag else { return };
        drag.tracker.push(at);
        let moved = at - drag.start;
        if drag.is_claimed {
            let to = drag.offset + moved.dot(forwards) * drag.ratio;
            self.go(cx, to, false);
        } else if moved.dot(forwards).abs() > DRAG_SLOP.max(moved.cross(forwards).abs()) {
            (drag.start, drag.is_claimed) = (at, true);
            cx.claim_pointer();
        }
    }

    fn fling(&mut self, cx: &mut EventCx<'_>, pointer: &Pointer) {
        let Some(mut drag) = self.drag.take().filter(|drag| drag.is_claimed && pointer.is_touch()) else {
            return;
        };
        drag.tracker.push(pointer.position);
        let velocity = -drag.tracker.velocity().dot(self.forwards(cx));
        let decay = Decay::new().velocity(velocity).clamp(0.0, self.limit(cx));
        self.target = decay.end(self.offset(cx), velocity);
        cx.coast(OFFSET, decay);
    }

    fn reveal(&mut self, cx: &mut EventCx<'_>, rect: Rect) {
        let (first, last) = cx.mirror().transform_rect_bbox(rect).get_coords(self.axis);
        let (offset, heading) = (self.offset(cx), self.heading(cx));
        let to = heading.max(offset + last + MARGIN - self.length(cx)).min(offset + first - MARGIN);
        if to != heading {
            self.go(cx, to, true);
        }
    }

    fn key_step(&self, cx: &Cx<'_>, key: Key) -> f64 {
        let page = 0.9 * self.length(cx);
        let arrow = |x, y| Vec2::new(x, y).dot(self.forwards(cx)) * LINE;
        match key {
            Key::Up => arrow(0.0, -1.0),
            Key::Down => arrow(0.0, 1.0),
            Key::Left => arrow(-1.0, 0.0),
            Key::Right => arrow(1.0, 0.0),
            Key::PageUp => -page,
            Key::PageDown => page,
            Key::Home => -self.limit(cx),
            Key::End => self.limit(cx),
            _ => 0.0,
        }
    }
}

impl Widget for Scroller {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Wheel(wheel) => self.step(cx, wheel.delta.dot(self.forwards(cx)), !wheel.precise),
            Event::KeyDown(press) if !press.modifiers.is_shortcut() => {
                self.step(cx, self.key_step(cx, press.key), true)
            }
            Event::Action(Action::Scroll(pages)) => {
                self.step(cx, pages.dot(self.forwards(cx)) * self.key_step(cx, Key::PageDown), true);
            }
            Event::Reveal(rect) => self.reveal(cx, *rect),
            Event::PointerDown(pointer)
                if pointer.button == PointerButton::Primary && self.drag.is_none() =>
            {
                self.press(cx, pointer);
            }
            Event::PointerMove(pointer) => self.drag(cx, pointer.position),
            Event::PointerUp(pointer) => self.fling(cx, pointer),
            Event::PointerCancel(_) => self.drag = None,
            _ => {}
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        if cx.get(OFFSET) > self.limit(cx) && cx.velocity(OFFSET) == 0.0 {
            self.ceiling = self.offset(cx);
        }
        cx.shift_child(0, -self.offset(cx) * self.forwards(cx));
    }

    fn paint_over(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        if let Some((bar, _)) = self.bar(cx) {
            let bar = cx.grid().rect(cx.mirror().transform_rect_bbox(bar));
            canvas.fill(bar.to_rounded_rect(BAR_WIDTH / 2.0), cx.get(BAR_COLOR));
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        use accesskit::Action::{ScrollDown, ScrollLeft, ScrollRight, ScrollUp};
        node.set_role(accesskit::Role::ScrollView);
        let actions =
            if self.axis == Axis::Vertical { [ScrollUp, ScrollDown] } else { [ScrollLeft, ScrollRight] };
        actions.into_iter().for_each(|action| node.add_action(action));
    }
}
