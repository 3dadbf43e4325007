//! How each kind of token value is spelled in a file.

use std::rc::Rc;
use std::time::Duration;

use serde_json::{Value as Json, json};

use super::node::{Data, Node, Result, Unknown, optional};
use crate::color::to_hex;
use crate::limit::Limit;
use crate::name;
use crate::recipe::Recipe;
use crate::resolve::default_font;
use crate::tokens::{Font, Key, Scale};
use crate::value::{Kind, Radius, SpringToken, TextStyle, Value, tidy_family};

const NANOS_PER_MS: f64 = 1e6;

pub(super) fn read(node: &Node, key: &Key, kind: Kind, recipe: &Recipe) -> Result<Value> {
    Ok(match kind {
        Kind::Color => node.color()?.into(),
        Kind::Number => node.number(key.limit())?.into(),
        Kind::Corner => radius(node)?.into(),
        Kind::Font => {
            let font =
                if let Key::BuiltIn(Scale::Font, index) = *key { Some(Font::ALL[index]) } else { None };
            text_style(node, default_font(recipe, font))?.into()
        }
        Kind::Time => {
            Duration::from_nanos((node.number(Limit::MILLISECONDS)? * NANOS_PER_MS).round() as u64).into()
        }
        Kind::Ease => bezier(node)?.into(),
        Kind::Spring => spring(node)?.into(),
    })
}

fn radius(node: &Node) -> Result<Radius> {
    match &node.data {
        Data::Text(text) if name::same(text, "full") => Ok(Radius::Full),
        Data::Number(_) => node.number(Limit::LENGTH).map(Radius::Px),
        _ => Err(node.expected("a number or \"full\"")),
    }
}

pub(super) fn font_family(node: &Node) -> Result<Rc<str>> {
    tidy_family(node.text()?).ok_or_else(|| node.expected("the name of a font family"))
}

fn text_style(node: &Node, default: TextStyle) -> Result<TextStyle> {
    let [family, size, line_height, tracking, weight, italic] =
        node.fields(["family", "size", "line-height", "tracking", "weight", "italic"], Unknown::Refuse)?;
    let number = |field, limit| optional(field, |node| node.number(limit));
    let size = number(size, Limit::FONT_SIZE)?.unwrap_or(default.size);
    // A new size on the old line height would make lines collide.
    let in_proportion = Limit::LINE_HEIGHT.clamp(default.line_height * size / default.size);
    Ok(TextStyle {
        family: optional(family, font_family)?.unwrap_or(default.family),
        size,
        line_height: number(line_height, Limit::LINE_HEIGHT)?.unwrap_or(in_proportion),
        tracking: number(tracking, Limit::TRACKING)?.unwrap_or(default.tracking),
        weight: number(weight, Limit::WEIGHT)?.map_or(default.weight, |weight| weight.round() as u16),
        italic: optional(italic, Node::flag)?.unwrap_or(default.italic),
    })
}

fn bezier(node: &Node) -> Result<[f64; 4]> {
    let Ok(items @ [_, _, _, _]) = node.list() else { return Err(node.expected("[x1, y1, x2, y2]")) };
    let point = |index: usize| items[index].number(Limit::BEZIER[index]);
    Ok([point(0)?, point(1)?, point(2)?, point(3)?])
}

fn spring(node: &Node) -> Result<SpringToken> {
    let [damping_ratio, stiffness] = node.fields(["damping-ratio", "stiffness"], Unknown::Refuse)?;
    Ok(SpringToken {
        damping_ratio: node.required(damping_ratio, "damping-ratio")?.number(Limit::DAMPING_RATIO)?,
        stiffness: node.required(stiffness, "stiffness")?.number(Limit::STIFFNESS)?,
    })
}

pub(super) fn write(value: &Value) -> Json {
    match value {
        Value::Color(color) => to_hex(*color).into(),
        Value::Number(value) | Value::Corner(Radius::Px(value)) => number(*value),
        Value::Corner(Radius::Full) => "full".into(),
        Value::Font(style) => json!({
            "family": &*style.family,
            "size": number(style.size),
            "line-height": number(style.line_height),
            "tracking": number(style.tracking),
            "weight": style.weight,
            "italic": style.italic,
        }),
        Value::Time(time) => number(time.as_nanos() as f64 / NANOS_PER_MS),
        Value::Ease(points) => points.iter().copied().map(number).collect(),
        Value::Spring(spring) => {
            json!({ "damping-ratio": number(spring.damping_ratio), "stiffness": number(spring.stiffness) })
        }
    }
}

/// A whole number is written with no `.0`.
pub(super) fn number(number: f64) -> Json {
    if number.fract() == 0.0 { (number as i64).into() } else { number.into() }
}
