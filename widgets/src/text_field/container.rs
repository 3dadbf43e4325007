//! Draws a field's line, and moves its label.

use sprezza_toolkit::event::Event;
use sprezza_toolkit::kurbo::{BezPath, Rect, Shape, Vec2};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::{Memo, Signal};
use sprezza_toolkit::style::props;
use sprezza_toolkit::{ArrangeCx, Cx, EventCx, PaintCx, ViewRef, Widget};

use super::look::{FLOAT, FLOATED_SCALE, FieldKind, Heights, LINE_COLOR, LINE_WIDTH, Metrics, PADDING, WASH};

/// The space between the label and each end of the outline.
const NOTCH_GAP: f64 = 4.0;

pub(super) struct Container {
    /// If there is a label, the first child holds it.
    pub heights: Memo<Heights>,
    /// Only layout knows the font, so this is where the heights learn of it.
    pub zoom: Signal<f64>,
    pub control: ViewRef,
}

impl Container {
    fn label<'a>(&self, cx: &Cx<'a>) -> Option<Cx<'a>> {
        cx.child(0).filter(|_| self.heights.get().has_label)
    }

    /// The gap in the outline, as if the start were on the left.
    fn notch(&self, cx: &Cx<'_>, depth: f64) -> Option<Rect> {
        let width = self.label(cx)?.child(0)?.layout_rect().width() * FLOATED_SCALE + 2.0 * NOTCH_GAP;
        // It is open by the time that the label arrives.
        let open = (2.0 * cx.get(FLOAT)).min(1.0);
        (open > 0.0)
            .then(|| Rect::new(0.0, -1.0, width * open, depth + 0.5) + Vec2::new(PADDING - NOTCH_GAP, 0.0))
    }
}

impl Widget for Container {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        // Presses on a menu that hangs from the container come by here too.
        if matches!(event, Event::PointerDown(pointer) if cx.rect().contains(pointer.position)) {
            let control = self.control;
            cx.defer(move || control.focus());
        }
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let zoom = cx.get(props::FONT_SIZE) * cx.get(props::LINE_HEIGHT) / Metrics::of(cx.theme(), 1.0).line;
        // The theme's own font must come to exactly 1.
        let zoom = (zoom * 1024.0).round() / 1024.0;
        self.zoom.set_if_changed(if zoom.is_finite() { zoom } else { 1.0 });
        let Some(label) = self.label(cx) else { return };
        let Heights { kind, has_lines, zoom, .. } = self.heights.get();
        let metrics = Metrics::of(cx.theme(), zoom);
        let height = if has_lines { metrics.height() } else { cx.size().height };
        let resting = Vec2::new(0.0, (height - metrics.line) / 2.0);
        let half = FLOATED_SCALE * metrics.line / 2.0;
        let floated = match kind {
            FieldKind::Filled => Vec2::new(0.0, resting.y.max(metrics.label / 2.0) - half),
            // It leaves a leading icon behind.
            FieldKind::Outlined => {
                let start = cx.mirror().transform_rect_bbox(label.layout_rect()).x0;
                Vec2::new((PADDING - start) * cx.direction().sign(), -half)
            }
        };
        cx.shift_child(0, resting.lerp(floated, cx.get(FLOAT)));
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (rect, width, color) = (cx.rect(), cx.grid().line(cx.get(LINE_WIDTH)), cx.get(LINE_COLOR));
        if self.heights.get().kind == FieldKind::Filled {
            canvas.fill(cx.shape(), cx.get(WASH));
            return canvas.fill(Rect { y0: rect.y1 - width, ..rect }, color);
        }
        let Some(notch) = self.notch(cx, width) else { return canvas.border(cx.shape(), width, color) };
        let notch = cx.grid().rect(cx.mirror().transform_rect_bbox(notch));
        // Traced the other way round, the notch is a hole.
        let mut around: BezPath = rect.inflate(2.0, 2.0).to_path(0.1);
        around.extend(notch.to_path(0.1).reverse_subpaths());
        canvas.clipped(around, |canvas| canvas.border(cx.shape(), width, color));
    }
}
