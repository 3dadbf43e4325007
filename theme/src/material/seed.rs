//! Picking a seed colour from a picture.

use material_colors::color::Argb;
use material_colors::score::Score;
use peniko::Color;

use super::{color, corrections};

const MAX_CLUSTERS: usize = 128;
const MAX_SAMPLES: u64 = 128 * 128;

/// Picks the colour in a picture that makes the best seed: a common one, and colourful.
///
/// Pixels are `[red, green, blue, alpha]`, and only opaque ones count. A large picture is sampled,
/// so the time taken is bounded. One with no colour to speak of gives Material's blue, `#4285F4`.
///
/// The clustering in `material-colors` 0.4.2 has a sorting bug. For a picture of more than 128
/// colours, the pick can differ from the one that Google's library makes.
///
/// ```
/// use sprezza_theme::{rgb, seed_from_pixels};
///
/// let pixels = [[[200, 200, 200, 255]; 50], [[0, 106, 106, 255]; 50]];
/// assert_eq!(seed_from_pixels(pixels.as_flattened()), rgb(0x006A6A));
/// ```
pub fn seed_from_pixels(pixels: &[[u8; 4]]) -> Color {
    seed_from_samples(pixels.len() as u64, |index| pixels[index as usize])
}

/// [`seed_from_pixels`], for `count` pixels that are fetched by index.
pub(crate) fn seed_from_samples(count: u64, pixel: impl Fn(u64) -> [u8; 4]) -> Color {
    // An even stride could land on one column of every row. Steps of a large prime scatter.
    const PRIME: u64 = 2_654_435_761;
    let index = |sample| if count > MAX_SAMPLES { sample * PRIME % count } else { sample };
    let opaque: Vec<_> = (0..count.min(MAX_SAMPLES))
        .map(|sample| pixel(index(sample)))
        .filter(|&[.., alpha]| alpha == u8::MAX)
        .map(|[red, green, blue, alpha]| Argb::new(alpha, red, green, blue))
        .collect();
    let clusters = corrections::quantize(&opaque, MAX_CLUSTERS).color_to_count;
    // Scoring falls back to blue, so there is always a first.
    color(Score::score(&clusters, Some(1), None, None)[0])
}
