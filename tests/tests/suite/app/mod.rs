//! Background work, windows and images.

mod image_drawings;
mod image_files;
mod image_loading;
mod images;
mod jobs;
mod lifetimes;
mod pages;
mod panics;
mod provide;
mod remote;
mod timers;
mod windows;

use sprezza::prelude::*;
use sprezza::testing::Harness;

/// A window whose one view calls `start`, and the signal that keeps that view there. It takes a
/// second to exit.
fn removable(start: impl Fn() + 'static) -> (Harness, Signal<bool>) {
    let shown = signal(true);
    let view = move || {
        start();
        Block::new()
            .size(10)
            .exit(Style::new().opacity(0))
            .transition(Transition::timing(ms(1000), Easing::LINEAR))
    };
    (Harness::new(|| Column::new(Show::when(shown, view))), shown)
}

fn empty() -> Harness {
    Harness::new(Block::new)
}
