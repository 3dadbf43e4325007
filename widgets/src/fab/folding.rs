//! What floating controls do to get out of the way.

use sprezza_toolkit::kurbo::Axis;
use sprezza_toolkit::reactive::{Bind, Signal, effect, signal};
use sprezza_toolkit::style::{Flow, Style, props};
use sprezza_toolkit::theme::Motion;
use sprezza_toolkit::views::ScrollHandle;
use sprezza_toolkit::{Element, Styled, View};

/// How far the content must scroll one way to count as a change of direction.
const TURN: f64 = 24.0;

/// A box that springs shut along `axis`. Its content keeps its size, and is out of reach while it is shut.
pub(crate) fn folding(content: impl View, axis: Axis, open: Bind<bool>) -> Element {
    let (flow, length, least) = match axis {
        Axis::Horizontal => (Flow::Row, props::WIDTH, props::MIN_WIDTH),
        Axis::Vertical => (Flow::Column, props::HEIGHT, props::MIN_HEIGHT),
    };
    Element::new()
        .children(content.shrink(0))
        .flow(flow)
        .clip(true)
        .set(least, 0)
        .transition_for(length, Motion::FastSpatial)
        .transition_for(props::OPACITY, Motion::FastEffects)
        .style(open.map(move |open| if open { Style::new() } else { Style::new().set(length, 0).opacity(0) }))
}

/// Becomes true when the view scrolls on, and false when it scrolls back or is at its top.
pub(crate) fn scrolling_on(scroll: ScrollHandle) -> Signal<bool> {
    let is_on = signal(false);
    let mut anchor = None;
    effect(move || {
        let at = scroll.travel();
        // It trails the offset, so a long scroll one way turns as soon as a short one.
        let from = anchor.get_or_insert(at);
        let moved = at - *from;
        *from = at - moved.clamp(-TURN / 2.0, TURN / 2.0);
        let is_at_top = scroll.y().get() <= 0.0;
        if is_at_top || moved.abs() > TURN / 2.0 {
            is_on.set_if_changed(moved > 0.0 && !is_at_top);
        }
    });
    is_on
}
