//! Works out the value of every token in one mode, from a recipe.

use std::collections::BTreeMap;

use crate::imported::Scheme;
use crate::material::{self, scales};
use crate::mode::Mode;
use crate::name::Named;
use crate::plain;
use crate::recipe::{Base, Recipe};
use crate::tokens::{Font, Key, Level, Scale, Table};
use crate::value::{TextStyle, Value};

pub(crate) fn table(recipe: &Recipe, mode: Mode, contrast: f64) -> Table {
    let mut built_in: [_; _] =
        std::array::from_fn(|scale| defaults(recipe, Scale::VALUES[scale], mode, contrast));
    let groups = recipe.groups.iter().flat_map(|(name, group)| group.tokens(&name.0, recipe.seed, mode));
    let mut custom: BTreeMap<_, _> = groups.map(|(name, color)| (name, color.into())).collect();

    for (&role, &color) in recipe.imported.schemes.get(&Scheme::nearest(mode, contrast)).into_iter().flatten()
    {
        built_in[Scale::Role as usize][role as usize] = color.into();
    }
    for (key, value) in recipe.overrides.iter().chain(&recipe.mode_overrides[mode as usize]) {
        match key {
            Key::BuiltIn(scale, index) => built_in[*scale as usize][*index] = value.clone(),
            Key::Custom(name) => _ = custom.insert(name.clone(), value.clone()),
        }
    }
    // Last of all, because someone who needs larger text needs all of it larger.
    for value in built_in[Scale::Font as usize].iter_mut().chain(custom.values_mut()) {
        if let Value::Font(style) = value {
            style.scale(recipe.text_scale);
        }
    }
    Table::new(built_in, custom)
}

fn defaults(recipe: &Recipe, scale: Scale, mode: Mode, contrast: f64) -> Vec<Value> {
    fn each<T: Named, V: Into<Value>>(value: impl Fn(T) -> V) -> Vec<Value> {
        T::VALUES.iter().map(|&token| value(token).into()).collect()
    }

    match (scale, recipe.base) {
        (Scale::Role, Base::Material) => {
            material::colors(&recipe.sources(), mode, contrast).into_iter().map(Value::Color).collect()
        }
        (Scale::Role, Base::Plain) => plain::colors(mode).into_iter().map(Value::Color).collect(),
        (Scale::Font, _) => each(|font| default_font(recipe, Some(font))),
        (Scale::Corner, Base::Material) => each(|corner| scales::corner(corner, recipe.roundness)),
        (Scale::Corner, Base::Plain) => each(|corner| scales::corner(corner, 0.0)),
        (Scale::Space, _) => each(scales::space),
        (Scale::Level, Base::Material) => each(scales::level),
        (Scale::Level, Base::Plain) => each(|_: Level| 0.0),
        (Scale::Opacity, _) => each(scales::opacity),
        (Scale::Time, _) => each(scales::time),
        (Scale::Ease, _) => each(scales::ease),
        (Scale::Motion, _) => each(|motion| scales::spring(motion, recipe.motion)),
    }
}

/// A text style before overrides and scaling. `None` stands for a custom one.
pub(crate) fn default_font(recipe: &Recipe, font: Option<Font>) -> TextStyle {
    match (font, recipe.base) {
        (Some(font), Base::Material) => scales::font(font, &recipe.font_family),
        _ => TextStyle { family: recipe.font_family.clone(), ..TextStyle::default() },
    }
}
