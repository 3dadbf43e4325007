//! Measures targets by asking the hit test, along a line across each and a line down it.

use accesskit::Role;
use kurbo::{Axis, Point, Rect};
use rustc_hash::FxHashSet;

use super::survey::{AXES, Control, Survey};
use super::{Fault, Note};
use crate::event::PointerId;
use crate::passes::hit::{hit_among, least_target};
use crate::tree::{Flags, NodeId};

/// The least that WCAG 2.5.8 allows.
const FLOOR: f64 = 24.0;
/// An edge is found to within the distance searched, halved this many times.
const HALVINGS: usize = 8;

pub(super) fn check(survey: &Survey<'_>) -> Vec<Note> {
    let mut measured = FxHashSet::default();
    let check = |control: &Control<'_>| {
        // A field's container hands its presses to the input, and a slider's track to the thumbs.
        let is_aimed_at = |id: &NodeId| survey.tree.nodes[*id].flags.has(Flags::CONTROL);
        let whole = survey.tree.ancestry(control.node).find(is_aimed_at);
        let figures = match whole {
            _ if is_inline(control) => None,
            _ if control.is_part => Some((bounds(survey, control).size().min_side().round(), FLOOR)),
            Some(whole) => measured.insert(whole).then(|| Target::new(survey, whole)?.shortfall()).flatten(),
            None => Target::new(survey, control.node)?.shortfall(),
        };
        let is_excused = || (control.is_part || whole.is_none()) && has_room(survey, control);
        let figures = figures.filter(|(measured, required)| measured < required && !is_excused())?;
        Some(control.note(Fault::SmallTarget, Some(figures)))
    };
    survey.controls.iter().filter_map(check).collect()
}

/// A link that lies over the words of a text, which is the view before it.
fn is_inline(control: &Control<'_>) -> bool {
    let is_under = |text: accesskit_consumer::NodeRef<'_>| {
        let boxes = text.bounding_box().zip(control.heard.bounding_box());
        text.role() == Role::Label && boxes.is_some_and(|(text, link)| !text.intersect(link).is_empty())
    };
    control.heard.role() == Role::Link && control.heard.preceding_siblings().any(is_under)
}

fn bounds(survey: &Survey<'_>, control: &Control<'_>) -> Rect {
    let it = control.heard.bounding_box().unwrap_or_default();
    Rect::new(it.x0, it.y0, it.x1, it.y1).scale_from_origin(1.0 / survey.tree.grid.scale())
}

/// WCAG's exception for spacing: a circle of the least size on its centre meets no other target,
/// nor the circle of another that is too small.
fn has_room(survey: &Survey<'_>, control: &Control<'_>) -> bool {
    let centre = bounds(survey, control).center();
    let is_apart = |other: &&Control<'_>| {
        other.heard.id() != control.heard.id() && !control.heard.is_descendant_of(&other.heard)
    };
    survey.controls.iter().filter(is_apart).map(|other| bounds(survey, other)).all(|other| {
        let nearest = Point::new(centre.x.max(other.x0).min(other.x1), centre.y.max(other.y0).min(other.y1));
        nearest.distance(centre) >= FLOOR / 2.0
            && (other.size().min_side() >= FLOOR || other.center().distance(centre) >= FLOOR)
    })
}

/// A node, seen from the nearest view that scrolls it, so that it can be hit while out of sight.
struct Target<'a> {
    survey: &'a Survey<'a>,
    node: NodeId,
    /// That view, or else the root. Points are in its coordinates.
    frame: NodeId,
    /// The child of the frame that holds the node.
    top: NodeId,
    rect: Rect,
}

/// What a point hits.
#[derive(Clone, Copy, PartialEq)]
enum Hit {
    Target,
    /// Another control, or the edge of the window, which no control can reach past.
    Neighbour,
    /// Something that lies over it only at this offset, such as a sticky header.
    Passing,
    Nothing,
}

impl<'a> Target<'a> {
    fn new(survey: &'a Survey<'a>, node: NodeId) -> Option<Self> {
        let tree = survey.tree;
        let (mut top, mut rect) = (node, tree.nodes[node].local_box());
        loop {
            rect = tree.nodes[top].placement.transform.transform_rect_bbox(rect);
            let frame = tree.nodes[top].parent?;
            if frame == tree.root || survey.scrolls(frame) {
                return Some(Self { survey, node, frame, top, rect });
            }
            top = frame;
        }
    }

    /// The length that falls shortest, and what it should be.
    fn shortfall(&self) -> Option<(f64, f64)> {
        let node = &self.survey.tree.nodes[self.node];
        let wanted = if node.flags.has(Flags::CONTROL) { least_target(node).max(FLOOR) } else { FLOOR };
        let shares = [0.5, 0.15, 0.85];
        let at = |x: f64, y: f64| self.rect.origin() + (x * self.rect.width(), y * self.rect.height());
        // One that is wholly covered is no target at present.
        let start =
            shares.iter().flat_map(|y| shares.map(|x| at(x, *y))).find(|at| self.hit(*at) == Hit::Target)?;
        let lengths = AXES.into_iter().filter_map(|axis| {
            let (length, ends) = self.span(start, axis, wanted)?;
            Some((length.round(), if ends.contains(&Hit::Neighbour) { FLOOR } else { wanted }))
        });
        lengths.filter(|(length, required)| length < required).min_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// How far it reaches along an axis, and what lies at each end. `None` if that is far enough.
    fn span(&self, start: Point, axis: Axis, wanted: f64) -> Option<(f64, [Hit; 2])> {
        let hit = |distance: f64| self.hit(start + axis.pack_vec2(distance, 0.0));
        if [-1.0, 1.0].iter().all(|way| hit(way * (wanted / 2.0 - 0.25)) == Hit::Target) {
            return None;
        }
        let [(before, first), (after, last)] = [-1.0, 1.0].map(|way: f64| {
            let (mut inside, mut outside, mut beyond) = (0.0, wanted, Hit::Target);
            for _ in 0..HALVINGS {
                let middle = (inside + outside) / 2.0;
                match hit(way * middle) {
                    Hit::Target => inside = middle,
                    other => (outside, beyond) = (middle, other),
                }
            }
            (outside, beyond)
        });
        (first != Hit::Passing && last != Hit::Passing).then_some((before + after, [first, last]))
    }

    fn hit(&self, point: Point) -> Hit {
        let (tree, is_window) = (self.survey.tree, self.frame == self.survey.tree.root);
        let is_cut = |axis: &Axis| {
            !(0.0..tree.nodes[self.frame].placement.size.get_coord(*axis)).contains(&point.get_coord(*axis))
                && !self.survey.scrolls_along(self.frame, *axis)
        };
        if AXES.iter().any(is_cut) {
            return if is_window { Hit::Neighbour } else { Hit::Nothing };
        }
        // A popup covers the page only while it is open.
        let tops = if is_window { &[self.top][..] } else { &tree.nodes[self.frame].children };
        let Some(hit) = hit_among(tree, tops.iter().rev().copied(), PointerId::Touch(0), point) else {
            return Hit::Nothing;
        };
        let path = || tree.ancestry(hit).take_while(|id| *id != self.frame);
        let is_control = |id: &NodeId| tree.nodes[*id].flags.has(Flags::CONTROL);
        let is_around = |id: NodeId| tree.ancestry(self.node).any(|outer| outer == id);
        let is_shifted = |id: NodeId| tree.nodes[id].shift != kurbo::Vec2::ZERO && !is_around(id);
        match path().find(|id| *id == self.node || is_control(id)) {
            Some(id) if id == self.node => Hit::Target,
            _ if self.rect.contains(point) && path().any(is_shifted) => Hit::Passing,
            Some(id) if !is_around(id) => Hit::Neighbour,
            _ => Hit::Nothing,
        }
    }
}
