//! The behaviour of a viewport.

use std::rc::Rc;

use kurbo::{Axis, Point, Rect, Vec2};

use super::bar::{self, Bar, Mood};
use super::drag::Drag;
use super::gutter::{Gutters, gutters};
use super::{Motor, pulls, reveal, sticky, tab_stop};
use crate::event::{Action, Event, Key, KeyPress, Modifiers, PointerButton, PointerId, Wheel, WheelPhase};
use crate::paint::Canvas;
use crate::style::props;
use crate::tree::{AccessCx, ArrangeCx, Cx, EventCx, Flags, Notice, PaintCx, Widget};
use crate::views::velocity::VelocityTracker;

pub(super) const AXES: [Axis; 2] = [Axis::Horizontal, Axis::Vertical];
const LINE: f64 = 48.0;
/// The share of the viewport that a page is.
const PAGE: f64 = 0.9;

/// The ways in which a viewport scrolls.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Axes {
    Vertical,
    Horizontal,
    Both,
    /// Up and down, through rows that set the limit and pin their headers themselves.
    Virtual,
}

impl Axes {
    fn main(self) -> Axis {
        if self == Self::Horizontal { Axis::Horizontal } else { Axis::Vertical }
    }

    fn has(self, axis: Axis) -> bool {
        self == Self::Both || self.main() == axis
    }
}

/// Turns a step on the screen into a change of offset, or the other way.
pub(super) fn forwards(cx: &Cx<'_>, step: Vec2) -> Vec2 {
    Vec2::new(step.x * cx.direction().sign(), step.y)
}

pub(crate) struct Scroller {
    axes: Axes,
    motor: Rc<Motor>,
    pub(super) has_bars: bool,
    gutters: Gutters,
    drag: Option<Drag>,
    /// The bar that is not at rest.
    roused: Option<(Axis, Mood)>,
    /// How far fingers on a trackpad have gone, and how fast.
    swipe: (Point, VelocityTracker),
    /// The limits when it last asked whether it should be a tab stop; `None` if the app has made it one.
    judged_at: Option<Vec2>,
}

impl Scroller {
    pub(crate) fn new(axes: Axes, motor: Rc<Motor>) -> Self {
        Self {
            axes,
            motor,
            has_bars: true,
            gutters: Gutters::default(),
            drag: None,
            roused: None,
            swipe: Default::default(),
            judged_at: Some(Vec2::ZERO),
        }
    }

    pub(super) fn scrolls(&self, axis: Axis) -> bool {
        self.motor.limit(axis) > 0.0
    }

    /// A virtual list also has the sideways axis, while its rows are wider than it is.
    fn has_axis(&self, axis: Axis) -> bool {
        self.axes.has(axis) || self.scrolls(axis)
    }

    fn measure_limits(&self, cx: &Cx<'_>) {
        let Some(content) = cx.child(0).filter(|_| self.axes != Axes::Virtual) else { return };
        let [left, top, right, bottom] = cx.tree.edges(content.id, props::MARGIN);
        let around = cx.padding().size().to_vec2() + Vec2::new(left + right, top + bottom);
        let beyond = content.layout_rect().size().to_vec2() + around - cx.size().to_vec2();
        let [x, y] = AXES.map(|axis| if self.axes.has(axis) { beyond.get_coord(axis).max(0.0) } else { 0.0 });
        self.motor.set_limits(Vec2::new(x, y));
    }

    fn bars(&self, cx: &Cx<'_>) -> impl Iterator<Item = Bar> + use<> {
        AXES.map(|axis| Bar::of(cx, &self.motor, axis).filter(|_| self.has_bars)).into_iter().flatten()
    }

    fn bar_at(&self, cx: &Cx<'_>, at: Point) -> Option<Bar> {
        self.bars(cx).find(|bar| bar.is_under(cx.mirror() * at))
    }

    /// Shows which bar is held, or else under the mouse.
    fn rouse(&mut self, cx: &mut EventCx<'_>, mouse: Option<Point>) {
        let held = self.drag.as_ref().and_then(Drag::bar).map(|axis| (axis, Mood::Dragged));
        let new = held.or_else(|| Some((self.bar_at(cx, mouse?)?.axis, Mood::Hovered)));
        let old = std::mem::replace(&mut self.roused, new);
        if old != new {
            let calmed = old.map(|(axis, _)| (axis, Mood::Resting));
            calmed.into_iter().chain(new).for_each(|(axis, mood)| mood.show(cx, axis));
        }
    }

    /// Leaves the event to an outer scroll view if this one can go no further.
    fn step(&self, cx: &mut EventCx<'_>, by: Vec2, smoothly: bool) {
        if AXES.map(|axis| self.motor.step(axis, by.get_coord(axis), smoothly)).contains(&true) {
            cx.handle();
        }
    }

    fn wheel(&mut self, cx: &mut EventCx<'_>, wheel: &Wheel) {
        let mut by = forwards(cx, wheel.delta);
        // With no bar to drag, a mouse has no other way along a strip.
        let is_strip = self.axes == Axes::Horizontal && !self.has_bars && !wheel.precise;
        if by.x == 0.0
            && self.has_axis(Axis::Horizontal)
            && (is_strip || cx.tree.input.modifiers.contains(Modifiers::SHIFT))
        {
            by = Vec2::new(by.y, 0.0);
        }
        // Fingers never move quite straight, and their drift must not take the run from an outer view.
        let has_run = cx.tree.input.wheel.is_some_and(|run| run.owner == Some(cx.id));
        let mostly = if by.x.abs() > by.y.abs() { Axis::Horizontal } else { Axis::Vertical };
        if !has_run && !self.has_axis(mostly) {
            return;
        }
        if cx.wheel_phase() != WheelPhase::Momentum && pulls::go_first(cx, mostly, -by.get_coord(mostly)) {
            return;
        }
        self.step(cx, by, !wheel.precise);
        if cx.wheel_phase() == WheelPhase::Held {
            self.swipe.0 += by;
            self.swipe.1.push(self.swipe.0);
        }
    }

    /// Where the desktop adds momentum of its own, its first step takes over from this.
    fn end_swipe(&mut self) {
        let (at, mut tracker) = std::mem::take(&mut self.swipe);
        tracker.push(at);
        AXES.into_iter().for_each(|axis| self.motor.fling(axis, tracker.velocity().get_coord(axis)));
    }

    /// How far a page goes. What is under a sticky header has not been seen.
    fn page(&self, cx: &Cx<'_>, axis: Axis) -> f64 {
        let length = cx.size().get_coord(axis);
        let covered = if axis == Axis::Vertical { self.pinned_height(cx) } else { 0.0 };
        let [before, after] = self.motor.room(axis);
        PAGE * (length - covered - before - after).max(length / 2.0)
    }

    fn pinned_height(&self, cx: &Cx<'_>) -> f64 {
        self.motor.pinned.get().and_then(|id| cx.tree.nodes.get(id)).map_or(0.0, |node| node.rect.height())
    }

    fn key(&self, cx: &mut EventCx<'_>, press: KeyPress) {
        let main = self.axes.main();
        let (page, along) = (self.page(cx, main), |by| main.pack_vec2(by, 0.0));
        let is_for_this = cx.tree.input.focus.is_none_or(|focus| focus == cx.id);
        let by = match press.key {
            Key::Up => Vec2::new(0.0, -LINE),
            Key::Down => Vec2::new(0.0, LINE),
            Key::Left => forwards(cx, Vec2::new(-LINE, 0.0)),
            Key::Right => forwards(cx, Vec2::new(LINE, 0.0)),
            Key::PageUp => along(-page),
            Key::PageDown => along(page),
            Key::Space if is_for_this => {
                along(if press.modifiers.contains(Modifiers::SHIFT) { -page } else { page })
            }
            Key::Home => along(f64::NEG_INFINITY),
            Key::End => along(f64::INFINITY),
            _ => return,
        };
        self.step(cx, by, true);
    }

    fn reveal(&self, cx: &Cx<'_>, rect: Rect) {
        // The rectangle is from the last frame, and the offset may have changed since.
        let shown = forwards(cx, -cx.child(0).map_or(Vec2::ZERO, |content| cx.tree.nodes[content.id].shift));
        let rect = cx.mirror().transform_rect_bbox(rect);
        let is_in_pinned = self.motor.pinned.get().is_some_and(|id| cx.tree.has_focus_inside(id))
            && (0.0..=self.motor.covered() + self.pinned_height(cx)).contains(&rect.y0);
        for axis in AXES.into_iter().filter(|axis| !is_in_pinned || *axis == Axis::Horizontal) {
            let (first, last) = (rect + shown).get_coords(axis);
            let covered = if axis == Axis::Vertical { self.cover(cx, first) } else { 0.0 };
            let heading = self.motor.heading(axis);
            let [before, after] = self.motor.room(axis);
            let length = cx.size().get_coord(axis) - gutters(cx).get_coord(axis);
            let by = reveal::distance((first, last), (heading + before + covered, heading + length - after));
            if by != 0.0 && self.motor.limit(axis) > 0.0 {
                self.motor.go(axis, heading + by, true);
            }
        }
    }

    /// The height of the header that would hide what is at `y` in the content, if that were at the top.
    fn cover(&self, cx: &Cx<'_>, y: f64) -> f64 {
        if self.axes == Axes::Virtual {
            return self.pinned_height(cx);
        }
        let header = cx.tree.header_above(cx.id, y).filter(|it| (it.top + it.height..it.end).contains(&y));
        header.map_or(0.0, |header| header.height)
    }

    fn act(&self, cx: &mut EventCx<'_>, action: &Action) {
        let bar = AXES.into_iter().find(|axis| cx.part() == Some(bar::part_key(*axis)));
        match (action, bar) {
            (Action::Scroll(pages), _) => {
                let [x, y] = AXES.map(|axis| pages.get_coord(axis) * self.page(cx, axis));
                self.step(cx, forwards(cx, Vec2::new(x, y)), true);
            }
            (Action::SetValue(offset), Some(axis)) => {
                self.motor.go(axis, *offset, false);
                cx.handle();
            }
            _ => {}
        }
    }

    fn holds(&self, pointer: PointerId) -> bool {
        self.drag.as_ref().is_some_and(|drag| drag.pointer == pointer)
    }
}

impl Widget for Scroller {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Mounted if cx.tree.nodes[cx.id].flags.has(Flags::FOCUSABLE) => self.judged_at = None,
            Event::Wheel(wheel) => self.wheel(cx, wheel),
            Event::EdgeScroll(by) => self.step(cx, forwards(cx, *by), false),
            Event::WheelEnd => self.end_swipe(),
            Event::KeyDown(press) if !press.modifiers.is_shortcut() && !cx.is_handled() => {
                self.key(cx, *press)
            }
            Event::Action(action) => self.act(cx, action),
            Event::Reveal(rect) => {
                // A view that has just appeared may ask before this one is arranged around it.
                self.measure_limits(cx);
                self.reveal(cx, *rect);
            }
            Event::Hover(at) => self.rouse(cx, *at),
            Event::PointerDown(pointer)
                if pointer.button == PointerButton::Primary && self.drag.is_none() =>
            {
                let bar = self.bar_at(cx, pointer.position);
                self.drag = Drag::start(cx, &self.motor, pointer, bar);
                self.rouse(cx, None);
            }
            Event::PointerMove(pointer) if self.holds(pointer.id) => {
                self.drag.iter_mut().for_each(|drag| drag.moved(cx, &self.motor, pointer));
            }
            Event::PointerUp(pointer) if self.holds(pointer.id) => {
                self.drag.take().into_iter().for_each(|drag| drag.release(cx, &self.motor, pointer));
                self.rouse(cx, Some(pointer.position).filter(|_| !pointer.is_touch()));
            }
            Event::PointerCancel(pointer) if self.holds(*pointer) => {
                self.drag = None;
                self.rouse(cx, None);
            }
            _ => {}
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        if !cx.tree.nodes[cx.id].flags.has(Flags::LAID_OUT) {
            return;
        }
        self.motor.reduced_motion.set(cx.reduced_motion());
        let offset = |motor: &Motor| Vec2::new(motor.offset(Axis::Horizontal), motor.offset(Axis::Vertical));
        let before = offset(&self.motor);
        self.measure_limits(cx);
        let forced = forwards(cx, before - offset(&self.motor));
        if let Some(content) = cx.child(0).filter(|_| forced != Vec2::ZERO) {
            cx.forced.push((content.id, forced));
        }
        self.motor.obey(self.axes.main());
        AXES.into_iter().for_each(|axis| self.motor.settle(axis));
        cx.shift_child(0, -forwards(cx, offset(&self.motor)));
        if self.axes != Axes::Virtual {
            sticky::pin(cx, &self.motor);
        }
        if self.has_bars {
            self.gutters.review(cx, &self.motor);
        }
        let limits = self.motor.limits();
        if self.judged_at.is_some_and(|known| known != limits) {
            self.judged_at = Some(limits);
            let errand = if limits.hypot() >= 1.0 { tab_stop::offer } else { tab_stop::withdraw };
            cx.tree.notifier(cx.id).post(|id| Notice::Errand(id, errand));
        }
    }

    fn paint_over(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        self.bars(cx).for_each(|bar| bar.paint(cx, canvas));
    }

    fn access(&mut self, cx: &AccessCx<'_>, node: &mut accesskit::Node) {
        use accesskit::Action::{ScrollDown, ScrollLeft, ScrollRight, ScrollUp};
        node.set_role(accesskit::Role::ScrollView);
        if self.has_axis(Axis::Horizontal) {
            node.set_scroll_x(self.motor.offset(Axis::Horizontal));
            node.set_scroll_x_min(0.0);
            node.set_scroll_x_max(self.motor.limit(Axis::Horizontal));
            [ScrollLeft, ScrollRight].into_iter().for_each(|action| node.add_action(action));
        }
        if self.has_axis(Axis::Vertical) {
            node.set_scroll_y(self.motor.offset(Axis::Vertical));
            node.set_scroll_y_min(0.0);
            node.set_scroll_y_max(self.motor.limit(Axis::Vertical));
            [ScrollUp, ScrollDown].into_iter().for_each(|action| node.add_action(action));
        }
        self.bars(cx).for_each(|bar| bar.describe(cx, &self.motor));
    }
}
