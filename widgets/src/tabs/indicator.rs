//! The line under the row, and the mark that moves along it.

use sprezza_toolkit::kurbo::{Rect, Vec2};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::{Memo, Signal, memo};
use sprezza_toolkit::style::Prop;
use sprezza_toolkit::theme::Motion;
use sprezza_toolkit::{Cx, Element, PaintCx, Styled, Widget};

use super::look::{DIVIDER_COLOR, INDICATOR_COLOR, Rank};

/// Places among the tabs, not pixels, so that a new layout needs no new animation. The quicker one
/// pulls the leading edge ahead, which stretches the mark on its way.
const QUICK: Prop<f64> = Prop::spatial("tab-indicator-quick", 0.0);
const SLOW: Prop<f64> = Prop::spatial("tab-indicator-slow", 0.0);
const LEAST_WIDTH: f64 = 24.0;

pub(super) struct Indicator {
    pub rank: Rank,
    /// The width of each tab's icon and text.
    pub contents: Vec<Signal<f64>>,
}

impl Indicator {
    /// The row's children are the tabs.
    pub(super) fn attach_to(self, row: Element, selected: Memo<Option<usize>>) -> Element {
        // With no selection, it fades where it was.
        let last = std::cell::Cell::new(0);
        let place = memo(move || {
            last.set(selected.get().unwrap_or(last.get()));
            last.get()
        });
        row.set([QUICK, SLOW], place)
            .transition_for(QUICK, Motion::DefaultSpatial)
            .transition_for(SLOW, Motion::SlowSpatial)
            .attach(self)
    }

    /// The mark's start and end under one tab, as if the start were on the left.
    fn under(&self, cx: &Cx<'_>, place: usize) -> Option<Vec2> {
        let tab = cx.mirror().transform_rect_bbox(cx.child(place)?.layout_rect());
        let width = match self.rank {
            Rank::Primary => self.contents.get(place)?.get().max(LEAST_WIDTH),
            Rank::Secondary => tab.width(),
        };
        Some(Vec2::new(tab.center().x - width / 2.0, tab.center().x + width / 2.0))
    }

    /// The same between two tabs. Overshoot stops at the first and the last.
    fn at(&self, cx: &Cx<'_>, place: f64) -> Option<Vec2> {
        let place = place.clamp(0.0, self.contents.len().checked_sub(1)? as f64);
        Some(self.under(cx, place as usize)?.lerp(self.under(cx, place.ceil() as usize)?, place.fract()))
    }
}

impl Widget for Indicator {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let row = cx.rect();
        canvas.fill(Rect { y0: row.y1 - cx.grid().line(1.0), ..row }, cx.get(DIVIDER_COLOR));
    }

    fn paint_over(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (quick, slow, bottom) = (cx.get(QUICK), cx.get(SLOW), cx.size().height);
        let Some((first, last)) = self.at(cx, quick.min(slow)).zip(self.at(cx, quick.max(slow))) else {
            return;
        };
        let (height, radius) = if self.rank == Rank::Primary { (3.0, 3.0) } else { (2.0, 0.0) };
        let mark = Rect::new(first.x, bottom - cx.grid().line(height), last.y, bottom);
        let mark = cx.grid().rect(cx.mirror().transform_rect_bbox(mark));
        // A radius is cut to half the height, so this is the upper half of a taller shape.
        let whole = Rect { y1: mark.y1 + mark.height(), ..mark }.to_rounded_rect(radius);
        canvas.clipped(mark, |canvas| canvas.fill(whole, cx.get(INDICATOR_COLOR)));
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
