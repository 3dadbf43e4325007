//! Traces arcs and waves in few curves.

use std::f64::consts::TAU;

use sprezza_toolkit::kurbo::{BezPath, Point, Vec2};

use super::busy::Span;

/// A line with round ends: where its middle runs, and how wide it is.
#[derive(Clone, Copy)]
pub(super) struct Dash {
    pub span: Span,
    pub width: f64,
}

impl Dash {
    /// The dash that fills `span`, ends included. Short of room, it is a dot that dwindles to nothing.
    pub(super) fn within(span: Span, thickness: f64) -> Option<Self> {
        let width = thickness.min(span.length());
        let start = span.start + width / 2.0;
        (width > 0.0).then(|| Self { span: Span::new(start, start + (span.length() - width)), width })
    }
}

/// The unit vector `turns` clockwise from the top.
pub(super) fn heading(turns: f64) -> Vec2 {
    let (sin, cos) = (TAU * turns).sin_cos();
    Vec2::new(sin, -cos)
}

/// `span` cut at each multiple of a quarter.
fn quarters(span: Span) -> impl Iterator<Item = Span> {
    let numbers = (4.0 * span.start).floor() as i32..(4.0 * span.end).ceil() as i32;
    numbers.map(move |number| {
        let start = f64::from(number) / 4.0;
        Span::new(start.max(span.start), (start + 0.25).min(span.end))
    })
}

/// Traces a wave over `span`, which is in wavelengths. `at` gives a point and its derivative.
pub(super) fn wave(path: &mut BezPath, span: Span, at: impl Fn(f64) -> (Point, Vec2)) -> &BezPath {
    let (mut point, mut slope) = at(span.start);
    path.truncate(0);
    path.move_to(point);
    for piece in quarters(span) {
        let (reach, first_handle) = (piece.length() / 3.0, point + slope * piece.length() / 3.0);
        (point, slope) = at(piece.end);
        path.curve_to(first_handle, point - slope * reach, point);
    }
    path
}

/// Traces the outline of a dash that runs around a circle, with its span in turns. Filling this
/// spares the renderer from expanding a stroke in every frame.
pub(super) fn bent(path: &mut BezPath, centre: Point, radius: f64, dash: Dash) -> &BezPath {
    let (Span { start, end }, half) = (dash.span, dash.width / 2.0);
    path.truncate(0);
    path.move_to(centre + heading(start) * (radius + half));
    // Cut at the compass points, a circle's handles stay inside its box, and so does the damage.
    let mut arc = |centre: Point, radius: f64, from: f64, to: f64| {
        let sign = (to - from).signum();
        for piece in quarters(Span::new(from, to).scaled(sign)).map(|piece| piece.scaled(sign)) {
            let (from, to) = (heading(piece.start) * radius, heading(piece.end) * radius);
            let reach = 4.0 / 3.0 * (TAU * piece.length() / 4.0).tan();
            let handles = (from + from.turn_90() * reach, to - to.turn_90() * reach);
            path.curve_to(centre + handles.0, centre + handles.1, centre + to);
        }
    };
    arc(centre, radius + half, start, end);
    arc(centre + heading(end) * radius, half, end, end + 0.5);
    arc(centre, radius - half, end, start);
    arc(centre + heading(start) * radius, half, start + 0.5, start + 1.0);
    path.close_path();
    path
}
