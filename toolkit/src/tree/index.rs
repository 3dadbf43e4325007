//! Finds the children near a rectangle without looking at the others.

use std::cell::{Cell, RefCell};
use std::ops::Range;

use kurbo::Rect;

use super::NodeId;

/// A container's children in the order of painting, with bounds along one axis that only rise.
///
/// For a row or a column a search is exact. For scattered children it finds more than it must.
pub(crate) struct ChildIndex {
    pub children: Vec<NodeId>,
    /// From a rectangle to its span along the axis.
    axis: fn(Rect) -> (f64, f64),
    /// For each child: the earliest start from it onwards, and the latest end up to it.
    spans: RefCell<Vec<(f64, f64)>>,
    /// How many spans have grown since the last search. Once that is more than there are, a child widens
    /// only its own, and the next search carries all the bounds at once.
    steps: Cell<usize>,
}

impl ChildIndex {
    pub(crate) fn new(children: Vec<NodeId>, extent: impl Fn(NodeId) -> Option<Rect>) -> Self {
        let (first, last) =
            (children.iter().find_map(|id| extent(*id)), children.iter().rev().find_map(|id| extent(*id)));
        let way = last.unwrap_or_default().center() - first.unwrap_or_default().center();
        let axis: fn(Rect) -> (f64, f64) = match way {
            way if way.y.abs() >= way.x.abs() => |rect| (rect.y0, rect.y1),
            way if way.x > 0.0 => |rect| (rect.x0, rect.x1),
            _ => |rect| (-rect.x1, -rect.x0),
        };
        let mut spans: Vec<_> =
            children.iter().map(|id| extent(*id).map_or((f64::INFINITY, f64::NEG_INFINITY), axis)).collect();
        carry_bounds(&mut spans);
        Self { children, axis, spans: spans.into(), steps: Cell::new(0) }
    }

    /// Takes in a child's new extent. Spans never shrink, until the next layout builds them afresh.
    pub(crate) fn grow(&mut self, place: usize, extent: Rect) {
        let ((start, end), spans, steps) = ((self.axis)(extent), self.spans.get_mut(), self.steps.get_mut());
        if *steps > spans.len() {
            spans[place] = (spans[place].0.min(start), spans[place].1.max(end));
            return;
        }
        for span in spans[..=place].iter_mut().rev().take_while(|span| span.0 > start) {
            (span.0, *steps) = (start, *steps + 1);
        }
        for span in spans[place..].iter_mut().take_while(|span| span.1 < end) {
            (span.1, *steps) = (end, *steps + 1);
        }
    }

    /// The places of the children that may touch `rect`.
    pub(crate) fn near(&self, rect: Rect) -> Range<usize> {
        let ((start, end), mut spans) = ((self.axis)(rect), self.spans.borrow_mut());
        if self.steps.take() > spans.len() {
            carry_bounds(&mut spans);
        }
        let first = spans.partition_point(|span| span.1 < start);
        first..spans.partition_point(|span| span.0 <= end).max(first)
    }
}

/// Carries each end forwards and each start backwards, so that both only rise.
fn carry_bounds(spans: &mut [(f64, f64)]) {
    for place in 1..spans.len() {
        let back = spans.len() - 1 - place;
        spans[place].1 = spans[place].1.max(spans[place - 1].1);
        spans[back].0 = spans[back].0.min(spans[back + 1].0);
    }
}
