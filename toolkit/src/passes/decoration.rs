//! Draws what a style gives any node: shadow, background, border and outline.

use kurbo::RoundedRect;

use crate::motion::interpolate;
use crate::paint::{Canvas, grow};
use crate::style::props;
use crate::tree::Cx;

/// For each of Material's elevations: the drop and blur of the sharp shadow, then the drop, blur and
/// spread of the soft one. The figures are those of Material Web (Apache-2.0).
const SHADOWS: [(f64, [f64; 5]); 7] = [
    (0.0, [0.0, 0.0, 0.0, 0.0, 0.0]),
    (1.0, [1.0, 2.0, 1.0, 3.0, 1.0]),
    (3.0, [1.0, 2.0, 2.0, 6.0, 2.0]),
    (6.0, [1.0, 3.0, 4.0, 8.0, 3.0]),
    (8.0, [2.0, 3.0, 6.0, 10.0, 4.0]),
    (12.0, [4.0, 4.0, 8.0, 12.0, 6.0]),
    (24.0, [6.0, 6.0, 12.0, 20.0, 8.0]),
];

pub(super) fn paint_under(cx: &Cx<'_>, shape: RoundedRect, canvas: &mut Canvas<'_>) {
    let elevation = cx.get(props::ELEVATION);
    if elevation > 0.01 {
        let color = cx.get(props::SHADOW_COLOR).multiply_alpha(elevation.min(1.0) as f32);
        let [drop, blur, soft_drop, soft_blur, spread] = interpolate(elevation, SHADOWS);
        canvas.shadow(shape, soft_drop, soft_blur, spread, color.multiply_alpha(0.15));
        canvas.shadow(shape, drop, blur, 0.0, color.multiply_alpha(0.3));
    }
    canvas.fill(shape, cx.get(props::BACKGROUND_FILL).brush(shape.rect(), cx.direction()));
}

pub(super) fn paint_border(cx: &Cx<'_>, shape: RoundedRect, canvas: &mut Canvas<'_>) {
    canvas.border(shape, cx.grid().line(cx.get(props::BORDER_WIDTH)), cx.get(props::BORDER_COLOR));
}

/// The border goes over the children, so that one that reaches the edge leaves it whole. `shape` is what
/// the outline goes around.
pub(super) fn paint_over(cx: &Cx<'_>, shape: RoundedRect, canvas: &mut Canvas<'_>) {
    paint_border(cx, cx.shape(), canvas);
    let width = cx.grid().line(cx.get(props::OUTLINE_WIDTH));
    if width > 0.0 {
        let reach = cx.grid().round(cx.get(props::OUTLINE_OFFSET)) + width;
        canvas.border(grow(shape, reach), width, cx.get(props::OUTLINE_COLOR));
    }
}
