//! Making, reading, writing and comparing colours.

use std::fmt;

use peniko::Color;
use peniko::color::{Rgba8, Srgb};

use crate::name::quoted;

/// The opaque colour `0xRRGGBB`. The top byte is ignored.
pub const fn rgb(hex: u32) -> Color {
    let [_, red, green, blue] = hex.to_be_bytes();
    Color::from_rgb8(red, green, blue)
}

/// A [`Color`], or a `0xRRGGBB` literal that stands for one.
pub trait IntoColor: Sealed {}

impl IntoColor for Color {}
impl IntoColor for u32 {}

pub trait Sealed {
    /// Colours are generated from hue, chroma and tone alone, so alpha is dropped.
    fn opaque(self) -> Color;
}

impl Sealed for Color {
    fn opaque(self) -> Color {
        rounded(self.with_alpha(1.0))
    }
}

impl Sealed for u32 {
    fn opaque(self) -> Color {
        rgb(self)
    }
}

/// The nearest colour with eight bits a channel, which is what a theme file can hold.
pub(crate) fn rounded(color: Color) -> Color {
    color.to_rgba8().into()
}

/// Reads a colour as CSS writes it, in any letter case, and rounds it to eight bits a channel.
///
/// The `#` before hex digits is optional. With eight digits, alpha comes last.
///
/// ```
/// use sprezza_theme::{parse_color, rgb};
///
/// for text in ["#F00", "ff0000", "#FF0000FF", "rgb(255, 0, 0)", "hsl(0 100% 50%)", "Red"] {
///     assert_eq!(parse_color(text), Ok(rgb(0xFF0000)));
/// }
/// assert!(parse_color("#12345").is_err());
/// ```
pub fn parse_color(text: &str) -> Result<Color, ParseColorError> {
    let text = text.trim();
    let bare_hex = text.bytes().all(|byte| byte.is_ascii_hexdigit());
    let css = if bare_hex { format!("#{text}") } else { text.to_owned() };
    match peniko::color::parse_color(&css) {
        Ok(color) => Ok(rounded(color.to_alpha_color::<Srgb>())),
        Err(_) => Err(ParseColorError { quoted: quoted(text) }),
    }
}

/// The error from [`parse_color`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseColorError {
    quoted: String,
}

impl fmt::Display for ParseColorError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is not a colour; use #rgb, #rrggbb, #rrggbbaa, rgb(), hsl() or a CSS name", self.quoted)
    }
}

impl std::error::Error for ParseColorError {}

/// Writes `#RRGGBB`, or `#RRGGBBAA` for a colour that is not opaque.
pub fn to_hex(color: Color) -> String {
    match color.to_rgba8() {
        Rgba8 { r, g, b, a: u8::MAX } => format!("#{r:02X}{g:02X}{b:02X}"),
        Rgba8 { r, g, b, a } => format!("#{r:02X}{g:02X}{b:02X}{a:02X}"),
    }
}

/// The WCAG 2 contrast ratio of two colours, from 1 to 21. Alpha is ignored.
///
/// Body text needs 4.5; large text and the outlines of controls need 3.
pub fn contrast_ratio(a: Color, b: Color) -> f64 {
    let (a, b) = (luminance(a), luminance(b));
    (a.max(b) + 0.05) / (a.min(b) + 0.05)
}

fn luminance(color: Color) -> f64 {
    let linear = |channel: u8| match f64::from(channel) / 255.0 {
        dim @ ..=0.04045 => dim / 12.92,
        bright => ((bright + 0.055) / 1.055).powf(2.4),
    };
    let Rgba8 { r, g, b, .. } = color.to_rgba8();
    0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b)
}
