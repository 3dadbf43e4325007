//! Reads an image file, for its size or for its pixels. All of this blocks, and keeps nothing.

use std::borrow::Cow;
use std::io::Read;
use std::path::Path;
use std::time::SystemTime;

use kurbo::Size;

use super::source::File;
use crate::paint::Bitmap;

const MAX_MEBIBYTES: u64 = 256;
/// This much of a file nearly always holds its header.
const START: u64 = 128 << 10;
/// A drawing has no end of detail, but memory has.
const MAX_DRAWN_PIXELS: f64 = 16e6;

/// What is known of an image before it is decoded.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::views) struct Header {
    /// In logical pixels, and upright.
    pub size: Size,
    is_vector: bool,
    version: Version,
}

/// The length and time of a file on disk, which tell when it has changed.
type Version = Option<(u64, Option<SystemTime>)>;

impl Header {
    pub(super) fn of_bitmap(bitmap: &Bitmap) -> Self {
        Self { size: bitmap.size(), is_vector: false, version: None }
    }

    /// How many pixels across and down are worth making, to fill `shown` device pixels.
    pub(in crate::views) fn worth(&self, shown: Size) -> Size {
        let size = if self.is_vector {
            shown * (MAX_DRAWN_PIXELS / shown.area()).sqrt().min(1.0)
        } else {
            shown.min(self.size)
        };
        (size * (f64::from(Bitmap::MAX_SIDE) / size.max_side()).min(1.0)).round().max(Size::new(1.0, 1.0))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Raster,
    Vector,
}

impl Format {
    pub(super) fn of(bytes: &[u8]) -> Result<Self, String> {
        let other = |format| Err(format!("the file is {format}; save it as PNG, JPEG, WebP or SVG"));
        match bytes {
            [] => Err("the file is empty".into()),
            [b'I', b'I', 42, 0, ..] | [b'M', b'M', 0, 42, ..] => other("TIFF"),
            [_, _, _, _, b'f', b't', b'y', b'p', ..] => other("HEIC, AVIF or video"),
            [0x1F, 0x8B, ..] => other("compressed"),
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] | [0, 0, 1, 0, ..] => {
                Ok(Self::Raster)
            }
            _ if has_header_first(bytes) => Ok(Self::Raster),
            _ if is_markup(bytes) => Ok(Self::Vector),
            _ => Err("the file is not PNG, JPEG, WebP, GIF, BMP, ICO or SVG".into()),
        }
    }

    #[cfg_attr(not(any(feature = "image", feature = "svg")), expect(unused_variables, reason = "no decoder"))]
    pub(super) fn measure(self, bytes: &[u8]) -> Result<Size, String> {
        match self {
            #[cfg(feature = "image")]
            Self::Raster => super::raster::measure(bytes).map(|(x, y)| Size::new(x.into(), y.into())),
            #[cfg(feature = "svg")]
            Self::Vector => super::vector::measure(bytes),
            #[cfg(not(all(feature = "image", feature = "svg")))]
            _ => Err(self.lack()),
        }
    }

    /// Rows of RGBA.
    #[cfg_attr(not(any(feature = "image", feature = "svg")), expect(unused_variables, reason = "no decoder"))]
    pub(super) fn render(self, bytes: &[u8], size: (u32, u32)) -> Result<Vec<u8>, String> {
        match self {
            #[cfg(feature = "image")]
            Self::Raster => super::raster::render(bytes, size),
            #[cfg(feature = "svg")]
            Self::Vector => super::vector::render(bytes, size),
            #[cfg(not(all(feature = "image", feature = "svg")))]
            _ => Err(self.lack()),
        }
    }

    #[cfg(not(all(feature = "image", feature = "svg")))]
    fn lack(self) -> String {
        let feature = if self == Self::Raster { "image" } else { "svg" };
        format!("this program was built without the `{feature}` feature")
    }
}

/// Whether it is PNG, JPEG, GIF or BMP, which say all about the picture before its pixels.
fn has_header_first(bytes: &[u8]) -> bool {
    [&b"\x89PNG"[..], b"\xFF\xD8\xFF", b"GIF8", b"BM"].iter().any(|mark| bytes.starts_with(mark))
}

/// Whether `<` comes first, after any space and byte-order mark, in any Unicode encoding.
fn is_markup(bytes: &[u8]) -> bool {
    bytes.iter().find(|byte| byte.is_ascii_graphic()) == Some(&b'<')
}

impl File {
    /// Reads as little as it can, and nothing if the file is still the one that `known` came from.
    pub(super) fn header(&self, known: Option<Header>) -> Result<Header, String> {
        let version = self.version()?;
        if let Some(known) = known.filter(|known| known.version == version) {
            return Ok(known);
        }
        let header = |bytes: &[u8]| -> Result<Header, String> {
            let format = Format::of(bytes)?;
            Ok(Header { size: format.measure(bytes)?, is_vector: format == Format::Vector, version })
        };
        let start = self.read(START)?;
        match has_header_first(&start).then(|| header(&start)) {
            Some(Ok(header)) => Ok(header),
            _ => header(&self.read(MAX_MEBIBYTES << 20)?),
        }
    }

    /// Rows of RGBA, at a size that [`Header::worth`] gave, and the header that the file has by now.
    pub(super) fn pixels(&self, known: Header, size: (u32, u32)) -> Result<(Header, Vec<u8>), String> {
        let header = self.header(Some(known))?;
        let bytes = self.read(MAX_MEBIBYTES << 20)?;
        Ok((header, Format::of(&bytes)?.render(&bytes, size)?))
    }

    fn version(&self) -> Result<Version, String> {
        let Self::Path(path) = self else { return Ok(None) };
        let file = path.metadata().map_err(|cause| cause.to_string())?;
        // Opening a pipe can wait for ever, and every other image would wait behind it.
        if !file.is_file() {
            return Err("it is not a file".into());
        }
        if file.len() > MAX_MEBIBYTES << 20 {
            return Err(format!("the file is over {MAX_MEBIBYTES} MiB, the limit for an image"));
        }
        Ok(Some((file.len(), file.modified().ok())))
    }

    fn read(&self, most: u64) -> Result<Cow<'_, [u8]>, String> {
        match self {
            Self::Path(path) => read(path, most).map(Cow::Owned).map_err(|cause| cause.to_string()),
            Self::Bytes(bytes) => Ok(Cow::Borrowed(&bytes.get()[..bytes.get().len().min(most as usize)])),
        }
    }
}

fn read(path: &Path, most: u64) -> std::io::Result<Vec<u8>> {
    let file = std::fs::File::open(path)?;
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(most) as usize);
    file.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}
