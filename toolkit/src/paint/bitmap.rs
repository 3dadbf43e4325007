//! Pixels to draw.

use std::any::Any;
use std::cell::OnceCell;
use std::rc::{Rc, Weak};

use kurbo::Size;
use peniko::{ImageAlphaType, ImageData, ImageFormat};

use crate::error::{Error, ErrorKind, Result};

/// An image in memory. Cloning is cheap.
#[derive(Clone)]
pub struct Bitmap(Rc<Pixels>);

/// Finds a bitmap again, without keeping it in memory.
pub(crate) struct WeakBitmap(Weak<Pixels>);

impl WeakBitmap {
    pub(crate) fn upgrade(&self) -> Option<Bitmap> {
        self.0.upgrade().map(Bitmap)
    }
}

struct Pixels {
    data: ImageData,
    /// A back end's own copy, which lives as long as the bitmap does.
    prepared: OnceCell<Box<dyn Any>>,
}

impl Bitmap {
    /// The longest side that every GPU can hold.
    pub(crate) const MAX_SIDE: u32 = 8192;

    /// Takes rows of sRGB pixels, four bytes each, with alpha that is not premultiplied.
    ///
    /// # Errors
    /// If a side is not from 1 to 8,192, or the bytes do not match the size.
    pub fn from_rgba(width: u32, height: u32, bytes: Vec<u8>) -> Result<Self> {
        let refuse =
            |cause| Err(Error::new(ErrorKind::Setting, format!("a bitmap of {width} × {height} {cause}")));
        if width.min(height) == 0 || width.max(height) > Self::MAX_SIDE {
            return refuse(format!("must have sides from 1 to {}", Self::MAX_SIDE));
        }
        let wanted = width as usize * height as usize * 4;
        if bytes.len() != wanted {
            return refuse(format!("needs {wanted} bytes, and was given {}", bytes.len()));
        }
        let (format, alpha_type) = (ImageFormat::Rgba8, ImageAlphaType::Alpha);
        let data = ImageData { data: bytes.into(), format, alpha_type, width, height };
        Ok(Self(Rc::new(Pixels { data, prepared: OnceCell::new() })))
    }

    /// The size in pixels.
    pub fn size(&self) -> Size {
        Size::new(self.0.data.width.into(), self.0.data.height.into())
    }

    pub(crate) fn downgrade(&self) -> WeakBitmap {
        WeakBitmap(Rc::downgrade(&self.0))
    }

    pub(crate) fn data(&self) -> &ImageData {
        &self.0.data
    }

    pub(crate) fn prepared<T: 'static>(&self, prepare: impl FnOnce(&ImageData) -> T) -> Option<&T> {
        self.0.prepared.get_or_init(|| Box::new(prepare(self.data()))).downcast_ref()
    }
}

/// Two are equal if one is a clone of the other.
impl PartialEq for Bitmap {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl std::fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Bitmap({}x{})", self.0.data.width, self.0.data.height)
    }
}
