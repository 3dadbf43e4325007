//! The one place where lengths meet device pixels.

use kurbo::{Affine, Point, Rect, Vec2};

/// Rounds logical lengths to whole device pixels, which keeps edges sharp at any scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PixelGrid {
    scale: f64,
}

impl PixelGrid {
    pub(crate) fn new(scale: f64) -> Self {
        Self { scale: if scale.is_finite() && scale > 0.0 { scale.clamp(0.1, 16.0) } else { 1.0 } }
    }

    /// Device pixels for each logical one.
    pub fn scale(self) -> f64 {
        self.scale
    }

    /// The nearest pixel edge.
    pub fn round(self, length: f64) -> f64 {
        (length * self.scale).round() / self.scale
    }

    /// The next pixel edge.
    pub fn ceil(self, length: f64) -> f64 {
        (length * self.scale - 1e-3).ceil().max(0.0) / self.scale
    }

    /// The width of a line: whole pixels, and at least one. A line that is growing from nothing
    /// stays as thin as it is.
    pub fn line(self, width: f64) -> f64 {
        if width < 0.5 { width.max(0.0) } else { (width * self.scale + 0.25).floor().max(1.0) / self.scale }
    }

    /// The nearest pixel corner.
    pub fn point(self, point: Point) -> Point {
        Point::new(self.round(point.x), self.round(point.y))
    }

    pub(crate) fn offset(self, offset: Vec2) -> Vec2 {
        self.point(offset.to_point()).to_vec2()
    }

    /// Each edge moved to the nearest pixel edge.
    pub fn rect(self, rect: Rect) -> Rect {
        Rect::new(self.round(rect.x0), self.round(rect.y0), self.round(rect.x1), self.round(rect.y1))
    }
}

/// Puts a node that is neither turned nor zoomed on sixteenths of a device pixel. No eye can tell, and
/// what moves then comes back to the same few places within a pixel, whose masks can be kept.
pub(crate) fn snap_motion(to_device: Affine, scale: f64) -> Affine {
    match to_device.as_coeffs() {
        [a, 0.0, 0.0, d, x, y] if a == scale && d == scale => Affine::new([a, 0.0, 0.0, d, snap(x), snap(y)]),
        _ => to_device,
    }
}

fn snap(length: f64) -> f64 {
    (length * 16.0 + 0.5).floor() / 16.0
}

/// The row of device pixels for hinted text at height `y`, and how many sixteenths lower it shows. All
/// of `y` is rounded to a row but its `glide`.
pub(crate) fn snap_text(y: f64, glide: f64) -> (f64, u8) {
    let y = (y - snap(glide) + 0.5).floor() + snap(glide);
    (y.floor(), ((y - y.floor()) * 16.0) as u8)
}
