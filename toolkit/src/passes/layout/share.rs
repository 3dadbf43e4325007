//! Shares a row or a column among children of which some [give](Give).
//!
//! Flexbox takes missing room from each child in proportion to its content, so a long list would
//! squeeze a short one, or an image, to nothing. Here the largest give first.

use rustc_hash::FxHashMap;
use taffy::AbsoluteAxis::{self, Horizontal, Vertical};
use taffy::{
    AlignItems, AvailableSpace, Dimension, FlexWrap, LayoutInput, Line, MaybeMath, MaybeResolve,
    RequestedAxis, ResolveOrZero, RunMode, Size, SizingMode,
};

use super::give::{NOISE, SetAbs, is_in_flow, main_axis, no_calc};
use super::solver::Solver;
use crate::style::props;
use crate::tree::{Give, NodeId};

/// Scroll views keep this much of the room for as long as anything else can shrink.
const KEPT_BY_SCROLLING: f32 = 1.0 / 3.0;

/// The lengths that children are to have along an axis. Taffy sizes those that are left out.
pub(super) type Shares = Option<(AbsoluteAxis, FxHashMap<NodeId, f32>)>;

/// The inside of a row or a column whose length is known.
struct Room {
    axis: AbsoluteAxis,
    length: f32,
    breadth: Option<f32>,
    /// What it may take across, if its breadth is not known.
    space: AvailableSpace,
    align: AlignItems,
}

struct Claim {
    id: NodeId,
    scrolls: bool,
    least: f32,
    length: f32,
}

impl Solver<'_> {
    pub(super) fn shares(&mut self, id: NodeId, inputs: &LayoutInput) -> Shares {
        let give = self.inner_give(id);
        if give.height == Give::Rigid && give.width < Give::Scrolls {
            return None;
        }
        let room = self.room(id, inputs)?;
        let mut children = self.tree.nodes[id].children.clone();
        children.retain(|child| is_in_flow(self.style_of(*child)));
        // Text and images already share a row well.
        let is_shared =
            give.get_abs(room.axis) >= if room.axis == Horizontal { Give::Scrolls } else { Give::Shrinks };
        let lengths = if is_shared && !self.scrolls(id, room.axis) {
            self.divide(id, &children, &room)
        } else if room.axis == Horizontal && !self.scrolls(id, Vertical) {
            self.narrow_pictures(id, inputs, &children, &room)
        } else if room.axis == Vertical {
            self.fill_viewport(&children, &room)
        } else {
            None
        };
        Some((room.axis, lengths?))
    }

    /// `None` if there is nothing to share out.
    fn room(&self, id: NodeId, inputs: &LayoutInput) -> Option<Room> {
        let style = self.style_of(id);
        let axis = main_axis(style).filter(|_| style.flex_wrap == FlexWrap::NoWrap)?;
        let is_answered = inputs.run_mode == RunMode::ComputeSize
            && (inputs.known_dimensions.both_axis_defined() || inputs.axis == axis.into());
        let padding = style.padding.resolve_or_zero(None::<f32>, no_calc);
        let padding = |axis: AbsoluteAxis| padding.grid_axis_sum(axis);
        let inner =
            |axis| inputs.known_dimensions.get_abs(axis).map(|outer: f32| (outer - padding(axis)).max(0.0));
        let across = axis.other_axis();
        let space =
            inputs.available_space.get_abs(across).maybe_sub(padding(across)).maybe_set(inner(across));
        let length = inner(axis).filter(|_| !is_answered)?;
        Some(Room { axis, length, breadth: inner(across), space, align: style.align_items })
    }

    fn divide(&mut self, id: NodeId, children: &[NodeId], room: &Room) -> Option<FxHashMap<NodeId, f32>> {
        // An app that weighs `shrink` has said how to share.
        if children.iter().any(|child| ![0.0, 1.0].contains(&self.style_of(*child).flex_shrink)) {
            return None;
        }
        let gap = self.style_of(id).gap.get_abs(room.axis).resolve_or_zero(None::<f32>, no_calc);
        let margins = children.iter().map(|child| self.margins(*child, room.axis) + gap).sum::<f32>() - gap;
        let natural = Vec::from_iter(children.iter().map(|child| (*child, self.natural(*child, room))));
        let free = room.length - margins;
        let spare = free - natural.iter().map(|(_, length)| length).sum::<f32>();
        if spare >= -NOISE {
            return self.fill(natural, spare.max(0.0), room.axis);
        }
        let mut claims = Vec::from_iter(natural.into_iter().map(|(id, length)| Claim {
            id,
            scrolls: self.give(id).get_abs(room.axis) >= Give::Scrolls,
            least: self.shrunk(id, room).unwrap_or(length).min(length),
            length,
        }));
        for (scrolls, floor) in [(true, room.length * KEPT_BY_SCROLLING), (false, 0.0), (true, 0.0)] {
            let others = claims.iter().filter(|claim| claim.scrolls != scrolls).map(|claim| claim.length);
            let left = free - others.sum::<f32>();
            level(claims.iter_mut().filter(|claim| claim.scrolls == scrolls).collect(), left, floor);
        }
        Some(claims.into_iter().map(|claim| (claim.id, claim.length)).collect())
    }

    /// Room that no child grows into goes to those that hold a virtual list.
    fn fill(
        &mut self,
        mut lengths: Vec<(NodeId, f32)>,
        spare: f32,
        axis: AbsoluteAxis,
    ) -> Option<FxHashMap<NodeId, f32>> {
        if lengths.iter().any(|(child, _)| self.style_of(*child).flex_grow > 0.0) {
            return None;
        }
        lengths.retain(|(child, _)| self.give(*child).get_abs(axis) == Give::Fills);
        let each = spare / lengths.len().max(1) as f32;
        Some(lengths.into_iter().map(|(child, length)| (child, length + each)).collect())
    }

    fn fill_viewport(&mut self, children: &[NodeId], room: &Room) -> Option<FxHashMap<NodeId, f32>> {
        let content = children.first().copied().filter(|content| self.fills_viewport(*content))?;
        let length = self.natural(content, room).max(room.length - self.margins(content, Vertical));
        Some(FxHashMap::from_iter([(content, length)]))
    }

    /// A picture that is too tall for its row gives up width too, and so keeps its proportions.
    fn narrow_pictures(
        &mut self,
        id: NodeId,
        inputs: &LayoutInput,
        children: &[NodeId],
        room: &Room,
    ) -> Option<FxHashMap<NodeId, f32>> {
        let is_picture = |child: &NodeId| {
            self.tree.get(*child, props::IS_PICTURE)
                && self.style_of(*child).size.width == Dimension::fit_content()
        };
        let pictures = Vec::from_iter(children.iter().copied().filter(is_picture));
        let (height, breadth) =
            inputs.known_dimensions.height.zip(room.breadth).filter(|_| !pictures.is_empty())?;
        let mut free =
            LayoutInput { run_mode: RunMode::ComputeSize, axis: RequestedAxis::Vertical, ..*inputs };
        (free.known_dimensions.height, free.available_space.height) = (None, AvailableSpace::MaxContent);
        // A row that is as tall as it likes has its height from its pictures, and not the other way.
        if self.solve_cached(id, free).size.height <= height + NOISE {
            return None;
        }
        let narrowed = |picture: NodeId| {
            let natural = self.solve_cached(picture, question(RequestedAxis::Both)).size;
            let width = natural.width * (breadth - self.margins(picture, Vertical)).max(0.0) / natural.height;
            let is_too_tall =
                self.give(picture).height != Give::Rigid && width < natural.width.min(room.length);
            is_too_tall.then_some((picture, width))
        };
        Some(pictures.into_iter().filter_map(narrowed).collect())
    }

    fn margins(&self, child: NodeId, axis: AbsoluteAxis) -> f32 {
        self.style_of(child).margin.resolve_or_zero(None::<f32>, no_calc).grid_axis_sum(axis)
    }

    fn natural(&mut self, child: NodeId, room: &Room) -> f32 {
        let (style, axis) = (self.style_of(child), room.axis);
        let [least, most] = [style.min_size, style.max_size]
            .map(|limit| limit.get_abs(axis).maybe_resolve(room.length, no_calc));
        let space = match style.size.get_abs(axis) == Dimension::fit_content() {
            true => AvailableSpace::Definite((room.length - self.margins(child, axis)).max(0.0)),
            false => AvailableSpace::MaxContent,
        };
        let given = style.size.get_abs(axis).maybe_resolve(room.length, no_calc);
        given.unwrap_or_else(|| self.ask(child, room, space)).maybe_clamp(least, most)
    }

    /// The least that a child can be without harm; `None` if it does not shrink.
    fn shrunk(&mut self, child: NodeId, room: &Room) -> Option<f32> {
        let style = self.style_of(child);
        let least = style.min_size.get_abs(room.axis).maybe_resolve(room.length, no_calc);
        if style.flex_shrink == 0.0 {
            return None;
        }
        if least == Some(0.0) {
            return least;
        }
        Some(self.ask(child, room, AvailableSpace::MinContent).maybe_max(least))
    }

    /// Measures a child in the very words that taffy will use, so that it finds the answer cached.
    fn ask(&mut self, child: NodeId, room: &Room, space: AvailableSpace) -> f32 {
        let (style, axis, across) = (self.style_of(child), room.axis, room.axis.other_axis());
        let [least, most] = [style.min_size, style.max_size]
            .map(|limit| limit.get_abs(across).maybe_resolve(room.breadth, no_calc));
        let beside =
            room.space.maybe_sub(self.margins(child, across)).maybe_max(0.0).maybe_clamp(least, most);
        let is_stretched = style.align_self.unwrap_or(room.align) == AlignItems::STRETCH;
        let given = style.size.get_abs(across).maybe_resolve(room.breadth, no_calc).maybe_clamp(least, most);
        let breadth = given.or(beside.into_option().filter(|_| is_stretched));
        if let Some((ratio, breadth)) = style.aspect_ratio.zip(breadth) {
            return if axis == Horizontal { breadth * ratio } else { breadth / ratio };
        }
        let mut inputs = question(axis.into());
        inputs.known_dimensions.set_abs(across, breadth);
        inputs.parent_size.set_abs(across, room.breadth);
        inputs.available_space.set_abs(across, beside);
        inputs.available_space.set_abs(axis, space);
        self.solve_in_room(child, inputs).size.get_abs(axis)
    }
}

/// Asks a child of a row or a column for its natural size.
fn question(axis: RequestedAxis) -> LayoutInput {
    LayoutInput {
        run_mode: RunMode::ComputeSize,
        sizing_mode: SizingMode::ContentSize,
        axis,
        known_dimensions: Size::NONE,
        known_dimensions_are_definite: Size { width: true, height: true },
        parent_size: Size::NONE,
        available_space: Size { width: AvailableSpace::MaxContent, height: AvailableSpace::MaxContent },
        vertical_margins_are_collapsible: Line::FALSE,
    }
}

/// Cuts the longest claims to one length, no less than `floor`, so that together they take `room`.
fn level(claims: Vec<&mut Claim>, room: f32, floor: f32) {
    let cut = |claim: &Claim, level: f32| claim.length.min(level).max(claim.least);
    let total = |level: f32| claims.iter().map(|claim| cut(claim, level)).sum::<f32>();
    if total(f32::INFINITY) <= room + NOISE {
        return;
    }
    let (mut low, mut high) = (floor, room.max(floor));
    // Each halving settles one bit.
    for _ in 0..f32::MANTISSA_DIGITS + 2 {
        let middle = low.midpoint(high);
        if total(middle) <= room { low = middle } else { high = middle }
    }
    claims.into_iter().for_each(|claim| claim.length = cut(claim, low));
}
