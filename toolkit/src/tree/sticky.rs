//! Where sticky headers are, worked out after layout so that scrolling only has to look one up.

use rustc_hash::FxHashMap;

use super::{Flags, NodeId, Pass, Tree};
use crate::style::props;

#[derive(Default)]
pub(crate) struct Sticky {
    pub views: Vec<NodeId>,
    /// For each scroll view, from top to bottom.
    headers: FxHashMap<NodeId, Vec<Header>>,
}

/// Its lengths count from the top of the scroll view, before any scrolling.
#[derive(Clone, Copy)]
pub(crate) struct Header {
    pub id: NodeId,
    pub top: f64,
    pub height: f64,
    /// What pushes it out: the next header, or the end of its parent.
    pub end: f64,
}

impl Tree {
    /// The last header of a scroll view that begins at or above `y`.
    pub(crate) fn header_above(&self, scroll: NodeId, y: f64) -> Option<Header> {
        let headers = self.queues.sticky.headers.get(&scroll)?;
        let above = &headers[..headers.partition_point(|header| header.top <= y)];
        above.last().copied().filter(|header| self.nodes.contains_key(header.id))
    }

    pub(crate) fn survey_sticky(&mut self) {
        let Sticky { mut views, mut headers } = std::mem::take(&mut self.queues.sticky);
        views.retain(|id| self.nodes.contains_key(*id));
        headers.drain().for_each(|(scroll, _)| self.invalidate(scroll, Pass::Arrange));
        for (scroll, header) in views.iter().filter_map(|id| self.survey(*id)) {
            headers.entry(scroll).or_default().push(header);
        }
        for (scroll, headers) in &mut headers {
            self.invalidate(*scroll, Pass::Arrange);
            headers.sort_by(|a, b| a.top.total_cmp(&b.top));
            for next in 1..headers.len() {
                headers[next - 1].end = headers[next - 1].end.min(headers[next].top);
            }
        }
        self.queues.sticky = Sticky { views, headers };
    }

    fn survey(&self, id: NodeId) -> Option<(NodeId, Header)> {
        let node = &self.nodes[id];
        let (parent, mut above) = (node.parent.filter(|_| node.flags.has(Flags::LAID_OUT))?, 0.0);
        for outer in self.ancestry(parent) {
            if self.is_cell_host(outer) || !self.nodes[outer].flags.has(Flags::LAID_OUT) {
                break;
            }
            if self.get(outer, props::SCROLLS) {
                let end = above + self.nodes[parent].rect.height() - self.padding(parent).y1;
                let header = Header { id, top: above + node.rect.y0, height: node.rect.height(), end };
                return (outer != parent).then_some((outer, header));
            }
            above += self.nodes[outer].rect.y0;
        }
        None
    }
}
