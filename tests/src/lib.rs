//! What Sprezza's tests share: reference data, Material's tokens, contact sheets and a seeded
//! source of chance.

mod chance;
mod pictures;
mod tokens;
mod views;

use std::path::{Path, PathBuf};

pub use chance::Chance;
pub use pictures::{assert_color, assert_partial_equals_full, contact_sheet, film};
pub use tokens::{token, token_color, token_radius};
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

/// Compiles and runs the examples of the README and the manual.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($name:ident $path:literal)*) => {$(
            #[doc = include_str!(concat!("../../", $path))]
            mod $name {}
        )*};
    }

    pages! {
        readme "README.md"
        apps "docs/apps.md"
        gestures "docs/gestures.md"
        icons "docs/icons.md"
        inspector "docs/inspector.md"
        input "docs/input.md"
        layout "docs/layout.md"
        motion "docs/motion.md"
        overlays "docs/overlays.md"
        scrolling "docs/scrolling.md"
        state "docs/state.md"
        styling "docs/styling.md"
        testing "docs/testing.md"
        text "docs/text.md"
        theme_files "docs/theme-files.md"
        vector "docs/vector.md"
        widgets "docs/widgets.md"
    }
}
