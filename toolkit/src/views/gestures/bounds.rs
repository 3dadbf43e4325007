//! How far a view may be moved.

use std::ops::{Bound, RangeBounds};

use kurbo::{Axis, Rect, Vec2};

use crate::tree::Cx;

/// The least and the greatest value of something. Either may be infinite.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub min: f64,
    pub max: f64,
}

impl Span {
    pub(super) const ALL: Self = Self { min: f64::NEG_INFINITY, max: f64::INFINITY };

    /// An end that is not finite is open, and the ends may come in any order.
    pub(super) fn of(range: impl RangeBounds<f64>) -> Self {
        let end = |end: Bound<&f64>, open| match end {
            Bound::Included(end) | Bound::Excluded(end) if end.is_finite() => *end,
            _ => open,
        };
        Self::between(end(range.start_bound(), Self::ALL.min), end(range.end_bound(), Self::ALL.max))
    }

    fn between(a: f64, b: f64) -> Self {
        Self { min: a.min(b), max: a.max(b) }
    }

    pub(super) fn clamp(self, value: f64) -> f64 {
        value.max(self.min).min(self.max)
    }

    /// Keeps only `share` of what lies outside.
    pub(super) fn stretch(self, value: f64, share: f64) -> f64 {
        let inside = self.clamp(value);
        inside + (value - inside) * share
    }
}

#[derive(Clone, Copy)]
pub(super) enum Bounds {
    Fixed([Span; 2]),
    Parent,
}

impl Default for Bounds {
    fn default() -> Self {
        Self::Fixed([Span::ALL; 2])
    }
}

impl Bounds {
    /// The offsets across and down that the view may have when it is shown at `scale`.
    pub(super) fn spans(self, cx: &Cx<'_>, scale: f64) -> [Span; 2] {
        let (Self::Parent, Some(parent)) = (self, cx.tree.nodes[cx.id].parent) else {
            return if let Self::Fixed(spans) = self { spans } else { [Span::ALL; 2] };
        };
        let own = Rect::from_center_size(cx.layout_rect().center(), cx.layout_rect().size() * scale);
        let room = cx.tree.nodes[parent].rect.size().to_rect();
        // Edge meets edge at both limits, whether the view is the smaller of the two or the larger.
        [Axis::Horizontal, Axis::Vertical].map(|axis| {
            let (own, room) = (own.get_coords(axis), room.get_coords(axis));
            Span::between(room.0 - own.0, room.1 - own.1)
        })
    }
}

pub(super) fn stretch([across, down]: [Span; 2], offset: Vec2, share: f64) -> Vec2 {
    Vec2::new(across.stretch(offset.x, share), down.stretch(offset.y, share))
}

pub(super) fn clamp(spans: [Span; 2], offset: Vec2) -> Vec2 {
    stretch(spans, offset, 0.0)
}
