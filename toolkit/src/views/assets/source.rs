//! What an image can be made from.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::bytes::Bytes;
use crate::paint::Bitmap;

/// What an [`Image`](crate::views::Image) shows: a file's path, a file's bytes, or a [`Bitmap`]. Cloning is cheap.
///
/// The content decides the format, whatever the file is called.
///
/// | Format | Feature | Limits |
/// |---|---|---|
/// | PNG, JPEG, WebP, GIF, BMP, ICO | `image` | 100 megapixels and 256 MiB. It is turned as its EXIF data says, and its RGB or grey colour profile is applied. An animation shows its first frame, and an ICO file its largest picture. |
/// | SVG | `svg`, and `svg-text` for text | 16 MiB. Text is set in the bundled Roboto. Images must be inside the file, since nothing that it links to is read. |
#[derive(Clone, Debug, PartialEq)]
pub struct ImageSource(pub(super) Kind);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Bitmap(Bitmap),
    File(File),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum File {
    Path(Arc<Path>),
    Bytes(Bytes),
}

impl fmt::Display for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Path(path) => path.display().fmt(f),
            Self::Bytes(bytes) => write!(f, "{bytes:?}"),
        }
    }
}

impl From<Bitmap> for ImageSource {
    fn from(bitmap: Bitmap) -> Self {
        Self(Kind::Bitmap(bitmap))
    }
}

macro_rules! from {
    (paths: $($path:ty),*; bytes: $($bytes:ty),*) => {
        $(impl From<$path> for ImageSource {
            fn from(path: $path) -> Self {
                Self(Kind::File(File::Path(PathBuf::from(path).into())))
            }
        })*
        $(impl From<$bytes> for ImageSource {
            fn from(bytes: $bytes) -> Self {
                Self(Kind::File(File::Bytes(Bytes::Shared(Arc::new(bytes)))))
            }
        })*
    };
}

from!(paths: &str, String, &Path, &PathBuf, PathBuf; bytes: Vec<u8>, Arc<[u8]>);

impl From<&'static [u8]> for ImageSource {
    fn from(bytes: &'static [u8]) -> Self {
        Self(Kind::File(File::Bytes(Bytes::Static(bytes))))
    }
}

/// What `include_bytes!` gives.
impl<const N: usize> From<&'static [u8; N]> for ImageSource {
    fn from(bytes: &'static [u8; N]) -> Self {
        bytes.as_slice().into()
    }
}
