//! The indicators' properties, and the styles that set them moving.

use std::time::Duration;

use sprezza_toolkit::Styled;
use sprezza_toolkit::motion::{Easing, Keyframes, Transition, ms};
use sprezza_toolkit::style::{Prop, Style, shared};
use sprezza_toolkit::theme::{Color, Ease, Role};

use crate::common::disabled_content;

pub(super) const THICKNESS: Prop<f64> = Prop::spatial("progress-thickness", 4.0).affects_layout();
pub(super) const TRACK_COLOR: Prop<Color> = Prop::effect("progress-track-color", Color::TRANSPARENT);

// The rest run from 0 to 1.

/// The share that is done.
pub(crate) const VALUE: Prop<f64> = Prop::spatial("progress-value", 0.0);
/// How much there is of the dot at the end of a bar.
pub(super) const STOP: Prop<f64> = Prop::effect("progress-stop", 1.0);
/// How far the indicator has changed from its value to the indeterminate loop.
pub(crate) const BUSY: Prop<f64> = Prop::effect("progress-busy", 0.0);
/// The place in the indeterminate loop.
pub(crate) const PHASE: Prop<f64> = Prop::effect("progress-phase", 0.0);
/// How much room is kept for a wave. It is apart from [`SWELL`] so that a new value runs no layout.
pub(super) const WAVE_ROOM: Prop<f64> = Prop::effect("progress-wave-room", 0.0).affects_layout();
/// How much of that room the wave takes.
pub(super) const SWELL: Prop<f64> = Prop::effect("progress-swell", 0.0);
/// How far the wave has travelled, in wavelengths.
pub(super) const TRAVEL: Prop<f64> = Prop::effect("progress-travel", 0.0);

const BUSY_CHANGE: Duration = ms(350);
const SWELL_CHANGE: Duration = ms(500);
const WAVE_PERIOD: Duration = ms(1000);

pub(super) fn base() -> Style {
    shared(|| {
        let ease = |duration| Transition::timing(duration, Ease::Standard);
        // A loop that ends stays where it is until nothing shows it, instead of running back to 0.
        let hold = |duration| Transition::timing(duration, Easing::steps(1, false));
        let faded = Style::new().color(disabled_content()).set(TRACK_COLOR, Role::OnSurface.with_alpha(0.12));
        Style::new()
            .color(Role::Primary)
            .set(TRACK_COLOR, Role::SecondaryContainer)
            .gap_x(4)
            .when_disabled(faded)
            .transition_for(BUSY, ease(BUSY_CHANGE))
            .transition_for(PHASE, hold(BUSY_CHANGE))
            .transition_for(SWELL, ease(SWELL_CHANGE))
            .transition_for(TRAVEL, hold(SWELL_CHANGE))
    })
}

/// Runs the indeterminate loop, once in each `period`.
pub(crate) fn busy(period: Duration) -> Style {
    Style::new().set(BUSY, 1).set(PHASE, endless(period))
}

/// The wave for a value. Near either end there is none, as in Material.
pub(super) fn wave(value: Option<f64>) -> Style {
    if value.is_none_or(|value| value > 0.1 && value < 0.95) {
        shared(|| Style::new().set(WAVE_ROOM, 1).set(SWELL, 1).set(TRAVEL, endless(WAVE_PERIOD)))
    } else {
        shared(|| Style::new().set(WAVE_ROOM, 1))
    }
}

fn endless(period: Duration) -> Keyframes<f64> {
    let transition = Transition::timing(period, Easing::LINEAR).forever().alternate(false);
    Keyframes::starting_at(0.0).then(1.0).transition(transition)
}
