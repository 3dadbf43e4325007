//! How an app follows and moves a scroll view.

use std::ops::Range;

use kurbo::Vec2;

use crate::motion::{MotionValue, finite_or, motion_value};
use crate::reactive::{Signal, mark_moving, signal, untrack};

/// Follows and moves the [`Scroll`](super::Scroll) or [`VirtualList`](crate::views::VirtualList)
/// that it is given to, one at a time. Its readers are signals.
///
/// A move waits for the next layout, so it can follow a change to the content, or come before the
/// view exists. It stops at the ends, and a NaN leaves that axis alone. A handle that outlives its
/// view gives the next one the same offset.
///
/// ```
/// use sprezza_toolkit::views::{Column, Scroll, ScrollHandle, Text};
/// use sprezza_toolkit::{Styled, ViewExt};
///
/// let scroll = ScrollHandle::new();
/// let banner = Text::new("Half as fast").translate_y(move || scroll.y().get() / 2.0);
/// let back = Text::new("Back to the top").on_press(move || scroll.scroll_to_start());
/// let page = Scroll::new(Column::new((banner, back))).handle(scroll);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ScrollHandle {
    x: MotionValue<f64>,
    y: MotionValue<f64>,
    pub(super) limit: Signal<Vec2>,
    pub(super) items: Signal<Range<usize>>,
    pub(super) request: Signal<Option<Request>>,
    /// For bars that lie over the top and the bottom.
    room: Signal<[f64; 2]>,
    pub(super) covered: Signal<f64>,
    /// How much of `y` came of the content moving under it.
    pub(super) displaced: Signal<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Request {
    pub to: Place,
    pub smoothly: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Place {
    Offset(Vec2),
    /// Along the main axis only.
    Along(f64),
    Item(usize),
    /// An item, and one of its view's children.
    Focus(usize, usize),
}

impl ScrollHandle {
    /// Follows nothing yet.
    pub fn new() -> Self {
        let limit = signal(Vec2::ZERO);
        mark_moving(limit);
        Self {
            x: motion_value(0.0),
            y: motion_value(0.0),
            limit,
            items: signal(0..0),
            request: signal(None),
            room: signal([0.0; 2]),
            covered: signal(0.0),
            displaced: signal(0.0),
        }
    }

    /// How far it has scrolled from the start edge, which is the right one in right-to-left text.
    pub fn x(self) -> MotionValue<f64> {
        self.x
    }

    /// How far it has scrolled down. A property that reads this follows it in the same frame.
    pub fn y(self) -> MotionValue<f64> {
        self.y
    }

    /// Like `y`, without the corrections that a virtual list makes as it measures rows or its items
    /// change. A change in this is a move that the user sees.
    #[doc(hidden)]
    pub fn travel(self) -> f64 {
        self.displaced.try_get().map_or(0.0, |displaced| self.y.get() - displaced)
    }

    /// For a bar that lies over the top of the view, and gives way as it scrolls. The content starts
    /// `room` lower, and the focus stays clear of that much. Sticky headers stop under the part that is
    /// `covered` now, which runs no layout. What is negative or not finite counts as 0.
    #[doc(hidden)]
    pub fn cover_top(self, room: f64, covered: f64) {
        self.room.set_if_changed([length(room), untrack(|| self.room())[1]]);
        self.covered.set_if_changed(length(covered).min(length(room)));
    }

    /// The same for a bar over the bottom.
    #[doc(hidden)]
    pub fn cover_bottom(self, room: f64) {
        self.room.set_if_changed([untrack(|| self.room())[0], length(room)]);
    }

    pub(crate) fn room(self) -> [f64; 2] {
        self.room.try_get().unwrap_or_default()
    }

    /// The greatest `x` and `y`.
    pub fn max_offset(self) -> Vec2 {
        self.limit.try_get().unwrap_or_default()
    }

    /// The items that a virtual list shows, wholly or in part.
    pub fn visible_items(self) -> Range<usize> {
        self.items.try_get().unwrap_or_default()
    }

    /// Glides to an offset, `(x, y)`.
    pub fn scroll_to(self, offset: impl Into<Vec2>) {
        self.ask(Place::Offset(offset.into()), true);
    }

    /// Goes to an offset at once.
    pub fn jump_to(self, offset: impl Into<Vec2>) {
        self.ask(Place::Offset(offset.into()), false);
    }

    /// Glides to the top, or to the start of a horizontal view.
    pub fn scroll_to_start(self) {
        self.ask(Place::Along(f64::NEG_INFINITY), true);
    }

    /// Glides to the bottom, or to the end of a horizontal view.
    pub fn scroll_to_end(self) {
        self.ask(Place::Along(f64::INFINITY), true);
    }

    /// Glides until this item of a virtual list, or else its last, is as near the top as it can be.
    pub fn scroll_to_item(self, index: usize) {
        self.ask(Place::Item(index), true);
    }

    /// Goes there at once.
    pub fn jump_to_item(self, index: usize) {
        self.ask(Place::Item(index), false);
    }

    /// Gives the focus to a child of this item's view in a virtual list, built or not, and brings it into
    /// sight. The focus goes to the first view there that takes it. If there is none, nothing happens.
    #[doc(hidden)]
    pub fn focus_item(self, index: usize, child: usize) {
        self.ask(Place::Focus(index, child), true);
    }

    fn ask(self, to: Place, smoothly: bool) {
        self.request.set(Some(Request { to, smoothly }));
    }

    pub(super) fn is_alive(self) -> bool {
        untrack(|| self.request.try_get().is_some())
    }
}

fn length(given: f64) -> f64 {
    finite_or(given, 0.0).clamp(0.0, 1e6)
}

impl Default for ScrollHandle {
    fn default() -> Self {
        Self::new()
    }
}
