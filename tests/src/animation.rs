//! Animated PNG files.

use std::fs::File;
use std::io::BufWriter;
use std::ops::Range;
use std::path::Path;

use png::{BlendOp, ColorType, Compression, Encoder, EncodingError, Filter};
use sprezza::testing::Picture;

/// Writes frames of one size, `step` milliseconds apart, as a PNG that loops. Each frame holds only
/// the pixels that changed.
pub fn save_animation(frames: &[Picture], step: u16, out: &Path) -> Result<(), EncodingError> {
    let (width, height) = frames.first().map_or((0, 0), |first| (first.width(), first.height()));
    let mut encoder = Encoder::new(BufWriter::new(File::create(out)?), width, height);
    encoder.set_color(ColorType::Rgba);
    encoder.set_compression(Compression::High);
    // Flat colours and scattered changes pack best as they are.
    encoder.set_filter(Filter::NoFilter);
    encoder.set_animated(frames.len() as u32, 0)?;
    encoder.set_frame_delay(step, 1000)?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(frames[0].bytes())?;
    writer.set_blend_op(BlendOp::Over)?;
    for [before, after] in frames.array_windows() {
        let (rows, pixels) = changes(before, after);
        writer.reset_frame_position()?;
        writer.set_frame_dimension(width, rows.len() as u32)?;
        writer.set_frame_position(0, rows.start as u32)?;
        writer.write_image_data(&pixels)?;
    }
    writer.finish()
}

/// The rows that differ (at least one), and their pixels, with those that stayed made transparent.
fn changes(before: &Picture, after: &Picture) -> (Range<usize>, Vec<u8>) {
    let stride = after.width() as usize * 4;
    let rows = Vec::from_iter(before.bytes().chunks(stride).zip(after.bytes().chunks(stride)));
    let differs = |(old, new): &(&[u8], &[u8])| old != new;
    let changed = rows.iter().position(differs).unwrap_or(0)..rows.iter().rposition(differs).unwrap_or(0) + 1;
    let mut pixels = Vec::new();
    for (old, new) in &rows[changed.clone()] {
        for (old, new) in old.chunks(4).zip(new.chunks(4)) {
            pixels.extend_from_slice(if old == new { &[0; 4] } else { new });
        }
    }
    (changed, pixels)
}
