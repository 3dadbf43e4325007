//! A value that passes through several targets.

use super::Transition;

/// Targets to reach one after another. Use it as any property's value, or
/// [`play`](super::MotionValue::play) it on a motion value.
///
/// A step with no transition of its own takes the curve of the whole sequence's. That one's delay
/// comes once, before the first step, and its repeats go around all of them. Keyframes play when the
/// view appears, and again whenever their values change.
///
/// ```
/// use sprezza_toolkit::motion::{Keyframes, Spring, ms};
///
/// let shake = Keyframes::new([-8.0, 8.0, -4.0]).then_with(0.0, Spring::new(600.0, 14.0)).transition(ms(60));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Keyframes<T> {
    pub(crate) start: Option<T>,
    pub(crate) steps: Vec<(T, Option<Transition>)>,
    pub(crate) transition: Option<Transition>,
}

impl<T> Keyframes<T> {
    /// Goes from the present value through `targets`.
    pub fn new(targets: impl IntoIterator<Item = T>) -> Self {
        Self {
            start: None,
            steps: targets.into_iter().map(|target| (target, None)).collect(),
            transition: None,
        }
    }

    /// Jumps to `start` first. Add steps with [`then`](Self::then).
    pub fn starting_at(start: T) -> Self {
        Self { start: Some(start), ..Self::new([]) }
    }

    /// Adds a step.
    pub fn then(mut self, target: T) -> Self {
        self.steps.push((target, None));
        self
    }

    /// Adds a step with a transition of its own, whose delay and repeats are the step's alone.
    pub fn then_with(mut self, target: T, transition: impl Into<Transition>) -> Self {
        self.steps.push((target, Some(transition.into())));
        self
    }

    /// The transition of the whole sequence, in place of the property's.
    pub fn transition(self, transition: impl Into<Transition>) -> Self {
        Self { transition: Some(transition.into()), ..self }
    }

    pub(crate) fn map<U>(&self, f: impl Fn(&T) -> U) -> Keyframes<U> {
        Keyframes {
            start: self.start.as_ref().map(&f),
            steps: self.steps.iter().map(|(target, transition)| (f(target), transition.clone())).collect(),
            transition: self.transition.clone(),
        }
    }

    /// Where it ends, unless it has no values at all.
    pub(crate) fn last(&self) -> Option<&T> {
        self.steps.last().map(|step| &step.0).or(self.start.as_ref())
    }
}
