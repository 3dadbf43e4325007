//! What the running animations are doing at one moment.

use std::ops::Range;
use std::panic::Location;
use std::time::Duration;

use super::collect::Subject;
use super::reading::{millis, percent, round};
use super::{Kind, Reading};
use crate::event::State;
use crate::style::props;

/// The running animations at one moment. An app gets one from [`capture`](super::capture), and a
/// test from [`Harness::inspect`](crate::testing::Harness::inspect).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The [`time`](super::time) that it shows.
    pub time: Duration,
    /// Whether animations were paused.
    pub is_paused: bool,
    /// The speed that they play at.
    pub speed: f64,
    /// How many met the filter, before its limit.
    pub total: usize,
    /// The newest first, and parked ones last.
    pub animations: Vec<Animation>,
}

/// One property of a view, or one motion value, on its way.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Animation {
    /// The type of the view, such as `Button`, or `MotionValue`. For an inner part of a component,
    /// it is the component's.
    pub component: &'static str,
    /// The name that a screen reader gives the view. One that is exiting has none.
    pub label: Option<String>,
    /// The type of the inner part that moves, if it is not the view itself.
    pub part: Option<&'static str>,
    /// Such as `opacity`; `hovered` for the fade of that layer, and `value` for a motion value.
    pub property: &'static str,
    /// The state whose layer the property is in, if it is not in the base style.
    pub layer: Option<State>,
    /// What moves it.
    pub kind: Kind,
    /// Where the present step or repeat comes from.
    pub from: Reading,
    /// Where the present step or repeat goes.
    pub to: Reading,
    /// Where it is.
    pub value: Reading,
    /// The change in a second. When several numbers move, it is the speed of them all, with no sign.
    pub velocity: f64,
    /// The [`time`](super::time) at which it started, before any delay.
    pub started: Duration,
    /// The time since then.
    pub elapsed: Duration,
    /// All the time that it takes; for a spring, until it rests. A loop has none.
    pub duration: Option<Duration>,
    /// The share of that time that has passed, from 0 to 1; for a loop, of its present run.
    pub progress: f64,
    /// The settings of its curve by name, with tokens resolved.
    pub settings: Vec<(&'static str, String)>,
    /// Where the app declared the view, or started the motion value.
    pub location: &'static Location<'static>,
    /// Nobody can see it, so it asks for no frames.
    pub is_parked: bool,
    pub(super) subject: Subject,
    /// The seconds after `started` that `progress` is measured over.
    pub(super) run: Range<f64>,
}

impl Snapshot {
    /// Such as "20 of 31 animations".
    pub(super) fn count(&self) -> String {
        match (self.animations.len(), self.total) {
            (_, 0) => "No animations".into(),
            (1, 1) => "1 animation".into(),
            (listed, total) if listed == total => format!("{total} animations"),
            (listed, total) => format!("{listed} of {total} animations"),
        }
    }
}

/// The words that the overlay and the exports share.
impl Animation {
    /// The component, with its label in quotes.
    pub(super) fn view(&self) -> String {
        self.label.as_ref().map_or(self.component.into(), |label| format!("{} \"{label}\"", self.component))
    }

    /// The property, with its layer and its part.
    pub(super) fn what(&self) -> String {
        let layer = self.layer_name().map(|layer| format!(" when {layer}"));
        let part = self.part.map(|part| format!(" of its {part}"));
        format!("{}{}{}", self.property, layer.unwrap_or_default(), part.unwrap_or_default())
    }

    pub(super) fn layer_name(&self) -> Option<&'static str> {
        self.layer.map(|state| props::progress(state).name())
    }

    pub(super) fn kind_name(&self) -> &'static str {
        match self.kind {
            Kind::Spring => "spring",
            Kind::Timing => "timing",
            Kind::Decay => "decay",
            Kind::Keyframes => "keyframes",
        }
    }

    pub(super) fn rate(&self) -> String {
        format!("{}/s", round(self.velocity))
    }

    /// Such as "100 ms of 400 ms (25%)".
    pub(super) fn timing(&self) -> String {
        let (elapsed, progress) = (millis(self.elapsed.as_secs_f64()), percent(self.progress));
        match self.duration {
            Some(duration) => format!("{elapsed} of {} ({progress})", millis(duration.as_secs_f64())),
            None => format!("{elapsed} ({progress} of this run)"),
        }
    }

    pub(super) fn settings_line(&self) -> String {
        let settings: Vec<_> = self.settings.iter().map(|(name, value)| format!("{name} {value}")).collect();
        settings.join(", ")
    }
}
