//! Where `material-colors` 0.4.2 departs from Google's Material Color Utilities 0.4.0.
//!
//! Each function stands in for one upstream call. Delete this file once an upgrade passes the
//! reference tests without it.

use material_colors::color::Argb;
use material_colors::contrast::ratio_of_tones;
use material_colors::dislike::fix_if_disliked;
use material_colors::dynamic_color::{
    ContrastCurve, DynamicColor, DynamicScheme, MaterialDynamicColors as Rules, Variant as Upstream,
};
use material_colors::hct::Hct;
use material_colors::palette::{Palette as Slot, TonalPalette};
use material_colors::quantize::{Quantizer, QuantizerCelebi, QuantizerMap, QuantizerResult};
use peniko::Color;

use super::{Palette, Variant, color};
use crate::tokens::Role;

const ON_ACCENT: ContrastCurve = ContrastCurve { low: 4.5, normal: 7.0, medium: 11.0, high: 21.0 };
const ON_CONTAINER: ContrastCurve = ContrastCurve { low: 3.0, normal: 4.5, medium: 7.0, high: 11.0 };
const CONTAINER: ContrastCurve = ContrastCurve { low: 1.0, normal: 1.0, medium: 3.0, high: 4.5 };

/// Stands in for `Hct::get_tone`, where black rounds to just below zero.
pub(super) fn tone_of(hct: Hct) -> f64 {
    hct.get_tone().max(0.0)
}

/// Stands in for `TonalPalette::by_variant`.
pub(super) fn palette(seed: Hct, variant: Variant, palette: Palette) -> TonalPalette {
    // A hue of exactly 0, which black has, falls through the tables of rotations.
    let unrotated = seed.get_hue() == 0.0;
    let slot = match (variant, palette) {
        (Variant::Vibrant, Palette::NeutralVariant) => return TonalPalette::of(seed.get_hue(), 12.0),
        (Variant::Vibrant, Palette::Secondary) if unrotated => return TonalPalette::of(18.0, 24.0),
        (Variant::Vibrant, Palette::Tertiary) if unrotated => return TonalPalette::of(35.0, 32.0),
        (Variant::Expressive, Palette::Secondary) if unrotated => return TonalPalette::of(45.0, 24.0),
        (Variant::Expressive, Palette::Tertiary) if unrotated => return TonalPalette::of(120.0, 32.0),
        (_, Palette::Primary) => Slot::Primary,
        (_, Palette::Secondary) => Slot::Secondary,
        (_, Palette::Tertiary) => Slot::Tertiary,
        (_, Palette::Neutral) => Slot::Neutral,
        (_, Palette::NeutralVariant) => Slot::NeutralVariant,
        (_, Palette::Error) => Slot::Error,
    };
    TonalPalette::by_variant(&seed, &variant.upstream(), &slot)
}

/// Stands in for `TonalPalette::get_hct`, where tone 99 of a yellow is not the mean of 98 and 100.
pub(super) fn color_at(hue: f64, chroma: f64, tone: f64) -> Color {
    if tone == 99.0 && (105.0..125.0).contains(&hue) {
        let Argb { red, green, blue, .. } = Hct::from(hue, chroma, 98.0).into();
        let [red, green, blue] = [red, green, blue].map(|channel| u8::MAX - (u8::MAX - channel) / 2);
        return Color::from_rgb8(red, green, blue);
    }
    color(Hct::from(hue, chroma, tone).into())
}

/// Stands in for `QuantizerCelebi`, whose k-means step can merge colours that are far apart. Few
/// enough colours need no clustering, which keeps them clear of that bug.
pub(super) fn quantize(pixels: &[Argb], max_colors: usize) -> QuantizerResult {
    let distinct = QuantizerMap::quantize(pixels, max_colors);
    if distinct.color_to_count.len() <= max_colors {
        distinct
    } else {
        QuantizerCelebi::quantize(pixels, max_colors)
    }
}

/// Stands in for `DynamicColor::get_tone`, for the roles whose rules are out of date.
pub(super) fn role_tone(role: Role, scheme: &DynamicScheme) -> Option<f64> {
    let monochrome = scheme.variant == Upstream::Monochrome;
    let faithful = matches!(scheme.variant, Upstream::Fidelity | Upstream::Content);
    let by_mode = |light, dark| if scheme.is_dark { dark } else { light };
    let seed_tone = tone_of(scheme.source_color_hct);
    // Faithful variants start from what is readable on the container before any adjustment.
    let readable_on = |container| DynamicColor::foreground_tone(container, 4.5);

    let (background, wanted) = match role {
        Role::SecondaryContainer => return Some(secondary_container(scheme)),
        Role::OnPrimary => {
            let wanted = if monochrome { by_mode(90.0, 10.0) } else { by_mode(100.0, 20.0) };
            return Some(against(Rules::primary().get_tone(scheme), wanted, &ON_ACCENT, scheme));
        }
        Role::OnPrimaryContainer => {
            (Rules::primary_container().get_tone(scheme), faithful.then_some(seed_tone))
        }
        Role::OnSecondaryContainer => {
            (secondary_container(scheme), faithful.then(|| most_colorful_tone(scheme)))
        }
        Role::OnTertiaryContainer => (
            Rules::tertiary_container().get_tone(scheme),
            faithful.then(|| tone_of(fix_if_disliked(scheme.tertiary_palette.get_hct(seed_tone)))),
        ),
        Role::OnErrorContainer => (Rules::error_container().get_tone(scheme), None),
        _ => return None,
    };
    let wanted = wanted.map(readable_on).unwrap_or(match role {
        Role::OnPrimaryContainer | Role::OnTertiaryContainer if monochrome => by_mode(100.0, 0.0),
        _ if monochrome => by_mode(10.0, 90.0),
        _ => by_mode(30.0, 90.0),
    });
    Some(against(background, wanted, &ON_CONTAINER, scheme))
}

/// The `wanted` tone, moved if need be to the contrast that `curve` asks for on `background`.
fn against(background: f64, wanted: f64, curve: &ContrastCurve, scheme: &DynamicScheme) -> f64 {
    let (background, ratio) = (background.max(0.0), curve.get(scheme.contrast_level));
    let keep = scheme.contrast_level >= 0.0 && ratio_of_tones(background, wanted) >= ratio;
    if keep { wanted } else { DynamicColor::foreground_tone(background, ratio) }
}

/// Light monochrome starts from tone 85, where upstream starts from 90.
fn secondary_container(scheme: &DynamicScheme) -> f64 {
    let upstream = Rules::secondary_container().get_tone(scheme);
    // Once contrast has moved the tone, where it started no longer matters.
    if scheme.variant == Upstream::Monochrome && upstream == 90.0 {
        against(Rules::surface_dim().get_tone(scheme), 85.0, &CONTAINER, scheme)
    } else {
        upstream
    }
}

/// Where a faithful variant wants its secondary container: it walks from the usual tone toward
/// the middle until the palette's chroma can be shown, or the chroma that can be shown peaks.
fn most_colorful_tone(scheme: &DynamicScheme) -> f64 {
    let palette = &scheme.secondary_palette;
    let shortfall = |tone| palette.chroma() - palette.get_hct(tone).get_chroma();
    let (mut tone, step) = if scheme.is_dark { (30.0, 1.0) } else { (90.0, -1.0) };
    let mut least = shortfall(tone);
    let mut nearest = least;
    while nearest > 0.0 && (0.0..=100.0).contains(&tone) {
        tone += step;
        let next = shortfall(tone);
        if next > least || next.abs() < 0.4 {
            break;
        }
        least = next;
        if next.abs() < nearest {
            nearest = next;
        }
    }
    tone
}
