//! How fast a pointer was moving when it was lifted.

use std::collections::VecDeque;
use std::time::Duration;

use kurbo::{Point, Vec2};

use crate::motion::{clock, ms};

/// Older movement than this says nothing about the release.
const MEMORY: Duration = ms(100);

#[derive(Default)]
pub(super) struct VelocityTracker {
    samples: VecDeque<(Duration, Point)>,
}

impl VelocityTracker {
    pub(super) fn push(&mut self, position: Point) {
        let now = clock::now();
        self.samples.retain(|(time, _)| now - *time <= MEMORY && *time != now);
        self.samples.push_back((now, position));
    }

    /// In pixels a second; zero if the pointer had stopped.
    pub(super) fn velocity(&self) -> Vec2 {
        match (self.samples.front(), self.samples.back()) {
            (Some(first), Some(last)) if last.0 - first.0 >= ms(2) => {
                (last.1 - first.1) / (last.0 - first.0).as_secs_f64()
            }
            _ => Vec2::ZERO,
        }
    }
}
