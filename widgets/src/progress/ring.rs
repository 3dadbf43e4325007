//! Measures and draws the circular indicator.

use std::f64::consts::TAU;

use sprezza_toolkit::kurbo::{BezPath, Point, Size, Stroke};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::style::{Length, Style, props, shared};
use sprezza_toolkit::{Available, Cx, Styled};

use super::busy::{self, Span};
use super::indicator::{Form, gap, share};
use super::look::{self, BUSY, PHASE, SWELL, THICKNESS, TRACK_COLOR, TRAVEL, VALUE, WAVE_ROOM};
use super::path::{self, Dash, heading};

/// The natural diameter through the middle of the line, and what a wave adds to it.
const DIAMETER: f64 = 36.0;
const WAVE_DIAMETER: f64 = 8.0;
const AMPLITUDE: f64 = 1.6;
const WAVELENGTH: f64 = 15.0;
/// The wave is drawn to these measures at this size, and grows with a ring that is larger.
const WAVE_SIZE: f64 = 48.0;
/// With fewer, a small ring looks like a polygon.
const FEWEST_WAVES: f64 = 6.0;

pub(super) struct Ring;

impl Form for Ring {
    fn layout() -> Style {
        shared(|| Style::new().size(Length::Fit))
    }

    fn busy() -> Style {
        shared(|| look::busy(busy::RING_PERIOD))
    }

    fn measure(cx: &Cx<'_>, _: Available) -> Size {
        let side = DIAMETER + cx.get(THICKNESS).max(0.0) + WAVE_DIAMETER * share(cx, WAVE_ROOM);
        Size::new(side, side)
    }

    fn paint(cx: &Cx<'_>, canvas: &mut Canvas<'_>, path: &mut BezPath) {
        let Some(dial) = Dial::new(cx) else { return };
        let (done, busy) = (share(cx, VALUE), share(cx, BUSY));
        if busy > 0.0 && cx.reduced_motion() {
            let [first, second] = busy::STILL_RING;
            dial.paint(canvas, path, first, second.start);
            dial.paint(canvas, path, second, first.start + 1.0);
        } else {
            let arc = busy::ring(cx.get(PHASE));
            // A value starts at the top, so the arc goes there by the shorter way.
            let top = arc.start.round();
            let span = Span::new(top, top + done).lerp(arc, busy);
            dial.paint(canvas, path, span, span.start + 1.0);
        }
    }
}

/// The circle that the indicator runs around. Spans are in turns from the top.
struct Dial<'a> {
    cx: &'a Cx<'a>,
    centre: Point,
    radius: f64,
    thickness: f64,
    amplitude: f64,
    wavelength: f64,
}

impl<'a> Dial<'a> {
    /// There is none where nothing would show.
    fn new(cx: &'a Cx<'a>) -> Option<Self> {
        let area = cx.content_rect();
        let side = area.size().min_side();
        let scale = side / WAVE_SIZE;
        let room = AMPLITUDE * scale * share(cx, WAVE_ROOM);
        let thickness = cx.get(THICKNESS).min(side / 2.0 - room);
        (thickness > 0.0).then(|| Self {
            cx,
            centre: area.center(),
            radius: (side - thickness) / 2.0 - room,
            thickness,
            amplitude: room * share(cx, SWELL),
            wavelength: WAVELENGTH * scale.max(1.0),
        })
    }

    /// Draws the indicator over `span`, and the track from there to `next`.
    fn paint(&self, canvas: &mut Canvas<'_>, path: &mut BezPath, span: Span, next: f64) {
        let around = TAU * self.radius;
        // The indicator's round ends lie outside its span, so that a full ring closes. Over its first
        // pixel it grows from nothing, and pushes the track open.
        let grown = (span.length() * around).min(1.0);
        let clearance = (gap(self.cx, self.thickness) + self.thickness) * grown - self.thickness / 2.0;
        let rest = Span::new(span.end * around + clearance, next * around - clearance);
        if let Some(dash) = Dash::within(rest, self.thickness) {
            let dash = Dash { span: dash.span.scaled(1.0 / around), ..dash };
            canvas.fill(path::bent(path, self.centre, self.radius, dash), self.cx.get(TRACK_COLOR));
        }
        if grown > 0.0 {
            self.indicator(canvas, path, Dash { span, width: self.thickness * grown });
        }
    }

    fn indicator(&self, canvas: &mut Canvas<'_>, path: &mut BezPath, dash: Dash) {
        let color = self.cx.get(props::COLOR);
        if self.amplitude <= 0.0 {
            return canvas.fill(path::bent(path, self.centre, self.radius, dash), color);
        }
        let count = (TAU * self.radius / self.wavelength).round().max(FEWEST_WAVES);
        // The wave is fixed to the start of the arc, and travels back towards it.
        let travel = self.cx.get(TRAVEL);
        let at = |waves: f64| {
            let (sin, cos) = (TAU * waves).sin_cos();
            let outward = heading(dash.span.start + (waves - travel) / count);
            let radius = self.radius + self.amplitude * cos;
            let slope = outward.turn_90() * radius / count - outward * self.amplitude * sin;
            (self.centre + outward * radius, slope * TAU)
        };
        let waves = Span::new(travel, travel + dash.span.length() * count);
        canvas.stroke(path::wave(path, waves, at), &Stroke::new(dash.width), color);
    }
}
