//! The pictures inside an SVG file. They go through the decoders of any other image, so they have the
//! same formats, colours and errors.

use std::sync::{Arc, Mutex};

use usvg::ImageKind;

use super::Rules;
use crate::reactive::lock;
use crate::views::assets::file::Format;

/// How many files one may lie inside.
const MAX_DEPTH: usize = 2;

/// One file and all those inside it share their limits.
pub(super) struct Embedded<'a> {
    pub rules: &'a Rules,
    decodes: bool,
    /// `usvg` wants its callbacks to be `Sync`.
    tally: Mutex<Tally>,
}

#[derive(Default)]
struct Tally {
    elements: usize,
    pixels: u64,
    failure: Option<String>,
}

impl<'a> Embedded<'a> {
    /// Unless it `decodes`, pictures are only checked against the limits, and left out.
    pub(super) fn new(rules: &'a Rules, decodes: bool) -> Self {
        Self { rules, decodes, tally: Mutex::default() }
    }

    pub(super) fn count_elements(&self, count: usize) -> Result<(), String> {
        let mut tally = lock(&self.tally);
        tally.elements += count;
        if tally.elements > self.rules.elements {
            return Err(format!("there are too many elements for {}", self.rules.purpose));
        }
        Ok(())
    }

    /// `usvg` only leaves out what it cannot have, so the reason is kept for afterwards.
    pub(super) fn resolve(&self, data: &[u8], depth: usize) -> Option<ImageKind> {
        if lock(&self.tally).failure.is_some() {
            return None;
        }
        self.read(data, depth).unwrap_or_else(|cause| {
            lock(&self.tally).failure = Some(format!("an image inside it cannot be shown: {cause}"));
            None
        })
    }

    pub(super) fn take_failure(&self) -> Result<(), String> {
        lock(&self.tally).failure.take().map_or(Ok(()), Err)
    }

    fn read(&self, data: &[u8], depth: usize) -> Result<Option<ImageKind>, String> {
        let format = Format::of(data)?;
        if format == Format::Vector {
            if depth == MAX_DEPTH {
                return Err(format!("SVG files are nested over {MAX_DEPTH} deep"));
            }
            return super::parse(data, self, depth + 1).map(|tree| Some(ImageKind::SVG(tree)));
        }
        let size = format.measure(data)?;
        let (size, limit) = ((size.width as u32, size.height as u32), self.rules.megapixels);
        let pixels = lock(&self.tally).pixels + u64::from(size.0) * u64::from(size.1);
        lock(&self.tally).pixels = pixels;
        if pixels > limit * 1_000_000 {
            return Err(format!(
                "together they are over {limit} megapixels, the limit for {}",
                self.rules.purpose
            ));
        }
        if !self.decodes {
            return Ok(None);
        }
        let png = as_png(&format.render(data, size)?, size).map_err(|cause| cause.to_string())?;
        Ok(Some(ImageKind::PNG(Arc::new(png))))
    }
}

/// `usvg` takes files, and not pixels.
fn as_png(pixels: &[u8], (width, height): (u32, u32)) -> Result<Vec<u8>, png::EncodingError> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_compression(png::Compression::Fastest);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(pixels)?;
    writer.finish()?;
    Ok(file)
}
