//! The arrows at the ends of a row of tabs that has more than it shows.

use sprezza_toolkit::kurbo::Rect;
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::{Memo, Signal, memo, signal};
use sprezza_toolkit::style::{Style, props};
use sprezza_toolkit::theme::{Motion, Role};
use sprezza_toolkit::views::{Icon, ScrollHandle, Show};
use sprezza_toolkit::{ArrangeCx, Element, PaintCx, Styled, View, ViewExt, Widget};

use super::look::DIVIDER_COLOR;
use crate::common::Ink;
use crate::icons;

const WIDTH: f64 = 40.0;
/// In a narrower row, arrows would leave no room for a tab.
const LEAST_ROW: f64 = 3.0 * WIDTH;
/// The share of what shows between the arrows that a press moves by.
const PAGE: f64 = 0.8;

/// Puts an arrow at each end of `viewport` that has tabs beyond it. The tabs pass under the arrows, so
/// none moves as an arrow comes or goes.
pub(super) fn around(viewport: impl View, scrolling: ScrollHandle) -> Element {
    let width = signal(0.0);
    let has_more = move |rest: f64| rest >= 1.0 && width.get() >= LEAST_ROW;
    let before = memo(move || has_more(scrolling.x().get().min(scrolling.max_offset().x)));
    let after = memo(move || has_more(scrolling.max_offset().x - scrolling.x().get()));
    let inset = |by: f64| {
        let margin = |has_more: Memo<bool>| move || if has_more.get() { by } else { 0.0 };
        let inset = Element::new().margin_start(margin(before)).margin_end(margin(after)).grow(1);
        inset.transition_for(props::MARGIN, Motion::FastEffects)
    };
    let opening = inset(WIDTH).clip(true).children(inset(-WIDTH).children(viewport));
    let arrow = |has_more: Memo<bool>, sign: f64| {
        let turn = move || {
            let page = PAGE * (width.get() - 2.0 * WIDTH);
            scrolling.scroll_to((scrolling.x().get() + sign * page, 0.0));
        };
        Show::when(has_more, move || button(sign > 0.0).on_press(turn).focusable(false))
    };
    Element::new()
        .children((opening, arrow(before, -1.0), arrow(after, 1.0)))
        .set(DIVIDER_COLOR, Role::OutlineVariant)
        .attach(Ends(width))
}

/// Keys and screen readers reach each tab directly, so it is for pointers alone.
fn button(is_at_end: bool) -> Element {
    let icon = Icon::new(if is_at_end { icons::CHEVRON_RIGHT } else { icons::CHEVRON_LEFT });
    let button = Element::new().children(icon).absolute(true).top(0).bottom(0).width(WIDTH).center();
    let faded = || Style::new().opacity(0).transition(Motion::FastEffects);
    Ink::on(if is_at_end { button.end(0) } else { button.start(0) })
        .color(Role::OnSurfaceVariant)
        .enter(faded())
        .exit(faded())
        .decorative()
}

/// Carries the row's line on under the arrows, and notes the width.
struct Ends(Signal<f64>);

impl Widget for Ends {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        self.0.set_if_changed(cx.content_rect().width());
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let Some(opening) = cx.child(0).map(|opening| opening.layout_rect()) else { return };
        let (all, top) = (cx.grid().rect(cx.content_rect()), opening.y1 - cx.grid().line(1.0));
        for (left, right) in [(all.x0, opening.x0), (opening.x1, all.x1)] {
            if left < right {
                canvas.fill(Rect::new(left, top, right, opening.y1), cx.get(DIVIDER_COLOR));
            }
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
