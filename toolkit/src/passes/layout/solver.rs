//! Has taffy work on our tree.

use kurbo::{Rect, Size};
use slotmap::{Key as _, KeyData};
use taffy::{AvailableSpace, Display, LayoutInput, LayoutOutput, RunMode};

use super::LayoutPass;
use super::styles::blended;
use crate::motion::finite_or;
use crate::style::props;
use crate::tree::{Available, Flags, MeasureCx, NodeId, Pass, Tree};

/// Lays out `root` in `room`, and leaves the boxes in the pass's results.
pub(super) fn solve(pass: &mut LayoutPass, tree: &mut Tree, root: NodeId, room: Size) {
    let space = |length: f64| match length.is_finite() {
        true => AvailableSpace::Definite(length as f32),
        false => AvailableSpace::MaxContent,
    };
    let mut solver = Solver { tree, pass };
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

struct Solver<'a> {
    tree: &'a mut Tree,
    pass: &'a mut LayoutPass,
}

impl Solver<'_> {
    fn prepare(&mut self, id: NodeId) {
        if self.tree.nodes[id].layout_style.is_none() {
            self.tree.nodes[id].layout_style = Some(self.pass.styles.of(self.tree, id));
            if props::SIZE.into_iter().any(|prop| blended(self.tree, id, prop).is_some()) {
                self.pass.blending.insert(id);
            }
        }
    }

    fn style(&self, id: taffy::NodeId) -> &taffy::Style {
        let style = self.tree.nodes[inward(id)].layout_style.as_deref();
        style.expect("a node's style is prepared before its parent is laid out")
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
            Display::Grid => taffy::compute_grid_layout(self, key, inputs),
            Display::Flex => taffy::compute_flexbox_layout(self, key, inputs),
        };
        if inputs.run_mode == RunMode::PerformLayout {
            taffy::compute_oof_layout(self, key, &mut output);
        }
        output
    }

    /// An anchor, such as that of a tooltip, does not stop a text from being measured.
    fn is_leaf(&self, id: NodeId) -> bool {
        self.tree.nodes[id].children.iter().all(|child| self.tree.nodes[*child].flags.has(Flags::ANCHOR))
    }

    fn measure(&mut self, id: NodeId, inputs: LayoutInput) -> LayoutOutput {
        let Some(style) = self.tree.nodes[id].layout_style.clone() else { return LayoutOutput::HIDDEN };
        // With both sides fixed nothing needs measuring, so such text is shaped only when it is seen.
        let is_fixed = inputs.known_dimensions.width.is_some() && inputs.known_dimensions.height.is_some();
        let needs_height =
            inputs.run_mode != RunMode::ComputeSize || inputs.axis != taffy::RequestedAxis::Horizontal;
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
            taffy::Size { width: size.width.min(1e9) as f32, height: size.height.min(1e9) as f32 }
        };
        taffy::compute_leaf_layout(inputs, &*style, |_, _| 0.0, measure)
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
        taffy::compute_cached_layout(self, id, inputs, Self::solve)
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
        self.tree.nodes[inward(id)].layout_cache.as_ref()?.get(input)
    }

    fn cache_store(&mut self, id: taffy::NodeId, input: &LayoutInput, output: LayoutOutput) {
        let is_fixed = self.style(id).size.width.into_option().is_some();
        let node = &mut self.tree.nodes[inward(id)];
        // A leaf of fixed width, as most icons and marks are, is as quick to measure again as to look up.
        if !(is_fixed && node.children.is_empty()) {
            node.layout_cache.get_or_insert_default().store(input, output);
        }
    }

    fn cache_clear(&mut self, id: taffy::NodeId) {
        self.tree.nodes[inward(id)].layout_cache.as_deref_mut().map(taffy::Cache::clear);
    }
}
