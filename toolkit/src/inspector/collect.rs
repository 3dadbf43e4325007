//! Takes a snapshot from a window's tree and the thread's motion values.

use std::cmp::Reverse;
use std::panic::Location;
use std::time::Duration;

use super::reading::{millis, round, short_name};
use super::{Animation, Filter, Reading, Snapshot, owner};
use crate::motion::outline::Setting;
use crate::motion::playback::Playback;
use crate::motion::{Track, ValueId, each_moving_value, finite_or, with_value_track};
use crate::tree::{NodeId, SlotId, Tree};

/// What an animation moves. It stays the same when the animation gets a new target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Subject {
    Property(SlotId),
    Value(ValueId),
}

impl Subject {
    /// Shows its track, if it has one.
    pub(super) fn with_track<R>(self, tree: &Tree, f: impl FnOnce(&Track) -> R) -> Option<R> {
        match self {
            Self::Property(slot) => tree.track(slot).map(f),
            Self::Value(id) => with_value_track(id, f),
        }
    }
}

/// Enough of an animation to filter and sort by. Only those that get listed are described in full.
struct Candidate {
    subject: Subject,
    owner: Option<NodeId>,
    component: &'static str,
    property: &'static str,
    value_type: &'static str,
    location: &'static Location<'static>,
    started: Duration,
    is_parked: bool,
}

impl Snapshot {
    pub(crate) fn take(tree: &mut Tree, filter: &Filter) -> Self {
        let mut found = candidates(tree);
        found.retain(|it| {
            filter.takes_place(it.location) && filter.takes_view(it.component, || it.label(tree))
        });
        found.sort_by_key(|it| (it.is_parked, Reverse(it.started), it.location, it.owner, it.property));
        let playback = Playback::get();
        Self {
            time: playback.now(),
            is_paused: playback.is_paused,
            speed: playback.speed,
            total: found.len(),
            animations: found.iter().take(filter.limit).filter_map(|it| it.describe(tree)).collect(),
        }
    }
}

fn component(tree: &Tree, id: NodeId) -> &'static str {
    tree.nodes[id].source.type_name.map_or("Element", short_name)
}

fn candidates(tree: &Tree) -> Vec<Candidate> {
    let mut found = Vec::new();
    for (tracks, is_parked) in [(&tree.tracks, false), (&tree.parked, true)] {
        // A parked animation stays after its end, until its view is next seen.
        let running = tracks.iter().filter(|(_, track)| !(is_parked && track.is_over()));
        for ((id, slot), track) in running.filter(|((id, _), _)| !tree.nodes[*id].source.is_overlay) {
            let owner = owner::owner(tree, id);
            found.push(Candidate {
                subject: Subject::Property((id, slot)),
                owner: Some(owner),
                component: component(tree, owner),
                property: track.property,
                value_type: slot.key.type_name(),
                location: owner::place(tree, owner),
                started: track.started(),
                is_parked,
            });
        }
    }
    each_moving_value(|id, track, value_type, made_at| {
        found.push(Candidate {
            subject: Subject::Value(id),
            owner: None,
            component: "MotionValue",
            property: track.property,
            value_type,
            // A gesture starts the animations of a value that the app made.
            location: if owner::is_in_toolkit(track.origin) { made_at } else { track.origin },
            started: track.started(),
            is_parked: false,
        });
    });
    found
}

impl Candidate {
    /// The owner's label, or else that of the part that moves.
    fn label(&self, tree: &mut Tree) -> Option<String> {
        let Subject::Property((id, _)) = self.subject else { return None };
        let owner = self.owner?;
        owner::label(tree, owner).or_else(|| (id != owner).then(|| owner::label(tree, id))?)
    }

    fn describe(&self, tree: &mut Tree) -> Option<Animation> {
        let (outline, value, velocity) =
            self.subject.with_track(tree, |track| (track.outline(), track.value(), track.velocity()))?;
        let (part, layer) = match self.subject {
            Subject::Property((id, slot)) => {
                ((Some(id) != self.owner).then(|| component(tree, id)), slot.layer)
            }
            Subject::Value(_) => (None, None),
        };
        let read = |numbers: &[f64]| Reading::new(self.value_type, numbers);
        let word = |setting| match setting {
            Setting::Number(number) => round(number),
            Setting::Seconds(seconds) => millis(seconds),
            Setting::Text(text) => text,
        };
        let run = outline.run;
        Some(Animation {
            component: self.component,
            label: self.label(tree),
            part,
            property: self.property,
            layer,
            kind: outline.kind,
            from: read(&outline.from),
            to: read(&outline.to),
            value: read(&value),
            velocity: rate(&velocity),
            started: self.started,
            elapsed: Duration::try_from_secs_f64(outline.elapsed).unwrap_or(Duration::MAX),
            duration: Duration::try_from_secs_f64(outline.duration).ok(),
            progress: finite_or((outline.elapsed - run.start) / (run.end - run.start), 1.0).clamp(0.0, 1.0),
            settings: outline.settings.into_iter().map(|(name, setting)| (name, word(setting))).collect(),
            location: self.location,
            is_parked: self.is_parked,
            subject: self.subject,
            run,
        })
    }
}

/// The velocity of the one number that moves, or the speed of several.
fn rate(velocity: &[f64]) -> f64 {
    velocity.iter().copied().filter(|lane| *lane != 0.0).reduce(f64::hypot).unwrap_or(0.0)
}
