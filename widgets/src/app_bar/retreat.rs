//! How a bar gives way to scrolling content.
//!
//! The bar never changes size. It lies over the scroll view, which keeps room for it, and slides out
//! of a frame that clips it. So a step of scrolling runs no layout, and the offset's limits stay put.

use std::time::Duration;

use sprezza_toolkit::ambient::reduced_motion;
use sprezza_toolkit::event::Event;
use sprezza_toolkit::kurbo::Vec2;
use sprezza_toolkit::motion::{MotionValue, Transition, motion_value, ms};
use sprezza_toolkit::reactive::{Signal, effect, on_cleanup, signal, untrack};
use sprezza_toolkit::style::{Length, props};
use sprezza_toolkit::theme::Motion;
use sprezza_toolkit::views::ScrollHandle;
use sprezza_toolkit::{Cx, Element, EventCx, Styled, Widget};

use crate::common::arranging;

/// How long a returning bar is left half way before it goes to the nearer end.
const PAUSE: Duration = ms(200);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Manner {
    /// At the top, and back only with the start of the content.
    Collapsing,
    /// At the top, and back on any upward scroll.
    Returning,
    /// The same at the bottom, and also back with the end of the content.
    Sinking,
}

#[derive(Clone, Copy)]
pub(super) struct Retreat {
    scroll: ScrollHandle,
    manner: Manner,
    /// How far it can go.
    range: Signal<f64>,
    gone: MotionValue<f64>,
}

impl Retreat {
    pub(super) fn new(scroll: ScrollHandle, manner: Manner) -> Self {
        let retreat = Self { scroll, manner, range: signal(0.0), gone: motion_value(0.0) };
        retreat.follow();
        effect(move || retreat.cover(retreat.range.get(), retreat.gone()));
        on_cleanup(move || retreat.cover(0.0, 0.0));
        retreat
    }

    pub(super) fn gone(self) -> f64 {
        self.gone.get()
    }

    /// From 0 to 1.
    pub(super) fn share(self) -> f64 {
        (self.gone() / self.range.get().max(1.0)).clamp(0.0, 1.0)
    }

    /// Puts the bar in its frame. `range` measures the part of the bar that gives way.
    pub(super) fn frame(self, bar: Element, range: impl Fn(&Cx<'_>) -> f64 + 'static) -> Element {
        let (margin, way) = match self.manner {
            Manner::Sinking => (props::MARGIN_TOP, 1.0),
            _ => (props::MARGIN_BOTTOM, -1.0),
        };
        let frame = Element::new()
            .children(bar)
            .clip(true)
            .z_index(1)
            .width(Length::Stretch)
            .shrink(0)
            .set(margin, move || -self.range.get())
            .transition_for(margin, Transition::INSTANT);
        arranging(frame, move |cx| {
            // A hidden bar has no height, but its parts keep theirs.
            self.range
                .set_if_changed(cx.child(0).map_or(0.0, |bar| range(&bar).min(bar.layout_rect().height())));
            cx.shift_child(0, Vec2::new(0.0, way * self.gone()));
        })
    }

    fn cover(self, range: f64, gone: f64) {
        match self.manner {
            Manner::Sinking => self.scroll.cover_bottom(range),
            _ => self.scroll.cover_top(range, range - gone),
        }
    }

    /// How far it may have gone without showing the room that is kept for it.
    fn limit(self) -> f64 {
        let offset = self.scroll.y().get();
        let left = if self.manner == Manner::Sinking { self.scroll.max_offset().y - offset } else { offset };
        self.range.get().min(offset).min(left).max(0.0)
    }

    fn follow(self) {
        let mut last = (untrack(|| self.scroll.travel()), 0.0);
        effect(move || {
            let (travel, range, limit) = (self.scroll.travel(), self.range.get(), self.limit());
            let (before, old_range) = std::mem::replace(&mut last, (travel, range));
            let step = match self.manner {
                Manner::Collapsing if range != old_range => range,
                Manner::Collapsing => (travel - before).max(0.0),
                _ => travel - before,
            };
            untrack(|| self.step(step, range, limit));
        });
    }

    fn step(self, by: f64, range: f64, limit: f64) {
        let gone = (self.gone() + by).clamp(0.0, limit);
        if gone == self.gone() {
            return;
        }
        self.gone.set(gone);
        // With reduced motion it would jump back after each step of a slow scroll.
        if self.manner != Manner::Collapsing && 0.0 < gone && gone < limit && !reduced_motion() {
            let end = if gone < range / 2.0 { 0.0 } else { limit };
            self.gone.animate(end, Transition::from(Motion::SlowEffects).delay(PAUSE));
        }
    }
}

/// On the part that gives way, this brings it back for the keyboard and for screen readers.
impl Widget for Retreat {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let gone = self.gone;
        if matches!(event, Event::Reveal(_)) && gone.get() > 0.0 {
            cx.defer(move || gone.animate(0.0, Motion::SlowEffects));
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
