//! Moves properties to the present time, and parks the animations that nobody can see.

use std::time::Duration;

use crate::motion::{clock, values_running};
use crate::style::{Affects, props};
use crate::tree::{SlotId, Tree};

pub(crate) fn run(tree: &mut Tree) {
    let mut place = 0;
    while let Some((slot, _)) = tree.tracks.at(place) {
        place += usize::from(step(tree, slot, place));
    }
    tree.end_passages();
}

/// Samples the track at `place`, and says whether it is still there.
fn step(tree: &mut Tree, slot: SlotId, place: usize) -> bool {
    let heard = tree.hears_ends(slot.0);
    let Some((_, track)) = tree.tracks.at(place) else { return false };
    let (value, is_over) = (track.value(), track.is_over());
    let ends = if heard { track.take_ends().collect() } else { Vec::new() };
    tree.work.animated += 1;
    tree.work.visited += 1;
    tree.write(slot, &value);
    tree.report(slot.0, || ends);
    if is_over && let Some(track) = tree.tracks.remove(slot) {
        tree.finish(slot, track);
    }
    !is_over
}

/// Whether the animation can wait until its node is seen.
fn is_idle(tree: &Tree, (id, slot): SlotId, endless: bool) -> bool {
    let node = &tree.nodes[id];
    let only_paints = |key: crate::style::Key| key.affects == Affects::Paint;
    // One that ends may be what brings the node into view, or something may be waiting for its end.
    let can_wait = endless
        || (node.extras.is_none()
            && only_paints(slot.key)
            && props::progress_of(slot.key.id).is_none()
            && tree.exit_of(id).is_none());
    can_wait
        && (!tree.is_in_view(id)
            || (node.placement.opacity == 0.0 && ![props::OPACITY.key, props::FADE.key].contains(&slot.key)))
}

/// Runs once nodes are in their places. It also notes which of them have come to rest.
pub(crate) fn park(tree: &mut Tree) {
    let mut place = 0;
    while let Some((slot, endless)) = tree.tracks.at(place).map(|(slot, track)| (slot, track.is_endless())) {
        match is_idle(tree, slot, endless).then(|| tree.tracks.remove(slot)).flatten() {
            Some(track) => tree.parked.insert(slot, track),
            None => place += 1,
        }
    }
    tree.end_glides(is_animating);
}

/// Whether a frame will follow this one at once.
fn is_animating(tree: &Tree) -> bool {
    let is_due = |begins: Option<Duration>| begins.is_some_and(|at| at <= clock::now());
    let mut found = tree.tracks.iter().any(|(_, track)| is_due(track.begins()));
    values_running(|begins, _| found |= is_due(begins));
    found
}

/// Takes up the parked animations that have come into view, and finishes those that are over.
pub(crate) fn unpark(tree: &mut Tree) {
    if !std::mem::take(&mut tree.queues.unpark) {
        return;
    }
    let due = tree
        .parked
        .iter()
        .filter(|(slot, track)| track.is_over() || !is_idle(tree, *slot, track.is_endless()));
    for slot in due.map(|(slot, _)| slot).collect::<Vec<_>>() {
        if let Some(track) = tree.parked.remove(slot) {
            tree.tracks.insert(slot, track);
            step(tree, slot, tree.tracks.len() - 1);
        }
    }
}

/// For each running animation: when it needs a frame, and whether it is a loop.
pub(crate) fn running(tree: &Tree, mut each: impl FnMut(Option<Duration>, bool)) {
    tree.tracks.iter().for_each(|(_, track)| each(track.begins(), track.is_endless()));
}
