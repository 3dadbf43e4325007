//! The choices that Material 3 leaves to a theme.

use material_colors::dynamic_color::Variant as Upstream;

use crate::name::named_enum;

named_enum! {
    /// How the palettes are derived from the seed.
    #[derive(Default)]
    pub enum Variant {
        /// Calm colours around the seed's hue.
        #[default]
        TonalSpot = "tonal-spot",
        /// Nearly grey.
        Neutral = "neutral",
        /// The seed's hue at its most colourful.
        Vibrant = "vibrant",
        /// Hues turned well away from the seed's.
        Expressive = "expressive",
        /// Keeps the seed as the primary container, with its complement as tertiary.
        Fidelity = "fidelity",
        /// Keeps the seed as the primary container, with a neighbouring hue as tertiary.
        Content = "content",
        /// Only greys, apart from the error colours.
        Monochrome = "monochrome",
        /// Colourful accents on grey surfaces.
        Rainbow = "rainbow",
        /// Accents turned 50° from the seed, on surfaces tinted with it.
        FruitSalad = "fruit-salad",
    }
}

impl Variant {
    pub(super) fn upstream(self) -> Upstream {
        match self {
            Self::TonalSpot => Upstream::TonalSpot,
            Self::Neutral => Upstream::Neutral,
            Self::Vibrant => Upstream::Vibrant,
            Self::Expressive => Upstream::Expressive,
            Self::Fidelity => Upstream::Fidelity,
            Self::Content => Upstream::Content,
            Self::Monochrome => Upstream::Monochrome,
            Self::Rainbow => Upstream::Rainbow,
            Self::FruitSalad => Upstream::FruitSalad,
        }
    }
}

named_enum! {
    /// A set of springs for the [`Motion`](crate::Motion) tokens.
    #[derive(Default)]
    pub enum MotionScheme {
        /// Brisk, with hardly any bounce.
        Standard = "standard",
        /// Softer, with a bounce that shows.
        #[default]
        Expressive = "expressive",
    }
}

/// Material's named levels for [`Theme::contrast`](crate::Theme::contrast).
#[derive(Debug)]
#[non_exhaustive]
pub struct Contrast;

impl Contrast {
    /// The default.
    pub const STANDARD: f64 = 0.0;
    /// Containers stand out from the surface by at least 3 to 1.
    pub const MEDIUM: f64 = 0.5;
    /// The most contrast that a scheme can have.
    pub const HIGH: f64 = 1.0;
}
