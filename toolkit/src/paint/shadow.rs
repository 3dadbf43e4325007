//! The shadow of a rounded box.

use kurbo::{BezPath, Point, Rect, RoundedRect, Vec2};
use peniko::Color;

use super::list::{HANDLE, trace_ring};

/// A blurred rounded rectangle, drawn only within `area` and outside `hole`.
#[derive(Clone)]
pub(crate) struct Shadow {
    pub cast: RoundedRect,
    pub deviation: f64,
    pub color: Color,
    pub area: Rect,
    pub hole: RoundedRect,
}

impl Shadow {
    /// Calls `draw` with each part of where it shows, and the radius to blur there. The back ends blur with
    /// one radius, so a box with mixed corners goes a quarter at a time. `path` is scratch space.
    pub(crate) fn each_part(&self, path: &mut BezPath, mut draw: impl FnMut(&BezPath, f64)) {
        if let Some(radius) = self.cast.radii().as_single_radius() {
            trace_ring(self.area.to_rounded_rect(0.0), self.hole, path);
            return draw(path, radius);
        }
        // Quarters that meet within a pixel would leave a faint seam.
        let middle = self.hole.center().round();
        for (((outer, _), (tip, round)), (_, radius)) in corners(self.area.to_rounded_rect(0.0))
            .into_iter()
            .zip(corners(self.hole))
            .zip(corners(self.cast))
        {
            let inwards = Vec2::new((middle.x - outer.x).signum(), (middle.y - outer.y).signum()) * round;
            let (entry, exit) = (tip + (inwards.x, 0.0), tip + (0.0, inwards.y));
            path.truncate(0);
            path.move_to(outer);
            path.line_to((middle.x, outer.y));
            path.line_to((middle.x, tip.y));
            path.line_to(entry);
            path.curve_to(entry.lerp(tip, HANDLE), exit.lerp(tip, HANDLE), exit);
            path.line_to((tip.x, middle.y));
            path.line_to((outer.x, middle.y));
            path.close_path();
            draw(path, radius);
        }
    }
}

/// The tip and the radius of each corner.
fn corners(shape: RoundedRect) -> [(Point, f64); 4] {
    let (Rect { x0, y0, x1, y1 }, radii) = (shape.rect(), shape.radii());
    [
        (Point::new(x0, y0), radii.top_left),
        (Point::new(x1, y0), radii.top_right),
        (Point::new(x1, y1), radii.bottom_right),
        (Point::new(x0, y1), radii.bottom_left),
    ]
}
