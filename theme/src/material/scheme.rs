//! The colour of every role, generated from a seed.

use std::collections::BTreeMap;

use material_colors::dynamic_color::{DynamicColor, DynamicScheme, MaterialDynamicColors as Rules};
use material_colors::hct::Hct;
use material_colors::palette::TonalPalette;
use peniko::Color;

use super::{Palette, Variant, argb, corrections};
use crate::mode::Mode;
use crate::tokens::Role;

/// All that the palettes are derived from.
pub(crate) struct Sources<'a> {
    pub(crate) seed: Color,
    pub(crate) variant: Variant,
    pub(crate) neutral_surfaces: bool,
    pub(crate) chroma: &'a BTreeMap<Palette, f64>,
    /// Each stands in for the seed in one palette.
    pub(crate) core_colors: &'a BTreeMap<Palette, Color>,
}

/// The colours, in the order of [`Role::ALL`].
pub(crate) fn colors(sources: &Sources<'_>, mode: Mode, contrast: f64) -> Vec<Color> {
    let palette = |palette| palette_of(sources, palette);
    let scheme = DynamicScheme::new(
        argb(sources.seed),
        None,
        sources.variant.upstream(),
        mode == Mode::Dark,
        Some(contrast),
        palette(Palette::Primary),
        palette(Palette::Secondary),
        palette(Palette::Tertiary),
        palette(Palette::Neutral),
        palette(Palette::NeutralVariant),
        Some(palette(Palette::Error)),
    );
    let color = |&role: &Role| {
        let tone = corrections::role_tone(role, &scheme).unwrap_or_else(|| rule(role).get_tone(&scheme));
        let palette = source(role, &scheme);
        corrections::color_at(palette.hue(), palette.chroma(), tone)
    };
    Role::ALL.iter().map(color).collect()
}

pub(super) fn palette_of(sources: &Sources<'_>, palette: Palette) -> TonalPalette {
    let (source, slot) = match sources.core_colors.get(&palette) {
        // Theme Builder treats the core colour of an accent as a seed of its own.
        Some(&core) if !palette.is_neutral() => (core, Palette::Primary),
        Some(&core) => (core, palette),
        None => (sources.seed, palette),
    };
    let generated = corrections::palette(Hct::new(argb(source)), sources.variant, slot);
    let grey = sources.neutral_surfaces && palette.is_neutral();
    match sources.chroma.get(&palette).copied().or(grey.then_some(0.0)) {
        Some(chroma) => TonalPalette::of(generated.hue(), chroma),
        None => generated,
    }
}

/// The palette that a role takes its colour from.
fn source(role: Role, scheme: &DynamicScheme) -> &TonalPalette {
    match role {
        Role::SurfaceTint => &scheme.primary_palette,
        Role::SurfaceVariant | Role::OnSurfaceVariant | Role::Outline | Role::OutlineVariant => {
            &scheme.neutral_variant_palette
        }
        _ if role.name().contains("primary") => &scheme.primary_palette,
        _ if role.name().contains("secondary") => &scheme.secondary_palette,
        _ if role.name().contains("tertiary") => &scheme.tertiary_palette,
        _ if role.name().contains("error") => &scheme.error_palette,
        _ => &scheme.neutral_palette,
    }
}

fn rule(role: Role) -> DynamicColor {
    match role {
        Role::Primary => Rules::primary(),
        Role::OnPrimary => Rules::on_primary(),
        Role::PrimaryContainer => Rules::primary_container(),
        Role::OnPrimaryContainer => Rules::on_primary_container(),
        Role::Secondary => Rules::secondary(),
        Role::OnSecondary => Rules::on_secondary(),
        Role::SecondaryContainer => Rules::secondary_container(),
        Role::OnSecondaryContainer => Rules::on_secondary_container(),
        Role::Tertiary => Rules::tertiary(),
        Role::OnTertiary => Rules::on_tertiary(),
        Role::TertiaryContainer => Rules::tertiary_container(),
        Role::OnTertiaryContainer => Rules::on_tertiary_container(),
        Role::Error => Rules::error(),
        Role::OnError => Rules::on_error(),
        Role::ErrorContainer => Rules::error_container(),
        Role::OnErrorContainer => Rules::on_error_container(),
        Role::PrimaryFixed => Rules::primary_fixed(),
        Role::PrimaryFixedDim => Rules::primary_fixed_dim(),
        Role::OnPrimaryFixed => Rules::on_primary_fixed(),
        Role::OnPrimaryFixedVariant => Rules::on_primary_fixed_variant(),
        Role::SecondaryFixed => Rules::secondary_fixed(),
        Role::SecondaryFixedDim => Rules::secondary_fixed_dim(),
        Role::OnSecondaryFixed => Rules::on_secondary_fixed(),
        Role::OnSecondaryFixedVariant => Rules::on_secondary_fixed_variant(),
        Role::TertiaryFixed => Rules::tertiary_fixed(),
        Role::TertiaryFixedDim => Rules::tertiary_fixed_dim(),
        Role::OnTertiaryFixed => Rules::on_tertiary_fixed(),
        Role::OnTertiaryFixedVariant => Rules::on_tertiary_fixed_variant(),
        Role::Background => Rules::background(),
        Role::OnBackground => Rules::on_background(),
        Role::Surface => Rules::surface(),
        Role::OnSurface => Rules::on_surface(),
        Role::SurfaceVariant => Rules::surface_variant(),
        Role::OnSurfaceVariant => Rules::on_surface_variant(),
        Role::SurfaceDim => Rules::surface_dim(),
        Role::SurfaceBright => Rules::surface_bright(),
        Role::SurfaceContainerLowest => Rules::surface_container_lowest(),
        Role::SurfaceContainerLow => Rules::surface_container_low(),
        Role::SurfaceContainer => Rules::surface_container(),
        Role::SurfaceContainerHigh => Rules::surface_container_high(),
        Role::SurfaceContainerHighest => Rules::surface_container_highest(),
        Role::SurfaceTint => Rules::surface_tint(),
        Role::InverseSurface => Rules::inverse_surface(),
        Role::InverseOnSurface => Rules::inverse_on_surface(),
        Role::InversePrimary => Rules::inverse_primary(),
        Role::Outline => Rules::outline(),
        Role::OutlineVariant => Rules::outline_variant(),
        Role::Shadow => Rules::shadow(),
        Role::Scrim => Rules::scrim(),
    }
}
