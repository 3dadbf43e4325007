//! The entrances, exits and moves that something waits for.

use rustc_hash::FxHashMap;

use super::{NodeId, OnEnd, Pose};
use crate::style::SlotKey;

/// Some animations of one node, that something waits for.
pub(super) struct Passage {
    pub node: NodeId,
    pub slots: Vec<SlotKey>,
    pub kind: Kind,
    pub on_end: OnEnd,
}

pub(super) enum Kind {
    Entrance,
    /// A part of the exit of this removed view.
    Exit(NodeId),
    Move,
    /// The first half of a move: the view leaves its old place, and then enters its new one.
    Departure(Pose),
}

/// Each is filed under its own node, or if it is part of an exit, under the removed view.
#[derive(Default)]
pub(crate) struct Passages {
    /// With the number of each, which keeps the order in which they began.
    filed: FxHashMap<NodeId, Vec<(u64, Passage)>>,
    begun: u64,
}

impl Passages {
    pub(super) fn add(&mut self, passage: Passage) {
        let subject = if let Kind::Exit(root) = passage.kind { root } else { passage.node };
        self.begun += 1;
        self.filed.entry(subject).or_insert_with(|| Vec::with_capacity(1)).push((self.begun, passage));
    }

    pub(super) fn is_departing(&self, id: NodeId) -> bool {
        self.filed.get(&id).into_iter().flatten().any(|(_, it)| matches!(it.kind, Kind::Departure(_)))
    }

    /// Takes out those of one view that `which` picks.
    pub(super) fn take_of(&mut self, id: NodeId, which: fn(&Kind) -> bool) -> Vec<Passage> {
        let Some(own) = self.filed.get_mut(&id) else { return Vec::new() };
        own.extract_if(.., |(_, it)| which(&it.kind)).map(|(_, it)| it).collect()
    }

    /// Takes out all that `is_over` picks, oldest first.
    pub(super) fn take_ended(&mut self, is_over: impl Fn(&Passage) -> bool) -> Vec<Passage> {
        let mut ended = Vec::new();
        self.filed.retain(|_, own| {
            ended.extend(own.extract_if(.., |(_, it)| is_over(it)));
            !own.is_empty()
        });
        if self.filed.is_empty() {
            self.filed.shrink_to(16);
        }
        ended.sort_unstable_by_key(|(number, _)| *number);
        ended.into_iter().map(|(_, it)| it).collect()
    }
}
