//! Moves a scroll view's offset, within its limits.

use std::cell::Cell;
use std::ops::Range;

use kurbo::{Axis, Vec2};
use sprezza_theme::Motion;

use super::ScrollHandle;
use super::handle::{Place, Request};
use crate::ambient::ReducedMotion;
use crate::motion::{Decay, MotionValue, Transition};
use crate::reactive::{Signal, signal};
use crate::tree::NodeId;

/// What the widgets of one viewport share.
pub(crate) struct Motor {
    handle: ScrollHandle,
    courses: [Cell<Option<Course>>; 2],
    /// The view's own setting. The handle may have been made under another.
    pub reduced_motion: Cell<bool>,
    /// The header that is held at the top.
    pub pinned: Cell<Option<NodeId>>,
    /// The room that is kept for the bars, at the end and below.
    pub(super) gutters: Signal<Vec2>,
}

/// The last move along an axis.
#[derive(Clone, Copy)]
struct Course {
    /// Infinite for an end, wherever that turns out to be.
    to: f64,
    /// The same within the limits that there were; `None` for a fling.
    target: Option<f64>,
    /// The item of a virtual list that it heads for, and how far past its top.
    item: Option<(usize, f64)>,
    has_arrived: bool,
}

impl Motor {
    pub(crate) fn new(handle: ScrollHandle) -> Self {
        Self {
            handle,
            courses: Default::default(),
            reduced_motion: Cell::new(false),
            pinned: Cell::new(None),
            gutters: signal(Vec2::ZERO),
        }
    }

    fn value(&self, axis: Axis) -> MotionValue<f64> {
        if axis == Axis::Vertical { self.handle.y() } else { self.handle.x() }
    }

    fn course(&self, axis: Axis) -> &Cell<Option<Course>> {
        &self.courses[usize::from(axis == Axis::Vertical)]
    }

    /// The course that the value is following. An app may also move it by itself.
    fn under_way(&self, axis: Axis) -> Option<Course> {
        self.course(axis).get().filter(|course| !course.has_arrived && self.value(axis).is_moving())
    }

    pub(super) fn limits(&self) -> Vec2 {
        self.handle.max_offset()
    }

    pub(crate) fn limit(&self, axis: Axis) -> f64 {
        self.limits().get_coord(axis)
    }

    /// What bars may cover of each end of an axis.
    pub(crate) fn room(&self, axis: Axis) -> [f64; 2] {
        if axis == Axis::Vertical { self.handle.room() } else { [0.0; 2] }
    }

    /// What a bar covers of the top now.
    pub(crate) fn covered(&self) -> f64 {
        self.handle.covered.try_get().unwrap_or_default()
    }

    /// Notes that the offset has changed only to keep the content still.
    pub(crate) fn note_correction(&self, by: f64) {
        if by != 0.0 {
            self.handle.displaced.update(|displaced| *displaced += by);
        }
    }

    pub(crate) fn set_limits(&self, limits: Vec2) {
        self.handle.limit.set_if_changed(limits);
    }

    pub(crate) fn set_visible_items(&self, items: Range<usize>) {
        self.handle.items.set_if_changed(items);
    }

    /// The offset, even if the content has just shrunk under it.
    pub(crate) fn unclamped(&self, axis: Axis) -> f64 {
        if self.handle.is_alive() { self.value(axis).get() } else { 0.0 }
    }

    pub(crate) fn offset(&self, axis: Axis) -> f64 {
        self.within(axis, self.unclamped(axis))
    }

    fn within(&self, axis: Axis, offset: f64) -> f64 {
        offset.clamp(0.0, self.limit(axis))
    }

    pub(super) fn velocity(&self, axis: Axis) -> f64 {
        if self.value(axis).is_moving() { self.value(axis).velocity() } else { 0.0 }
    }

    /// Where a new move counts from, so that turns of the wheel add up.
    pub(crate) fn heading(&self, axis: Axis) -> f64 {
        let gliding = self.under_way(axis).filter(|course| course.target.is_some());
        gliding.map_or_else(|| self.offset(axis), |course| self.within(axis, course.to))
    }

    pub(crate) fn go(&self, axis: Axis, to: f64, smoothly: bool) {
        if to.is_nan() {
            return;
        }
        let target = self.within(axis, to);
        let to = if to.is_finite() { target } else { to };
        self.course(axis).set(Some(Course { to, target: Some(target), item: None, has_arrived: false }));
        if smoothly && !self.reduced_motion.get() {
            let glide = Transition::from(Motion::SlowEffects).reduced_motion(ReducedMotion::Never);
            self.value(axis).animate(target, glide);
        } else if self.value(axis).is_moving() || self.unclamped(axis) != target {
            self.value(axis).set(target);
        }
    }

    /// Says whether there was any way left to go.
    pub(super) fn step(&self, axis: Axis, by: f64, smoothly: bool) -> bool {
        let from = if smoothly { self.heading(axis) } else { self.offset(axis) };
        let moves = self.within(axis, from + by) != from;
        if moves {
            self.go(axis, from + by, smoothly);
        }
        moves
    }

    pub(super) fn fling(&self, axis: Axis, velocity: f64) {
        if velocity != 0.0 {
            self.course(axis).set(Some(Course { to: 0.0, target: None, item: None, has_arrived: false }));
            self.value(axis).coast(Decay::new().velocity(velocity).clamp(0.0, self.limit(axis)));
        }
    }

    /// Keeps a resting offset within the limits, so that it does not spring back if they grow again.
    pub(super) fn settle(&self, axis: Axis) {
        if self.value(axis).is_moving() {
            return;
        }
        let offset = self.offset(axis);
        if offset != self.unclamped(axis) {
            self.value(axis).set(offset);
        }
        let kept = self.course(axis).get().filter(|course| course.target == Some(offset));
        self.course(axis).set(kept.map(|course| Course { has_arrived: true, ..course }));
    }

    /// Carries out what the app has asked for.
    pub(super) fn obey(&self, main: Axis) {
        let Some(Request { to, smoothly }) = self.handle.request.try_get().flatten() else { return };
        self.handle.request.set(None);
        match to {
            Place::Offset(to) => {
                self.go(Axis::Horizontal, to.x, smoothly);
                self.go(Axis::Vertical, to.y, smoothly);
            }
            Place::Along(to) => self.go(main, to, smoothly),
            Place::Item(_) | Place::Focus(..) => {}
        }
    }

    /// The item that the app has asked for, and whether to glide there.
    pub(crate) fn wanted_item(&self) -> Option<(usize, bool)> {
        match self.handle.request.try_get()?? {
            Request { to: Place::Item(index), smoothly } => Some((index, smoothly)),
            _ => None,
        }
    }

    /// The item, and the child of its view, that the app has asked to have the focus.
    pub(crate) fn wanted_focus(&self) -> Option<(usize, usize)> {
        match self.handle.request.try_get()??.to {
            Place::Focus(index, child) => Some((index, child)),
            _ => None,
        }
    }

    /// Ties the vertical course to an item, whose place may so far be only an estimate.
    pub(crate) fn aim_at(&self, index: usize, past_top: f64) {
        let course = self.course(Axis::Vertical);
        course.set(course.get().map(|course| Course { item: Some((index, past_top)), ..course }));
    }

    /// Fixes the vertical course at a distance, because the items and the ends are no longer those meant.
    pub(crate) fn forget_aim(&self) {
        let fixed =
            |course: Course| Course { to: self.within(Axis::Vertical, course.to), item: None, ..course };
        self.course(Axis::Vertical).set(self.under_way(Axis::Vertical).map(fixed));
    }

    /// Puts the vertical offset at `to` because the content has moved under it, and carries on with
    /// any glide or fling from there. `top_of` says where items now are.
    pub(crate) fn displace(&self, to: f64, top_of: impl Fn(usize) -> f64) {
        let axis = Axis::Vertical;
        let (value, by) = (self.value(axis), to - self.unclamped(axis));
        let aim = |course: Course| course.item.map(|(index, past_top)| top_of(index) + past_top);
        let is_there = |course: &Course| course.target == Some(self.unclamped(axis));
        let last = self.under_way(axis).or(self.course(axis).get().filter(is_there));
        match self.under_way(axis) {
            Some(course) => {
                let velocity = value.velocity();
                value.set(to);
                value.throw(velocity);
                if course.target.is_none() {
                    return self.fling(axis, velocity);
                }
                self.go(axis, aim(course).unwrap_or(course.to + by), true);
            }
            None if value.is_moving() => return,
            // A move that has only just ended was aimed by estimates.
            None => {
                let end = last.map(|course| course.to).filter(|to| to.is_infinite());
                self.go(axis, last.and_then(aim).or(end).unwrap_or(to), false);
            }
        }
        if let Some((index, past_top)) = last.and_then(|course| course.item) {
            self.aim_at(index, past_top);
        }
    }
}
