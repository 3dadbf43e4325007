//! ICC colour profiles.

use moxcms::{CmsError, ColorProfile, DataColorSpace, Layout, TransformOptions};

/// Converts rows of RGBA from a profile's colours. If the profile is of no use they count as sRGB, since
/// a picture with slightly wrong colours is better than none.
pub(super) fn to_srgb(profile: &[u8], pixels: &mut [u8]) {
    if let Err(cause) = convert(profile, pixels) {
        log::debug!("an image's colour profile is ignored: {cause}");
    }
}

fn convert(profile: &[u8], pixels: &mut [u8]) -> Result<(), CmsError> {
    /// Converting needs a copy, so it goes this many bytes at a time.
    const RUN: usize = 1 << 16;
    let profile = ColorProfile::new_from_slice(profile)?;
    let (layout, stride) = match profile.color_space {
        DataColorSpace::Rgb => (Layout::Rgba, 1),
        // The first and last of each four bytes are grey and alpha.
        DataColorSpace::Gray if pixels.as_chunks().0.iter().all(|[r, g, b, _]| r == g && g == b) => {
            (Layout::GrayAlpha, 3)
        }
        // The decoder has turned CMYK into RGB already.
        _ => return Err(CmsError::UnsupportedProfileConnection),
    };
    let transform = profile.create_transform_8bit(
        layout,
        &ColorProfile::new_srgb(),
        Layout::Rgba,
        TransformOptions::default(),
    )?;
    for run in pixels.chunks_mut(RUN) {
        let own = run.as_chunks::<4>().0.iter().flat_map(|pixel| pixel.iter().step_by(stride).copied());
        transform.transform(&Vec::from_iter(own), run)?;
    }
    Ok(())
}
