//! Looks values up in Material's own token file.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde_json::Value;
use sprezza::event::State;
use sprezza::prelude::*;
use sprezza::testing::Harness;

/// How tokens spell each of `ControlSize::ALL`.
pub const TOKEN_SIZES: [&str; 5] = ["xsmall", "small", "medium", "large", "xlarge"];

/// The states that a control has tokens for, each with its part of their names.
pub const TOKEN_STATES: [(&str, Option<State>); 4] = [
    ("", None),
    ("hover.", Some(State::Hovered)),
    ("focus.", Some(State::FocusVisible)),
    ("pressed.", Some(State::Pressed)),
];

static TOKENS: LazyLock<HashMap<String, Value>> = LazyLock::new(|| {
    let file = crate::data("md3-tokens");
    let sets = ["deprecatedComponents", "components", "system"]
        .into_iter()
        .flat_map(|part| file[part].as_object().unwrap());
    sets.flat_map(|(set, tokens)| {
        tokens.as_object().unwrap().iter().map(move |(key, value)| (format!("{set}.{key}"), value.clone()))
    })
    .collect()
});

#[track_caller]
fn follow(name: &str) -> &'static Value {
    let value = TOKENS.get(name).unwrap_or_else(|| panic!("there is no token {name}"));
    value.as_str().filter(|next| TOKENS.contains_key(*next)).map_or(value, follow)
}

/// The number that a token such as `md.comp.button.small.container.height` comes to.
#[track_caller]
pub fn token(name: &str) -> f64 {
    follow(name).as_f64().unwrap_or_else(|| panic!("{name} is not a number"))
}

/// The radius that a shape token gives a box whose shorter side is `side`.
#[track_caller]
pub fn token_radius(name: &str, side: f64) -> f64 {
    token(name).min(side / 2.0)
}

/// Checks the corners of an unselected toggle button called "Go" at rest, pressed and selected.
/// `set` starts its tokens' names, and `shape` is "round" or "square".
#[track_caller]
pub fn assert_toggle_corners(ui: &mut Harness, set: &str, shape: &str) {
    let height = token(&format!("{set}.container.height"));
    let has_radius = |ui: &mut Harness, key: &str| {
        ui.settle();
        let radius = ui.get(AccessRole::Button, "Go").shape().radii().top_left;
        assert_eq!(radius, token_radius(&format!("{set}.{key}"), height), "{set}.{key}");
    };
    has_radius(ui, &format!("container.shape.{shape}"));
    ui.get(AccessRole::Button, "Go").mouse_down();
    has_radius(ui, "pressed.container.shape");
    ui.mouse_up();
    has_radius(ui, &format!("selected.container.shape.{shape}"));
}

/// The colour that a token comes to under `theme`.
#[track_caller]
pub fn token_color(name: &str, theme: &Theme) -> Color {
    let role = follow(name).as_str().and_then(|role| role.strip_prefix("md.sys.color."));
    theme.get(
        role.and_then(|role| role.parse::<Role>().ok())
            .unwrap_or_else(|| panic!("{name} is not a colour role")),
    )
}
