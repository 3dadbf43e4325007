//! Runs the memos and effects that are out of date.

use smallvec::SmallVec;

use super::graph::{Freshness, Graph, Id, Kind, enter, reads_motion, with};
use super::panic::{self, catch};
use super::scope::{self, Scope};

/// Effects that still wake each other after this many rounds are taken to be a cycle.
const MAX_ROUNDS: usize = 100;
/// A memo that is read by another runs on top of it, so the stack has room for only so many.
const MAX_DEPTH: usize = 400;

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
    scope::release(id);
    let Some((run, kind)) = with(|graph| {
        let node = graph.nodes.get_mut(id)?;
        (node.freshness, node.running) = (Freshness::Fresh, true);
        Some((node.run.clone()?, node.kind))
    }) else {
        return;
    };
    let ((outcome, moving), reads) =
        enter(Some(id), true, || reads_motion(|| catch(&*run).inspect_err(|_| with(Graph::cut_reads_short))));
    with(|graph| {
        let Some(node) = graph.nodes.get_mut(id) else { return };
        (node.running, node.moving) = (false, moving);
        let had_failed = std::mem::replace(&mut node.has_failed, outcome.is_err());
        let is_paused = node.paused > 0;
        graph.set_sources(id, reads);
        match outcome {
            // Its observers have settled for what it last gave, so none may be in doubt.
            Ok(has_changed) if had_failed || (has_changed && is_paused) => graph.changed(id),
            Ok(false) => {}
            Ok(true) | Err(_) => graph.confirm_doubt(id),
        }
    });
    match outcome {
        Ok(_) => {}
        // It may have run only to see whether it has changed. The panic is for whatever reads it.
        Err(caught) if kind == Kind::Memo => Scope::of(id).hold_panic(caught),
        Err(caught) => caught.contain("the effect", Scope::of(id).app_line()),
    }
}

/// Runs every effect whose sources changed, and returns how many were looked at.
pub(crate) fn flush() -> usize {
    let mut count = 0;
    for round in 0.. {
        if round < MAX_ROUNDS {
            panic::tell_listener();
        }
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
    with(|graph| !graph.queue.is_empty()) || panic::has_news()
}
