//! PNG, JPEG, WebP, GIF, BMP and ICO.

use std::borrow::Cow;
use std::io::Cursor;

use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageReader, RgbaImage};

use super::profile;
use super::shrink::shrink;

const MAX_MEGAPIXELS: u64 = 100;

fn broken(cause: impl std::fmt::Display) -> String {
    format!("the file is broken: {}", cause.to_string().trim())
}

/// Of an ICO file, just its largest picture; any other file as it is. The decoder would take the picture
/// with the most colours, however small, and refuses a PNG that has no alpha.
fn main_picture(bytes: &[u8]) -> Result<Cow<'_, [u8]>, String> {
    let [0, 0, 1, 0, low, high, ref directory @ ..] = *bytes else { return Ok(bytes.into()) };
    let entries = directory.as_chunks::<16>().0.iter().take(u16::from_le_bytes([low, high]).into());
    // A side of 256 is written as 0.
    let side = |byte: u8| u32::from(byte.wrapping_sub(1)) + 1;
    let entry = entries
        .max_by_key(|entry| (side(entry[0]) * side(entry[1]), entry[6]))
        .ok_or_else(|| broken("it has no pictures"))?;
    let [length, start] = [2, 3].map(|field| u32::from_le_bytes(entry.as_chunks().0[field]) as usize);
    let picture =
        bytes.get(start..start.saturating_add(length)).ok_or_else(|| broken("its end is missing"))?;
    if picture.starts_with(b"\x89PNG") {
        return Ok(picture.into());
    }
    let (one_entry, after_it) = ([0, 0, 1, 0, 1, 0], 22_u32.to_le_bytes());
    Ok([&one_entry[..], &entry[..12], &after_it[..], picture].concat().into())
}

/// Reads only the header.
fn start(bytes: &[u8]) -> Result<(impl ImageDecoder, Orientation), String> {
    let reader = ImageReader::new(Cursor::new(main_picture(bytes)?)).with_guessed_format().map_err(broken)?;
    let mut decoder = reader.into_decoder().map_err(broken)?;
    let (width, height) = decoder.dimensions();
    match u64::from(width) * u64::from(height) {
        0 => Err(broken("it has no pixels")),
        pixels if pixels > MAX_MEGAPIXELS * 1_000_000 => {
            Err(format!("{width} × {height} pixels is over the limit of {MAX_MEGAPIXELS} megapixels"))
        }
        _ => {
            let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
            Ok((decoder, orientation))
        }
    }
}

/// The same sides before and after turning.
fn turned((width, height): (u32, u32), orientation: Orientation) -> (u32, u32) {
    use Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
    let is_sideways = matches!(orientation, Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH);
    if is_sideways { (height, width) } else { (width, height) }
}

/// The decoder would fill the rest of a JPEG with grey, and say nothing.
fn is_cut_jpeg(bytes: &[u8]) -> bool {
    const END: [u8; 2] = [0xFF, 0xD9];
    let Some(mut rest) = bytes.strip_prefix(&[0xFF, 0xD8]) else { return false };
    // The segments before the pixels (0xDA) are skipped, since a thumbnail there has an end of its own.
    while let [0xFF, 0xC0..=0xD9 | 0xDB..=0xFE, high, low, ..] = *rest {
        rest = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
    }
    !rest.windows(2).rev().any(|pair| pair == END)
}

/// Its size when upright, for which the start of the file may be enough.
pub(super) fn measure(bytes: &[u8]) -> Result<(u32, u32), String> {
    start(bytes).map(|(decoder, orientation)| turned(decoder.dimensions(), orientation))
}

/// Rows of RGBA in sRGB.
pub(super) fn render(bytes: &[u8], size: (u32, u32)) -> Result<Vec<u8>, String> {
    if is_cut_jpeg(bytes) {
        return Err(broken("its end is missing"));
    }
    let (mut decoder, orientation) = start(bytes)?;
    let profile = decoder.icc_profile().ok().flatten();
    let whole = DynamicImage::from_decoder(decoder).map_err(broken)?.into_rgba8();
    // Colours and turning come last, when there is the least to work on.
    let (width, height) = turned(size, orientation);
    let mut pixels = shrink(&whole, whole.dimensions(), (width, height));
    drop(whole);
    if let Some(profile) = profile {
        profile::to_srgb(&profile, &mut pixels);
    }
    let small = RgbaImage::from_raw(width, height, pixels).ok_or_else(|| broken("its size is wrong"))?;
    let mut small = DynamicImage::from(small);
    small.apply_orientation(orientation);
    Ok(small.into_bytes())
}
