//! Finds text that is cut off or spills, and controls that no scrolling brings into the window.

use kurbo::{Axis, Insets, Rect};

use super::stage::runs;
use super::survey::{AXES, Survey};
use super::{Fault, Note};
use crate::style::props;
use crate::tree::{Flags, NodeId};

/// Rounding to pixels may put a box this far out.
const SLACK: f64 = 1.0;

pub(super) fn check(survey: &Survey<'_>) -> Vec<Note> {
    let texts =
        survey.nodes.iter().filter_map(|id| Some((*id, loss(survey, *id, letters(survey, *id)?, true)?)));
    let mut lost = Vec::from_iter(texts);
    for id in survey.controls.iter().filter(|control| !control.is_part).map(|control| control.node) {
        if !lost.iter().any(|(text, _)| survey.tree.ancestry(*text).any(|outer| outer == id)) {
            lost.extend(loss(survey, id, survey.tree.nodes[id].local_box(), false).map(|by| (id, by)));
        }
    }
    lost.into_iter().map(|(id, by)| Note::new(Fault::Clipped, id, Some((by, 0.0)))).collect()
}

/// The box around the letters that a node draws, from the top of a capital to just under the baseline.
fn letters(survey: &Survey<'_>, id: NodeId) -> Option<Rect> {
    let list = survey.tree.nodes[id].list.as_ref()?;
    let boxes = runs(list, 0..list.ops.len()).filter(|run| !run.is_clipped).map(|run| {
        let (line, size) = (run.glyphs.baseline(), f64::from(run.glyphs.size));
        // The space at which a line wraps hangs over its end.
        let space = (0.3 * size).min(line.width() / 2.0);
        run.place.transform_rect_bbox(line + Insets::new(-space, 0.7 * size, -space, 0.15 * size))
    });
    boxes.reduce(|all, it| all.union(it))
}

/// How far `rect`, in a node's coordinates, is out of the first thing around it that should hold it.
fn loss(survey: &Survey<'_>, id: NodeId, mut rect: Rect, is_text: bool) -> Option<f64> {
    let tree = survey.tree;
    // Text that is placed by hand may lie over its control's edge, as a floating label or a badge does.
    let (mut is_in_flow, mut found) = (is_text, None);
    for outer in tree.ancestry(id) {
        let (node, is_window) = (&tree.nodes[outer], outer == tree.root);
        let (room, is_control) = (node.local_box(), node.flags.has(Flags::CONTROL));
        let is_viewport = outer != id && survey.scrolls(outer);
        if node.placement.opacity == 0.0 {
            return None;
        }
        for axis in AXES.into_iter().filter(|axis| is_viewport && survey.scrolls_along(outer, *axis)) {
            rect = centred(rect, room, axis);
        }
        let is_seen = rect.overlaps(room);
        // What is wholly outside a plain clip has been put away, as the rest of a closed panel has.
        if node.placement.clips && !is_viewport && !is_window && !is_seen {
            return None;
        }
        // A control may draw a label beside itself, as a slider does its value.
        let must_hold = is_window
            || is_viewport
            || (is_text && node.placement.clips)
            || (is_control && is_in_flow && (is_seen || outer != id));
        let beyond = (room.x0 - rect.x0).max(rect.x1 - room.x1).max(room.y0 - rect.y0).max(rect.y1 - room.y1);
        found = found.or((must_hold && beyond > SLACK).then_some(beyond));
        if node.placement.clips {
            rect = rect.intersect(room);
        }
        is_in_flow = is_in_flow && !is_control && !tree.get(outer, props::ABSOLUTE);
        rect = node.placement.transform.transform_rect_bbox(rect);
    }
    found
}

/// Scrolling can bring any part of `rect` to the middle of the viewport.
fn centred(rect: Rect, viewport: Rect, axis: Axis) -> Rect {
    let middle = viewport.center();
    match axis {
        Axis::Horizontal => Rect { x0: middle.x, x1: middle.x, ..rect },
        Axis::Vertical => Rect { y0: middle.y, y1: middle.y, ..rect },
    }
}
