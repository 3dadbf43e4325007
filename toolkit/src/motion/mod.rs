//! Curves, as pure functions of time, and the values that they move.
//!
//! Most motion needs nothing from here: change a property and it springs to its new value. Give a
//! view a [`Transition`] to choose how, [`Keyframes`] for several steps, and use a [`MotionValue`]
//! for what is not a property.

mod animator;
pub(crate) mod clock;
mod decay;
mod easing;
mod ends;
mod interpolate;
mod keyframes;
mod lead_in;
mod numbers;
#[cfg(inspector)]
pub(crate) mod outline;
#[cfg(inspector)]
pub(crate) mod playback;
mod spring;
mod timeline;
mod transition;
mod value;

pub(crate) use animator::{Animator, Track};
pub(crate) use clock::Clock;
pub use decay::Decay;
pub use easing::Easing;
pub use ends::{AnimationEnd, Phase};
pub use interpolate::{Extrapolate, Interpolation, interpolate};
pub use keyframes::Keyframes;
pub(crate) use lead_in::LeadIn;
pub(crate) use numbers::{Align, finite_or, mix};
pub use numbers::{Animatable, Numbers};
pub use spring::{Sample, Spring};
pub(crate) use timeline::{Plan, Timeline};
pub use transition::{Transition, ms};
pub use value::{MotionValue, motion_value};
#[cfg(inspector)]
pub(crate) use value::{ValueId, each_moving_value, with_value_track};
pub(crate) use value::{animate_values, report_ends, values_running};
