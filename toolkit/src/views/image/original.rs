//! A source that has been opened, from which pixels can be made at any size.

use std::io::Read;
use std::path::Path;

use kurbo::Size;
use peniko::ImageData;

use super::shrink::shrink;
use super::source::{Bytes, File};
use crate::paint::Bitmap;

const MAX_MEBIBYTES: u64 = 256;
/// A drawing has no end of detail, but memory has.
#[cfg(feature = "svg")]
const MAX_DRAWN_PIXELS: f64 = 16e6;

pub(super) struct Original {
    /// In logical pixels, and upright.
    pub size: Size,
    pub content: Content,
}

pub(super) enum Content {
    Pixels(ImageData),
    /// Kept as the file is, which is far smaller than its pixels.
    #[cfg(feature = "image")]
    Raster(Bytes),
    #[cfg(feature = "svg")]
    Vector(Box<usvg::Tree>),
}

impl From<&Bitmap> for Original {
    fn from(bitmap: &Bitmap) -> Self {
        Self { size: bitmap.size(), content: Content::Pixels(bitmap.data().clone()) }
    }
}

impl Original {
    pub(super) fn open(file: &File) -> Result<Self, String> {
        let bytes = match file {
            File::Path(path) => Bytes::new(read(path)?),
            File::Bytes(bytes) => bytes.clone(),
        };
        let other = |format| Err(format!("the file is {format}; save it as PNG, JPEG, WebP or SVG"));
        match bytes.get() {
            [] => Err("the file is empty".into()),
            [0x89, b'P', b'N', b'G', ..]
            | [0xFF, 0xD8, 0xFF, ..]
            | [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => {
                #[cfg(feature = "image")]
                return super::raster::open(bytes);
                #[cfg(not(feature = "image"))]
                Err("this program was built without the `image` feature".into())
            }
            [b'G', b'I', b'F', b'8', ..] => other("GIF"),
            [b'B', b'M', ..] => other("BMP"),
            [b'I', b'I', 42, 0, ..] | [b'M', b'M', 0, 42, ..] => other("TIFF"),
            [_, _, _, _, b'f', b't', b'y', b'p', ..] => other("HEIC, AVIF or video"),
            [0x1F, 0x8B, ..] => other("compressed"),
            markup if is_markup(markup) => {
                #[cfg(feature = "svg")]
                return super::vector::open(markup);
                #[cfg(not(feature = "svg"))]
                Err("this program was built without the `svg` feature".into())
            }
            _ => Err("the file is not PNG, JPEG, WebP or SVG".into()),
        }
    }

    /// How many pixels across and down are worth making, to fill `shown` device pixels.
    pub(super) fn worth(&self, shown: Size) -> Size {
        let size = match self.content {
            #[cfg(feature = "svg")]
            Content::Vector(_) => shown * (MAX_DRAWN_PIXELS / shown.area()).sqrt().min(1.0),
            _ => shown.min(self.size),
        };
        (size * (f64::from(Bitmap::MAX_SIDE) / size.max_side()).min(1.0)).round().max(Size::new(1.0, 1.0))
    }

    /// Rows of RGBA, at a size that [`worth`](Self::worth) gave.
    pub(super) fn render(&self, size: (u32, u32)) -> Result<Vec<u8>, String> {
        match &self.content {
            Content::Pixels(image) => Ok(shrink(image.data.data(), (image.width, image.height), size)),
            #[cfg(feature = "image")]
            Content::Raster(bytes) => super::raster::render(bytes, size),
            #[cfg(feature = "svg")]
            Content::Vector(tree) => super::vector::render(tree, size),
        }
    }
}

/// Whether `<` comes first, after any space and byte-order mark, in any Unicode encoding.
fn is_markup(bytes: &[u8]) -> bool {
    bytes.iter().find(|byte| byte.is_ascii_graphic()) == Some(&b'<')
}

fn read(path: &Path) -> Result<Vec<u8>, String> {
    let (file, limit) = (path.metadata().map_err(|cause| cause.to_string())?, MAX_MEBIBYTES << 20);
    // Opening a pipe can wait for ever, and every other image would wait behind it.
    if !file.is_file() {
        return Err("it is not a file".into());
    }
    if file.len() > limit {
        return Err(format!("the file is over {MAX_MEBIBYTES} MiB, the limit for an image"));
    }
    let mut bytes = Vec::with_capacity(file.len() as usize);
    let read = std::fs::File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|cause| cause.to_string())
}
