//! Scrolls while a row is held near the edge of a scroll view.

use std::time::Duration;

use kurbo::{Point, Vec2};

use crate::event::{Event, Wheel};
use crate::motion::{clock, ms};
use crate::style::props;
use crate::tree::{Cx, EventCx, NodeId};

/// How far in from the edge scrolling begins.
const ZONE: f64 = 56.0;
/// The speed at the edge and beyond it, in pixels a second.
const TOP_SPEED: f64 = 900.0;
/// A frame that comes later than this does not make up for it.
const LONGEST_STEP: Duration = ms(50);

/// Each step moves the list under the pointer, which asks for the next. So it stops by itself at the
/// end, and asks for no frames there.
#[derive(Default)]
pub(super) struct EdgeScroll {
    asked: Option<Duration>,
}

/// The innermost scroll view that hides some of the list on the side where the pointer is, and how
/// fast it should scroll.
fn pull(cx: &Cx<'_>, at: Point) -> Option<(NodeId, f64)> {
    let (tree, list) = (cx.tree, cx.tree.nodes[cx.id].parent?);
    let in_window = |id| tree.to_window(id).transform_rect_bbox(tree.nodes[id].local_box());
    let rows = in_window(list);
    tree.ancestry(list).filter(|id| tree.get(*id, props::SCROLLS)).find_map(|id| {
        let port = in_window(id);
        let zone = ZONE.min(port.height() / 3.0);
        let up = ((port.y0 + zone - at.y) / zone).clamp(0.0, 1.0) * f64::from(rows.y0 < port.y0);
        let down = ((at.y - port.y1 + zone) / zone).clamp(0.0, 1.0) * f64::from(rows.y1 > port.y1);
        ((down - up).abs() > 0.0).then_some((id, (down - up) * TOP_SPEED))
    })
}

impl EdgeScroll {
    /// Asks for a step in the next frame, if the pointer is near an edge.
    pub(super) fn consider(&mut self, cx: &mut EventCx<'_>, at: Point) {
        if self.asked.is_none() && pull(cx, at).is_some() {
            self.asked = Some(clock::now());
            cx.set_timer(ms(1));
        }
    }

    pub(super) fn stop(&mut self, cx: &mut EventCx<'_>) {
        self.asked = None;
        cx.clear_timer();
    }

    pub(super) fn step(&mut self, cx: &mut EventCx<'_>, at: Point) {
        let Some((asked, (scroll, speed))) = self.asked.take().zip(pull(cx, at)) else { return };
        let time = clock::now().saturating_sub(asked).min(LONGEST_STEP);
        // Less than a pixel might move nothing, and so ask for no next step.
        let distance = (speed.abs() * time.as_secs_f64()).max(1.0).copysign(speed);
        let wheel = Wheel { delta: Vec2::new(0.0, distance), precise: true };
        cx.with_tree(move |tree| _ = tree.send(scroll, &Event::Wheel(wheel)));
    }
}
