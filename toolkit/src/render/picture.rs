//! A rendered frame in memory.

use std::fs::File;
use std::io::{BufReader, BufWriter};
use std::path::Path;

use peniko::Color;

use crate::error::{Error, ErrorKind, Result};

/// An opaque picture, in device pixels.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    pixels: Vec<[u8; 4]>,
}

/// How two pictures differ.
#[derive(Debug)]
#[non_exhaustive]
pub struct Difference {
    /// How many pixels differ by more than the tolerance.
    pub count: usize,
    /// The greatest difference in any channel.
    pub worst: u8,
    /// The first picture, faded, with those pixels in red.
    pub picture: Picture,
}

impl std::fmt::Debug for Picture {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Picture({}x{})", self.width, self.height)
    }
}

impl Picture {
    pub(crate) fn new(width: u32, height: u32) -> Self {
        Self { width, height, pixels: vec![[0, 0, 0, 255]; width as usize * height as usize] }
    }

    /// From the pixels that the CPU back end draws in.
    pub(crate) fn of_frame((width, height): (u16, u16), frame: &[u32]) -> Self {
        Self { width: width.into(), height: height.into(), pixels: sprezza_pixels::to_rgba(frame) }
    }

    pub(crate) fn put(&mut self, start: usize, row: &[[u8; 4]]) {
        self.pixels[start..][..row.len()].copy_from_slice(row);
    }

    /// Pictures side by side in rows of `columns`, with a grey line between them: a contact sheet,
    /// or the frames of a motion.
    pub fn sheet(pictures: &[Self], columns: usize) -> Self {
        const LINE: u32 = 2;
        let columns = columns.clamp(1, pictures.len().max(1));
        let cell = |side: fn(&Self) -> u32| pictures.iter().map(side).max().unwrap_or(0) + LINE;
        let (width, height, rows) =
            (cell(Self::width), cell(Self::height), pictures.len().div_ceil(columns).max(1));
        let mut sheet = Self::new(width * columns as u32 - LINE, height * rows as u32 - LINE);
        sheet.pixels.fill([128, 128, 128, 255]);
        for (place, picture) in pictures.iter().enumerate().filter(|(_, picture)| picture.width > 0) {
            let (left, top) = (place % columns * width as usize, place / columns * height as usize);
            for (y, row) in picture.pixels.chunks(picture.width as usize).enumerate() {
                sheet.put((top + y) * sheet.width as usize + left, row);
            }
        }
        sheet
    }

    /// The width.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The pixels as RGBA, row by row.
    pub fn bytes(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    /// One pixel; transparent outside the picture.
    pub fn pixel(&self, x: u32, y: u32) -> Color {
        self.at(x, y).map_or(Color::TRANSPARENT, |[red, green, blue, _]| Color::from_rgb8(red, green, blue))
    }

    fn at(&self, x: u32, y: u32) -> Option<[u8; 4]> {
        (x < self.width && y < self.height)
            .then(|| self.pixels[y as usize * self.width as usize + x as usize])
    }

    /// Compares each channel of each pixel. A pixel that only one picture has counts as different.
    pub fn compare(&self, other: &Self, tolerance: u8) -> Difference {
        let mut picture = Self::new(self.width.max(other.width), self.height.max(other.height));
        let (mut count, mut worst, width) = (0, 0, picture.width as usize);
        for (place, pixel) in picture.pixels.iter_mut().enumerate() {
            let (x, y) = ((place % width) as u32, (place / width) as u32);
            let (apart, grey) = match (self.at(x, y), other.at(x, y)) {
                (Some(a), Some(b)) => {
                    (a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2])), a[1])
                }
                _ => (u8::MAX, 0),
            };
            worst = worst.max(apart);
            count += usize::from(apart > tolerance);
            let faded = 192 + grey / 4;
            *pixel = if apart > tolerance { [255, 0, 0, 255] } else { [faded, faded, faded, 255] };
        }
        Difference { count, worst, picture }
    }

    /// Writes a PNG file.
    ///
    /// # Errors
    /// If the file cannot be written, or the picture is empty.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        let write = || -> Result<(), png::EncodingError> {
            let mut encoder =
                png::Encoder::new(BufWriter::new(File::create(&path)?), self.width, self.height);
            encoder.set_color(png::ColorType::Rgb);
            let rgb: Vec<u8> =
                self.pixels.iter().flat_map(|&[red, green, blue, _]| [red, green, blue]).collect();
            let mut writer = encoder.write_header()?;
            writer.write_image_data(&rgb)?;
            writer.finish()
        };
        write().map_err(|cause| file_error("write", path.as_ref(), cause))
    }

    /// Reads a PNG file of up to 100 megapixels. Transparency is ignored.
    ///
    /// # Errors
    /// If the file cannot be read, or is not such a PNG.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        let read = || -> Result<Self, Box<dyn std::error::Error>> {
            let mut decoder = png::Decoder::new(BufReader::new(File::open(&path)?));
            decoder.set_transformations(png::Transformations::normalize_to_color8());
            let mut reader = decoder.read_info()?;
            let (width, height) = reader.info().size();
            let size =
                reader.output_buffer_size().filter(|_| u64::from(width) * u64::from(height) <= 100_000_000);
            let mut bytes = vec![0; size.ok_or("it has over 100 megapixels")?];
            let channels = reader.next_frame(&mut bytes)?.color_type.samples();
            let opaque = |it: &[u8]| {
                if channels < 3 { [it[0], it[0], it[0], 255] } else { [it[0], it[1], it[2], 255] }
            };
            Ok(Self { width, height, pixels: bytes.chunks_exact(channels).map(opaque).collect() })
        };
        read().map_err(|cause| file_error("read", path.as_ref(), cause))
    }
}

fn file_error(verb: &str, path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::File, format!("cannot {verb} {}: {cause}", path.display()))
}
