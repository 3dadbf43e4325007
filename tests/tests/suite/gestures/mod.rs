//! Gestures.

mod arbiter;
mod carrying;
mod dismiss;
mod drag;
mod drop;
mod edges;
mod pages;
mod pan;
mod reorder;
mod swipe;
mod taps;

use sprezza::kurbo::{Point, Vec2};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{slide, stroke};

/// Presses the mouse and moves it in ten steps over `millis`, without letting go.
fn pull(ui: &mut Harness, from: impl Into<Point>, by: impl Into<Vec2>, millis: u64) {
    let (from, by) = (from.into(), by.into());
    ui.move_mouse(from);
    ui.mouse_down();
    for step in 1..=10 {
        ui.advance(ms(millis) / 10);
        ui.move_mouse(from + by * f64::from(step) / 10.0);
    }
}

/// A long page that scrolls, with `content` at its top.
fn page(content: impl Children) -> impl View {
    Scroll::new(Column::new(content).height(3000).label("page"))
}

fn scrolled(ui: &mut Harness) -> f64 {
    -sprezza_tests::Named::rect(ui, "page").y0
}
