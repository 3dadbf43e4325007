//! Draws the handle on the track, and keeps the icons in it.

use sprezza_toolkit::kurbo::{Circle, Point, Rect, RoundedRect};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::style::Prop;
use sprezza_toolkit::theme::Color;
use sprezza_toolkit::{ArrangeCx, Cx, PaintCx, Widget};

/// Where the handle is, from 0 for off to 1 for on.
pub(super) const POSITION: Prop<f64> = Prop::spatial("switch-position", 0.0);
/// The handle's diameter on a track of [`TRACK_HEIGHT`]. It scales with the track.
pub(super) const HANDLE_SIZE: Prop<f64> = Prop::spatial("switch-handle-size", 0.0);
pub(super) const HANDLE_COLOR: Prop<Color> = Prop::effect("switch-handle-color", Color::TRANSPARENT);

pub(super) const TRACK_HEIGHT: f64 = 32.0;
const HALO_SIZE: f64 = 40.0;

/// How far the handle moves between off and on.
pub(super) fn travel(track: &Cx<'_>) -> f64 {
    (track.size().width - track.size().height).max(0.0)
}

fn circle(track: &Cx<'_>) -> Circle {
    let end = track.size().height / 2.0;
    let radius = end * (track.get(HANDLE_SIZE) / TRACK_HEIGHT).clamp(0.0, 1.0);
    // A spring may carry the handle past its stop, but not out of the track.
    let (travel, slack) = (travel(track), end - radius);
    let along = (track.get(POSITION) * travel).clamp(-slack, travel + slack);
    Circle::new(track.mirror() * Point::new(end + along, end), radius)
}

/// The circle around the handle that takes the ink.
pub(super) fn halo(track: &Cx<'_>) -> RoundedRect {
    let size = track.size().height * HALO_SIZE / TRACK_HEIGHT;
    Rect::from_center_size(circle(track).center, (size, size)).to_rounded_rect(size / 2.0)
}

pub(super) struct Handle;

impl Widget for Handle {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let centre = circle(cx).center;
        for index in 0..2 {
            let Some(icon) = cx.child(index) else { return };
            cx.shift_child(index, centre - icon.layout_rect().center());
        }
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill(circle(cx), cx.get(HANDLE_COLOR));
    }
}
