//! Reads and writes the JSON that Material Theme Builder exports.

use std::collections::BTreeMap;

use peniko::Color;
use serde_json::{Value as Json, json};

use super::node::{Node, Result, Unknown, optional};
use super::{read, write};
use crate::color::{Sealed as _, to_hex};
use crate::imported::{Imported, Scheme};
use crate::material::{ColorGroup, Palette};
use crate::mode::Mode;
use crate::name::Name;
use crate::recipe::{Base, Recipe};
use crate::resolve;
use crate::theme::Theme;
use crate::tokens::{Role, Sealed as _};

/// The tones that Theme Builder lists for a palette.
const TONES: [u8; 18] = [0, 5, 10, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 95, 98, 99, 100];

pub(super) fn read(root: &Node) -> Result<Theme> {
    read::refuse_later_version(root)?;
    let [seed, core_colors, extended_colors, schemes, palettes, own] = root
        .fields(["seed", "coreColors", "extendedColors", "schemes", "palettes", "sprezza"], Unknown::Skip)?;
    let own = optional(own, read::theme)?;
    let colors = read_colors([core_colors, schemes, palettes], Unknown::Skip)?;
    let seed = optional(seed, Node::color)?.or_else(|| likely_seed(&colors)).ok_or_else(|| {
        root.problem("this is not a Material Theme Builder export: it has no \"seed\" and no primary colour")
    })?;
    // With no schemes, this was typed by someone who would expect the option to count.
    let mut options = read::OPTIONS.iter().filter(|&&key| key != "seed" && key != "version");
    if let (None, Some(option)) = (schemes, options.find_map(|key| root.get(key))) {
        return Err(option.problem("Theme Builder's JSON has no such key; write the theme as TOML"));
    }

    let (mut recipe, mode) = match &own {
        Some(own) => (own.recipe().clone(), own.mode()),
        None => (Recipe::new(Base::Material), Mode::Light),
    };
    // Unless the colours are just what Sprezza wrote, another tool or a person has had the last word.
    if own.is_none() || seed != recipe.seed || colors != exported(&recipe) {
        for role in colors.schemes.values().flat_map(BTreeMap::keys) {
            for overrides in recipe.mode_overrides.iter_mut().chain([&mut recipe.overrides]) {
                overrides.remove(&role.key());
            }
        }
        recipe.seed = seed.opaque();
        recipe.imported = colors;
    }
    if let Some(list) = extended_colors {
        recipe.groups = read_groups(list)?;
    }
    Ok(Theme::new(recipe, mode))
}

/// What to generate from, in a file that names no seed.
fn likely_seed(colors: &Imported) -> Option<Color> {
    let primary = || colors.schemes.values().find_map(|roles| roles.get(&Role::Primary));
    colors.core_colors.get(&Palette::Primary).or_else(primary).copied()
}

pub(super) fn read_colors(
    [core_colors, schemes, palettes]: [Option<&Node>; 3],
    unknown: Unknown,
) -> Result<Imported> {
    let roles = |scheme: &Node| scheme.map(unknown, Node::color);
    Ok(Imported {
        core_colors: optional(core_colors, |node| node.map(unknown, Node::color))?.unwrap_or_default(),
        schemes: optional(schemes, |node| node.map(unknown, roles))?.unwrap_or_default(),
        palettes: optional(palettes, |node| node.map(unknown, read_tones))?.unwrap_or_default(),
    })
}

fn read_tones(palette: &Node) -> Result<BTreeMap<u8, Color>> {
    let tone = |(key, node): &(String, Node)| match key.trim().parse() {
        Ok(tone @ 0..=100) => Ok((tone, node.color()?)),
        _ => Err(node.problem("a tone is a whole number from 0 to 100")),
    };
    palette.entries()?.iter().map(tone).collect()
}

fn read_groups(list: &Node) -> Result<BTreeMap<Name, ColorGroup>> {
    let mut groups = BTreeMap::new();
    for node in list.list()? {
        let [name, color, harmonized] = node.fields(["name", "color", "harmonized"], Unknown::Skip)?;
        let name = node.required(name, "name")?;
        if groups.insert(name.text()?.into(), read_group(node, [color, harmonized])?).is_some() {
            return Err(name.problem("another extended colour has this name"));
        }
    }
    Ok(groups)
}

pub(super) fn read_group(node: &Node, [color, harmonized]: [Option<&Node>; 2]) -> Result<ColorGroup> {
    Ok(ColorGroup {
        color: node.required(color, "color")?.color()?.opaque(),
        harmonized: optional(harmonized, Node::flag)?.unwrap_or_default(),
    })
}

pub(super) fn write(theme: &Theme) -> Json {
    let recipe = theme.recipe();
    let groups = recipe.groups.iter().map(|(name, group)| {
        json!({ "name": name.0, "color": to_hex(group.color), "description": "", "harmonized": group.harmonized })
    });
    let mut root = json!({
        "description": "TYPE: CUSTOM\nSprezza export",
        "seed": to_hex(recipe.seed),
        "coreColors": {},
        "extendedColors": Json::from_iter(groups),
    });
    for (key, colors) in write_colors(&exported(recipe), camel_case) {
        root[key] = colors;
    }
    root["sprezza"] = write::theme(theme);
    root
}

/// All the colours that an export of the recipe lists.
fn exported(recipe: &Recipe) -> Imported {
    let scheme = |&scheme: &Scheme| {
        let table = resolve::table(recipe, scheme.mode(), scheme.contrast());
        (scheme, Role::ALL.iter().map(|&role| (role, role.look_up(&table))).collect())
    };
    let palette = |&palette: &Palette| {
        let tones = recipe.palette(palette);
        (palette, TONES.iter().map(|&tone| (tone, tones.tone(tone))).collect())
    };
    let mut core_colors = recipe.imported.core_colors.clone();
    core_colors.entry(Palette::Primary).or_insert(recipe.seed);
    Imported {
        core_colors,
        schemes: Scheme::ALL.iter().map(scheme).collect(),
        palettes: Palette::ALL.iter().filter(|&&palette| palette != Palette::Error).map(palette).collect(),
    }
}

/// The tables that have anything in them. `spell` applies to the names that Theme Builder writes in
/// camel case.
pub(super) fn write_colors(
    colors: &Imported,
    spell: fn(&str) -> String,
) -> impl Iterator<Item = (String, Json)> {
    fn table<K>(colors: &BTreeMap<K, Color>, key: impl Fn(&K) -> String) -> Json {
        colors.iter().map(|(name, &color)| (key(name), to_hex(color))).collect()
    }

    let schemes =
        colors.schemes.iter().map(|(scheme, roles)| (scheme.name(), table(roles, |role| spell(role.name()))));
    let palettes =
        colors.palettes.iter().map(|(palette, tones)| (palette.name(), table(tones, u8::to_string)));
    let tables = [
        (spell("core-colors"), table(&colors.core_colors, |palette| spell(palette.name()))),
        (spell("schemes"), schemes.collect()),
        (spell("palettes"), palettes.collect()),
    ];
    tables.into_iter().filter(|(_, table)| *table != json!({}))
}

fn camel_case(kebab: &str) -> String {
    let mut words = kebab.split('-');
    let first = words.next().unwrap_or_default().to_owned();
    words.fold(first, |camel, word| camel + &word[..1].to_uppercase() + &word[1..])
}
