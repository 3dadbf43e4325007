//! Lets a pass learn which signals a widget read, and hear when one changes.

use std::rc::Rc;

use super::graph::{self, Id, Ids, Kind, Node};
use super::scope::{self, Scope};

/// The signals that some code read.
#[derive(Default)]
pub(crate) struct Sources(Ids);

impl Sources {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Has the running code follow them, as if it had read them.
    pub(crate) fn track(self) {
        graph::with(|graph| self.0.into_iter().for_each(|id| graph.track(id)));
    }
}

/// Runs `f`, and says whether it read a value that moves by itself. If so, all that it read goes to
/// `apart`, and the running code does not follow it.
pub(crate) fn set_motion_apart<R>(apart: &mut Sources, f: impl FnOnce() -> R) -> (R, bool) {
    let before = graph::with(|graph| graph.reads.as_ref().map_or(0, Ids::len));
    let (result, moves) = graph::reads_motion(f);
    if moves {
        graph::with(|graph| apart.0.extend(graph.reads.iter_mut().flat_map(|reads| reads.drain(before..))));
    }
    (result, moves)
}

/// Runs `f` in `scope`, and returns what it read.
pub(crate) fn capture<R>(scope: Scope, f: impl FnOnce() -> R) -> (R, Sources) {
    let (result, reads) = graph::enter(scope.id(), true, f);
    (result, Sources(reads))
}

/// Calls back when one of its sources changes, until it is dropped.
pub(crate) struct Watcher(Id);

impl Watcher {
    pub(crate) fn new(on_change: impl Fn() + 'static) -> Self {
        let run = Rc::new(move || {
            on_change();
            false
        });
        graph::with(|graph| {
            let id = graph.insert(Kind::Watcher, None);
            graph.nodes[id].run = Some(run);
            Self(id)
        })
    }

    pub(crate) fn watch(&self, sources: Sources) {
        graph::with(|graph| {
            graph.nodes[self.0].epoch = graph.epoch;
            graph.set_sources(self.0, sources.0);
        });
    }

    /// Whether a source has ended since it was read, or has changed outside any paused scope by the
    /// epoch `until`. Values that move by themselves do not count.
    pub(crate) fn is_outdated(&self, until: u64) -> bool {
        graph::with(|graph| {
            let own = &graph.nodes[self.0];
            let has_changed = |node: &Node| {
                (own.epoch + 1..=until).contains(&node.epoch) && node.paused == 0 && !node.moving
            };
            own.sources.iter().any(|source| graph.nodes.get(*source).is_none_or(has_changed))
        })
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        if graph::is_alive() {
            scope::dispose(self.0);
        }
    }
}
