//! Scroll views and virtual lists.

mod bars;
mod changes;
mod covered;
mod focus;
mod handle;
mod input;
mod lists;
mod pages;
mod prepending;
mod revealing;
mod sticky;

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::block;

/// A window of 300 × 400 with the mouse in it.
fn window<V: View>(view: impl FnOnce() -> V) -> Harness {
    let mut ui = Harness::setup().size(300, 400).start(view);
    ui.move_mouse((150.0, 200.0));
    ui
}

/// A row of 40 px, named by its number.
fn row(number: usize) -> Block {
    block(&number.to_string()).width(Length::Auto)
}

/// A row of 20 to 80 px.
fn uneven(number: usize) -> Block {
    row(number).height(height_of(number))
}

fn height_of(number: usize) -> f64 {
    20.0 + (number * 7 % 13 * 5) as f64
}

fn focused(ui: &mut Harness) -> String {
    ui.focused().map(|it| it.name()).unwrap_or_default()
}

/// Pulls a finger along in steps, and leaves it down.
fn pull(ui: &mut Harness, (x, y): (f64, f64), (dx, dy): (f64, f64)) -> (f64, f64) {
    ui.touch_down(0, (x, y));
    for step in [1.0, 2.0, 3.0, 4.0] {
        ui.advance(ms(16));
        ui.touch_move(0, (x + dx * step, y + dy * step));
    }
    (x + dx * 4.0, y + dy * 4.0)
}
