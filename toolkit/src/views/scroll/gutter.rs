//! Makes room for a bar that would otherwise lie over text.
//!
//! Content that keeps its text clear of the edge still reaches the edge, with the bar over its margin.

use kurbo::{Axis, Size, Vec2};

use super::Motor;
use super::bar::{CLEARANCE, REACH};
use super::scroller::AXES;
use crate::reactive::untrack;
use crate::style::props;
use crate::tree::{Cx, Flags, NodeId, Notice, Tree};
use crate::views::text::shows_text;

/// What the bars take of a viewport's width and height.
pub(super) fn gutters(cx: &Cx<'_>) -> Vec2 {
    Vec2::new(cx.get(props::GUTTER_END), cx.get(props::GUTTER_BELOW))
}

/// What the gutters were last judged by.
#[derive(Clone, Copy, Default, PartialEq)]
struct Sight {
    size: Size,
    limits: Vec2,
    /// The first and the last child of the content, which change as a virtual list builds rows.
    ends: [Option<NodeId>; 2],
    /// For each bar, whether the content moves across it too.
    is_crossed: [bool; 2],
}

#[derive(Default)]
pub(super) struct Gutters {
    judged: Sight,
    have_just_grown: bool,
}

impl Gutters {
    /// Runs after the limits are known. It looks at the content only when layout has changed.
    pub(super) fn review(&mut self, cx: &Cx<'_>, motor: &Motor) {
        let old = gutters(cx);
        let Some(content) = cx.child(0).filter(|_| untrack(|| motor.gutters.try_get()) == Some(old)) else {
            return;
        };
        let (rows, limits) = (&cx.tree.nodes[content.id].children, motor.limits());
        // What the gutters themselves add to the limits. A virtual list takes its own from its rows.
        let added = if cx.tree.is_cell_host(content.id) { Vec2::new(0.0, old.y) } else { old };
        let sight = Sight {
            size: cx.layout_rect().size(),
            limits,
            ends: [rows.first().copied(), rows.last().copied()],
            is_crossed: AXES.map(|axis| (limits - added).get_coord(axis.cross()) >= 1.0),
        };
        let (last, have_just_grown) =
            (std::mem::replace(&mut self.judged, sight), std::mem::take(&mut self.have_just_grown));
        if last == sight {
            return;
        }
        let [below, end] = [0, 1].map(|place| {
            let (axis, is_crossed) = (AXES[place], sight.is_crossed[place]);
            let old = old.get_coord(axis.cross());
            if limits.get_coord(axis) < 1.0 {
                // Narrower content can be shorter, and so fit only because of the gutter.
                return if have_just_grown { old } else { 0.0 };
            }
            // It does not come and go as rows do, nor because of the wrapping that it caused.
            let is_kept = have_just_grown || (last.size, last.is_crossed) == (sight.size, sight.is_crossed);
            let kept = if is_kept { old } else { 0.0 };
            let edge = Edge { tree: cx.tree, across: axis.cross(), is_rtl: cx.direction().is_rtl() };
            let gap = if is_crossed { f64::NEG_INFINITY } else { -old };
            if kept >= REACH { kept } else { edge.lack(cx.id, gap).clamp(kept, REACH).ceil() }
        });
        let new = Vec2::new(end, below);
        if new != old {
            self.have_just_grown = new.x > old.x || new.y > old.y;
            motor.gutters.set(new);
            // The content is cut at the gutter, even where it does not move.
            cx.tree.notifier(cx.id).post(|id| Notice::Errand(id, Tree::damage_extent));
        }
    }
}

/// The side of a viewport that a bar runs along.
struct Edge<'a> {
    tree: &'a Tree,
    across: Axis,
    is_rtl: bool,
}

impl Edge<'_> {
    /// Of the distances on a box's left, right and bottom, the one towards this edge.
    fn pick(&self, left: f64, right: f64, bottom: f64) -> f64 {
        match self.across {
            Axis::Vertical => bottom,
            Axis::Horizontal if self.is_rtl => left,
            Axis::Horizontal => right,
        }
    }

    /// How much further from the edge a node must be for its text to clear the bar. It is now `gap` away.
    fn lack(&self, id: NodeId, gap: f64) -> f64 {
        let (node, padding) = (&self.tree.nodes[id], self.tree.padding(id));
        let clearance = gap + self.pick(padding.x0, padding.x1, padding.y1);
        if clearance >= CLEARANCE || !node.placement.shown {
            return 0.0;
        }
        let mut lack = REACH - clearance;
        if !node.widgets.iter().any(|widget| shows_text(&**widget)) {
            lack = 0.0;
            // What overflows its parent is cut there, or else is beyond the help of a gutter.
            for child in &node.children {
                lack = lack.max(self.lack(*child, gap + self.distance(id, *child).max(0.0)));
                if lack >= REACH {
                    break;
                }
            }
        }
        if lack > 0.0 && node.flags.has(Flags::CONTROL) {
            // Once a control has to move, it moves clear as a whole.
            REACH - gap
        } else {
            lack.min(REACH - gap)
        }
    }

    fn distance(&self, parent: NodeId, child: NodeId) -> f64 {
        let (size, child) = (self.tree.nodes[parent].rect.size(), &self.tree.nodes[child]);
        if self.tree.is_cell_host(parent) {
            // Any cell may come to lie in the last column.
            return self.pick(0.0, 0.0, size.height - child.rect.y1 - child.shift.y);
        }
        self.pick(child.rect.x0, size.width - child.rect.x1, size.height - child.rect.y1)
    }
}
