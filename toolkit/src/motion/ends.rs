//! Which steps, repeats and animations have ended.

use super::Timeline;

/// Ends that a single frame may report, so that a long pause cannot flood the app.
const MAX_REPORTED: u64 = 256;

/// Says that an animation, or a part of one, has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AnimationEnd {
    /// The name of the property, such as `"opacity"`.
    pub property: &'static str,
    /// How much has ended.
    pub phase: Phase,
    /// Which of the keyframes was reached, if there are keyframes.
    pub step: Option<usize>,
    /// Which repeat this is, from 0.
    pub iteration: u32,
    /// False if it was interrupted.
    pub finished: bool,
}

/// How much of an animation has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Phase {
    /// A keyframe that is not the last.
    Step,
    /// All the keyframes, which now repeat.
    Sequence,
    /// One run of a plain transition, which now repeats.
    Repeat,
    /// The whole animation.
    Animation,
}

impl Timeline {
    /// How many legs have ended by `time`, over all runs, short of the very last.
    fn passed(&self, time: f64) -> u64 {
        let (run, place, _) = self.locate(time);
        run.index.saturating_mul(self.legs.len() as u64).saturating_add(place as u64)
    }

    /// The end of the leg that has `passed` others before it.
    fn end_of(&self, passed: u64, property: &'static str) -> AnimationEnd {
        let count = self.legs.len() as u64;
        let (iteration, place) = (passed / count, passed % count);
        let backwards = self.repeat.alternate && iteration % 2 == 1;
        let phase = match (place + 1 < count, self.has_keyframes) {
            (true, _) => Phase::Step,
            (false, true) => Phase::Sequence,
            (false, false) => Phase::Repeat,
        };
        let step = self.has_keyframes.then_some(if backwards { count - 1 - place } else { place } as usize);
        AnimationEnd {
            property,
            phase,
            step,
            iteration: iteration.try_into().unwrap_or(u32::MAX),
            finished: true,
        }
    }

    /// The steps and repeats that have ended by `time` and are not yet `reported`.
    pub(super) fn ends(
        &self,
        time: f64,
        reported: &mut u64,
        property: &'static str,
    ) -> impl Iterator<Item = AnimationEnd> {
        let passed = self.passed(time);
        let first = passed.saturating_sub(MAX_REPORTED).max(*reported);
        // After a scrub backwards, what is played again is not reported again.
        *reported = passed.max(*reported);
        (first..passed).map(move |passed| self.end_of(passed, property))
    }

    /// The end of the whole animation, if it stops at `time`.
    pub(super) fn last_end(&self, time: f64, property: &'static str) -> AnimationEnd {
        let finished = time >= self.duration();
        AnimationEnd { phase: Phase::Animation, finished, ..self.end_of(self.passed(time), property) }
    }
}
