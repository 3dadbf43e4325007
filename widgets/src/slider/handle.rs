//! Draws a handle, with its ink and its value label.

use std::rc::Rc;

use sprezza_toolkit::kurbo::{Affine, Point, Rect, RoundedRect, Size, Vec2};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::reactive::{Memo, memo};
use sprezza_toolkit::style::props;
use sprezza_toolkit::text::Paragraph;
use sprezza_toolkit::{Cx, Element, PaintCx, Widget};

use super::look::{
    HANDLE_HEIGHT, HANDLE_WIDTH, LABEL_COLOR, LABEL_GAP, LABEL_GROWTH, LABEL_PADDING, LABEL_TEXT_COLOR,
};
use super::rail::{Rail, is_vertical};
use super::selection::{Selection, Values};
use crate::common::Ink;

/// The width of the ink around a handle, which keeps inside the gap in the track.
const INK_WIDTH: f64 = 12.0;

pub(super) struct Handle<T> {
    selection: Rc<Selection<T>>,
    thumb: usize,
    /// Made when the label first shows, so that a frame of motion formats nothing.
    text: Option<Memo<String>>,
    label: Paragraph,
}

impl<T: Values> Handle<T> {
    pub(super) fn on(element: Element, selection: Rc<Selection<T>>, thumb: usize) -> Element {
        let handle = Self { selection, thumb, text: None, label: Paragraph::new() };
        Ink::within(element, |cx| Self::bar(cx, INK_WIDTH, (INK_WIDTH - 4.0) / 2.0)).attach(handle)
    }

    /// A single handle moves within the slider's node. Each of two has a node that moves.
    fn centre(cx: &Cx<'_>) -> Point {
        if T::THUMBS == 2 {
            return cx.grid().point(cx.rect().center());
        }
        let rail = Rail::of(cx);
        rail.point(rail.handles(cx)[0])
    }

    /// A bar on the handle's centre, which reaches `beyond` each of its ends.
    fn bar(cx: &Cx<'_>, width: f64, beyond: f64) -> RoundedRect {
        // Sharp at whole widths, and smooth on the way between them.
        let (grid, half) = (cx.grid(), width.max(0.0) / 2.0);
        let (least, most) = (grid.round(half.floor()), grid.round(half.ceil()));
        let along = least + (most - least) * half.fract();
        let across = grid.round(cx.get(HANDLE_HEIGHT) / 2.0 + beyond);
        let half = if is_vertical(cx) { Size::new(across, along) } else { Size::new(along, across) };
        Rect::from_center_size(Self::centre(cx), half * 2.0).to_rounded_rect(along)
    }

    fn paint_label(&mut self, cx: &Cx<'_>, canvas: &mut Canvas<'_>, growth: f64) {
        let text = self.text.get_or_insert_with(|| {
            let (selection, thumb) = (self.selection.clone(), self.thumb);
            memo(move || selection.text(thumb))
        });
        text.with(|text| self.label.set(text, cx.text_format()));
        let text = self.label.size(f64::INFINITY);
        let height = text.height + 2.0 * LABEL_PADDING;
        let size = Size::new(height.max(text.width + 2.0 * LABEL_PADDING), height);
        let (outwards, depth) = if is_vertical(cx) {
            (Vec2::new(-cx.direction().sign(), 0.0), size.width)
        } else {
            (Vec2::new(0.0, -1.0), size.height)
        };
        let tip = Self::centre(cx) + outwards * (cx.get(HANDLE_HEIGHT) / 2.0);
        let centre = tip + outwards * (LABEL_GAP + depth / 2.0);
        let fade = growth.min(1.0) as f32;
        canvas.transformed(Affine::scale_about(growth, tip), |canvas| {
            let bubble = cx.grid().rect(Rect::from_center_size(centre, size)).to_rounded_rect(height / 2.0);
            canvas.fill(bubble, cx.get(LABEL_COLOR).multiply_alpha(fade));
            let color = cx.get(LABEL_TEXT_COLOR).multiply_alpha(fade);
            self.label.paint(canvas, Rect::from_center_size(centre, text), color);
        });
    }
}

impl<T: Values> Widget for Handle<T> {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill(Self::bar(cx, cx.get(HANDLE_WIDTH), 0.0), cx.get(props::COLOR));
    }

    fn outline(&self, cx: &PaintCx<'_>) -> Option<RoundedRect> {
        Some(Self::bar(cx, cx.get(HANDLE_WIDTH), 0.0))
    }

    fn paint_over(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let growth = cx.get(LABEL_GROWTH);
        if growth > 0.01 {
            self.paint_label(cx, canvas, growth);
        }
    }
}
