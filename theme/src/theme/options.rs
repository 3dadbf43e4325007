//! The options of a [`Theme`], and their getters.

use peniko::Color;

use super::Theme;
use crate::color::IntoColor;
use crate::imported::Imported;
use crate::limit::Limit;
use crate::material::{MotionScheme, Palette, TonalPalette, Variant};
use crate::mode::Mode;
use crate::recipe::Recipe;
use crate::value::{DEFAULT_FAMILY, tidy_family};

/// # Options
///
/// A theme from a Theme Builder file keeps that file's colours until its seed, variant, chroma or
/// neutral surfaces change. From then on its colours are generated.
impl Theme {
    /// Chooses the dark or the light mode. Both stay in the theme, so switching back is free.
    #[must_use]
    pub fn dark(mut self, dark: bool) -> Self {
        self.mode = if dark { Mode::Dark } else { Mode::Light };
        self
    }

    /// Sets the colour that the palettes are derived from. Its alpha is ignored.
    #[must_use]
    pub fn seed(self, seed: impl IntoColor) -> Self {
        self.repaint(|recipe| recipe.seed = seed.opaque())
    }

    /// Sets how the palettes are derived from the seed.
    #[must_use]
    pub fn variant(self, variant: Variant) -> Self {
        self.repaint(|recipe| recipe.variant = variant)
    }

    /// Takes the tint out of surfaces, outlines and the text on them, and keeps the accents.
    #[must_use]
    pub fn neutral_surfaces(self, neutral: bool) -> Self {
        self.repaint(|recipe| recipe.neutral_surfaces = neutral)
    }

    /// Sets how colourful one palette is, from 0 to 200, and keeps its hue. NaN counts as 0.
    ///
    /// [`Variant::TonalSpot`] gives the primary palette 36. This wins over
    /// [`neutral_surfaces`](Self::neutral_surfaces).
    #[must_use]
    pub fn chroma(self, palette: Palette, chroma: f64) -> Self {
        self.repaint(|recipe| _ = recipe.chroma.insert(palette, Limit::CHROMA.clamp(chroma)))
    }

    /// Sets the contrast, from -1 to 1. NaN counts as 0. [`Contrast`](crate::Contrast) names the
    /// usual levels.
    #[must_use]
    pub fn contrast(self, level: f64) -> Self {
        self.edit(|recipe| recipe.contrast = Limit::CONTRAST.clamp(level))
    }

    /// Chooses the springs behind the [`Motion`](crate::Motion) tokens.
    #[must_use]
    pub fn motion(self, scheme: MotionScheme) -> Self {
        self.edit(|recipe| recipe.motion = scheme)
    }

    /// Sets the family of every [`Font`](crate::Font) that is not overridden.
    ///
    /// A blank name gives the default, Roboto. Only the first 256 bytes are kept.
    #[must_use]
    pub fn font_family(self, family: &str) -> Self {
        self.edit(|recipe| recipe.font_family = tidy_family(family).unwrap_or_else(|| DEFAULT_FAMILY.into()))
    }

    /// Multiplies every [`Corner`](crate::Corner) but `Full`: 0 is sharp and 2 doubles.
    ///
    /// The factor is clamped to 0..=100, and NaN counts as 1.
    #[must_use]
    pub fn roundness(self, factor: f64) -> Self {
        self.edit(|recipe| recipe.roundness = Limit::ROUNDNESS.clamp(factor))
    }

    /// Sets the density, from -3 to 1. NaN counts as 0, the default.
    ///
    /// Each step adds 4 px to the height of a control. Components apply it; no token changes.
    #[must_use]
    pub fn density(self, steps: f64) -> Self {
        self.edit(|recipe| recipe.density = Limit::DENSITY.clamp(steps))
    }

    /// Multiplies the size, line height and tracking of all text, custom and overridden styles too.
    /// Icons grow with it, up to twice their size.
    ///
    /// The factor is clamped to 0.5..=4, and NaN counts as 1.
    #[must_use]
    pub fn text_scale(self, factor: f64) -> Self {
        self.edit(|recipe| recipe.text_scale = Limit::TEXT_SCALE.clamp(factor))
    }

    /// Sets an option that the palettes depend on. Imported colours would hide a change, so they go.
    fn repaint(self, change: impl FnOnce(&mut Recipe)) -> Self {
        let inputs =
            |recipe: &Recipe| (recipe.seed, recipe.variant, recipe.neutral_surfaces, recipe.chroma.clone());
        self.edit(|recipe| {
            let before = inputs(recipe);
            change(recipe);
            if inputs(recipe) != before {
                recipe.imported = Imported::default();
            }
        })
    }

    /// Whether the theme is in its dark mode.
    pub fn is_dark(&self) -> bool {
        self.mode == Mode::Dark
    }

    /// The options as they are set, as in `theme.options().seed()`.
    pub fn options(&self) -> Options<'_> {
        Options(self.recipe())
    }

    /// Works out one of the palettes that the roles are drawn from.
    pub fn palette(&self, palette: Palette) -> TonalPalette {
        self.recipe().palette(palette)
    }
}

/// What a [`Theme`]'s options are set to, from [`Theme::options`].
#[derive(Clone, Copy, Debug)]
pub struct Options<'a>(&'a Recipe);

impl<'a> Options<'a> {
    /// The [`seed`](Theme::seed).
    pub fn seed(self) -> Color {
        self.0.seed
    }

    /// The [`variant`](Theme::variant).
    pub fn variant(self) -> Variant {
        self.0.variant
    }

    /// Whether [`neutral_surfaces`](Theme::neutral_surfaces) is on.
    pub fn neutral_surfaces(self) -> bool {
        self.0.neutral_surfaces
    }

    /// The [`chroma`](Theme::chroma) that a palette was given, if any.
    pub fn chroma(self, palette: Palette) -> Option<f64> {
        self.0.chroma.get(&palette).copied()
    }

    /// The [`contrast`](Theme::contrast).
    pub fn contrast(self) -> f64 {
        self.0.contrast
    }

    /// The [`motion`](Theme::motion) scheme.
    pub fn motion(self) -> MotionScheme {
        self.0.motion
    }

    /// The [`font_family`](Theme::font_family).
    pub fn font_family(self) -> &'a str {
        &self.0.font_family
    }

    /// The [`roundness`](Theme::roundness).
    pub fn roundness(self) -> f64 {
        self.0.roundness
    }

    /// The [`density`](Theme::density), in steps of 4 px.
    pub fn density(self) -> f64 {
        self.0.density
    }

    /// The [`text_scale`](Theme::text_scale).
    pub fn text_scale(self) -> f64 {
        self.0.text_scale
    }

    /// How much icons grow: as text does, but from 1 to 2 times.
    pub fn icon_scale(self) -> f64 {
        self.0.text_scale.clamp(1.0, 2.0)
    }
}
