//! Figures, morphs, gradients and the demos made of them.

mod demos;
mod figures;
mod gradients;
mod morphs;
mod splits;

use sprezza::kurbo::Rect;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::{assert_color, assert_near, assert_partial_equals_full, contact_sheet, film};

const RED: Color = rgb(0xFF0000);
const GREEN: Color = rgb(0x00FF00);
const BLUE: Color = rgb(0x0000FF);
const WHITE: Color = Color::WHITE;

/// A view that fills a white window of 100 × 100.
fn alone(view: impl View) -> Harness {
    facing(Direction::LeftToRight, view)
}

fn facing(direction: Direction, view: impl View) -> Harness {
    let view = view.size(100).role(AccessRole::Image).label("It");
    Harness::setup().size(100, 100).direction(direction).start(|| Column::new(view).background(WHITE))
}

/// One second at an even pace.
fn steadily() -> Transition {
    Transition::timing(ms(1000), Easing::LINEAR)
}

#[track_caller]
fn assert_alike(a: &Picture, b: &Picture, tolerance: u8) {
    let difference = a.compare(b, tolerance);
    assert_eq!(difference.count, 0, "pixels differ by up to {}", difference.worst);
}
