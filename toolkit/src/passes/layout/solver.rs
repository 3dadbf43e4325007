//! Has taffy work on our tree.

use std::rc::Rc;

use kurbo::{Rect, Size};
use slotmap::{Key as _, KeyData};
use taffy::{AvailableSpace, Display, LayoutInput, LayoutOutput, RunMode};

use super::LayoutPass;
use super::give::{answer, asks_for, no_calc};
use super::share::Shares;
use super::styles::blended;
use crate::motion::finite_or;
use crate::style::{Flow, props};
use crate::tree::{Available, Flags, MeasureCx, Measures, NodeId, Pass, Tree};

/// Lays out `root` in `room`, and leaves the boxes in the pass's results.
pub(super) fn solve(pass: &mut LayoutPass, tree: &mut Tree, root: NodeId, room: Size) {
    let space = |length: f64| match length.is_finite() {
        true => AvailableSpace::Definite(length as f32),
        false => AvailableSpace::MaxContent,
    };
    let mut solver = Solver { tree, pass, shares: None };
    solver.prepare(root);
    let space = taffy::Size { width: space(room.width), height: space(room.height) };
    taffy::compute_root_layout(&mut solver, outward(root), space);
}

fn outward(id: NodeId) -> taffy::NodeId {
    id.data().as_ffi().into()
}

fn inward(id: taffy::NodeId) -> NodeId {
    KeyData::from_ffi(id.into()).into()
}

pub(super) struct Solver<'a> {
    pub tree: &'a mut Tree,
    pass: &'a mut LayoutPass,
    /// For the children of the row or column that taffy is working on.
    shares: Shares,
}

impl Solver<'_> {
    pub(super) fn prepare(&mut self, id: NodeId) {
        if self.tree.nodes[id].layout_style.is_none() {
            self.tree.nodes[id].layout_style = Some(self.pass.styles.of(self.tree, id));
            if props::SIZE.into_iter().any(|prop| blended(self.tree, id, prop).is_some()) {
                self.pass.blending.insert(id);
            }
            #[cfg(debug_assertions)]
            self.pass.advice.note_style(self.tree, id);
        }
    }

    fn style(&self, id: taffy::NodeId) -> &taffy::Style {
        self.style_of(inward(id))
    }

    pub(super) fn style_of(&self, id: NodeId) -> &taffy::Style {
        let style = self.tree.nodes[id].layout_style.as_deref();
        style.expect("a node's style is prepared before its parent is laid out")
    }

    pub(super) fn solve_cached(&mut self, id: NodeId, inputs: LayoutInput) -> LayoutOutput {
        taffy::compute_cached_layout(self, outward(id), inputs, Self::solve)
    }

    fn solve(&mut self, key: taffy::NodeId, inputs: LayoutInput) -> LayoutOutput {
        let id = inward(key);
        self.tree.work.laid_out += 1;
        self.tree.work.visited += 1;
        if self.tree.is_cell_host(id) {
            return self.measure(id, inputs);
        }
        for place in 0..self.tree.nodes[id].children.len() {
            self.prepare(self.tree.nodes[id].children[place]);
        }
        let mut output = match self.style(key).display {
            // What is inside keeps its old boxes, which nothing looks at.
            Display::None => return LayoutOutput::HIDDEN,
            _ if self.is_leaf(id) => return self.measure(id, inputs),
            Display::Grid => self.solve_grid(id, inputs),
            Display::Flex => self.solve_flex(id, inputs),
        };
        if inputs.run_mode == RunMode::PerformLayout {
            taffy::compute_oof_layout(self, key, &mut output);
        }
        output
    }

    fn solve_flex(&mut self, id: NodeId, inputs: LayoutInput) -> LayoutOutput {
        let shares = self.shares(id, &inputs);
        let outer = std::mem::replace(&mut self.shares, shares);
        let output = taffy::compute_flexbox_layout(self, outward(id), inputs);
        self.shares = outer;
        output
    }

    fn solve_grid(&mut self, id: NodeId, inputs: LayoutInput) -> LayoutOutput {
        let other = self.giving_rows(id, &inputs);
        let own = other.and_then(|other| self.tree.nodes[id].layout_style.replace(Rc::new(other)));
        let output = taffy::compute_grid_layout(self, outward(id), inputs);
        if own.is_some() {
            self.tree.nodes[id].layout_style = own;
        }
        output
    }

    /// An anchor, such as that of a tooltip, does not stop a text from being measured.
    pub(super) fn is_leaf(&self, id: NodeId) -> bool {
        self.tree.nodes[id].children.iter().all(|child| self.tree.nodes[*child].flags.has(Flags::ANCHOR))
    }

    fn measure(&mut self, id: NodeId, inputs: LayoutInput) -> LayoutOutput {
        let Some(style) = self.tree.nodes[id].layout_style.clone() else { return LayoutOutput::HIDDEN };
        // With both sides fixed nothing needs measuring, so such text is shaped only when it is seen.
        let is_fixed = inputs.known_dimensions.width.is_some() && inputs.known_dimensions.height.is_some();
        let needs_height =
            inputs.run_mode != RunMode::ComputeSize || inputs.axis != taffy::RequestedAxis::Horizontal;
        // A picture that was given less height keeps its proportions. A row sees to that by itself.
        let narrows = inputs.known_dimensions.height.is_some()
            && self.tree.get(id, props::IS_PICTURE)
            && self.tree.nodes[id]
                .parent
                .is_some_and(|parent| self.tree.get(parent, props::FLOW) != Flow::Row);
        let measure = |known: taffy::Size<Option<f32>>, space: taffy::Size<AvailableSpace>| {
            if is_fixed || self.tree.nodes[id].widgets.is_empty() {
                return taffy::Size::ZERO;
            }
            let width = match space.width {
                AvailableSpace::Definite(width) if known.width.is_some() => Available::Exactly(width.into()),
                AvailableSpace::Definite(width) => Available::UpTo(width.into()),
                AvailableSpace::MinContent => Available::Least,
                AvailableSpace::MaxContent => Available::UpTo(f64::INFINITY),
            };
            let size = self.tree.with_widgets(id, Pass::Layout, |widgets, cx| {
                let sizes =
                    widgets.iter_mut().map(|widget| widget.measure(&MeasureCx { cx, needs_height }, width));
                sizes.fold(Size::ZERO, Size::max)
            });
            let size = match space.height {
                AvailableSpace::Definite(height) if narrows && size.height > f64::from(height.max(0.0)) => {
                    size * (f64::from(height.max(0.0)) / size.height)
                }
                _ => size,
            };
            taffy::Size { width: size.width.min(1e9) as f32, height: size.height.min(1e9) as f32 }
        };
        taffy::compute_leaf_layout(inputs, &*style, no_calc, measure)
    }
}

impl taffy::TraversePartialTree for Solver<'_> {
    type ChildIter<'a>
        = std::iter::Map<std::slice::Iter<'a, NodeId>, fn(&NodeId) -> taffy::NodeId>
    where
        Self: 'a;

    fn child_ids(&self, parent: taffy::NodeId) -> Self::ChildIter<'_> {
        self.tree.nodes[inward(parent)].children.iter().map(|child| outward(*child))
    }

    fn child_count(&self, parent: taffy::NodeId) -> usize {
        self.tree.nodes[inward(parent)].children.len()
    }

    fn get_child_id(&self, parent: taffy::NodeId, index: usize) -> taffy::NodeId {
        outward(self.tree.nodes[inward(parent)].children[index])
    }
}

/// Each of taffy's algorithms asks for the same style under its own names.
macro_rules! styles {
    ($($name:ident $getter:ident),*) => {$(
        type $name<'a> = &'a taffy::Style where Self: 'a;

        fn $getter(&self, id: taffy::NodeId) -> &taffy::Style {
            self.style(id)
        }
    )*};
}

impl taffy::LayoutPartialTree for Solver<'_> {
    type CustomIdent = <taffy::Style as taffy::CoreStyle>::CustomIdent;

    styles!(CoreContainerStyle get_core_container_style);

    fn set_unrounded_layout(&mut self, id: taffy::NodeId, layout: &taffy::Layout) {
        let [x, y, width, height] =
            [layout.location.x, layout.location.y, layout.size.width, layout.size.height]
                .map(|number| finite_or(number.into(), 0.0));
        self.pass.results.insert(inward(id), Rect::new(x, y, x + width.max(0.0), y + height.max(0.0)));
    }

    fn compute_child_layout(&mut self, id: taffy::NodeId, inputs: LayoutInput) -> LayoutOutput {
        if inputs.run_mode == RunMode::PerformHiddenLayout {
            return LayoutOutput::HIDDEN;
        }
        let shares = self.shares.as_ref().filter(|(axis, _)| asks_for(&inputs, *axis));
        match shares.and_then(|(axis, lengths)| Some((*axis, *lengths.get(&inward(id))?))) {
            Some((axis, length)) => answer(axis, length),
            None => self.solve_in_room(inward(id), inputs),
        }
    }
}

impl taffy::LayoutFlexboxContainer for Solver<'_> {
    styles!(FlexboxContainerStyle get_flexbox_container_style, FlexboxItemStyle get_flexbox_child_style);
}

impl taffy::LayoutGridContainer for Solver<'_> {
    styles!(GridContainerStyle get_grid_container_style, GridItemStyle get_grid_child_style);
}

/// Every node contains its own absolute children, so none is ever hoisted past its parent.
impl taffy::LayoutContainingBlock for Solver<'_> {
    styles!(OofItemStyle get_oof_item_style);

    fn clear_hoisted_children(&mut self, _: taffy::NodeId) {}

    fn add_hoisted_children(&mut self, _: taffy::NodeId, _: &[taffy::NodeId]) {}
}

impl taffy::CacheTree for Solver<'_> {
    fn cache_get(&self, id: taffy::NodeId, input: &LayoutInput) -> Option<LayoutOutput> {
        self.tree.nodes[inward(id)].layout_cache.as_ref()?.sizes.get(input)
    }

    fn cache_store(&mut self, id: taffy::NodeId, input: &LayoutInput, output: LayoutOutput) {
        let is_fixed = self.style(id).size.width.into_option().is_some();
        let node = &mut self.tree.nodes[inward(id)];
        // A leaf of fixed width, as most icons and marks are, is as quick to measure again as to look up.
        if !(is_fixed && node.children.is_empty()) {
            node.layout_cache.get_or_insert_default().sizes.store(input, output);
        }
    }

    fn cache_clear(&mut self, id: taffy::NodeId) {
        self.tree.nodes[inward(id)].layout_cache.as_deref_mut().map(Measures::clear);
    }
}
