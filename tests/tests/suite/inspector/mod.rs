//! The motion inspector.

mod control;
mod export;
mod look;
mod overlay;
mod snapshot;

use sprezza::inspector::{Animation, Filter};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, block};

fn linear(millis: u64) -> Transition {
    Transition::timing(ms(millis), Easing::LINEAR)
}

/// A block "box" that slides from 0 to 100 in a second, from when it appears.
#[track_caller]
fn slider() -> Block {
    block("box").translate_x(Keyframes::starting_at(0.0).then(100.0).transition(linear(1000)))
}

/// The same, there and back for ever.
#[track_caller]
fn looper() -> Block {
    block("box").translate_x(Keyframes::starting_at(0.0).then(100.0).transition(linear(1000).forever()))
}

#[track_caller]
fn assert_at(ui: &mut Harness, x: f64) {
    sprezza_tests::assert_near(ui.named("box").get(props::TRANSLATE_X), x, 0.01);
}

/// The one animation that is running.
#[track_caller]
fn only(ui: &mut Harness) -> Animation {
    let mut all = ui.inspect(Filter::new()).animations;
    assert_eq!(all.len(), 1, "{all:#?}");
    all.remove(0)
}
