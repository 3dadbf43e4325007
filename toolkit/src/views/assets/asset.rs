//! Gets a source's size and pixels: from the cache if it can, and else from other threads.

use std::rc::Rc;

use kurbo::Size;

use super::cache::{self, Pixels, Record};
use super::file::Header;
use super::joint::Joint;
use super::shrink::shrink;
use super::source::{File, ImageSource, Kind};
use crate::error::{Error, ErrorKind};
use crate::paint::Bitmap;
use crate::task::{self, Pool};

static DECODERS: Pool = Pool::computing("sprezza-image");
/// The back ends draw pixels well down to this share of their size.
const LEAST_ZOOM: f64 = 0.75;

/// Whether pixels of `size` look right where `wanted` would be best.
pub(in crate::views) fn suits(size: Size, wanted: Size) -> bool {
    let suits = |side: f64, wanted: f64| (side * LEAST_ZOOM..=side + 1.0).contains(&wanted);
    suits(size.width, wanted.width) && suits(size.height, wanted.height)
}

/// A source, with its place in the cache. Cloning is cheap.
#[derive(Clone)]
pub(in crate::views) struct Asset(Origin);

#[derive(Clone)]
enum Origin {
    /// The app holds these pixels, so they are not cached.
    Bitmap(Bitmap),
    File(File, Rc<Record>),
}

impl Asset {
    pub(in crate::views) fn new(source: ImageSource) -> Self {
        Self(match source.0 {
            Kind::Bitmap(bitmap) => Origin::Bitmap(bitmap),
            Kind::File(file) => {
                let (file, record) = cache::find(file);
                Origin::File(file, record)
            }
        })
    }

    pub(in crate::views) fn is_bitmap(&self) -> bool {
        matches!(self.0, Origin::Bitmap(_))
    }

    /// The header as it was last read, if it ever was.
    pub(in crate::views) fn known(&self) -> Option<Header> {
        match &self.0 {
            Origin::Bitmap(bitmap) => Some(Header::of_bitmap(bitmap)),
            Origin::File(_, record) => record.header(),
        }
    }

    /// The pixels in memory that come closest to `wanted`: the smallest that need no enlarging, or else
    /// the largest.
    pub(in crate::views) fn closest(&self, wanted: Size) -> Option<Pixels> {
        let sizes = match &self.0 {
            Origin::Bitmap(bitmap) => return Some(Pixels { bitmap: bitmap.clone(), is_opaque: false }),
            Origin::File(_, record) => record.sizes(),
        };
        let closest = sizes.into_iter().min_by_key(|pixels| {
            let size = pixels.bitmap.size();
            (!suits(size, wanted), size.area() < wanted.area(), (size.area() - wanted.area()).abs() as u64)
        });
        closest.inspect(|pixels| self.keep(pixels))
    }

    /// Has the cache hold on to `pixels` for a while.
    pub(in crate::views) fn keep(&self, pixels: &Pixels) {
        if let Origin::File(_, record) = &self.0 {
            record.keep(&pixels.bitmap);
        }
    }

    /// Reads the header, or checks that the file has not changed since that was done.
    pub(in crate::views) async fn open(&self) -> Result<Header, String> {
        let (file, record) = match &self.0 {
            Origin::Bitmap(bitmap) => return Ok(Header::of_bitmap(bitmap)),
            Origin::File(file, record) => (file.clone(), record),
        };
        let running = record.opening.borrow().upgrade().filter(|joint| joint.is_running());
        let joint = running.unwrap_or_else(|| {
            let (known, record) = (record.header(), record.clone());
            Joint::new(async move {
                let header = decode(move || file.header(known)).await;
                record.set_header(header.as_ref().ok().copied());
                header
            })
        });
        record.opening.replace(Rc::downgrade(&joint));
        joint.result().await
    }

    /// Makes pixels of a size that [`Header::worth`] gave. The header that comes with them differs from
    /// `header` if the file has changed.
    pub(in crate::views) async fn render(
        &self,
        header: Header,
        size: Size,
    ) -> Result<(Header, Pixels), String> {
        let (file, record) = match &self.0 {
            Origin::File(file, record) => (file.clone(), record),
            Origin::Bitmap(bitmap) => {
                let whole = bitmap.data().clone();
                let from = (whole.width, whole.height);
                return draw(size, move |size| Ok((header, shrink(whole.data.data(), from, size)))).await;
            }
        };
        if let Some(made) = record.header().zip(self.closest(size).filter(|it| it.bitmap.size() == size)) {
            return Ok(made);
        }
        let joint = {
            let mut jobs = record.rendering.borrow_mut();
            jobs.retain(|(_, job)| job.upgrade().is_some_and(|job| job.is_running()));
            jobs.iter().find(|(of, _)| *of == size).and_then(|(_, job)| job.upgrade()).unwrap_or_else(|| {
                let record = record.clone();
                let joint = Joint::new(async move {
                    let (header, pixels) = draw(size, move |size| file.pixels(header, size)).await?;
                    record.set_header(Some(header));
                    record.add(&pixels);
                    Ok((header, pixels))
                });
                jobs.push((size, Rc::downgrade(&joint)));
                joint
            })
        };
        joint.result().await
    }

    /// `cause`, with the name of the file.
    pub(in crate::views) fn error(&self, cause: &str) -> Error {
        match &self.0 {
            Origin::File(file, _) => Error::new(ErrorKind::File, format!("{file}: {cause}")),
            Origin::Bitmap(_) => Error::new(ErrorKind::Setting, cause),
        }
    }
}

/// A decoder that panics has met a broken file like any other.
async fn decode<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, String> + Send + 'static,
) -> Result<T, String> {
    task::blocking_on(&DECODERS, work).caught().await.map_err(|failure| format!("decoding {failure}"))?
}

/// Has `rows` make rows of RGBA on another thread.
async fn draw(
    size: Size,
    rows: impl FnOnce((u32, u32)) -> Result<(Header, Vec<u8>), String> + Send + 'static,
) -> Result<(Header, Pixels), String> {
    let (width, height) = (size.width as u32, size.height as u32);
    let (header, is_opaque, rows) = decode(move || {
        let (header, rows) = rows((width, height))?;
        Ok((header, rows.as_chunks::<4>().0.iter().all(|pixel| pixel[3] == u8::MAX), rows))
    })
    .await?;
    let bitmap = Bitmap::from_rgba(width, height, rows).map_err(|error| error.to_string())?;
    Ok((header, Pixels { bitmap, is_opaque }))
}

impl ImageSource {
    /// All of it, no larger than a square of `side` pixels.
    pub(crate) async fn within(self, side: f64) -> Result<Bitmap, String> {
        let asset = Asset::new(self);
        let named = |cause: String| asset.error(&cause).to_string();
        let header = asset.open().await.map_err(named)?;
        let size = header.worth(header.size * (side / header.size.max_side()));
        Ok(asset.render(header, size).await.map_err(named)?.1.bitmap)
    }
}
