//! Adding, ordering and removing nodes.

use std::rc::Rc;

use kurbo::{Rect, Size, Vec2};
use rustc_hash::FxHashSet;

use super::{Element, Env, Flags, Node, NodeId, Notice, Pass, Placement, Tree};
use crate::ambient::{self, Ambient, OwnAmbient};
use crate::event::{Event, StateSet};
use crate::reactive::{Origin, Scope, effect, guard_at, is_in_app};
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
            views.extend(guard_at("the view", || Some(view.origin), || scope.run(build)));
            scope.dispose();
        }
    }
}

impl Tree {
    /// Builds `element` as the last child of `parent`. The signals that it makes belong to `scope`.
    pub(crate) fn mount(&mut self, parent: Option<NodeId>, mut element: Element, outer: Scope) -> NodeId {
        if parent.is_none_or(|parent| self.nodes[parent].scope != outer) {
            outer.set_origin(element.origin);
        }
        let mut scope = outer;
        loop {
            let own = element.extras.as_mut().and_then(|extras| extras.ambient.take());
            if own.as_ref().is_some_and(|own| own.theme.is_some()) || parent.is_none() {
                element.flags.set(Flags::THEMED, true);
            }
            scope = own.map_or(scope, |own| surroundings(*own, scope));
            let Some(build) = element.base.take() else { break };
            let origin =
                || Some(element.origin).filter(|own| is_in_app(own)).or_else(|| self.app_line(parent?));
            element = guard_at("the view", origin, || scope.run(build)).unwrap_or_default().modified(element);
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
        let takes_pointer = || element.widgets.iter().any(|widget| widget.takes_pointer());
        flags.set(
            Flags::TAKES_POINTER,
            guard_at("the view", || Some(element.origin), takes_pointer) == Some(true),
        );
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

    /// The line of the app that declared a node, or else the nearest view around it.
    pub(crate) fn app_line(&self, id: NodeId) -> Option<Origin> {
        self.ancestry(id).map(|id| self.nodes[id].origin).find(|origin| is_in_app(origin))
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

    /// Removes nodes, and all inside them.
    pub(crate) fn remove(&mut self, roots: &[NodeId]) {
        let inside = roots.iter().flat_map(|root| self.subtree(*root, |_| true));
        let regions = inside.filter_map(|id| self.nodes[id].extras.as_ref()?.region.as_ref());
        let overlays =
            regions.flat_map(|region| region.elsewhere()).filter(|id| self.nodes.contains_key(*id));
        let overlays = Vec::from_iter(overlays);
        if !overlays.is_empty() {
            overlays.iter().for_each(|id| _ = self.nodes[*id].flags.set(Flags::EXITING, true));
            self.release_unreachable();
            self.remove(&overlays);
        }
        self.queues.references |= !self.references.is_empty();
        let mut parents = FxHashSet::default();
        for root in roots {
            // It may have been inside an earlier one.
            let Some(node) = self.nodes.get(*root) else { continue };
            parents.extend(node.parent);
            self.damage_extent(*root);
            for id in self.subtree(*root, |_| true) {
                self.stop_all(id);
                self.queues.cells.forget(id);
                if self.nodes[id].extras.as_ref().is_some_and(|extras| extras.shared.is_some()) {
                    self.fly(id, None);
                    self.queues.shared = true;
                }
                self.exits.remove(&id);
                self.parts.remove(&id);
                self.nearby.forget(id);
                self.input.focus_groups.remove(&id);
                self.input.drop_zones.remove(&id);
                self.nodes.remove(id);
            }
        }
        parents.into_iter().for_each(|parent| self.drop_removed_children(parent));
    }

    fn drop_removed_children(&mut self, parent: NodeId) {
        let Some(node) = self.nodes.get_mut(parent) else { return };
        let mut children = std::mem::take(&mut node.children);
        self.work.visited += children.len();
        children.retain(|child| self.nodes.contains_key(*child));
        self.nodes[parent].children = children;
        self.children_changed(parent);
    }

    pub(super) fn children_changed(&mut self, parent: NodeId) {
        // The index may name nodes that are gone, and input can come before the next frame.
        self.nodes[parent].index = None;
        self.reindex(parent);
        self.invalidate(parent, Pass::Layout);
        self.invalidate(parent, Pass::Access);
    }
}
