//! The colours of a Theme Builder export, kept as the file gave them.
//!
//! They cannot be generated again from the seed: people edit exports, and Theme Builder's rules
//! have changed over the years.

use std::collections::BTreeMap;

use peniko::Color;

use crate::material::{Contrast, Palette};
use crate::mode::Mode;
use crate::name::named_enum;
use crate::tokens::Role;

/// Whatever is missing from here is generated.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Imported {
    pub(crate) core_colors: BTreeMap<Palette, Color>,
    pub(crate) schemes: BTreeMap<Scheme, BTreeMap<Role, Color>>,
    /// Colours by tone.
    pub(crate) palettes: BTreeMap<Palette, BTreeMap<u8, Color>>,
}

named_enum! {
    /// One mode at one of Material's contrast levels.
    pub(crate) enum Scheme {
        Light = "light",
        LightMedium = "light-medium-contrast",
        LightHigh = "light-high-contrast",
        Dark = "dark",
        DarkMedium = "dark-medium-contrast",
        DarkHigh = "dark-high-contrast",
    }
}

impl Scheme {
    pub(crate) fn nearest(mode: Mode, contrast: f64) -> Self {
        match (mode, contrast) {
            (Mode::Light, ..0.25) => Self::Light,
            (Mode::Light, ..0.75) => Self::LightMedium,
            (Mode::Light, _) => Self::LightHigh,
            (Mode::Dark, ..0.25) => Self::Dark,
            (Mode::Dark, ..0.75) => Self::DarkMedium,
            (Mode::Dark, _) => Self::DarkHigh,
        }
    }

    pub(crate) fn mode(self) -> Mode {
        if self < Self::Dark { Mode::Light } else { Mode::Dark }
    }

    pub(crate) fn contrast(self) -> f64 {
        match self {
            Self::Light | Self::Dark => Contrast::STANDARD,
            Self::LightMedium | Self::DarkMedium => Contrast::MEDIUM,
            Self::LightHigh | Self::DarkHigh => Contrast::HIGH,
        }
    }
}
