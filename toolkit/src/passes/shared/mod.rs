//! Flies a shared element from its old place to its new one.

mod blend;
mod journey;
mod sight;

use rustc_hash::FxHashMap;

use self::journey::Journey;
use crate::style::{SlotKey, props};
use crate::tree::{Flags, NodeId, Shared, Tree};

#[derive(Default)]
pub(crate) struct SharedPass {
    /// By the id that their views share.
    journeys: FxHashMap<u64, Journey>,
}

impl SharedPass {
    pub(crate) fn run(&mut self, tree: &mut Tree) {
        let has_news = std::mem::take(&mut tree.queues.shared);
        if !has_news && self.journeys.is_empty() {
            return;
        }
        let mut groups = std::mem::take(&mut tree.shared);
        let changes = if has_news { new_leads(tree, &mut groups) } else { Vec::new() };
        // All are measured before any is moved, since one may hold another.
        for (key, lead) in &changes {
            let old = groups.get_mut(key).and_then(|group| group.lead.replace(*lead));
            let (old, earlier) =
                (old.filter(|old| tree.nodes[*old].flags.has(Flags::LAID_OUT)), self.journeys.remove(key));
            self.journeys.extend(old.map(|old| (*key, Journey::begin(tree, old, *lead, earlier))));
        }
        for (key, _) in &changes {
            let mut journey = self.journeys.get_mut(key).filter(|journey| !journey.is_over(tree));
            show_lead(tree, &groups[key], journey.as_deref());
            journey.iter_mut().for_each(|journey| journey.carry_on(tree));
        }
        self.journeys.retain(|key, journey| {
            let is_over = journey.is_over(tree);
            if !is_over {
                journey.carry_on(tree);
            } else if let Some(group) = groups.get_mut(key) {
                show_lead(tree, group, None);
                group.holds.clear();
            }
            !is_over
        });
        for (key, group) in groups.iter_mut().filter(|_| has_news) {
            if !self.journeys.contains_key(key) {
                group.holds.clear();
            }
        }
        tree.shared = groups;
    }
}

/// Forgets the views that have gone, and gives each group's new lead, in the order of painting.
fn new_leads(tree: &Tree, groups: &mut FxHashMap<u64, Shared>) -> Vec<(u64, NodeId)> {
    let mut changes = Vec::new();
    groups.retain(|key, group| {
        group.members.retain(|id| tree.nodes.contains_key(*id));
        group.lead = group.lead.filter(|id| tree.nodes.contains_key(*id));
        let is_exposed = |id: &NodeId| tree.ancestry(*id).all(|id| tree.nodes[id].is_exposed());
        let lead = group.members.iter().copied().rfind(is_exposed);
        changes.extend(lead.filter(|lead| group.lead != Some(*lead)).map(|lead| (*key, lead)));
        !group.members.is_empty()
    });
    changes.sort_by_cached_key(|(_, lead)| {
        let mut ranks = Vec::from_iter(tree.ancestry(*lead).map(|id| tree.paint_rank(id)));
        ranks.reverse();
        ranks
    });
    changes
}

/// Lands the views that have no part in `journey`, and hides all but the lead.
fn show_lead(tree: &mut Tree, group: &Shared, journey: Option<&Journey>) {
    for id in group.members.iter().copied() {
        if !journey.is_some_and(|journey| journey.carries(id)) {
            tree.fly(id, None);
        }
        let fade = (id, SlotKey::base(props::FADE.register()));
        if group.lead == Some(id) { tree.drop_slot(fade) } else { tree.jump(fade, &[0.0]) }
    }
}
