//! The dense list of running animations.

use std::cell::Cell;
use std::hash::Hash;
use std::panic::Location;
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::{AnimationEnd, Clock, LeadIn, Numbers, Timeline};

/// A running animation.
pub(crate) struct Track {
    pub(super) timeline: Timeline,
    clock: Clock,
    pub(super) start: Duration,
    duration: f64,
    reported: u64,
    /// The seconds at which its value was last read.
    sampled: Cell<f64>,
    pub property: &'static str,
    /// Where the app declared it.
    pub origin: &'static Location<'static>,
}

impl Track {
    /// Starts now.
    pub(crate) fn new(
        timeline: Timeline,
        clock: Clock,
        property: &'static str,
        origin: &'static Location<'static>,
    ) -> Self {
        Self {
            duration: timeline.duration(),
            timeline,
            clock,
            start: clock.now(),
            reported: 0,
            sampled: Cell::new(0.0),
            property,
            origin,
        }
    }

    /// Seconds since the start; infinite once it is over, so that rounding cannot stop it short.
    fn elapsed(&self) -> f64 {
        let elapsed = self.clock.now().saturating_sub(self.start).as_secs_f64();
        if elapsed + 1e-9 >= self.duration { f64::INFINITY } else { elapsed }
    }

    pub(crate) fn value(&self) -> Numbers {
        self.sampled.set(self.elapsed());
        self.timeline.value(self.sampled.get())
    }

    /// Where it comes to rest, unless it is a loop.
    pub(crate) fn end(&self) -> Option<Numbers> {
        (!self.is_endless()).then(|| self.timeline.value(f64::INFINITY))
    }

    pub(crate) fn velocity(&self) -> Numbers {
        self.timeline.velocity(self.elapsed())
    }

    /// One that was scrubbed past its end waits there, so that it can be scrubbed back.
    pub(crate) fn is_over(&self) -> bool {
        self.elapsed().is_infinite() && (self.duration == 0.0 || !self.clock.is_scrubbed())
    }

    pub(crate) fn is_endless(&self) -> bool {
        self.duration.is_infinite()
    }

    /// When it first needs a frame, in real time; `None` while it is paused.
    pub(crate) fn begins(&self) -> Option<Duration> {
        if self.timeline.lead_in.as_ref().is_some_and(|lead_in| lead_in.is_moving(self.sampled.get())) {
            return self.clock.due(self.start);
        }
        let delay = Duration::try_from_secs_f64(self.timeline.delay()).unwrap_or(Duration::MAX);
        self.clock.due(self.start.saturating_add(delay))
    }

    /// The steps and repeats that have ended since the last call. Scrubbing ends none.
    pub(crate) fn take_ends(&mut self) -> impl Iterator<Item = AnimationEnd> {
        let time = if self.clock.is_scrubbed() { 0.0 } else { self.elapsed() };
        self.timeline.ends(time, &mut self.reported, self.property)
    }

    /// All that is left to report if it stops now, finished or not.
    pub(crate) fn last_ends(&mut self) -> Vec<AnimationEnd> {
        let last = self.timeline.last_end(self.elapsed(), self.property);
        self.timeline.ends(self.elapsed(), &mut self.reported, self.property).chain([last]).collect()
    }

    /// Stops it, for another animation to take over.
    pub(crate) fn hand_over(self) -> (Numbers, Numbers, Option<LeadIn>) {
        let elapsed = self.elapsed();
        (self.value(), self.velocity(), LeadIn::of(self.timeline, elapsed))
    }
}

/// Tracks, packed for the loop of each frame, and found by what they move.
pub(crate) struct Animator<K> {
    tracks: Vec<(K, Track)>,
    places: FxHashMap<K, usize>,
}

impl<K> Default for Animator<K> {
    fn default() -> Self {
        Self { tracks: Vec::new(), places: FxHashMap::default() }
    }
}

impl<K: Copy + Eq + Hash> Animator<K> {
    /// The key must have no track yet.
    pub(crate) fn insert(&mut self, key: K, track: Track) {
        let earlier = self.places.insert(key, self.tracks.len());
        debug_assert!(earlier.is_none(), "two tracks move the same value");
        self.tracks.push((key, track));
    }

    /// The last track takes the place of the removed one.
    pub(crate) fn remove(&mut self, key: K) -> Option<Track> {
        let place = self.places.remove(&key)?;
        let (_, track) = self.tracks.swap_remove(place);
        if let Some((moved, _)) = self.tracks.get(place) {
            self.places.insert(*moved, place);
        }
        Some(track)
    }

    pub(crate) fn get(&self, key: K) -> Option<&Track> {
        self.places.get(&key).map(|place| &self.tracks[*place].1)
    }

    pub(crate) fn at(&mut self, place: usize) -> Option<(K, &mut Track)> {
        self.tracks.get_mut(place).map(|(key, track)| (*key, track))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (K, &Track)> {
        self.tracks.iter().map(|(key, track)| (*key, track))
    }

    pub(crate) fn len(&self) -> usize {
        self.tracks.len()
    }
}
