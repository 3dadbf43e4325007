//! The dependency graph: writes push staleness down, reads pull fresh values up.

use std::any::Any;
use std::cell::RefCell;
use std::panic::Location;
use std::rc::Rc;

use slotmap::{Key as _, SlotMap, new_key_type};
use smallvec::SmallVec;

use super::origin::Origin;
use super::panic::Caught;
use crate::buffer;

new_key_type! { pub(crate) struct Id; }
pub(super) type Ids = SmallVec<[Id; 2]>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Scope,
    Signal,
    Memo,
    Effect,
    /// An effect whose sources are given to it instead of found by running it.
    Watcher,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Freshness {
    Fresh,
    /// A memo upstream may have changed.
    Unsure,
    Stale,
}

pub(super) struct Node {
    pub kind: Kind,
    /// How many times a signal has been `set`.
    pub sets: u32,
    pub freshness: Freshness,
    /// The value changes every frame by itself, so what reads it must not animate it again.
    pub moving: bool,
    pub running: bool,
    /// A memo whose last run panicked.
    pub has_failed: bool,
    /// A scope whose view was removed, and not just covered.
    pub is_removed: bool,
    /// How many enclosing scopes are paused.
    pub paused: u16,
    /// Owners are made before what they own, so this order runs them first.
    pub order: u64,
    /// The epoch in which its value last changed. For a watcher, that in which it got its sources, and for
    /// a scope, that in which it was last paused.
    pub epoch: u64,
    pub value: Option<Rc<dyn Any>>,
    /// Recomputes the node, and says whether its value changed.
    pub run: Option<Rc<dyn Fn() -> bool>>,
    /// Sorted.
    pub sources: Ids,
    /// It may still list nodes that have ended, or have stopped reading this one.
    pub observers: Ids,
    pub owner: Option<Id>,
    pub holdings: Option<Box<Holdings>>,
    pub origin: Origin,
}

impl Node {
    fn reads(&self, source: Id) -> bool {
        self.sources.binary_search(&source).is_ok()
    }
}

/// What ends with a node.
#[derive(Default)]
pub(super) struct Holdings {
    pub owned: Ids,
    pub cleanups: Vec<Box<dyn FnOnce()>>,
    pub contexts: Vec<Rc<dyn Any>>,
    /// A memo's panic, until a reader takes it.
    pub panic: Option<Caught>,
}

/// A handler that is running.
#[derive(Clone, Copy)]
pub(super) struct Handler {
    pub scope: Option<Id>,
    /// It is a task that carries on a handler's work.
    pub is_continued: bool,
}

#[derive(Default)]
pub(super) struct Graph {
    pub nodes: SlotMap<Id, Node>,
    pub owner: Option<Id>,
    /// What the running computation has read, if it is tracking.
    pub reads: Option<Ids>,
    pub handler: Option<Handler>,
    /// Goes up with each write to a signal, and each call of a handler.
    pub epoch: u64,
    /// Paused memos are worked out all the same.
    pub reads_paused: bool,
    /// Clean-ups that no scope owns.
    pub unowned: Vec<Box<dyn FnOnce()>>,
    read_motion: bool,
    pub queue: Vec<(u64, Id)>,
    pub spare_queue: Vec<(u64, Id)>,
    next_order: u64,
    pub flushes: u64,
    /// Memos that have yet to pass their doubt on.
    doubtful: Vec<Id>,
    /// How many computations are running, one inside another.
    pub depth: usize,
}

thread_local! {
    static GRAPH: RefCell<Graph> = RefCell::default();
}

/// No code of the app may run inside `f`, and that includes dropping its values.
pub(super) fn with<R>(f: impl FnOnce(&mut Graph) -> R) -> R {
    GRAPH.with_borrow_mut(f)
}

/// False while the thread is ending.
pub(super) fn is_alive() -> bool {
    GRAPH.try_with(|_| ()).is_ok()
}

impl Graph {
    #[track_caller]
    pub(super) fn insert(&mut self, kind: Kind, owner: Option<Id>) -> Id {
        self.next_order += 1;
        let paused = owner.and_then(|owner| self.nodes.get(owner)).map_or(0, |owner| owner.paused);
        let id = self.nodes.insert(Node {
            kind,
            sets: 0,
            freshness: Freshness::Fresh,
            moving: false,
            running: false,
            has_failed: false,
            is_removed: false,
            paused,
            epoch: 0,
            order: self.next_order,
            value: None,
            run: None,
            sources: Ids::new(),
            observers: Ids::new(),
            owner,
            holdings: None,
            origin: Location::caller(),
        });
        if let Some(owner) = owner {
            self.link(owner, id, |node| &mut node.holdings.get_or_insert_default().owned, |_| true);
        }
        id
    }

    /// Adds `id` to one of `holder`'s lists. Nodes that have ended or no longer `belong` are swept out
    /// only when the list is full, which keeps the leaving of many linear.
    fn link(
        &mut self,
        holder: Id,
        id: Id,
        list: impl Fn(&mut Node) -> &mut Ids,
        belongs: impl Fn(&Node) -> bool,
    ) {
        let Some(node) = self.nodes.get_mut(holder) else { return };
        let mut ids = std::mem::take(list(node));
        if ids.len() == ids.capacity() {
            ids.retain(|id| self.nodes.get(*id).is_some_and(&belongs));
            // One that left and came back is there twice.
            ids.sort_unstable_by_key(|id| self.nodes[*id].order);
            ids.dedup();
            ids.reserve(ids.len());
        }
        ids.push(id);
        *list(&mut self.nodes[holder]) = ids;
    }

    /// Whether one of the app's handlers is running, and not a view or an effect that it has made.
    pub(super) fn handling(&self) -> Option<Handler> {
        self.handler.filter(|handler| handler.scope == self.owner)
    }

    pub(super) fn track(&mut self, id: Id) {
        let Some(reads) = &mut self.reads else { return };
        if reads.last() != Some(&id) {
            if reads.len() == reads.inline_size() && !reads.spilled() {
                let mut roomy = buffer::take();
                roomy.reserve(2 * reads.len());
                roomy.extend_from_slice(reads);
                *reads = Ids::from_vec(roomy);
            }
            reads.push(id);
        }
        self.read_motion |= self.nodes.get(id).is_some_and(|node| node.moving);
    }

    /// Notes that a panic kept the running code from reading all that it would have. A null id, which
    /// sorts last, has it keep its earlier sources too.
    pub(super) fn cut_reads_short(&mut self) {
        self.track(Id::null());
    }

    pub(super) fn set_sources(&mut self, id: Id, mut sources: Ids) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        sources.sort_unstable();
        if sources.last().is_some_and(Id::is_null) {
            sources.retain(|source| !source.is_null());
            sources.extend_from_slice(&node.sources);
            sources.sort_unstable();
        }
        sources.dedup();
        if node.sources == sources {
            // As in nearly every frame of an animation.
            if sources.spilled() {
                buffer::give_back(sources.into_vec());
            }
            return;
        }
        let old = std::mem::take(&mut node.sources);
        for new in sources.iter().filter(|source| old.binary_search(source).is_err()) {
            self.link(*new, id, |node| &mut node.observers, |observer| observer.reads(*new));
        }
        // A memo that went stale before this link was made would never pass a change on.
        let is_stale =
            |source: &Id| self.nodes.get(*source).is_some_and(|it| it.freshness != Freshness::Fresh);
        let is_unsure = sources.iter().any(is_stale);
        self.nodes[id].sources = sources;
        if is_unsure {
            self.mark(id, Freshness::Unsure);
        }
    }

    pub(super) fn mark(&mut self, id: Id, freshness: Freshness) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        let was = node.freshness;
        node.freshness = was.max(freshness);
        if was == Freshness::Fresh {
            self.wake(id);
        }
    }

    /// Queues an effect, or passes a memo's doubt on.
    pub(super) fn wake(&mut self, id: Id) {
        match self.nodes[id].kind {
            Kind::Effect | Kind::Watcher => self.queue.push((self.nodes[id].order, id)),
            _ => self.mark_observers(id, Freshness::Unsure),
        }
    }

    pub(super) fn written(&mut self, signal: Id) {
        self.epoch += 1;
        self.changed(signal);
    }

    /// Notes that a node's value has changed, and marks what reads it.
    pub(super) fn changed(&mut self, id: Id) {
        self.stamp(id);
        self.mark_observers(id, Freshness::Stale);
    }

    /// The same for a memo that has passed its doubt on. An observer that is not in doubt is the one
    /// that is reading it now.
    pub(super) fn confirm_doubt(&mut self, id: Id) {
        self.stamp(id);
        self.each_observer(id, |graph, observer| {
            let freshness = &mut graph.nodes[observer].freshness;
            if *freshness == Freshness::Unsure {
                *freshness = Freshness::Stale;
            }
        });
    }

    fn stamp(&mut self, id: Id) {
        self.nodes.get_mut(id).into_iter().for_each(|node| node.epoch = self.epoch);
    }

    /// Visits what reads a node, and forgets what no longer does.
    fn each_observer(&mut self, id: Id, mut visit: impl FnMut(&mut Self, Id)) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        let mut observers = std::mem::take(&mut node.observers);
        observers.retain(|observer| self.nodes.get(*observer).is_some_and(|node| node.reads(id)));
        observers.iter().for_each(|observer| visit(self, *observer));
        self.nodes[id].observers = observers;
    }

    /// A loop, since a chain of memos may be longer than the stack.
    fn mark_observers(&mut self, id: Id, freshness: Freshness) {
        let mut next = Some((id, freshness));
        while let Some((id, freshness)) = next {
            self.each_observer(id, |graph, observer| {
                let node = &mut graph.nodes[observer];
                let was = node.freshness;
                node.freshness = was.max(freshness);
                match node.kind {
                    _ if was != Freshness::Fresh => {}
                    Kind::Effect | Kind::Watcher => graph.queue.push((node.order, observer)),
                    _ => graph.doubtful.push(observer),
                }
            });
            next = self.doubtful.pop().map(|id| (id, Freshness::Unsure));
        }
    }

    /// If it is a watcher: marks it fresh, and gives what it runs.
    pub(super) fn take_up_watcher(&mut self, id: Id) -> Option<Rc<dyn Fn() -> bool>> {
        let node = self.nodes.get_mut(id).filter(|node| node.kind == Kind::Watcher)?;
        node.freshness = Freshness::Fresh;
        node.run.clone()
    }

    /// A source that is being worked out, and so is what reads this node now.
    pub(super) fn running_source(&self, id: Id) -> Option<Id> {
        self.nodes[id].sources.iter().copied().find(|id| self.nodes.get(*id).is_some_and(|node| node.running))
    }

    /// What is paused or running counts as fresh.
    pub(super) fn freshness(&self, id: Id) -> Freshness {
        let node = self.nodes.get(id).filter(|node| (node.paused == 0 || self.reads_paused) && !node.running);
        node.map_or(Freshness::Fresh, |node| node.freshness)
    }
}

/// Calls its function when it is dropped, by a panic too.
pub(super) struct Finally<F: FnMut()>(pub F);

impl<F: FnMut()> Drop for Finally<F> {
    fn drop(&mut self) {
        self.0();
    }
}

/// Runs `f` with the memos of paused scopes up to date as it reads them.
pub(crate) fn reading_paused<R>(f: impl FnOnce() -> R) -> R {
    let outer = with(|graph| std::mem::replace(&mut graph.reads_paused, true));
    let _restore = Finally(move || with(|graph| graph.reads_paused = outer));
    f()
}

/// Puts the graph's context back when a computation ends, by a panic too.
struct Restore {
    owner: Option<Id>,
    reads: Option<Ids>,
}

impl Drop for Restore {
    fn drop(&mut self) {
        with(|graph| (graph.owner, graph.reads) = (self.owner, self.reads.take()));
    }
}

/// Runs `f` under `owner`, and returns what it read if `tracking`.
pub(super) fn enter<R>(owner: Option<Id>, tracking: bool, f: impl FnOnce() -> R) -> (R, Ids) {
    let _restore = with(|graph| Restore {
        owner: std::mem::replace(&mut graph.owner, owner),
        reads: std::mem::replace(&mut graph.reads, tracking.then(Ids::new)),
    });
    let result = f();
    (result, with(|graph| graph.reads.take().unwrap_or_default()))
}

/// Runs `f` without following the signals that it reads.
pub fn untrack<R>(f: impl FnOnce() -> R) -> R {
    enter(with(|graph| graph.owner), false, f).0
}

/// Runs `f`, and says whether it read a value that moves by itself.
pub(crate) fn reads_motion<R>(f: impl FnOnce() -> R) -> (R, bool) {
    let outer = with(|graph| std::mem::take(&mut graph.read_motion));
    let result = f();
    (result, with(|graph| std::mem::replace(&mut graph.read_motion, outer)))
}

pub(crate) fn mark_moving<T>(signal: super::Signal<T>) {
    with(|graph| graph.nodes.get_mut(signal.id).map(|node| node.moving = true));
}

/// How many signals, memos, effects and scopes this thread has.
pub(crate) fn live_count() -> usize {
    with(|graph| graph.nodes.len())
}
