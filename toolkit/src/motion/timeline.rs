//! One whole animation, laid out in advance so that any moment of it can be sampled.

use smallvec::SmallVec;
use sprezza_theme::Theme;

use super::transition::{Curve, Repeat};
use super::{Align, Decay, Keyframes, LeadIn, Numbers, Sample, Transition, finite_or};

/// What an animation starts from.
pub(crate) struct Plan<'a> {
    pub from: Numbers,
    /// Empty when at rest.
    pub velocity: Numbers,
    /// The animation that this one interrupts.
    pub lead_in: Option<LeadIn>,
    pub theme: &'a Theme,
    pub reduced: bool,
    pub align: Align,
}

#[derive(Debug)]
pub(crate) struct Timeline {
    pub(super) legs: SmallVec<[Leg; 1]>,
    pub(super) delay: f64,
    pub(super) repeat: Repeat,
    pub(super) has_keyframes: bool,
    /// What plays during the delay.
    pub(super) lead_in: Option<Box<LeadIn>>,
}

/// The way from one value to the next.
#[derive(Debug)]
pub(super) struct Leg {
    from: Numbers,
    to: Numbers,
    velocity: Numbers,
    pub curve: Curve,
    pub delay: f64,
    /// The seconds that one run takes.
    pub length: f64,
    pub repeat: Repeat,
}

impl Plan<'_> {
    pub(crate) fn to(self, target: Numbers, transition: &Transition) -> Timeline {
        if let Curve::Decay(decay @ Decay { velocity: Some(_), .. }) = transition.curve(self.theme) {
            let mut plan = Self { reduced: transition.is_reduced(self.reduced), ..self };
            let delay = if plan.reduced { 0.0 } else { transition.delay.as_secs_f64() };
            let lead_in = plan.wait(delay);
            return Timeline { delay, lead_in, ..plan.coast(decay) };
        }
        self.build([(target, None)].into_iter(), transition, false)
    }

    pub(crate) fn through(mut self, frames: &Keyframes<Numbers>, transition: &Transition) -> Timeline {
        if let Some(start) = frames.start.as_ref().filter(|start| start.is_finite()) {
            (self.from, self.velocity, self.lead_in) = (start.clone(), Numbers::default(), None);
        }
        let steps = frames.steps.iter().map(|(target, transition)| (target.clone(), transition.as_ref()));
        self.build(steps, frames.transition.as_ref().unwrap_or(transition), true)
    }

    /// Goes wherever the velocity leads.
    pub(crate) fn coast(self, decay: Decay) -> Timeline {
        let velocity = start_velocity(&self.from, self.velocity, decay.velocity);
        let pairs = || self.from.iter().zip(velocity.iter());
        let to = pairs().map(|(from, velocity)| decay.end(*from, *velocity)).collect();
        let length = pairs().map(|(from, velocity)| decay.rest_time(*from, *velocity)).fold(0.0, f64::max);
        let length = if self.reduced { 0.0 } else { length };
        let curve = Curve::Decay(decay);
        let leg = Leg { from: self.from, to, velocity, curve, delay: 0.0, length, repeat: Repeat::ONCE };
        Timeline { legs: [leg].into(), delay: 0.0, repeat: Repeat::ONCE, has_keyframes: false, lead_in: None }
    }

    /// Moves the start to where the value will be after `delay`, and gives what takes it there.
    fn wait(&mut self, delay: f64) -> Option<Box<LeadIn>> {
        if delay == 0.0 {
            return None;
        }
        self.velocity = Numbers::default();
        let lead_in = self.lead_in.take()?.starting_at(&self.from);
        (self.from, self.velocity) = (lead_in.value(delay), lead_in.velocity(delay));
        Some(Box::new(lead_in))
    }

    fn build<'t>(
        mut self,
        steps: impl Iterator<Item = (Numbers, Option<&'t Transition>)>,
        whole: &Transition,
        has_keyframes: bool,
    ) -> Timeline {
        let reduced = whole.is_reduced(self.reduced);
        let timing = |transition: &Transition| match transition.repeat {
            // With reduced motion a loop rests at the end of its first run.
            Repeat { count: None, .. } if reduced => (0.0, Repeat::ONCE),
            repeat => (if reduced { 0.0 } else { transition.delay.as_secs_f64() }, repeat),
        };
        let (delay, repeat) = timing(whole);
        let mut steps = steps.filter(|(to, _)| to.is_finite()).peekable();
        let first_delay = steps.peek().and_then(|(_, own)| *own).map_or(0.0, |own| timing(own).0);
        let lead_in = self.wait(delay + first_delay);
        let (mut from, mut velocity) = (self.from, self.velocity);
        let mut legs = SmallVec::new();
        for (mut to, own) in steps {
            let unaligned = from.clone();
            (self.align)(&mut from, &mut to);
            if from != unaligned {
                velocity = Numbers::default();
            }
            let jumps = reduced || to.len() != from.len();
            let curve = if jumps { Curve::INSTANT } else { own.unwrap_or(whole).curve(self.theme) };
            let start = if to.len() == from.len() { from } else { to.clone() };
            let (delay, repeat) = own.map_or((0.0, Repeat::ONCE), timing);
            let leg = Leg::new(start, to, std::mem::take(&mut velocity), curve, delay, repeat);
            from = leg.end(false).clone();
            legs.push(leg);
        }
        if legs.is_empty() {
            legs.push(Leg::new(from.clone(), from, velocity, Curve::INSTANT, 0.0, Repeat::ONCE));
        }
        Timeline { legs, delay, repeat, has_keyframes, lead_in }
    }
}

fn start_velocity(from: &Numbers, kept: Numbers, chosen: Option<f64>) -> Numbers {
    match chosen {
        Some(velocity) => from.iter().map(|_| velocity).collect(),
        None if kept.len() == from.len() && kept.is_finite() => kept,
        None => Numbers::zeros(from.len()),
    }
}

/// Where a time falls among the runs of something that repeats.
pub(super) struct Run {
    pub index: u64,
    time: f64,
    backwards: bool,
}

impl Repeat {
    /// A run that takes no time cannot loop.
    fn runs(self, length: f64) -> f64 {
        self.count.map_or(if length > 0.0 { f64::INFINITY } else { 1.0 }, f64::from)
    }

    /// Before the start this gives the first run, and after the end the last, with an infinite time.
    fn locate(self, time: f64, length: f64) -> Run {
        let (runs, time) = (self.runs(length), time.max(0.0));
        let (index, time) = match () {
            () if time >= runs * length => (finite_or(runs - 1.0, 0.0), f64::INFINITY),
            () if time < length => (0.0, time),
            () => (time.div_euclid(length), time.rem_euclid(length)),
        };
        Run { index: index as u64, time, backwards: self.alternate && index % 2.0 == 1.0 }
    }
}

impl Leg {
    fn new(from: Numbers, to: Numbers, kept: Numbers, curve: Curve, delay: f64, repeat: Repeat) -> Self {
        let offsets: Numbers = from.iter().zip(to.iter()).map(|(from, to)| from - to).collect();
        let (curve, velocity, length) = match curve {
            Curve::Spring(spring) => {
                let mut velocity = start_velocity(&from, kept, spring.velocity);
                if from.len() > 1 && spring.velocity.is_some() {
                    // One figure for several numbers is a speed along the way to the target.
                    let way = offsets.iter().map(|offset| offset * offset).sum::<f64>().sqrt();
                    velocity.iter_mut().zip(offsets.iter()).for_each(|(v, o)| *v *= finite_or(-o / way, 0.0));
                }
                let length = spring.rest_time(&offsets, &velocity);
                (curve, velocity, length)
            }
            Curve::Decay(decay) => {
                let decay = decay.unclamped();
                let velocity: Numbers = offsets.iter().map(|offset| -offset * decay.rate()).collect();
                let length =
                    velocity.iter().map(|velocity| decay.rest_time(0.0, *velocity)).fold(0.0, f64::max);
                (Curve::Decay(decay), velocity, length)
            }
            Curve::Timing(duration, _) => (curve, Numbers::zeros(from.len()), duration.as_secs_f64()),
        };
        // Values so far apart that their distance overflows can only jump.
        let length = if offsets.is_finite() && velocity.is_finite() { length } else { 0.0 };
        Self { from, to, velocity, curve, delay, length, repeat }
    }

    pub(super) fn total(&self) -> f64 {
        self.delay + self.length * self.repeat.runs(self.length)
    }

    fn end(&self, backwards: bool) -> &Numbers {
        let returns = self.repeat.locate(f64::INFINITY, self.length).backwards;
        if returns || backwards { &self.from } else { &self.to }
    }

    fn sample(&self, time: f64, backwards: bool, first: bool, mut put: impl FnMut(usize, Sample)) {
        let run = self.repeat.locate(time - self.delay, self.length);
        // A step that returns to its start by itself looks the same in either direction.
        let turned = backwards && self.end(false) == &self.to;
        let (from, to) =
            if turned == run.backwards { (&self.from, &self.to) } else { (&self.to, &self.from) };
        let lanes = from.iter().copied().zip(to.iter().copied()).enumerate();
        if time < self.delay || run.time.is_infinite() {
            let waiting = if turned { &self.to } else { &self.from };
            let still = if time < self.delay { waiting } else { to };
            return still
                .iter()
                .enumerate()
                .for_each(|(i, value)| put(i, Sample { value: *value, velocity: 0.0 }));
        }
        match &self.curve {
            Curve::Spring(spring) => {
                let at = spring.at(run.time);
                for (i, (from, to)) in lanes {
                    let state = at(from - to, if first && run.index == 0 { self.velocity[i] } else { 0.0 });
                    put(i, Sample { value: to + state.value, ..state });
                }
            }
            Curve::Decay(decay) => {
                let sign = if turned == run.backwards { 1.0 } else { -1.0 };
                lanes.for_each(|(i, (from, _))| put(i, decay.at(from, sign * self.velocity[i], run.time)));
            }
            Curve::Timing(_, easing) => {
                const NUDGE: f64 = 1e-4;
                let progress = run.time / self.length;
                let eased = easing.at(progress);
                let slope = (easing.at(progress + NUDGE) - eased) / NUDGE;
                // A steeper slope is a step, whose velocity must not be handed on.
                let rate = if slope.abs() < 50.0 { slope / self.length } else { 0.0 };
                for (i, (from, to)) in lanes {
                    put(i, Sample { value: from + (to - from) * eased, velocity: (to - from) * rate });
                }
            }
        }
    }
}

impl Timeline {
    pub(super) fn cycle(&self) -> f64 {
        self.legs.iter().map(Leg::total).sum()
    }

    /// Seconds until the end; infinite for a loop.
    pub(crate) fn duration(&self) -> f64 {
        let cycle = self.cycle();
        self.delay + cycle * self.repeat.runs(cycle)
    }

    /// Seconds until it sets off.
    pub(crate) fn delay(&self) -> f64 {
        self.delay + self.legs[0].delay
    }

    fn leg(&self, place: usize, backwards: bool) -> &Leg {
        &self.legs[if backwards { self.legs.len() - 1 - place } else { place }]
    }

    /// The run, the place of the leg within it, and the time within that leg.
    pub(super) fn locate(&self, time: f64) -> (Run, usize, f64) {
        if time < self.delay {
            return (Run { index: 0, time: 0.0, backwards: false }, 0, -1.0);
        }
        let run = self.repeat.locate(time - self.delay, self.cycle());
        let (mut place, mut time) = (0, run.time);
        while place + 1 < self.legs.len() && time >= self.leg(place, run.backwards).total() {
            time -= finite_or(self.leg(place, run.backwards).total(), 0.0);
            place += 1;
        }
        (run, place, time)
    }

    fn sample(&self, time: f64, part: impl Fn(Sample) -> f64) -> Numbers {
        let (run, place, time) = self.locate(time);
        let leg = self.leg(place, run.backwards);
        let mut numbers = Numbers::zeros(leg.to.len());
        leg.sample(time, run.backwards, run.index == 0, |i, sample| {
            numbers[i] = finite_or(part(sample), 0.0)
        });
        numbers
    }

    pub(super) fn lead_in_at(&self, time: f64) -> Option<&LeadIn> {
        self.lead_in.as_deref().filter(|_| time < self.delay())
    }

    pub(crate) fn value(&self, time: f64) -> Numbers {
        self.lead_in_at(time).map_or_else(|| self.sample(time, |sample| sample.value), |it| it.value(time))
    }

    pub(crate) fn velocity(&self, time: f64) -> Numbers {
        self.lead_in_at(time)
            .map_or_else(|| self.sample(time, |sample| sample.velocity), |it| it.velocity(time))
    }

    /// The place of the leg that plays at `time`, and the values that it goes between.
    #[cfg(inspector)]
    pub(super) fn playing(&self, time: f64) -> (usize, [&Numbers; 2]) {
        let (run, place, time) = self.locate(time);
        let leg = self.leg(place, run.backwards);
        let turned = run.backwards && leg.end(false) == &leg.to;
        let forwards = turned == leg.repeat.locate(time - leg.delay, leg.length).backwards;
        let place = if run.backwards { self.legs.len() - 1 - place } else { place };
        (place, if forwards { [&leg.from, &leg.to] } else { [&leg.to, &leg.from] })
    }
}
