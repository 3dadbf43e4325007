//! Has scroll views and images shrink to the room that they have, however deep they lie.
//!
//! In flexbox a container is never smaller than its content, and only the container's own parent
//! sees that a view scrolls. Here each node knows how its content [gives](Give), and the solver
//! answers taffy's questions about size accordingly.

use taffy::AbsoluteAxis::{self, Horizontal, Vertical};
use taffy::{
    AlignItems, AvailableSpace, Display, FlexDirection, FlexWrap, LayoutInput, LayoutOutput, MaybeMath,
    MaybeResolve, Position, RequestedAxis, ResolveOrZero, RunMode, Size, SizingMode,
};

use super::solver::Solver;
use crate::style::{Flow, props};
use crate::tree::{Give, NodeId};

const RIGID: Size<Give> = Size { width: Give::Rigid, height: Give::Rigid };
/// Lengths that differ by less than this are the same but for rounding.
pub(super) const NOISE: f32 = 0.01;

/// Taffy can read a size by axis, and keeps writing one to itself.
pub(super) trait SetAbs<T> {
    fn set_abs(&mut self, axis: AbsoluteAxis, value: T);
}

impl<T> SetAbs<T> for Size<T> {
    fn set_abs(&mut self, axis: AbsoluteAxis, value: T) {
        *if axis == Horizontal { &mut self.width } else { &mut self.height } = value;
    }
}

/// The axis that a row or a column runs along.
pub(super) fn main_axis(style: &taffy::Style) -> Option<AbsoluteAxis> {
    let axis = if style.flex_direction == FlexDirection::Row { Horizontal } else { Vertical };
    (style.display == Display::Flex).then_some(axis)
}

pub(super) fn is_in_flow(style: &taffy::Style) -> bool {
    style.display != Display::None && style.position != Position::Absolute
}

/// Whether taffy wants only the length along `axis`.
pub(super) fn asks_for(inputs: &LayoutInput, axis: AbsoluteAxis) -> bool {
    inputs.run_mode == RunMode::ComputeSize
        && inputs.axis == axis.into()
        && inputs.known_dimensions.get_abs(axis).is_none()
}

pub(super) fn answer(axis: AbsoluteAxis, length: f32) -> LayoutOutput {
    let mut size = Size::ZERO;
    size.set_abs(axis, length);
    LayoutOutput::from_outer_size(size)
}

/// Styles hold no expressions to work out.
pub(super) fn no_calc<T>(_: T, _: f32) -> f32 {
    0.0
}

impl Solver<'_> {
    pub(super) fn scrolls(&self, id: NodeId, axis: AbsoluteAxis) -> bool {
        self.tree.get(id, if axis == Horizontal { props::SCROLLS_X } else { props::SCROLLS_Y })
    }

    /// How a node's content gives, whatever size the node itself is told to have.
    pub(super) fn inner_give(&mut self, id: NodeId) -> Size<Give> {
        let node = &self.tree.nodes[id];
        if let Some(known) = node.layout_cache.as_ref().and_then(|measures| measures.give) {
            return known;
        }
        if self.tree.get(id, props::IS_PICTURE) {
            // With a width in pixels, its height is meant too.
            let is_sized = self.style_of(id).size.width.into_option().is_some();
            return Size { width: Give::Shrinks, height: if is_sized { Give::Rigid } else { Give::Shrinks } };
        }
        if node.children.is_empty() || self.tree.is_cell_host(id) {
            return RIGID;
        }
        let (mut give, mut holds_rigid) = (RIGID, false);
        for place in 0..node.children.len() {
            let child = self.tree.nodes[id].children[place];
            self.prepare(child);
            let inner = self.give(child);
            holds_rigid |= inner.height == Give::Rigid && is_in_flow(self.style_of(child));
            give = give.zip_map(inner, Ord::max);
        }
        let style = self.style_of(id);
        // A list that is stretched over other content has its height from that.
        if holds_rigid
            && self.tree.get(id, props::FLOW) == Flow::Stack
            && style.align_items == AlignItems::STRETCH
        {
            give.height = give.height.min(Give::Scrolls);
        }
        if style.flex_wrap == FlexWrap::Wrap && main_axis(style) == Some(Vertical) {
            give.height = give.height.max(Give::Shrinks);
        }
        if self.scrolls(id, Horizontal) {
            give.width = Give::Scrolls;
        }
        if self.scrolls(id, Vertical) {
            let content = self.tree.nodes[id].children[0];
            give.height = if self.tree.is_cell_host(content) || self.fills_viewport(content) {
                Give::Fills
            } else {
                Give::Scrolls
            };
        }
        self.tree.nodes[id].layout_cache.get_or_insert_default().give = Some(give);
        give
    }

    /// Whether the content of a scroll view, as in a dialog or a sheet, holds a list that needs its spare room.
    pub(super) fn fills_viewport(&mut self, content: NodeId) -> bool {
        let style = self.style_of(content);
        let is_free = is_in_flow(style) && style.size.height.is_auto() && style.max_size.height.is_auto();
        is_free && self.inner_give(content).height == Give::Fills
    }

    /// How a node gives, as its parent sees it.
    pub(super) fn give(&mut self, id: NodeId) -> Size<Give> {
        let mut give = if is_in_flow(self.style_of(id)) { self.inner_give(id) } else { RIGID };
        if give == RIGID {
            return give;
        }
        let style = self.style_of(id);
        let outer = self.tree.nodes[id].parent.map(|parent| self.tree.get(parent, props::FLOW));
        for (axis, flow) in [(Horizontal, Flow::Row), (Vertical, Flow::Column)] {
            if style.size.get_abs(axis).into_option().is_some()
                || (style.flex_shrink == 0.0 && outer == Some(flow))
                || (style.aspect_ratio.is_some() && axis == Vertical)
            {
                give.set_abs(axis, Give::Rigid);
            }
        }
        // A list with limits has been given its height.
        let has_least = style.min_size.height.maybe_resolve(1.0, no_calc).is_some_and(|least| least > 0.0);
        if has_least || !style.max_size.height.is_auto() {
            give.height = give.height.min(Give::Scrolls);
        }
        give
    }

    /// Lays out or measures a node, within its room if it can give.
    pub(super) fn solve_in_room(&mut self, id: NodeId, mut inputs: LayoutInput) -> LayoutOutput {
        if inputs.known_dimensions.both_axis_defined() || self.style_of(id).display == Display::None {
            return self.solve_cached(id, inputs);
        }
        let give = self.give(id);
        // What cannot give has one height, so the answer to one question serves for both.
        if give.height == Give::Rigid && inputs.available_space.height == AvailableSpace::MinContent {
            inputs.available_space.height = AvailableSpace::MaxContent;
        }
        if self.inner_give(id) == RIGID {
            return self.solve_cached(id, inputs);
        }
        for axis in [Horizontal, Vertical] {
            if self.is_unbounded(id, axis) {
                inputs.available_space.set_abs(axis, AvailableSpace::MaxContent);
            }
            let is_wanted = [RequestedAxis::Both, axis.into()].contains(&inputs.axis);
            // A picture measures its own width.
            let is_free = give.get_abs(axis) != Give::Rigid && !(axis == Horizontal && self.is_leaf(id));
            if !is_wanted || !is_free || inputs.known_dimensions.get_abs(axis).is_some() {
                continue;
            }
            match inputs.available_space.get_abs(axis) {
                AvailableSpace::MinContent if asks_for(&inputs, axis) => {
                    return answer(axis, self.least(id, inputs, axis));
                }
                AvailableSpace::Definite(room) if !self.has_length(id, &inputs, axis) => {
                    let length = self.fitted(id, inputs, axis, room);
                    if asks_for(&inputs, axis) {
                        return answer(axis, length);
                    }
                    inputs.known_dimensions.set_abs(axis, Some(length));
                }
                _ => {}
            }
        }
        self.solve_cached(id, inputs)
    }

    /// The content of a scroll view may be larger than its parent, and so may what hangs out of the flow.
    fn is_unbounded(&self, id: NodeId, axis: AbsoluteAxis) -> bool {
        (axis == Vertical && self.style_of(id).position == Position::Absolute)
            || self.tree.nodes[id].parent.is_some_and(|parent| self.scrolls(parent, axis))
    }

    /// Whether the node will find its length in its style. A row or a column has already tried that.
    fn has_length(&self, id: NodeId, inputs: &LayoutInput, axis: AbsoluteAxis) -> bool {
        inputs.sizing_mode == SizingMode::InherentSize
            && self
                .style_of(id)
                .size
                .get_abs(axis)
                .maybe_resolve(inputs.parent_size.get_abs(axis), no_calc)
                .is_some()
    }

    /// The natural length, or as near to `room` as the node can come.
    fn fitted(&mut self, id: NodeId, inputs: LayoutInput, axis: AbsoluteAxis, room: f32) -> f32 {
        let natural = self.length(id, inputs, axis, AvailableSpace::MaxContent);
        if natural > room + NOISE {
            self.least(id, inputs, axis).max(room)
        } else if self.give(id).get_abs(axis) == Give::Fills {
            room
        } else {
            natural
        }
    }

    /// The least length of a node that gives.
    fn least(&mut self, id: NodeId, inputs: LayoutInput, axis: AbsoluteAxis) -> f32 {
        if !self.scrolls(id, axis) && !self.is_leaf(id) {
            return self.length(id, inputs, axis, AvailableSpace::MinContent);
        }
        let style = self.style_of(id);
        let padding = style.padding.resolve_or_zero(None::<f32>, no_calc).grid_axis_sum(axis);
        padding
            .maybe_max(style.min_size.get_abs(axis).maybe_resolve(inputs.parent_size.get_abs(axis), no_calc))
    }

    fn length(
        &mut self,
        id: NodeId,
        mut inputs: LayoutInput,
        axis: AbsoluteAxis,
        space: AvailableSpace,
    ) -> f32 {
        (inputs.run_mode, inputs.axis) = (RunMode::ComputeSize, axis.into());
        inputs.available_space.set_abs(axis, space);
        self.solve_cached(id, inputs).size.get_abs(axis)
    }

    /// The style by which a stack or a grid must be solved instead, for the sake of what gives in it.
    pub(super) fn giving_rows(&mut self, id: NodeId, inputs: &LayoutInput) -> Option<taffy::Style> {
        let (give, style) = (self.inner_give(id).height, self.style_of(id));
        if self.tree.get(id, props::FLOW) == Flow::Stack {
            // A row that takes a share of the height is never less than its content's natural one.
            let is_least =
                asks_for(inputs, Vertical) && inputs.available_space.height == AvailableSpace::MinContent;
            is_least.then(|| taffy::Style { grid_template_rows: Vec::new(), ..style.clone() })
        } else {
            let align_content = taffy::AlignContent::STRETCH;
            (give == Give::Fills).then(|| taffy::Style { align_content, ..style.clone() })
        }
    }
}
