//! The dependency graph: writes push staleness down, reads pull fresh values up.

use std::any::Any;
use std::cell::RefCell;
use std::panic::Location;
use std::rc::Rc;

use slotmap::{SlotMap, new_key_type};
use smallvec::SmallVec;

use crate::buffer;

new_key_type! { pub(crate) struct Id; }
pub(super) type Ids = SmallVec<[Id; 2]>;

/// Effects that still wake each other after this many rounds are taken to be a cycle.
const MAX_ROUNDS: usize = 100;
/// A memo that is read by another runs on top of it, so the stack has room for only so many.
const MAX_DEPTH: usize = 400;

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
    pub freshness: Freshness,
    /// The value changes every frame by itself, so what reads it must not animate it again.
    pub moving: bool,
    pub running: bool,
    /// How many enclosing scopes are paused.
    pub paused: u16,
    /// Owners are made before what they own, so this order runs them first.
    pub order: u64,
    pub value: Option<Rc<dyn Any>>,
    /// Recomputes the node, and says whether its value changed.
    pub run: Option<Rc<dyn Fn() -> bool>>,
    pub sources: Ids,
    pub observers: Ids,
    pub owner: Option<Id>,
    pub holdings: Option<Box<Holdings>>,
    pub origin: &'static Location<'static>,
}

/// What ends with a node.
#[derive(Default)]
pub(super) struct Holdings {
    pub owned: Ids,
    pub cleanups: Vec<Box<dyn FnOnce()>>,
    pub contexts: Vec<Rc<dyn Any>>,
}

#[derive(Default)]
pub(super) struct Graph {
    pub nodes: SlotMap<Id, Node>,
    pub owner: Option<Id>,
    /// What the running computation has read, if it is tracking.
    pub reads: Option<Ids>,
    /// The scope of the handler that is running.
    pub handler: Option<Id>,
    /// Clean-ups that no scope owns.
    pub unowned: Vec<Box<dyn FnOnce()>>,
    read_motion: bool,
    queue: Vec<(u64, Id)>,
    spare_queue: Vec<(u64, Id)>,
    next_order: u64,
    flushes: u64,
    /// Memos that have yet to pass their doubt on.
    doubtful: Vec<Id>,
    /// How many computations are running, one inside another.
    depth: usize,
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
            freshness: Freshness::Fresh,
            moving: false,
            running: false,
            paused,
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
            self.link(owner, id, |node| &mut node.holdings.get_or_insert_default().owned);
        }
        id
    }

    /// Adds `id` to one of `holder`'s lists. Dead ids are swept only when the list is full, which
    /// keeps disposing of many nodes linear.
    fn link(&mut self, holder: Id, id: Id, list: impl Fn(&mut Node) -> &mut Ids) {
        let Some(node) = self.nodes.get_mut(holder) else { return };
        let mut ids = std::mem::take(list(node));
        if ids.len() == ids.capacity() {
            ids.retain(|id| self.nodes.contains_key(*id));
            ids.reserve(ids.len());
        }
        ids.push(id);
        *list(&mut self.nodes[holder]) = ids;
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

    pub(super) fn set_sources(&mut self, id: Id, mut sources: Ids) {
        let Some(node) = self.nodes.get_mut(id) else { return };
        sources.sort_unstable();
        sources.dedup();
        if node.sources == sources {
            // As in nearly every frame of an animation.
            if sources.spilled() {
                buffer::give_back(sources.into_vec());
            }
            return;
        }
        let old = std::mem::take(&mut node.sources);
        for gone in old.iter().filter(|source| sources.binary_search(source).is_err()) {
            if let Some(source) = self.nodes.get_mut(*gone) {
                source.observers.retain(|observer| *observer != id);
            }
        }
        for new in sources.iter().filter(|source| old.binary_search(source).is_err()) {
            self.link(*new, id, |node| &mut node.observers);
        }
        // A memo that went stale before this link was made would never pass a change on.
        let is_stale =
            |source: &Id| self.nodes.get(*source).is_some_and(|it| it.freshness != Freshness::Fresh);
        if sources.iter().any(is_stale) {
            self.mark(id, Freshness::Unsure);
        }
        self.nodes[id].sources = sources;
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

    /// A loop, since a chain of memos may be longer than the stack.
    pub(super) fn mark_observers(&mut self, id: Id, freshness: Freshness) {
        let mut next = Some((id, freshness));
        while let Some((id, freshness)) = next {
            for index in 0..self.nodes.get(id).map_or(0, |node| node.observers.len()) {
                let observer = self.nodes[id].observers[index];
                let Some(node) = self.nodes.get_mut(observer) else { continue };
                let was = node.freshness;
                node.freshness = was.max(freshness);
                match node.kind {
                    _ if was != Freshness::Fresh => {}
                    Kind::Effect | Kind::Watcher => self.queue.push((node.order, observer)),
                    _ => self.doubtful.push(observer),
                }
            }
            next = self.doubtful.pop().map(|id| (id, Freshness::Unsure));
        }
    }

    /// If it is a watcher: marks it fresh, and gives what it runs.
    fn take_up_watcher(&mut self, id: Id) -> Option<Rc<dyn Fn() -> bool>> {
        let node = self.nodes.get_mut(id).filter(|node| node.kind == Kind::Watcher)?;
        node.freshness = Freshness::Fresh;
        node.run.clone()
    }

    /// A source that is being worked out, and so is what reads this node now.
    fn running_source(&self, id: Id) -> Option<Id> {
        self.nodes[id].sources.iter().copied().find(|id| self.nodes.get(*id).is_some_and(|node| node.running))
    }

    /// What is paused or running counts as fresh.
    fn freshness(&self, id: Id) -> Freshness {
        let node = self.nodes.get(id).filter(|node| node.paused == 0 && !node.running);
        node.map_or(Freshness::Fresh, |node| node.freshness)
    }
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

/// Brings a memo or an effect up to date.
pub(super) fn refresh(id: Id) {
    // The nodes that wait to hear from a source, each with the place of its next one.
    let mut waiting = SmallVec::<[(Id, usize); 4]>::new();
    let mut next = Some((id, 0));
    while let Some((id, place)) = next.take().or_else(|| waiting.pop()) {
        match with(|graph| graph.freshness(id)) {
            Freshness::Fresh => {}
            Freshness::Stale => run(id),
            Freshness::Unsure => match with(|graph| graph.nodes[id].sources.get(place).copied()) {
                None => {
                    with(|graph| graph.nodes[id].freshness = Freshness::Fresh);
                    with(|graph| graph.running_source(id)).into_iter().for_each(report_cycle);
                }
                Some(source) => {
                    waiting.push((id, place + 1));
                    // Only a cycle makes a way with more steps than there are nodes.
                    if waiting.len() <= with(|graph| graph.nodes.len()) {
                        next = Some((source, 0));
                    } else {
                        report_cycle(id);
                    }
                }
            },
        }
    }
}

pub(super) fn report_cycle(id: Id) {
    let origin = with(|graph| graph.nodes[id].origin);
    log::error!("the memo at {origin} depends on itself; its last value stands in");
}

/// One level of computations that run inside one another.
struct Level;

impl Level {
    fn enter(id: Id) -> Self {
        let (depth, level) = (with(|graph| graph.depth), Self);
        with(|graph| graph.depth += 1);
        if depth == MAX_DEPTH / 2 {
            refresh_older(id);
        }
        if let Some(origin) = with(|graph| Some(graph.nodes.get(id).filter(|_| depth >= MAX_DEPTH)?.origin)) {
            panic!(
                "the memo or effect at {origin} runs inside {MAX_DEPTH} others; make each after those that it reads"
            );
        }
        level
    }
}

impl Drop for Level {
    fn drop(&mut self) {
        with(|graph| graph.depth -= 1);
    }
}

/// Works a long chain of memos out from its far end, where that needs no depth: a memo nearly always
/// reads only those that were made before it.
fn refresh_older(id: Id) {
    let mut older = with(|graph| {
        let order = graph.nodes.get(id).map_or(0, |node| node.order);
        let memos = graph.nodes.iter().filter(|(_, node)| node.kind == Kind::Memo && node.order < order);
        Vec::from_iter(memos.map(|(id, node)| (node.order, id)))
    });
    older.sort_unstable();
    older.into_iter().for_each(|(_, id)| refresh(id));
}

pub(super) fn run(id: Id) {
    // A watcher only posts a notice, so it needs no context. Thousands may wake in each frame.
    if let Some(post) = with(|graph| graph.take_up_watcher(id)) {
        post();
        return;
    }
    let _level = Level::enter(id);
    super::scope::release(id);
    let Some(run) = with(|graph| {
        let node = graph.nodes.get_mut(id)?;
        (node.freshness, node.running) = (Freshness::Fresh, true);
        node.run.clone()
    }) else {
        return;
    };
    let ((changed, moving), reads) = enter(Some(id), true, || reads_motion(&*run));
    with(|graph| {
        let Some(node) = graph.nodes.get_mut(id) else { return };
        (node.running, node.moving) = (false, moving);
        graph.set_sources(id, reads);
        // An observer that is not in doubt is the one that is reading this now.
        for place in 0..if changed { graph.nodes[id].observers.len() } else { 0 } {
            let observer = graph.nodes[id].observers[place];
            if let Some(observer) =
                graph.nodes.get_mut(observer).filter(|it| it.freshness == Freshness::Unsure)
            {
                observer.freshness = Freshness::Stale;
            }
        }
    });
}

/// Runs every effect whose sources changed, and returns how many were looked at.
pub(crate) fn flush() -> usize {
    let mut count = 0;
    for round in 0.. {
        let mut batch =
            with(|graph| std::mem::replace(&mut graph.queue, std::mem::take(&mut graph.spare_queue)));
        let done = batch.is_empty();
        batch.sort_unstable();
        count += batch.len();
        for (_, id) in batch.drain(..) {
            if round < MAX_ROUNDS { refresh(id) } else { abandon(id) }
        }
        with(|graph| graph.spare_queue = batch);
        if done {
            break;
        }
    }
    with(|graph| graph.flushes += 1);
    count
}

/// How many flushes have ended. It stays the same from a write until the effects of that have all run.
pub(crate) fn flushes() -> u64 {
    with(|graph| graph.flushes)
}

/// Leaves an effect of a cycle alone until one of its sources changes again.
fn abandon(id: Id) {
    let Some((kind, origin, sources)) =
        with(|graph| graph.nodes.get(id).map(|node| (node.kind, node.origin, node.sources.clone())))
    else {
        return;
    };
    if kind == Kind::Watcher {
        return refresh(id);
    }
    log::error!(
        "the effect at {origin} still changes what it reads after {MAX_ROUNDS} rounds; it was stopped"
    );
    // A stale memo passes no further changes on, so they must be fresh for this to wake again.
    sources.into_iter().for_each(refresh);
    with(|graph| graph.nodes.get_mut(id).map(|node| node.freshness = Freshness::Fresh));
}

pub(crate) fn has_work() -> bool {
    with(|graph| !graph.queue.is_empty())
}

/// How many signals, memos, effects and scopes this thread has.
pub(crate) fn live_count() -> usize {
    with(|graph| graph.nodes.len())
}
