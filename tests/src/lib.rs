//! What Sprezza's tests share: reference data, Material's tokens, contact sheets and a seeded
//! source of chance.

mod animation;
mod chance;
mod fingers;
pub mod hostile;
mod logged;
pub mod manual;
pub mod monkey;
mod pictures;
pub mod random_app;
pub mod remount;
mod tokens;
mod views;

use std::path::{Path, PathBuf};

pub use animation::save_animation;
pub use chance::Chance;
pub use fingers::{fling, move_finger, slide, stroke};
pub use logged::logged;
pub use pictures::{assert_color, assert_partial_equals_full, contact_sheet, film};
pub use tokens::{TOKEN_SIZES, TOKEN_STATES, assert_toggle_corners, token, token_color, token_radius};
pub use views::{Log, Named, block};

/// A path under `tests/`.
pub fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// The contents of `tests/data/NAME.json`.
pub fn data(name: &str) -> serde_json::Value {
    let text =
        std::fs::read_to_string(path(&format!("data/{name}.json"))).expect("the data file is readable");
    serde_json::from_str(&text).expect("the data file is JSON")
}

/// Checks that two numbers are within `tolerance` of each other.
#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}
