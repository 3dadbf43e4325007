//! Sliders.

mod keys;
mod look;
mod motion;
mod pair;
mod pointer;
mod values;

use sprezza::kurbo::Point;
use sprezza::prelude::*;
use sprezza::testing::{Handle, Harness, Setup};

const SLIDER: AccessRole = AccessRole::Slider;
/// Where a handle is at the minimum and at the maximum, in the window of [`alone`].
const FIRST: f64 = 46.0;
const LAST: f64 = 446.0;
/// The middle of the smallest track there.
const MIDDLE: f64 = 102.0;

fn start(setup: Setup, slider: impl View) -> Harness {
    setup.size(492, 320).start(|| Column::new(slider).padding_x(40).padding_y(80))
}

/// A window in which a handle travels 400 px.
fn alone(slider: impl View) -> Harness {
    start(Harness::setup(), slider)
}

/// A slider named "Level", from 0 to 100.
fn percent(value: Signal<f64>) -> Slider {
    Slider::new(value).range(0.0..=100.0).label("Level")
}

fn level(ui: &mut Harness) -> Handle<'_> {
    ui.get(SLIDER, "Level")
}

/// The point on the track that is this many hundredths from its left end.
fn at(percent: f64) -> Point {
    Point::new(FIRST + (LAST - FIRST) * percent / 100.0, MIDDLE)
}

fn color_at(ui: &mut Harness, point: impl Into<Point>) -> Color {
    let point = point.into();
    ui.picture().pixel(point.x as u32, point.y as u32)
}

/// The centre and the width of the handle as it is drawn, found where it stands clear of the track.
fn drawn_handle(ui: &mut Harness) -> (f64, f64) {
    let (picture, primary) = (ui.picture(), Theme::default().get(Role::Primary).to_rgba8());
    let is_handle = |x: &u32| picture.pixel(*x, MIDDLE as u32 - 15).to_rgba8() == primary;
    let columns: Vec<f64> = (0..picture.width()).filter(is_handle).map(f64::from).collect();
    let width = columns.len() as f64;
    (columns[0] + width / 2.0, width)
}

/// A callback, and all that it has been given.
fn recorder<T: 'static>() -> (impl Fn(T) + 'static, Signal<Vec<T>>) {
    let heard = signal(Vec::new());
    (move |value| heard.update(|heard| heard.push(value)), heard)
}
