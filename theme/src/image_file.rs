//! Picking a seed colour from an image file.

use std::error::Error;
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use image::{DynamicImage, GenericImageView, ImageDecoder, ImageReader};
use peniko::Color;

use crate::error::LoadError;
use crate::material::seed_from_samples;

const MAX_MEGAPIXELS: u64 = 100;

/// Picks a seed from a PNG, JPEG or WebP file, as [`seed_from_pixels`](crate::seed_from_pixels) does.
///
/// The content decides the format, whatever the file is called.
///
/// ```no_run
/// use sprezza_theme::{Theme, seed_from_image};
///
/// let theme = Theme::from_seed(seed_from_image("wallpaper.jpg")?);
/// # Ok::<(), sprezza_theme::LoadError>(())
/// ```
///
/// # Errors
///
/// If the file cannot be read or decoded. One whose header claims more than 100 megapixels is
/// refused before any pixel is decoded.
pub fn seed_from_image(path: impl AsRef<Path>) -> Result<Color, LoadError> {
    let path = path.as_ref();
    let image = decode(path).map_err(|cause| LoadError::new(path.display(), cause))?;
    let (width, height) = (u64::from(image.width()), u64::from(image.height()));
    Ok(seed_from_samples(width * height, |index| {
        image.get_pixel((index % width) as u32, (index / width) as u32).0
    }))
}

fn decode(path: &Path) -> Result<DynamicImage, Box<dyn Error>> {
    let reader = ImageReader::new(BufReader::new(File::open(path)?)).with_guessed_format()?;
    if !reader.format().is_some_and(|format| format.reading_enabled()) {
        return Err("not a PNG, JPEG or WebP image".into());
    }
    let decoder = reader.into_decoder()?;
    let (width, height) = decoder.dimensions();
    if u64::from(width) * u64::from(height) > MAX_MEGAPIXELS * 1_000_000 {
        return Err(
            format!("{width} × {height} pixels is over the limit of {MAX_MEGAPIXELS} megapixels").into()
        );
    }
    Ok(DynamicImage::from_decoder(decoder)?)
}
