//! Numbers, read as the values that they stand for.

use std::any::type_name;
use std::fmt;

use kurbo::{Point, Size, Vec2};
use peniko::Color;
use sprezza_theme::{Radius, to_hex};

use crate::motion::Animatable;
use crate::style::{Fill, Length};

/// A value with more numbers than this, such as a path, is only named.
const MAX_LISTED: usize = 6;

/// A value of an animation. It prints as what it is: `0.5`, `#6750A4`, `48 px`, `(12, 30)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    text: String,
    number: Option<f64>,
}

impl Reading {
    /// `numbers` are those of a value of the type with this name.
    pub(super) fn new(of: &str, numbers: &[f64]) -> Self {
        let is_paint = of == type_name::<Color>() || of == type_name::<Fill>();
        let text = match *numbers {
            [_, _, _, _] if is_paint => to_hex(Color::from_numbers(numbers)),
            [_, _, _, _, ..] if is_paint => {
                format!("gradient around {}", to_hex(Color::from_numbers(numbers)))
            }
            [px, share, natural, kind] if of == type_name::<Length>() => {
                let name = format!("{:?}", Length::from_numbers(&[0.0, 0.0, natural, kind]));
                blend(px, &[(share, ""), (natural, &name.to_lowercase())])
            }
            [px, full] if of == type_name::<Radius>() => blend(px, &[(full, "full")]),
            [_] if of == type_name::<bool>() => bool::from_numbers(numbers).to_string(),
            [width, height] if of == type_name::<Size>() => format!("{} × {}", round(width), round(height)),
            [number] => return Self { text: round(number), number: Some(number) },
            _ if numbers.len() > MAX_LISTED => format!("{} of {} numbers", short_name(of), numbers.len()),
            _ => {
                let is_plain =
                    of.starts_with('[') || [type_name::<Point>(), type_name::<Vec2>()].contains(&of);
                let list: Vec<_> = numbers.iter().copied().map(round).collect();
                format!("{}({})", if is_plain { "" } else { short_name(of) }, list.join(", "))
            }
        };
        Self { text, number: None }
    }

    /// The value, unrounded, if it is a plain number.
    pub fn number(&self) -> Option<f64> {
        self.number
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

/// A length on its way from one kind to another is some pixels, and a share of each named thing.
fn blend(px: f64, shares: &[(f64, &str)]) -> String {
    let share = |(share, name): &(f64, &str)| match *share {
        0.0 => None,
        1.0 if !name.is_empty() => Some((*name).to_owned()),
        _ => Some(format!("{} {name}", percent(*share)).trim_end().to_owned()),
    };
    let mut terms: Vec<_> = shares.iter().filter_map(share).collect();
    if px != 0.0 || terms.is_empty() {
        terms.insert(0, format!("{} px", round(px)));
    }
    terms.join(" + ")
}

/// To three decimals, with no trailing zeros.
pub(super) fn round(number: f64) -> String {
    if number.abs() >= 1e12 {
        return format!("{number:.3e}");
    }
    // Adding zero turns -0 into 0.
    ((number * 1000.0).round() / 1000.0 + 0.0).to_string()
}

pub(super) fn percent(share: f64) -> String {
    format!("{}%", round((share * 100.0).round()))
}

pub(super) fn millis(seconds: f64) -> String {
    format!("{} ms", round((seconds * 1000.0).round()))
}

/// A type's name without its path and its parameters.
pub(super) fn short_name(type_name: &str) -> &str {
    let path = type_name.split('<').next().unwrap_or_default();
    path.rsplit("::").next().unwrap_or_default()
}
