//! Lays out the nodes whose caches were cleared, with taffy working on our tree.

use std::rc::Rc;

use kurbo::{Rect, Size};
use rustc_hash::{FxHashMap, FxHashSet};
use slotmap::{Key as _, KeyData};
use taffy::{AvailableSpace, Dimension, Display, LayoutInput, LayoutOutput, LengthPercentageAuto, RunMode};

use super::layout_style::{LayoutStyles, blended};
use crate::event::Event;
use crate::motion::finite_or;
use crate::style::props;
use crate::tree::{Available, Flags, MeasureCx, NodeId, Pass, Tree};

#[derive(Default)]
pub(crate) struct LayoutPass {
    /// The last size of the window that had any area.
    pub size: Size,
    styles: LayoutStyles,
    /// The boxes that taffy has just given out.
    results: FxHashMap<NodeId, Rect>,
    /// Nodes whose width or height is between two kinds of length.
    blending: FxHashSet<NodeId>,
    /// The nodes that animate their layout, each with the box that it last had within its carrier.
    movers: FxHashMap<NodeId, Rect>,
    new_movers: Vec<NodeId>,
}

impl LayoutPass {
    pub(crate) fn run(&mut self, tree: &mut Tree) {
        if !tree.queues.layout {
            return;
        }
        self.blending.retain(|id| tree.nodes.contains_key(*id));
        self.blending.drain().for_each(|id| tree.invalidate(id, Pass::Layout));
        let is_page_stale = tree.nodes[tree.root].layout_cache.is_empty();
        self.compute(tree);
        // Such a size needs the natural one first, and then a second run.
        if !self.blending.is_empty() {
            for id in self.blending.clone() {
                self.settle_blend(tree, id);
            }
            self.compute(tree);
        }
        tree.queues.layout = false;
        let mut results = std::mem::take(&mut self.results);
        for (id, exact) in results.drain() {
            self.apply(tree, id, exact);
        }
        results.shrink_to(256);
        self.results = results;
        self.movers.extend(self.new_movers.drain(..).map(|id| (id, carried_rect(tree, id))));
        self.report_moves(tree);
        tree.skip_quiet_entrances();
        if is_page_stale {
            tree.survey_sticky();
        }
    }

    /// Tells the nodes that animate their layout where they came from.
    fn report_moves(&mut self, tree: &mut Tree) {
        self.movers.retain(|id, _| tree.nodes.get(*id).is_some_and(|node| node.flags.has(Flags::LAID_OUT)));
        for (id, known) in &mut self.movers {
            let now = carried_rect(tree, *id);
            let old = std::mem::replace(known, now);
            if old != now && tree.exit_of(*id).is_none() {
                tree.send(*id, &Event::Moved(old + (tree.nodes[*id].rect.origin() - now.origin())));
            }
        }
    }

    fn compute(&mut self, tree: &mut Tree) {
        self.compute_root(tree, tree.root, self.size);
        for (cell, room) in tree.take_stale_cells() {
            self.compute_root(tree, cell, room);
        }
    }

    fn compute_root(&mut self, tree: &mut Tree, root: NodeId, room: Size) {
        let space = |length: f64| match length.is_finite() {
            true => AvailableSpace::Definite(length as f32),
            false => AvailableSpace::MaxContent,
        };
        let mut solver = Solver { tree, pass: self };
        solver.prepare(root);
        let space = taffy::Size { width: space(room.width), height: space(room.height) };
        taffy::compute_root_layout(&mut solver, outward(root), space);
    }

    fn settle_blend(&self, tree: &mut Tree, id: NodeId) {
        let size_of = |id: NodeId| self.results.get(&id).map_or(tree.nodes[id].exact_size, Rect::size);
        let Some((parent, style)) = tree.nodes[id].parent.zip(tree.nodes[id].layout_style.as_deref()) else {
            return;
        };
        let (mut style, natural, room) =
            (style.clone(), size_of(id), size_of(parent) - tree.padding(parent).size());
        let axes = [
            (props::WIDTH, natural.width, room.width, &mut style.size.width, &mut style.min_size.width),
            (props::HEIGHT, natural.height, room.height, &mut style.size.height, &mut style.min_size.height),
        ];
        for (prop, natural, room, size, least) in axes {
            if let Some(parts) = blended(tree, id, prop) {
                let px = (parts[0] + parts[1] * room + parts[2] * natural).max(0.0) as f32;
                (*size, *least) = (Dimension::length(px), LengthPercentageAuto::length(px));
                style.flex_grow = tree.get(id, props::GROW).max(0.0) as f32;
            }
        }
        tree.invalidate(id, Pass::Layout);
        tree.nodes[id].layout_style = Some(Rc::new(style));
    }

    fn apply(&mut self, tree: &mut Tree, id: NodeId, exact: Rect) {
        let rect = tree.grid.rect(exact);
        let node = &mut tree.nodes[id];
        let is_hidden = node.layout_style.as_ref().is_some_and(|style| style.display == Display::None);
        let is_new = node.flags.set(Flags::LAID_OUT, !is_hidden);
        let old = std::mem::replace(&mut node.rect, rect);
        let resized = std::mem::replace(&mut node.exact_size, exact.size()) != exact.size();
        if is_new && node.flags.has(Flags::HEARS_MOVES) {
            self.new_movers.push(id);
        }
        if let Some(parent) = node.parent.filter(|_| old != rect || is_new) {
            tree.reindex(parent);
            // Its widgets may arrange and draw by where their children are.
            if !tree.nodes[parent].widgets.is_empty() {
                tree.invalidate(parent, Pass::Arrange);
                tree.invalidate(parent, Pass::Paint);
            }
        }
        if old != rect || is_new {
            tree.invalidate(id, Pass::Place);
        }
        if resized {
            tree.invalidate(id, Pass::Paint);
        }
    }
}

/// A node's box within the nearest ancestor that carries it along: one that animates its own layout,
/// or clips. Any other ancestor jumps when it moves, so the node must make up for that too.
fn carried_rect(tree: &Tree, id: NodeId) -> Rect {
    let carries = |id: &NodeId| tree.nodes[*id].flags.has(Flags::HEARS_MOVES) || tree.get(*id, props::CLIP);
    let jumping = tree.ancestry(id).skip(1).take_while(|outer| !carries(outer));
    jumping.fold(tree.nodes[id].rect, |rect, outer| rect + tree.nodes[outer].rect.origin().to_vec2())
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
                let sizes = widgets.iter_mut().map(|widget| widget.measure(&MeasureCx { cx }, width));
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
        self.tree.nodes[inward(id)].layout_cache.get(input)
    }

    fn cache_store(&mut self, id: taffy::NodeId, input: &LayoutInput, output: LayoutOutput) {
        self.tree.nodes[inward(id)].layout_cache.store(input, output);
    }

    fn cache_clear(&mut self, id: taffy::NodeId) {
        self.tree.nodes[inward(id)].layout_cache.clear();
    }
}
