//! A running animation, described for the inspector.

use std::ops::Range;
use std::time::Duration;

use super::easing::{Form, Shape};
use super::timeline::Leg;
use super::transition::{Curve, Repeat};
use super::{Clock, Easing, Numbers, Timeline, Track};

/// The seconds that count as one run of a spring that never rests.
const RESTLESS_RUN: f64 = 2.0;

/// What moves an animation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A [`Spring`](crate::motion::Spring).
    Spring,
    /// A duration and an [`Easing`].
    Timing,
    /// A [`Decay`](crate::motion::Decay).
    Decay,
    /// [`Keyframes`](crate::motion::Keyframes), each step with a curve of its own.
    Keyframes,
}

pub(crate) enum Setting {
    Number(f64),
    Seconds(f64),
    Text(String),
}

type Settings = Vec<(&'static str, Setting)>;

/// The present moment of a track.
pub(crate) struct Outline {
    pub kind: Kind,
    pub from: Numbers,
    pub to: Numbers,
    /// Seconds since the start, up to the end.
    pub elapsed: f64,
    /// Infinite for a loop.
    pub duration: f64,
    /// The seconds that progress is measured over: all of them, or a loop's present run.
    pub run: Range<f64>,
    pub settings: Settings,
}

impl Track {
    pub(crate) fn started(&self) -> Duration {
        self.start
    }

    /// The value, `time` seconds after the start.
    pub(crate) fn value_at(&self, time: f64) -> Numbers {
        self.timeline.value(time)
    }

    pub(crate) fn outline(&self) -> Outline {
        let (timeline, duration) = (&self.timeline, self.timeline.duration());
        let elapsed = Clock::APP.now().saturating_sub(self.start).as_secs_f64().min(duration);
        let (place, [from, to]) = timeline.playing(elapsed);
        let leg = &timeline.legs[place];

        let mut settings = Settings::new();
        let mut kind = curve_settings(&leg.curve, &mut settings);
        if timeline.has_keyframes {
            kind = Kind::Keyframes;
            settings.insert(0, ("step", Setting::Text(format!("{} of {}", place + 1, timeline.legs.len()))));
        }
        timing_settings(["delay", "repeat"], timeline.delay, timeline.repeat, &mut settings);
        timing_settings(["step delay", "step repeat"], leg.delay, leg.repeat, &mut settings);

        let run = if duration.is_finite() { 0.0..duration } else { present_run(timeline, elapsed) };
        Outline { kind, from: from.clone(), to: to.clone(), elapsed, duration, run, settings }
    }
}

/// The run of an endless timeline that `time` falls in.
fn present_run(timeline: &Timeline, time: f64) -> Range<f64> {
    let (mut start, mut length) = (timeline.delay, timeline.cycle());
    // If the whole does not go around, one of its steps does.
    if let Some(place) = timeline.legs.iter().position(|leg| leg.total().is_infinite()) {
        let leg = &timeline.legs[place];
        start += timeline.legs[..place].iter().map(Leg::total).sum::<f64>() + leg.delay;
        length = if leg.length.is_finite() { leg.length } else { RESTLESS_RUN };
    }
    if time < start {
        return 0.0..start;
    }
    start += (time - start).div_euclid(length) * length;
    start..start + length
}

fn curve_settings(curve: &Curve, settings: &mut Settings) -> Kind {
    let mut numbers = |numbers: &[(&'static str, Option<f64>)]| {
        settings
            .extend(numbers.iter().filter_map(|(name, number)| Some((*name, Setting::Number((*number)?)))));
    };
    match curve {
        Curve::Spring(spring) => {
            numbers(&[
                ("stiffness", Some(spring.stiffness)),
                ("damping", Some(spring.damping)),
                ("mass", Some(spring.mass)),
                ("velocity", spring.velocity),
                ("rest distance", spring.rest_distance),
                ("rest speed", spring.rest_speed),
            ]);
            settings.extend(spring.clamp_overshoot.then(|| ("overshoot", Setting::Text("clamped".into()))));
            Kind::Spring
        }
        Curve::Decay(decay) => {
            let limit = |limit: f64| limit.is_finite().then_some(limit);
            numbers(&[
                ("deceleration", Some(decay.deceleration)),
                ("velocity", decay.velocity),
                ("min", limit(decay.limits.0)),
                ("max", limit(decay.limits.1)),
            ]);
            Kind::Decay
        }
        Curve::Timing(duration, easing) => {
            settings.push(("duration", Setting::Seconds(duration.as_secs_f64())));
            settings.push(("easing", Setting::Text(easing_name(easing))));
            Kind::Timing
        }
    }
}

fn timing_settings(names: [&'static str; 2], delay: f64, repeat: Repeat, settings: &mut Settings) {
    settings.extend((delay > 0.0).then_some((names[0], Setting::Seconds(delay))));
    if repeat.count != Some(1) {
        let count = repeat.count.map_or("forever".into(), |count| format!("{count} times"));
        let way = if repeat.alternate { " there and back" } else { "" };
        settings.push((names[1], Setting::Text(count + way)));
    }
}

fn easing_name(easing: &Easing) -> String {
    let shape = match &easing.shape {
        Shape::Power(1.0) => return "linear".into(),
        Shape::Bezier([x1, y1, x2, y2]) => format!("bezier({x1}, {y1}, {x2}, {y2})"),
        Shape::Function(_) => "function".into(),
        // The rest are named as their constructors are.
        shape => format!("{shape:?}").to_lowercase(),
    };
    match easing.form {
        Form::In => shape,
        Form::Out => shape + " out",
        Form::InOut => shape + " in-out",
    }
}
