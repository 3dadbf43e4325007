//! Measures and draws the linear indicator.

use std::f64::consts::TAU;

use sprezza_toolkit::kurbo::{Affine, BezPath, Circle, Point, Rect, RoundedRect, Size, Stroke, Vec2};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::style::{Length, Style, props, shared};
use sprezza_toolkit::{Available, Cx, Styled};

use super::busy::{self, Span};
use super::indicator::{Form, gap, share};
use super::look::{self, BUSY, PHASE, STOP, SWELL, THICKNESS, TRACK_COLOR, TRAVEL, VALUE, WAVE_ROOM};
use super::path::{self, Dash};

/// The widths that it takes where nothing stretches it, and where it is squeezed.
const NATURAL_WIDTH: f64 = 240.0;
const LEAST_WIDTH: f64 = 40.0;
const STOP_SIZE: f64 = 4.0;
const AMPLITUDE: f64 = 3.0;
const WAVELENGTH: f64 = 40.0;
const BUSY_WAVELENGTH: f64 = 20.0;
/// A huge bar gets longer waves instead of more, which bounds the work of a frame.
const MOST_WAVES: f64 = 1000.0;

pub(super) struct Bar;

impl Form for Bar {
    fn layout() -> Style {
        shared(|| Style::new().width(Length::Stretch))
    }

    fn busy() -> Style {
        shared(|| look::busy(busy::BAR_PERIOD))
    }

    fn measure(cx: &Cx<'_>, width: Available) -> Size {
        let width = if width == Available::Least { LEAST_WIDTH } else { NATURAL_WIDTH };
        Size::new(width, cx.get(THICKNESS).max(0.0) + 2.0 * AMPLITUDE * share(cx, WAVE_ROOM))
    }

    fn paint(cx: &Cx<'_>, canvas: &mut Canvas<'_>, path: &mut BezPath) {
        let area = cx.grid().rect(cx.mirror().transform_rect_bbox(cx.content_rect()));
        let thickness = cx.grid().line(cx.get(THICKNESS)).min(area.height());
        let middle = cx.grid().round(area.center().y - thickness / 2.0) + thickness / 2.0;
        let room = (area.height() - thickness) / 2.0;
        let line = Line { cx, length: area.width(), thickness, room };
        // From here on x runs from the start, and y from the middle of the line.
        canvas.transformed(cx.mirror() * Affine::translate((area.x0, middle)), |canvas| {
            line.paint(canvas, path);
        });
    }
}

struct Line<'a> {
    cx: &'a Cx<'a>,
    length: f64,
    thickness: f64,
    /// How far a wave can stray before it leaves the box.
    room: f64,
}

impl Line<'_> {
    fn paint(&self, canvas: &mut Canvas<'_>, path: &mut BezPath) {
        let spans = self.spans().into_iter().flatten().filter(|span| span.length() > 0.0);
        let (gap, mut track_start, mut reached) = (gap(self.cx, self.thickness), 0.0, 0.0);
        for span in spans.clone() {
            // The gap opens as the dash grows, so that nothing jumps when one comes or goes.
            let gap = gap.clamp(-span.length(), span.length());
            if span.start > 0.0 {
                self.track(canvas, Span::new(track_start, span.start - gap));
            }
            (track_start, reached) = (span.end + gap, span.end);
        }
        if reached < self.length {
            self.track(canvas, Span::new(track_start, self.length));
        }
        spans.for_each(|span| self.indicator(canvas, path, span));
        self.stop(canvas, Span::new(track_start.max(reached), self.length));
    }

    /// What the indicator covers, in pixels and in order.
    fn spans(&self) -> [Option<Span>; 2] {
        let (done, busy) = (Span::new(0.0, share(self.cx, VALUE)), share(self.cx, BUSY));
        let dashes = if self.cx.reduced_motion() { busy::STILL_BAR } else { busy::bar(self.cx.get(PHASE)) };
        let [rear, front] = dashes.map(|dash| done.lerp(dash, busy).scaled(self.length));
        if rear.end < front.start {
            [Some(rear), Some(front)]
        } else {
            [Some(Span::new(rear.start, front.end)), None]
        }
    }

    fn track(&self, canvas: &mut Canvas<'_>, span: Span) {
        if let Some(dash) = Dash::within(span, self.thickness) {
            canvas.fill(pill(dash), self.cx.get(TRACK_COLOR));
        }
    }

    fn indicator(&self, canvas: &mut Canvas<'_>, path: &mut BezPath, span: Span) {
        let Some(dash) = Dash::within(span, self.thickness) else { return };
        let (cx, color) = (self.cx, self.cx.get(props::COLOR));
        let amplitude = AMPLITUDE.min(self.room) * share(cx, SWELL);
        if amplitude <= 0.0 {
            return canvas.fill(pill(dash), color);
        }
        let wavelength = WAVELENGTH + (BUSY_WAVELENGTH - WAVELENGTH) * share(cx, BUSY);
        let (wavelength, travel) = (wavelength.max(self.length / MOST_WAVES), cx.get(TRAVEL));
        let at = |waves: f64| {
            let (sin, cos) = (TAU * waves).sin_cos();
            let point = Point::new((waves - travel) * wavelength, amplitude * sin);
            (point, Vec2::new(wavelength, TAU * amplitude * cos))
        };
        let waves = Span::new(dash.span.start / wavelength + travel, dash.span.end / wavelength + travel);
        if dash.span.length() > 0.0 {
            canvas.stroke(path::wave(path, waves, at), &Stroke::new(dash.width), color);
        } else {
            canvas.fill(Circle::new(at(waves.start).0, dash.width / 2.0), color);
        }
    }

    /// The dot in the middle of the track's round end. It dwindles with the last of the track.
    fn stop(&self, canvas: &mut Canvas<'_>, track: Span) {
        let Some(Dash { span, width }) = Dash::within(track, self.thickness) else { return };
        let size = STOP_SIZE.min(width) * share(self.cx, STOP) * (1.0 - share(self.cx, BUSY));
        if size > 0.0 {
            canvas.fill(Circle::new((span.end, 0.0), size / 2.0), self.cx.get(props::COLOR));
        }
    }
}

fn pill(Dash { span, width }: Dash) -> RoundedRect {
    let half = width / 2.0;
    Rect::new(span.start - half, -half, span.end + half, half).to_rounded_rect(half)
}
