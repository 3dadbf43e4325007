//! Ownership: whatever is made inside a scope ends with it.

use std::rc::Rc;

use super::graph::{self, Finally, Freshness, Graph, Handler, Id, Kind, Node};
use super::origin::{Origin, is_in_app};
use super::panic::{Caught, guard_at};

/// Owns the signals, memos and effects that are made while it runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scope(Option<Id>);

impl Scope {
    /// The thread's own scope, which never ends.
    pub(crate) const ROOT: Self = Self(None);

    pub(crate) fn current() -> Self {
        Self(graph::with(|graph| graph.owner))
    }

    /// Any node can hold what ends with it.
    pub(super) fn of(id: Id) -> Self {
        Self(Some(id))
    }

    pub(crate) fn child(self) -> Self {
        Self(Some(graph::with(|graph| graph.insert(Kind::Scope, self.0))))
    }

    /// Runs `f` in this scope, without tracking.
    pub(crate) fn run<R>(self, f: impl FnOnce() -> R) -> R {
        graph::enter(self.0, false, f).0
    }

    /// Runs one of the app's handlers in this scope, and gives `None` if it panics.
    pub(crate) fn handle<R>(self, handler: impl FnOnce() -> R) -> Option<R> {
        guard_at("a handler in the view", || self.app_line(), || self.run_handler(false, handler))
    }

    /// Runs a step of a task that a handler started, as a part of that handler.
    pub(crate) fn continue_handler<R>(self, step: impl FnOnce() -> R) -> R {
        self.run_handler(true, step)
    }

    fn run_handler<R>(self, is_continued: bool, f: impl FnOnce() -> R) -> R {
        let outer = graph::with(|graph| {
            graph.epoch += 1;
            graph.handler.replace(Handler { scope: self.0, is_continued })
        });
        let _restore = Finally(move || graph::with(|graph| graph.handler = outer));
        self.run(f)
    }

    /// Whether a handler or its continuation is running, and not a view or an effect that it has made.
    pub(crate) fn is_handling() -> bool {
        graph::with(|graph| graph.handling().is_some())
    }

    /// What owns a task that is started now.
    pub(crate) fn of_tasks() -> Self {
        // A continuation already runs in the owner that its handler was provided with.
        let is_first = graph::with(|graph| graph.handling()).is_some_and(|handler| !handler.is_continued);
        let provided = is_first.then(|| Self::current().context::<Owner>()).flatten();
        provided.map_or_else(Self::current, |owner| owner.0)
    }

    pub(crate) fn is_alive(self) -> bool {
        self.0.is_none_or(|id| graph::with(|graph| graph.nodes.contains_key(id)))
    }

    pub(crate) fn is_paused(self) -> bool {
        self.0.is_some_and(|id| graph::with(|graph| graph.nodes.get(id).is_some_and(|node| node.paused > 0)))
    }

    /// Whether it is in a view that has been removed. One that is only covered has not.
    pub(crate) fn is_removed(self) -> bool {
        !self.is_alive() || graph::with(|graph| self.outwards(graph).any(|node| node.is_removed))
    }

    /// The epoch in which it, or a scope around it, was last paused.
    pub(crate) fn paused_in(self) -> u64 {
        graph::with(|graph| {
            self.outwards(graph).filter(|node| node.kind == Kind::Scope).map(|node| node.epoch).max()
        })
        .unwrap_or(0)
    }

    /// Its node, then that one's owner, and so on.
    fn outwards(self, graph: &Graph) -> impl Iterator<Item = &Node> {
        std::iter::successors(self.0.and_then(|id| graph.nodes.get(id)), |node| graph.nodes.get(node.owner?))
    }

    /// Says which line made the view that it is for.
    pub(crate) fn set_origin(self, origin: Origin) {
        self.change(|node| node.origin = origin);
    }

    /// The line of the app that made it, or else the nearest scope around it.
    pub(crate) fn app_line(self) -> Option<Origin> {
        graph::with(|graph| self.outwards(graph).map(|node| node.origin).find(|origin| is_in_app(origin)))
    }

    fn change(self, f: impl FnOnce(&mut Node)) {
        graph::with(|graph| self.0.and_then(|id| graph.nodes.get_mut(id)).map(f));
    }

    pub(super) fn hold_panic(self, caught: Caught) {
        self.change(|node| node.holdings.get_or_insert_default().panic = Some(caught));
    }

    pub(super) fn id(self) -> Option<Id> {
        self.0
    }

    pub(crate) fn dispose(self) {
        if let Some(id) = self.0.filter(|_| graph::is_alive()) {
            dispose(id);
        }
    }

    /// Pauses it because its view was removed, or resumes it.
    pub(crate) fn set_paused(self, is_removed: bool) {
        self.change(|node| node.is_removed = is_removed);
        self.set_covered(is_removed);
    }

    /// Pauses it for a view that is kept, or resumes it. While paused, memos keep their values and effects wait.
    pub(crate) fn set_covered(self, paused: bool) {
        let mut pending = Vec::from_iter(self.0);
        graph::with(|graph| {
            if let Some(node) = self.0.filter(|_| paused).and_then(|id| graph.nodes.get_mut(id)) {
                node.epoch = graph.epoch;
            }
            while let Some(id) = pending.pop() {
                let Some(node) = graph.nodes.get_mut(id) else { continue };
                node.paused = if paused { node.paused + 1 } else { node.paused.saturating_sub(1) };
                pending.extend(node.holdings.iter().flat_map(|holdings| &holdings.owned));
                if node.paused == 0 && node.freshness != Freshness::Fresh {
                    graph.wake(id);
                }
            }
        });
    }

    /// Makes `value` visible to this scope and those inside it.
    pub(crate) fn provide<T: 'static>(self, value: T) {
        let value = Rc::new(value);
        graph::with(|graph| {
            if let Some(node) = self.0.and_then(|id| graph.nodes.get_mut(id)) {
                node.holdings.get_or_insert_default().contexts.push(value.clone());
            }
        });
    }

    /// The nearest provided `T`.
    pub(crate) fn context<T: 'static>(self) -> Option<Rc<T>> {
        graph::with(|graph| {
            self.outwards(graph)
                .flat_map(|node| node.holdings.iter().flat_map(|holdings| holdings.contexts.iter().rev()))
                .find(|value| value.is::<T>())
                .and_then(|value| value.clone().downcast().ok())
        })
    }
}

/// The view or effect that some code ran in. A component that closes as it calls the app, as a menu
/// does, runs the callback in the owner that declared it, so that the work it starts carries on.
///
/// [Provided](crate::views::provide) to some views, it owns the tasks that their handlers start.
#[derive(Clone, Copy, Debug)]
pub struct Owner(Scope);

impl Owner {
    /// The owner of whatever is made here.
    pub fn current() -> Self {
        Self(Scope::current())
    }

    /// Calls `f` as a handler, unless the owner has ended. The tasks that it starts end with the owner.
    pub fn run(self, f: impl FnOnce()) {
        if self.0.is_alive() {
            self.0.handle(f);
        }
    }
}

/// Calls `f` when the enclosing view is removed, or before the enclosing effect runs again.
///
/// Outside any view or effect it is never called, and what it holds lives as long as the thread.
pub fn on_cleanup(f: impl FnOnce() + 'static) {
    graph::with(|graph| match graph.owner.and_then(|id| graph.nodes.get_mut(id)) {
        Some(node) => node.holdings.get_or_insert_default().cleanups.push(Box::new(f)),
        None => graph.unowned.push(Box::new(f)),
    });
}

/// Ends all that a node owns. Clean-ups come first, so that they can still read its signals.
pub(super) fn release(id: Id) {
    let Some(holdings) = graph::with(|graph| graph.nodes.get_mut(id)?.holdings.take()) else { return };
    for cleanup in holdings.cleanups.into_iter().rev() {
        guard_at("a clean-up", || Scope::of(id).app_line(), || graph::untrack(cleanup));
    }
    holdings.owned.into_iter().rev().for_each(dispose);
}

pub(super) fn dispose(id: Id) {
    release(id);
    drop(graph::with(|graph| graph.nodes.remove(id)));
}
