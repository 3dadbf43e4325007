//! Everything that was said about a theme, from which its values are worked out.

use std::collections::BTreeMap;
use std::rc::Rc;

use peniko::Color;

use crate::color::rgb;
use crate::imported::Imported;
use crate::material::{ColorGroup, Contrast, MotionScheme, Palette, Sources, TonalPalette, Variant};
use crate::name::{Name, named_enum};
use crate::tokens::Key;
use crate::value::{DEFAULT_FAMILY, Value};

named_enum! {
    /// Where the values of the built-in tokens come from.
    pub(crate) enum Base {
        Material = "material",
        Plain = "plain",
    }
}

pub(crate) type Overrides = BTreeMap<Key, Value>;

/// Every number in here is within its [`Limit`](crate::limit::Limit), so a recipe equals itself.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Recipe {
    pub(crate) base: Base,
    pub(crate) seed: Color,
    pub(crate) variant: Variant,
    pub(crate) contrast: f64,
    pub(crate) neutral_surfaces: bool,
    pub(crate) chroma: BTreeMap<Palette, f64>,
    /// Wins over what the seed would generate.
    pub(crate) imported: Imported,
    pub(crate) groups: BTreeMap<Name, ColorGroup>,
    pub(crate) motion: MotionScheme,
    pub(crate) font_family: Rc<str>,
    pub(crate) roundness: f64,
    pub(crate) density: f64,
    pub(crate) text_scale: f64,
    pub(crate) overrides: Overrides,
    /// Indexed by [`Mode`](crate::mode::Mode). These win over `overrides`.
    pub(crate) mode_overrides: [Overrides; 2],
}

impl Recipe {
    pub(crate) fn new(base: Base) -> Self {
        Self {
            base,
            seed: rgb(0x6750A4),
            variant: Variant::default(),
            contrast: Contrast::STANDARD,
            neutral_surfaces: false,
            chroma: BTreeMap::new(),
            imported: Imported::default(),
            groups: BTreeMap::new(),
            motion: if base == Base::Plain { MotionScheme::Standard } else { MotionScheme::Expressive },
            font_family: DEFAULT_FAMILY.into(),
            roundness: 1.0,
            density: 0.0,
            text_scale: 1.0,
            overrides: Overrides::new(),
            mode_overrides: Default::default(),
        }
    }

    pub(crate) fn sources(&self) -> Sources<'_> {
        Sources {
            seed: self.seed,
            variant: self.variant,
            neutral_surfaces: self.neutral_surfaces,
            chroma: &self.chroma,
            core_colors: &self.imported.core_colors,
        }
    }

    pub(crate) fn palette(&self, palette: Palette) -> TonalPalette {
        let imported = self.imported.palettes.get(&palette).cloned().unwrap_or_default();
        TonalPalette::of(&self.sources(), palette, imported)
    }
}
