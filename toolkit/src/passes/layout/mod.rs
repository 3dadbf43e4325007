//! Lays out the nodes whose caches were cleared, and gives them their boxes.

#[cfg(debug_assertions)]
mod advice;
mod give;
mod share;
mod solver;
mod styles;

use std::rc::Rc;

use kurbo::{Rect, Size};
use rustc_hash::{FxHashMap, FxHashSet};
use taffy::{Dimension, Display, LengthPercentageAuto};

use self::styles::{LayoutStyles, blended};
use crate::event::Event;
use crate::style::props;
use crate::tree::{Flags, NodeId, Pass, Tree};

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
    #[cfg(debug_assertions)]
    advice: advice::Advice,
}

impl LayoutPass {
    pub(crate) fn run(&mut self, tree: &mut Tree) {
        if !tree.queues.layout {
            return;
        }
        self.blending.retain(|id| tree.nodes.contains_key(*id));
        self.blending.drain().for_each(|id| tree.invalidate(id, Pass::Layout));
        let is_page_stale = tree.nodes[tree.root].layout_cache.as_ref().is_none_or(|it| it.sizes.is_empty());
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
        #[cfg(debug_assertions)]
        self.advice.note_layout();
    }

    /// Logs what is plainly wrong with the layout, once the passes have run.
    #[cfg(debug_assertions)]
    pub(crate) fn advise(&mut self, tree: &Tree) {
        self.advice.give(tree);
    }

    pub(crate) fn cached(&self) -> usize {
        self.styles.len()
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
        solver::solve(self, tree, tree.root, self.size);
        for (cell, room) in tree.take_stale_cells() {
            solver::solve(self, tree, cell, room);
        }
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
