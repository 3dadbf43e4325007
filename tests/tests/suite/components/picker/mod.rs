//! Date and time pickers.

mod calendar;
mod dial;
mod locales;
mod look;
mod popups;
mod range;
mod typed_date;
mod typed_time;

use sprezza::jiff::civil::{Date, date};
use sprezza::kurbo::{Point, Vec2};
use sprezza::prelude::*;
use sprezza::testing::{Handle, Harness};

const BUTTON: AccessRole = AccessRole::Button;
const CELL: AccessRole = AccessRole::GridCell;
const DIAL: AccessRole = AccessRole::Slider;
const FIELD: AccessRole = AccessRole::TextInput;
const RADIO: AccessRole = AccessRole::RadioButton;

/// A Thursday.
const TODAY: Date = march(5);

const fn march(day: i8) -> Date {
    date(2026, 3, day)
}

fn padded(view: impl Children) -> Column {
    Column::new(view).padding(20).gap(20).align(Align::Start)
}

fn page(view: impl Children) -> Harness {
    Harness::setup().size(800, 700).start(|| padded(view))
}

/// What American English calls it.
fn name_of(day: Date) -> String {
    day.strftime("%A, %B %-d, %Y").to_string()
}

/// The day's cell, whatever is said before its name.
#[track_caller]
fn cell(ui: &mut Harness, day: Date) -> Handle<'_> {
    let name = ui.names(CELL).into_iter().find(|name| name.ends_with(&name_of(day)));
    ui.get(CELL, &name.unwrap_or_else(|| name_of(day)))
}

fn focused(ui: &mut Harness) -> String {
    ui.focused().map(|view| view.name()).unwrap_or_default()
}

fn month(ui: &mut Harness) -> String {
    ui.nth(AccessRole::Grid, 0).name()
}

fn text(ui: &mut Harness, field: &str) -> String {
    ui.get(FIELD, field).value_text().unwrap_or_default()
}

/// Types over what the field holds.
fn retype(ui: &mut Harness, field: &str, text: &str) {
    ui.get(FIELD, field).press_key(Key::command('a'));
    ui.press_key(Key::Backspace);
    ui.type_text(text);
}

/// What the field says is wrong.
fn mistake(ui: &mut Harness, field: &str) -> Option<String> {
    let node = ui.get(FIELD, field).node();
    node.invalid().and(node.description().map(String::from))
}

/// A place on the dial, by the hour that it points at.
fn on_dial(ui: &mut Harness, hour: f64, reach: f64) -> Point {
    ui.nth(DIAL, 0).bounds().center() + Vec2::from_angle((30.0 * hour - 90.0).to_radians()) * reach
}

fn color_at(ui: &mut Harness, at: Point) -> Color {
    ui.picture().pixel(at.x as u32, at.y as u32)
}
