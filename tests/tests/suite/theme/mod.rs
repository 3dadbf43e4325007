//! Tests of `sprezza-theme`.

mod colors;
mod errors;
mod files;
mod fuzz;
mod generation;
mod images;
mod scales;
mod tokens;

use std::path::PathBuf;

use serde_json::Value;
use sprezza_theme::{Color, Theme, parse_color};

fn fixture(name: &str) -> PathBuf {
    crate::path(&format!("fixtures/themes/{name}"))
}

fn fixture_text(name: &str) -> String {
    std::fs::read_to_string(fixture(name)).unwrap()
}

#[track_caller]
fn parse(content: impl AsRef<[u8]>) -> Theme {
    Theme::parse(content, "test").unwrap()
}

/// The items of a list of reference cases, which must not be empty.
#[track_caller]
fn cases(list: &Value) -> &[Value] {
    let cases = list.as_array().unwrap();
    assert!(!cases.is_empty());
    cases
}

#[track_caller]
fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[track_caller]
fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[track_caller]
fn color(value: &Value) -> Color {
    parse_color(text(value)).unwrap()
}
