//! Strokes of a finger that take time, and so have a speed.

use sprezza::kurbo::{Point, Vec2};
use sprezza::prelude::*;
use sprezza::testing::Harness;

/// Moves a finger that is down at `from`, in ten steps over `millis`. Returns where it is.
pub fn move_finger(ui: &mut Harness, from: impl Into<Point>, by: impl Into<Vec2>, millis: u64) -> Point {
    let (from, by) = (from.into(), by.into());
    for step in 1..=10 {
        ui.advance(ms(millis) / 10);
        ui.touch_move(0, from + by * f64::from(step) / 10.0);
    }
    from + by
}

/// Puts a finger down first.
pub fn stroke(ui: &mut Harness, from: impl Into<Point>, by: impl Into<Vec2>, millis: u64) -> Point {
    let from = from.into();
    ui.touch_down(0, from);
    move_finger(ui, from, by, millis)
}

/// Strokes with a finger, rests, lifts it, and lets everything settle.
pub fn slide(ui: &mut Harness, from: impl Into<Point>, by: impl Into<Vec2>) {
    let end = stroke(ui, from, by, 200);
    ui.advance(ms(150));
    ui.touch_up(0, end);
    ui.settle();
}

/// Strokes in 50 ms, lifts the finger while it still moves, and lets everything settle.
pub fn fling(ui: &mut Harness, from: impl Into<Point>, by: impl Into<Vec2>) {
    let end = stroke(ui, from, by, 50);
    ui.touch_up(0, end);
    ui.settle();
}
