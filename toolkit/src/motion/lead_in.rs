//! Keeps a moving value going while its next animation waits out a delay.

use super::{Numbers, Timeline};

/// The rest of an interrupted animation.
#[derive(Debug)]
pub(crate) struct LeadIn {
    timeline: Timeline,
    /// How far it had come, in seconds.
    elapsed: f64,
    /// Moves its values to where the next animation was told that it starts.
    offset: Numbers,
}

impl LeadIn {
    /// What is moving `elapsed` seconds into a timeline. One that still waits is called off, and leaves
    /// only its own lead-in, so they never pile up.
    pub(super) fn of(mut timeline: Timeline, elapsed: f64) -> Option<Self> {
        let earlier = timeline.lead_in.take();
        let moving = if elapsed < timeline.delay() {
            earlier.map(|earlier| Self { elapsed: earlier.elapsed + elapsed, ..*earlier })?
        } else {
            Self { timeline, elapsed, offset: Numbers::default() }
        };
        moving.is_moving(0.0).then_some(moving)
    }

    pub(super) fn starting_at(mut self, from: &[f64]) -> Self {
        self.offset = from.iter().zip(self.timeline.value(self.elapsed).iter()).map(|(a, b)| a - b).collect();
        self
    }

    pub(super) fn is_moving(&self, time: f64) -> bool {
        self.elapsed + time < self.timeline.duration()
    }

    pub(super) fn value(&self, time: f64) -> Numbers {
        let mut value = self.timeline.value(self.elapsed + time);
        value.iter_mut().zip(self.offset.iter()).for_each(|(number, offset)| *number += offset);
        value
    }

    pub(super) fn velocity(&self, time: f64) -> Numbers {
        self.timeline.velocity(self.elapsed + time)
    }
}
