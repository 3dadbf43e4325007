//! How an app follows and moves a scroll view.

use std::ops::Range;

use kurbo::Vec2;

use crate::motion::{MotionValue, motion_value};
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
}

impl ScrollHandle {
    /// Follows nothing yet.
    pub fn new() -> Self {
        let limit = signal(Vec2::ZERO);
        mark_moving(limit);
        Self { x: motion_value(0.0), y: motion_value(0.0), limit, items: signal(0..0), request: signal(None) }
    }

    /// How far it has scrolled from the start edge, which is the right one in right-to-left text.
    pub fn x(self) -> MotionValue<f64> {
        self.x
    }

    /// How far it has scrolled down. A property that reads this follows it in the same frame.
    pub fn y(self) -> MotionValue<f64> {
        self.y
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

    fn ask(self, to: Place, smoothly: bool) {
        self.request.set(Some(Request { to, smoothly }));
    }

    pub(super) fn is_alive(self) -> bool {
        untrack(|| self.request.try_get().is_some())
    }
}

impl Default for ScrollHandle {
    fn default() -> Self {
        Self::new()
    }
}
