//! Tonal palettes, and the custom colours that are drawn from them.

use std::collections::BTreeMap;

use material_colors::hct::Hct;
use peniko::Color;

use super::{Sources, argb, color, corrections, scheme};
use crate::mode::Mode;
use crate::name::{Name, named_enum};

named_enum! {
    /// One of the palettes that a theme draws its roles from.
    pub enum Palette {
        Primary = "primary",
        Secondary = "secondary",
        Tertiary = "tertiary",
        /// Surfaces and the text on them.
        Neutral = "neutral",
        /// Outlines and quieter text.
        NeutralVariant = "neutral-variant",
        Error = "error",
    }
}

impl Palette {
    pub(super) fn is_neutral(self) -> bool {
        matches!(self, Self::Neutral | Self::NeutralVariant)
    }
}

/// One hue and chroma at every lightness.
///
/// ```
/// use sprezza_theme::{TonalPalette, rgb};
///
/// let teal = TonalPalette::from_color(rgb(0x006A6A));
/// assert_eq!(teal.tone(90), rgb(0xA0F0F0));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct TonalPalette {
    hue: f64,
    chroma: f64,
    imported: BTreeMap<u8, Color>,
}

impl TonalPalette {
    /// The palette with the hue and chroma of `color`.
    pub fn from_color(color: Color) -> Self {
        let [hue, chroma, _] = hct(color);
        Self { hue, chroma, imported: BTreeMap::new() }
    }

    pub(crate) fn of(sources: &Sources<'_>, palette: Palette, imported: BTreeMap<u8, Color>) -> Self {
        let generated = scheme::palette_of(sources, palette);
        Self { hue: generated.hue(), chroma: generated.chroma(), imported }
    }

    /// The colour at a lightness from 0, black, to 100 or more, white.
    pub fn tone(&self, tone: u8) -> Color {
        let tone = tone.min(100);
        self.imported
            .get(&tone)
            .copied()
            .unwrap_or_else(|| corrections::color_at(self.hue, self.chroma, tone.into()))
    }
}

/// The `[hue, chroma, tone]` of a colour in HCT, the colour space that Material generates in.
///
/// Hue is in degrees, chroma starts at 0 for grey, and tone runs from 0 to 100.
pub fn hct(color: Color) -> [f64; 3] {
    let hct = Hct::new(argb(color));
    [hct.get_hue(), hct.get_chroma(), corrections::tone_of(hct)]
}

/// Turns the hue of `design` up to 15° toward that of `seed`, so that the two sit well together.
pub fn harmonize(design: Color, seed: Color) -> Color {
    color(material_colors::blend::harmonize(argb(design), argb(seed)))
}

/// A colour that stands for four custom tokens.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ColorGroup {
    pub(crate) color: Color,
    pub(crate) harmonized: bool,
}

impl ColorGroup {
    /// Material raises the chroma of a custom colour to this, so that its container is not grey.
    const MIN_CHROMA: f64 = 48.0;

    pub(crate) fn tokens(
        self,
        name: &str,
        seed: Color,
        mode: Mode,
    ) -> impl Iterator<Item = (Name, Color)> + use<> {
        let [hue, chroma, _] = hct(if self.harmonized { harmonize(self.color, seed) } else { self.color });
        let names = [
            name.to_owned(),
            format!("on-{name}"),
            format!("{name}-container"),
            format!("on-{name}-container"),
        ];
        let tones = match mode {
            Mode::Light => [40.0, 100.0, 90.0, 10.0],
            Mode::Dark => [80.0, 20.0, 30.0, 90.0],
        };
        let colors = tones.map(|tone| corrections::color_at(hue, chroma.max(Self::MIN_CHROMA), tone));
        names.into_iter().map(|name| Name(name.into())).zip(colors)
    }
}
