//! Adding, ordering and removing nodes.

use std::rc::Rc;

use kurbo::{Rect, Size, Vec2};
use rustc_hash::FxHashSet;

use super::{Element, Env, Flags, Node, NodeId, Notice, Pass, Placement, Tree};
use crate::ambient::{self, Ambient, OwnAmbient};
use crate::event::{Event, StateSet};
use crate::reactive::{Scope, effect};
use crate::style::Present;

/// The passes recurse, so views nested deeper than this are left out rather than overflow the stack.
const MAX_DEPTH: u16 = 128;

impl Env {
    pub(crate) fn current() -> Self {
        Self {
            theme: ambient::theme(),
            direction: ambient::direction(),
            reduced_motion: ambient::reduced_motion(),
        }
    }
}

/// A scope inside `outer` with a view's own theme, direction and other such settings.
fn surroundings(own: OwnAmbient, outer: Scope) -> Scope {
    let ambient = own.within(outer.run(Ambient::current));
    let scope = outer.child();
    scope.provide(ambient.cached_in(scope));
    scope
}

/// Drops views one at a time, since dropping a deep nest of them whole would overflow the stack.
fn discard(mut views: Vec<Element>, outer: Scope) {
    while let Some(mut view) = views.pop() {
        views.append(&mut view.children);
        if let Some(build) = view.base.take() {
            let scope = outer.child();
            views.push(scope.run(build));
            scope.dispose();
        }
    }
}

impl Tree {
    /// Builds `element` as the last child of `parent`. The signals that it makes belong to `scope`.
    pub(crate) fn mount(&mut self, parent: Option<NodeId>, mut element: Element, outer: Scope) -> NodeId {
        let mut scope = outer;
        loop {
            let own = element.extras.as_mut().and_then(|extras| extras.ambient.take());
            if own.as_ref().is_some_and(|own| own.theme.is_some()) || parent.is_none() {
                element.flags.set(Flags::THEMED, true);
            }
            scope = own.map_or(scope, |own| surroundings(*own, scope));
            let Some(build) = element.base.take() else { break };
            element = scope.run(build).modified(element);
        }
        let inherited = parent.filter(|_| scope == outer).map(|parent| self.nodes[parent].env.clone());
        let is_boundary = inherited.is_none();
        let depth = parent.map_or(0, |parent| self.nodes[parent].depth + 1);
        if depth >= MAX_DEPTH && !element.children.is_empty() {
            log::error!(
                "the view at {} is nested over {MAX_DEPTH} deep; its children are left out",
                element.origin
            );
            discard(std::mem::take(&mut element.children), scope);
        }

        #[cfg(inspector)]
        if parent.is_some_and(|parent| self.nodes[parent].source.is_overlay) {
            element.source.is_overlay = true;
        }

        let mut flags = element.flags | Flags::STALE | Flags::NEEDS_INDEX;
        flags.set(Flags::FOCUSABLE, element.focusable == Some(true));
        flags.set(Flags::TAKES_POINTER, element.widgets.iter().any(|widget| widget.takes_pointer()));
        element.widgets.shrink_to_fit();
        element.style.shrink();
        let id = self.nodes.insert(Node {
            parent,
            children: Vec::with_capacity(element.children.len()),
            depth,
            flags,
            scope,
            env: inherited.unwrap_or_else(|| Rc::new(scope.run(Env::current))),
            origin: element.origin,
            #[cfg(inspector)]
            source: element.source,
            widgets: element.widgets,
            watchers: Vec::new(),
            extras: element.extras,
            style: element.style,
            present: Present::default(),
            followers: Vec::new(),
            states: StateSet::default(),
            layers: StateSet::default(),
            layout_style: None,
            layout_cache: None,
            rect: Rect::ZERO,
            exact_size: Size::ZERO,
            shift: Vec2::ZERO,
            placement: Placement::default(),
            content: None,
            extent: None,
            index: None,
            rank: 0,
            list: None,
        });
        if let Some(parent) = parent {
            self.nodes[parent].children.push(id);
            self.children_changed(parent);
        }
        if is_boundary {
            let notifier = self.notifier(id);
            scope.run(|| effect(move || notifier.post(|id| Notice::Env(id, Env::current()))));
        }
        self.start(id);
        for child in element.children {
            self.mount(Some(id), child, scope);
        }
        self.send(id, &Event::Mounted);
        id
    }

    fn start(&mut self, id: NodeId) {
        self.invalidate(id, Pass::Style);
        self.join_shared(id);
        if self.nodes[id].flags.has(Flags::PART)
            && let Some(whole) = self.whole_of(id)
        {
            self.nodes[whole].flags.set(Flags::HAS_PARTS, true);
        }
        let notifier = self.notifier(id);
        let parent = self.nodes[id].parent;
        let is_added = parent.is_some_and(|parent| self.nodes[parent].flags.has(Flags::LAID_OUT));
        let node = &mut self.nodes[id];
        let Some(extras) = &mut node.extras else { return };
        if extras.enter.as_ref().is_some_and(|pose| is_added || !pose.only_when_added) {
            self.queues.entering.push(id);
        }
        if let Some(start) = extras.start_region.take() {
            extras.region = Some(node.scope.run(|| start(notifier)));
        }
    }

    /// Puts `run` in order just before its anchor.
    pub(crate) fn order_run(&mut self, anchor: NodeId, run: &[NodeId]) {
        let Some(parent) = self.nodes[anchor].parent else { return };
        let children = &mut self.nodes[parent].children;
        let members: FxHashSet<_> = run.iter().collect();
        let before = children.clone();
        children.retain(|child| !members.contains(child));
        let place = children.iter().position(|child| *child == anchor).unwrap_or(children.len());
        children.splice(place..place, run.iter().copied());
        if *children != before {
            // Where siblings overlap, their order shows even if none of them moves.
            let swapped: Vec<_> =
                children.iter().zip(&before).filter(|(a, b)| a != b).map(|(a, _)| *a).collect();
            swapped.into_iter().for_each(|child| self.damage_extent(child));
            self.children_changed(parent);
        }
    }

    /// Removes siblings, and all inside them.
    pub(crate) fn remove(&mut self, siblings: &[NodeId]) {
        let Some(parent) = siblings.first().and_then(|id| self.nodes[*id].parent) else { return };
        let inside = siblings.iter().flat_map(|sibling| self.subtree(*sibling, |_| true));
        let regions = inside.filter_map(|id| self.nodes[id].extras.as_ref()?.region.as_ref());
        for overlay in Vec::from_iter(regions.flat_map(|region| region.elsewhere())) {
            if let Some(node) = self.nodes.get_mut(overlay) {
                node.flags.set(Flags::EXITING, true);
                self.release_unreachable();
                self.remove(&[overlay]);
            }
        }
        self.queues.references |= !self.references.is_empty();
        for sibling in siblings {
            self.damage_extent(*sibling);
            for id in self.subtree(*sibling, |_| true) {
                self.stop_all(id);
                if self.nodes[id].extras.as_ref().is_some_and(|extras| extras.shared.is_some()) {
                    self.fly(id, None);
                    self.queues.shared = true;
                }
                self.exits.remove(&id);
                self.parts.remove(&id);
                self.input.focus_groups.remove(&id);
                self.input.drop_zones.remove(&id);
                self.nodes.remove(id);
            }
        }
        let mut children = std::mem::take(&mut self.nodes[parent].children);
        children.retain(|child| self.nodes.contains_key(*child));
        self.nodes[parent].children = children;
        self.children_changed(parent);
    }

    fn children_changed(&mut self, parent: NodeId) {
        // The index may name nodes that are gone, and input can come before the next frame.
        self.nodes[parent].index = None;
        self.reindex(parent);
        self.invalidate(parent, Pass::Layout);
        self.invalidate(parent, Pass::Access);
    }
}
