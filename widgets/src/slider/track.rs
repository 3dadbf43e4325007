//! Draws the track, in pieces between the handles, with its stop dots.

use std::rc::Rc;

use sprezza_toolkit::kurbo::{Circle, Rect};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::{Cx, PaintCx, Widget};

use super::look::{
    ACTIVE_COLOR, ACTIVE_STOP_COLOR, CLEARANCE, GAP, INACTIVE_COLOR, INACTIVE_STOP_COLOR, INNER_CORNER,
    STOP_SIZE, TRACK_CORNER, TRACK_HEIGHT,
};
use super::rail::Rail;
use super::selection::{Selection, Values};

pub(super) struct Track<T> {
    pub selection: Rc<Selection<T>>,
    pub centered: Bind<bool>,
    pub ticks: Bind<bool>,
}

/// A stretch of track, in the [`Rail`]'s coordinates. It is empty unless it ends after it starts.
struct Piece {
    start: f64,
    end: f64,
    is_active: bool,
}

impl<T: Values> Track<T> {
    fn pieces(&self, cx: &Cx<'_>, rail: &Rail) -> [Piece; 3] {
        let [lower, upper] = rail.handles(cx);
        let around = |x: f64, space: f64| (cx.grid().round(x - space), cx.grid().round(x + space));
        let (handle, middle) = (around(lower, CLEARANCE), around(rail.x_of(0.5), GAP / 2.0));
        // The active piece lies between two gaps, which may overlap.
        let (first, second) = match T::THUMBS {
            2 => (handle, around(upper, CLEARANCE)),
            _ if !self.centered.get() => ((0.0, 0.0), handle),
            _ if lower < rail.x_of(0.5) => (handle, middle),
            _ => (middle, handle),
        };
        [
            Piece { start: 0.0, end: first.0.min(second.0), is_active: false },
            Piece { start: first.1, end: second.0, is_active: true },
            Piece { start: first.1.max(second.1), end: rail.length, is_active: false },
        ]
    }

    /// The share between ticks, if there are any and they are far enough apart to tell.
    fn tick_share(&self, rail: &Rail) -> Option<f64> {
        let step = self.selection.scale().step_share().filter(|_| self.ticks.get());
        step.filter(|step| rail.x_of(*step) - rail.x_of(0.0) >= 2.0 * STOP_SIZE)
    }
}

impl Piece {
    fn paint(&self, cx: &Cx<'_>, canvas: &mut Canvas<'_>, rail: &Rail) {
        let color = cx.get(if self.is_active { ACTIVE_COLOR } else { INACTIVE_COLOR });
        let half = cx.grid().round(cx.get(TRACK_HEIGHT) / 2.0).max(0.0);
        let corner = cx.get(TRACK_CORNER).max(0.0).min(half);
        let rect = Rect::new(self.start, -half, self.end, half);
        let shape = |outer: f64| {
            let start = if self.start <= 0.0 { outer } else { INNER_CORNER };
            let end = if self.end >= rail.length { outer } else { INNER_CORNER };
            rect.to_rounded_rect((start, end, end, start))
        };
        // Near an end, a piece has no room for the track's corners, and is cut from them instead.
        let is_near_end = |x: f64| x > 0.0 && x < rail.length && x.min(rail.length - x) < 2.0 * corner;
        if is_near_end(self.start) || is_near_end(self.end) {
            let whole = Rect::new(0.0, -half, rail.length, half).to_rounded_rect(corner);
            canvas.clipped(whole, |canvas| canvas.fill(shape(0.0), color));
        } else {
            canvas.fill(shape(corner), color);
        }
    }

    /// Draws the dots that lie wholly on this piece. Without ticks, only an inactive end has one.
    fn paint_stops(&self, cx: &Cx<'_>, canvas: &mut Canvas<'_>, rail: &Rail, tick: Option<f64>) {
        if self.is_active && tick.is_none() {
            return;
        }
        let color = cx.get(if self.is_active { ACTIVE_STOP_COLOR } else { INACTIVE_STOP_COLOR });
        let (tick, radius) = (tick.unwrap_or(1.0), STOP_SIZE / 2.0);
        let last = rail.x_of(1.0);
        let ticks = (0_u16..u16::MAX).map(|index| rail.x_of(f64::from(index) * tick));
        for x in ticks.take_while(|x| *x < last - STOP_SIZE).chain([last]) {
            if x - radius >= self.start && x + radius <= self.end {
                canvas.fill(Circle::new((cx.grid().round(x), 0.0), radius), color);
            }
        }
    }
}

impl<T: Values> Widget for Track<T> {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let rail = Rail::of(cx);
        let tick = self.tick_share(&rail);
        canvas.transformed(rail.to_node, |canvas| {
            for piece in self.pieces(cx, &rail).iter().filter(|piece| piece.end > piece.start) {
                piece.paint(cx, canvas, &rail);
                piece.paint_stops(cx, canvas, &rail, tick);
            }
        });
    }
}
