//! Curves, and views in motion.

mod covering;
mod curves;
mod delays;
mod flights;
mod gliding;
mod interruptions;
mod layout;
mod presence;
mod presets;
mod properties;
mod reduced;
mod sequences;
mod shared;
mod transitions;
mod values;

use sprezza::prelude::*;

fn linear(millis: u64) -> Transition {
    Transition::timing(ms(millis), Easing::LINEAR)
}
