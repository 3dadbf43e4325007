//! Material 3: colours from a seed, and the scales that go with them.
//!
//! No other module names `material_colors`.

mod corrections;
mod options;
mod palette;
pub(crate) mod scales;
mod scheme;
mod seed;

use material_colors::color::Argb;
use peniko::Color;
use peniko::color::Rgba8;

pub use self::options::{Contrast, MotionScheme, Variant};
pub(crate) use self::palette::ColorGroup;
pub use self::palette::{Palette, TonalPalette, harmonize, hct};
pub(crate) use self::scheme::{Sources, colors};
pub use self::seed::seed_from_pixels;
#[cfg(feature = "image")]
pub(crate) use self::seed::seed_from_samples;

fn argb(color: Color) -> Argb {
    let Rgba8 { r, g, b, .. } = color.to_rgba8();
    Argb::new(u8::MAX, r, g, b)
}

fn color(argb: Argb) -> Color {
    Color::from_rgb8(argb.red, argb.green, argb.blue)
}
