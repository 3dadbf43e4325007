//! PNG, JPEG and WebP.

use std::io::Cursor;

use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageReader, RgbaImage};
use kurbo::Size;

use super::original::{Content, Original};
use super::shrink::shrink;
use super::source::Bytes;

const MAX_MEGAPIXELS: u64 = 100;

fn broken(cause: impl std::fmt::Display) -> String {
    format!("the file is broken: {}", cause.to_string().trim())
}

/// Reads only the header.
fn start(bytes: &Bytes) -> Result<(impl ImageDecoder, Orientation), String> {
    let reader = ImageReader::new(Cursor::new(bytes.get())).with_guessed_format().map_err(broken)?;
    let mut decoder = reader.into_decoder().map_err(broken)?;
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    Ok((decoder, orientation))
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

pub(super) fn open(bytes: Bytes) -> Result<Original, String> {
    if is_cut_jpeg(bytes.get()) {
        return Err(broken("its end is missing"));
    }
    let (width, height) =
        start(&bytes).map(|(decoder, orientation)| turned(decoder.dimensions(), orientation))?;
    match u64::from(width) * u64::from(height) {
        0 => Err(broken("it has no pixels")),
        pixels if pixels > MAX_MEGAPIXELS * 1_000_000 => {
            Err(format!("{width} × {height} pixels is over the limit of {MAX_MEGAPIXELS} megapixels"))
        }
        _ => Ok(Original { size: Size::new(width.into(), height.into()), content: Content::Raster(bytes) }),
    }
}

pub(super) fn render(bytes: &Bytes, size: (u32, u32)) -> Result<Vec<u8>, String> {
    let (decoder, orientation) = start(bytes)?;
    let whole = DynamicImage::from_decoder(decoder).map_err(broken)?.into_rgba8();
    // Turning comes last, when there is the least to turn.
    let (width, height) = turned(size, orientation);
    let small = RgbaImage::from_raw(width, height, shrink(&whole, whole.dimensions(), (width, height)));
    let mut small = DynamicImage::from(small.ok_or_else(|| broken("its size is wrong"))?);
    small.apply_orientation(orientation);
    Ok(small.into_bytes())
}
