//! Picking a seed colour from an image file.

use std::error::Error;
use std::fs::File;
use std::io::{BufReader, Read, Seek, SeekFrom};
use std::path::Path;

use image::{DynamicImage, GenericImageView, ImageDecoder, ImageFormat, ImageReader};
use moxcms::{ColorProfile, Layout, TransformOptions};
use peniko::Color;

use crate::error::LoadError;
use crate::material::seed_from_samples;

const MAX_MEGAPIXELS: u64 = 100;

/// Picks a seed from a PNG, JPEG, WebP, GIF, BMP or ICO file, as
/// [`seed_from_pixels`](crate::seed_from_pixels) does.
///
/// The content decides the format, whatever the file is called. An RGB colour profile is applied.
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
    let (image, profile) = decode(path).map_err(|cause| LoadError::new(path.display(), cause))?;
    let to_srgb = profile.and_then(|profile| {
        let (own, srgb) = (ColorProfile::new_from_slice(&profile).ok()?, ColorProfile::new_srgb());
        own.create_transform_8bit(Layout::Rgb, &srgb, Layout::Rgb, TransformOptions::default()).ok()
    });
    let (width, height) = (u64::from(image.width()), u64::from(image.height()));
    Ok(seed_from_samples(width * height, |index| {
        let own = image.get_pixel((index % width) as u32, (index / width) as u32).0;
        let mut pixel = own;
        match to_srgb.as_ref().map(|to_srgb| to_srgb.transform(&own[..3], &mut pixel[..3])) {
            Some(Ok(())) => pixel,
            _ => own,
        }
    }))
}

fn open(path: &Path) -> std::io::Result<ImageReader<BufReader<File>>> {
    const MAX_ICON_BYTES: u64 = 16 << 20;
    let reader = ImageReader::new(BufReader::new(File::open(path)?)).with_guessed_format()?;
    if reader.format() != Some(ImageFormat::Ico) {
        return Ok(reader);
    }
    // The decoder of icons refuses a PNG that has no alpha, so any PNG in one is read by itself.
    let (mut file, mut icon) = (reader.into_inner(), Vec::new());
    file.by_ref().take(MAX_ICON_BYTES).read_to_end(&mut icon)?;
    let png = icon.windows(8).position(|mark| mark == b"\x89PNG\r\n\x1A\n");
    file.seek(SeekFrom::Start(png.unwrap_or(0) as u64))?;
    Ok(ImageReader::with_format(file, png.map_or(ImageFormat::Ico, |_| ImageFormat::Png)))
}

/// The pixels, and their ICC profile.
type Decoded = (DynamicImage, Option<Vec<u8>>);

fn decode(path: &Path) -> Result<Decoded, Box<dyn Error>> {
    let reader = open(path)?;
    if !reader.format().is_some_and(|format| format.reading_enabled()) {
        return Err("not a PNG, JPEG, WebP, GIF, BMP or ICO image".into());
    }
    let broken = |cause| format!("the file is broken: {cause}");
    let mut decoder = reader.into_decoder().map_err(broken)?;
    let (width, height) = decoder.dimensions();
    if u64::from(width) * u64::from(height) > MAX_MEGAPIXELS * 1_000_000 {
        return Err(
            format!("{width} × {height} pixels is over the limit of {MAX_MEGAPIXELS} megapixels").into()
        );
    }
    let profile = decoder.icc_profile().ok().flatten();
    Ok((DynamicImage::from_decoder(decoder).map_err(broken)?, profile))
}
