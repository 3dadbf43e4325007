//! What an image can be made from.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::paint::Bitmap;

/// What an [`Image`](super::Image) shows: a file's path, a file's bytes, or a [`Bitmap`]. Cloning is cheap.
///
/// The content decides the format, whatever the file is called.
///
/// | Format | Feature | Limits |
/// |---|---|---|
/// | PNG, JPEG, WebP | `image` | 100 megapixels and 256 MiB. It is turned as its EXIF data says. Colours are taken as sRGB, and an animation shows its first frame. |
/// | SVG | `svg` | 16 MiB. One with `<text>` or `<image>` is refused. |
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

/// Two are equal if they are the same memory, since comparing megabytes would cost a frame.
#[derive(Clone)]
pub(super) struct Bytes(Arc<dyn AsRef<[u8]> + Send + Sync>);

impl Bytes {
    pub(super) fn new(bytes: impl AsRef<[u8]> + Send + Sync + 'static) -> Self {
        Self(Arc::new(bytes))
    }

    pub(super) fn get(&self) -> &[u8] {
        (*self.0).as_ref()
    }
}

impl PartialEq for Bytes {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.get(), other.get())
    }
}

impl fmt::Debug for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an image of {} bytes", self.get().len())
    }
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
                Self(Kind::File(File::Bytes(Bytes::new(bytes))))
            }
        })*
    };
}

from!(paths: &str, String, &Path, &PathBuf, PathBuf; bytes: &'static [u8], Vec<u8>, Arc<[u8]>);

/// What `include_bytes!` gives.
impl<const N: usize> From<&'static [u8; N]> for ImageSource {
    fn from(bytes: &'static [u8; N]) -> Self {
        bytes.as_slice().into()
    }
}
