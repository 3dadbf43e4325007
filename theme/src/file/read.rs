//! Reads Sprezza's own form. Whatever this has once accepted must keep its meaning for ever.

use std::collections::BTreeMap;

use super::node::{Data, Node, Result, Unknown, optional};
use super::{VERSION, builder, values};
use crate::color::Sealed as _;
use crate::limit::Limit;
use crate::material::{ColorGroup, Contrast};
use crate::mode::Mode;
use crate::name::{Name, Named};
use crate::recipe::{Base, Overrides, Recipe};
use crate::theme::Theme;
use crate::tokens::{Key, Scale};
use crate::value::Kind;

/// The keys that only the top level has.
pub(super) const OPTIONS: &[&str] = &[
    "version",
    "base",
    "seed",
    "mode",
    "variant",
    "contrast",
    "neutral-surfaces",
    "motion",
    "font-family",
    "roundness",
    "density",
    "text-scale",
    "chroma",
    "color-group",
    "imported",
    "light",
    "dark",
];

pub(super) fn theme(root: &Node) -> Result<Theme> {
    // An editor that saves in place leaves the file empty for a moment. That is not a new theme.
    if root.entries()?.is_empty() {
        return Err(root.problem("the theme is empty; the shortest is seed = \"#006A6A\""));
    }
    refuse_later_version(root)?;
    if let Some(version) = root.get("version").filter(|node| version_number(node) != Some(VERSION)) {
        return Err(version.expected(format_args!("the number {VERSION}")));
    }
    root.indexed(&[OPTIONS, &token_tables()].concat(), Unknown::Refuse)?;

    let mut recipe = options(root)?;
    recipe.overrides = overrides(root, &recipe)?;
    for &mode in Mode::ALL {
        let Some(node) = root.get(mode.name()) else { continue };
        if let Data::Flag(_) = node.data {
            return Err(
                node.problem("expected a table of overrides; to choose the mode, write mode = \"dark\"")
            );
        }
        node.indexed(&token_tables(), Unknown::Refuse)?;
        recipe.mode_overrides[mode as usize] = overrides(node, &recipe)?;
    }
    Ok(Theme::new(recipe, optional(root.get("mode"), Node::choice)?.unwrap_or(Mode::Light)))
}

fn token_tables() -> Vec<&'static str> {
    [Scale::NAMES, &["custom"]].concat()
}

/// Comes before any other check, since a later version explains any key that is not known.
pub(super) fn refuse_later_version(root: &Node) -> Result<()> {
    match root.get("version").and_then(|node| Some((node, version_number(node)?))) {
        Some((node, later)) if later > VERSION => {
            Err(node
                .problem(format!("version {later} needs a newer Sprezza; this one reads version {VERSION}")))
        }
        _ => Ok(()),
    }
}

fn version_number(node: &Node) -> Option<f64> {
    if let Data::Number(number) = node.data { Some(number) } else { None }
}

fn options(root: &Node) -> Result<Recipe> {
    let default = Recipe::new(optional(root.get("base"), Node::choice)?.unwrap_or(Base::Material));
    let number = |key, limit| optional(root.get(key), |node| node.number(limit));
    Ok(Recipe {
        seed: optional(root.get("seed"), Node::color)?.unwrap_or(default.seed).opaque(),
        variant: optional(root.get("variant"), Node::choice)?.unwrap_or(default.variant),
        contrast: optional(root.get("contrast"), contrast)?.unwrap_or(default.contrast),
        neutral_surfaces: optional(root.get("neutral-surfaces"), Node::flag)?.unwrap_or_default(),
        motion: optional(root.get("motion"), Node::choice)?.unwrap_or(default.motion),
        font_family: optional(root.get("font-family"), values::font_family)?.unwrap_or(default.font_family),
        roundness: number("roundness", Limit::ROUNDNESS)?.unwrap_or(default.roundness),
        density: number("density", Limit::DENSITY)?.unwrap_or(default.density),
        text_scale: number("text-scale", Limit::TEXT_SCALE)?.unwrap_or(default.text_scale),
        chroma: optional(root.get("chroma"), |node| {
            node.map(Unknown::Refuse, |node| node.number(Limit::CHROMA))
        })?
        .unwrap_or_default(),
        groups: optional(root.get("color-group"), groups)?.unwrap_or_default(),
        imported: optional(root.get("imported"), |node| {
            builder::read_colors(
                node.fields(["core-colors", "schemes", "palettes"], Unknown::Refuse)?,
                Unknown::Refuse,
            )
        })?
        .unwrap_or_default(),
        ..default
    })
}

fn contrast(node: &Node) -> Result<f64> {
    match &node.data {
        Data::Text(text) if text.trim().parse::<f64>().is_err() => {
            let index = node.one_of(&["standard", "medium", "high"])?;
            Ok([Contrast::STANDARD, Contrast::MEDIUM, Contrast::HIGH][index])
        }
        _ => node.number(Limit::CONTRAST),
    }
}

fn groups(table: &Node) -> Result<BTreeMap<Name, ColorGroup>> {
    let group = |node: &Node| match node.data {
        Data::Table(_) => builder::read_group(node, node.fields(["color", "harmonized"], Unknown::Refuse)?),
        _ => Ok(ColorGroup { color: node.color()?.opaque(), harmonized: false }),
    };
    table.entries()?.iter().map(|(name, node)| Ok((name.as_str().into(), group(node)?))).collect()
}

/// The tokens in the tables under `parent`.
fn overrides(parent: &Node, recipe: &Recipe) -> Result<Overrides> {
    let mut overrides = Overrides::new();
    let mut set = |key: Key, kind, node: &Node| {
        let value = values::read(node, &key, kind, recipe)?;
        match overrides.insert(key, value) {
            Some(earlier) => Err(node.problem(format!("this name is already a custom {}", earlier.kind()))),
            None => Ok(()),
        }
    };
    for (&scale, &name) in Scale::VALUES.iter().zip(Scale::NAMES) {
        let Some(table) = parent.get(name) else { continue };
        for (index, node) in table.indexed(scale.token_names(), Unknown::Refuse)? {
            set(Key::BuiltIn(scale, index), scale.kind(), node)?;
        }
    }
    if let Some(custom) = parent.get("custom") {
        for (kind, table) in custom.map::<Kind, _>(Unknown::Refuse, Ok)? {
            for (name, node) in table.entries()? {
                set(Key::Custom(name.as_str().into()), kind, node)?;
            }
        }
    }
    Ok(overrides)
}
