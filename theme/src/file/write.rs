//! Writes Sprezza's own form, as a tree that serves for both TOML and JSON.

use serde_json::{Value as Json, json};

use super::values::{self, number};
use super::{VERSION, builder};
use crate::color::to_hex;
use crate::mode::Mode;
use crate::name::Named;
use crate::recipe::{Base, Overrides, Recipe};
use crate::theme::Theme;
use crate::tokens::{Key, Scale};

pub(super) fn theme(theme: &Theme) -> Json {
    let recipe = theme.recipe();
    let mut root = json!({ "version": number(VERSION) });
    if recipe.base != Base::Material {
        root["base"] = recipe.base.name().into();
    }
    root["seed"] = to_hex(recipe.seed).into();

    let defaults = options(&Recipe::new(recipe.base), Mode::Light);
    for ((key, value), (_, default)) in options(recipe, theme.mode()).into_iter().zip(defaults) {
        if value != default {
            root[key] = value;
        }
    }
    for (palette, &chroma) in &recipe.chroma {
        root["chroma"][palette.name()] = number(chroma);
    }
    for (name, group) in &recipe.groups {
        root["color-group"][&*name.0] =
            json!({ "color": to_hex(group.color), "harmonized": group.harmonized });
    }
    overrides(&mut root, &recipe.overrides);
    for (mode, tokens) in
        Mode::ALL.iter().zip(&recipe.mode_overrides).filter(|(_, tokens)| !tokens.is_empty())
    {
        overrides(&mut root[mode.name()], tokens);
    }
    for (key, colors) in builder::write_colors(&recipe.imported, str::to_owned) {
        root["imported"][key] = colors;
    }
    root
}

fn options(recipe: &Recipe, mode: Mode) -> [(&'static str, Json); 9] {
    [
        ("mode", mode.name().into()),
        ("variant", recipe.variant.name().into()),
        ("contrast", number(recipe.contrast)),
        ("neutral-surfaces", recipe.neutral_surfaces.into()),
        ("motion", recipe.motion.name().into()),
        ("font-family", (*recipe.font_family).into()),
        ("roundness", number(recipe.roundness)),
        ("density", number(recipe.density)),
        ("text-scale", number(recipe.text_scale)),
    ]
}

fn overrides(parent: &mut Json, overrides: &Overrides) {
    for (key, value) in overrides {
        let slot = match key {
            Key::BuiltIn(scale, index) => {
                &mut parent[Scale::NAMES[*scale as usize]][scale.token_names()[*index]]
            }
            Key::Custom(name) => &mut parent["custom"][value.kind().name()][&*name.0],
        };
        *slot = values::write(value);
    }
}
