//! The thread's one cache of decoded images.
//!
//! Pixels can be found for as long as a view shows them. The cache itself keeps only those that were
//! used last, and never a file.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::hash::BuildHasher;
use std::path::Path;
use std::rc::{Rc, Weak};
use std::sync::Arc;

use kurbo::Size;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::bytes::WeakBytes;
use super::file::Header;
use super::joint::Joint;
use super::source::File;
use crate::paint::{Bitmap, WeakBitmap};

const MAX_BYTES: usize = 64 << 20;
const MAX_PICTURES: usize = 1024;

/// An image at one size.
#[derive(Clone)]
pub(in crate::views) struct Pixels {
    pub bitmap: Bitmap,
    /// Whether it is known to hide all that lies behind it.
    pub is_opaque: bool,
}

pub(super) type Opening = Joint<Result<Header, String>>;
pub(super) type Rendering = Joint<Result<(Header, Pixels), String>>;

/// What is known of one file, and what is under way for it.
#[derive(Default)]
pub(super) struct Record {
    header: Cell<Option<Header>>,
    sizes: RefCell<Vec<(WeakBitmap, bool)>>,
    pub opening: RefCell<Weak<Opening>>,
    pub rendering: RefCell<Vec<(Size, Weak<Rendering>)>>,
}

#[derive(PartialEq, Eq, Hash)]
enum Key {
    Path(Arc<Path>),
    /// A hash of some of the bytes, so a match has yet to be confirmed.
    Bytes(u64),
}

#[derive(Default)]
struct Cache {
    records: FxHashMap<Key, (Weak<Record>, Option<WeakBytes>)>,
    /// At this many records, those that nothing holds are dropped.
    sweep_at: usize,
    /// The longest idle first.
    kept: VecDeque<(Rc<Record>, Bitmap)>,
    kept_bytes: usize,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

/// The record of `file`, and the file to read: for bytes, the copy of them that came first.
pub(super) fn find(file: File) -> (File, Rc<Record>) {
    let key = match &file {
        File::Path(path) => Key::Path(path.clone()),
        File::Bytes(bytes) => Key::Bytes(sample(bytes.get())),
    };
    CACHE.with_borrow_mut(|cache| {
        if let Some((record, first)) = cache.records.get(&key)
            && let Some(record) = record.upgrade()
        {
            match (&file, first.as_ref().and_then(WeakBytes::upgrade)) {
                (File::Path(_), _) => return (file, record),
                (File::Bytes(own), Some(first)) if *own == first || own.get() == first.get() => {
                    return (File::Bytes(first), record);
                }
                _ => {}
            }
        }
        if cache.records.len() >= cache.sweep_at {
            cache.records.retain(|_, (record, _)| record.strong_count() > 0);
            cache.sweep_at = 2 * cache.records.len() + 16;
        }
        let record = Rc::<Record>::default();
        let bytes = if let File::Bytes(bytes) = &file { Some(bytes.downgrade()) } else { None };
        cache.records.insert(key, (Rc::downgrade(&record), bytes));
        (file, record)
    })
}

/// Hashes the length and a few kilobytes from all over.
fn sample(bytes: &[u8]) -> u64 {
    const PIECE: usize = 256;
    let pieces = bytes.chunks(PIECE).step_by(bytes.len() / (16 * PIECE) + 1);
    pieces.fold(bytes.len() as u64, |hash, piece| FxBuildHasher.hash_one((hash, piece)))
}

fn weight(bitmap: &Bitmap) -> usize {
    bitmap.size().area() as usize * 4
}

impl Record {
    pub(super) fn header(&self) -> Option<Header> {
        self.header.get()
    }

    /// Forgets the pixels if the file has changed, or can no longer be read.
    pub(super) fn set_header(&self, header: Option<Header>) {
        if self.header.replace(header) != header {
            self.sizes.take();
        }
    }

    /// The sizes that are in memory.
    pub(super) fn sizes(&self) -> Vec<Pixels> {
        let sizes = self.sizes.borrow();
        let alive = |(bitmap, is_opaque): &(WeakBitmap, bool)| {
            Some(Pixels { bitmap: bitmap.upgrade()?, is_opaque: *is_opaque })
        };
        sizes.iter().filter_map(alive).collect()
    }

    pub(super) fn add(self: &Rc<Self>, pixels: &Pixels) {
        let mut sizes = self.sizes.borrow_mut();
        sizes.retain(|(bitmap, _)| bitmap.upgrade().is_some());
        sizes.push((pixels.bitmap.downgrade(), pixels.is_opaque));
        self.keep(&pixels.bitmap);
    }

    /// Makes `bitmap` the last that the cache will drop.
    pub(super) fn keep(self: &Rc<Self>, bitmap: &Bitmap) {
        // One huge picture would push out a whole screen of small ones.
        if weight(bitmap) > MAX_BYTES / 2 {
            return;
        }
        CACHE.with_borrow_mut(|cache| {
            match cache.kept.iter().rposition(|(_, kept)| kept == bitmap) {
                Some(place) => drop(cache.kept.remove(place)),
                None => cache.kept_bytes += weight(bitmap),
            }
            cache.kept.push_back((self.clone(), bitmap.clone()));
            while (cache.kept_bytes > MAX_BYTES || cache.kept.len() > MAX_PICTURES)
                && let Some((_, oldest)) = cache.kept.pop_front()
            {
                cache.kept_bytes -= weight(&oldest);
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::super::bytes::Bytes;
    use super::*;

    fn record(name: usize) -> Rc<Record> {
        find(File::Path(Path::new(&name.to_string()).into())).1
    }

    fn add(name: usize, side: u32) -> Pixels {
        let bitmap = Bitmap::from_rgba(side, side, vec![0; (side * side * 4) as usize]).unwrap();
        let pixels = Pixels { bitmap, is_opaque: false };
        record(name).add(&pixels);
        pixels
    }

    fn found(names: std::ops::Range<usize>) -> Vec<usize> {
        names.filter(|name| !record(*name).sizes().is_empty()).collect()
    }

    #[test]
    fn it_keeps_64_mebibytes_of_what_was_used_last_and_finds_what_is_still_shown() {
        let (shown, first) = (record(0), add(0, 2048));
        (1..9).for_each(|name| drop(add(name, 2048)));
        assert_eq!(found(0..9), [0, 5, 6, 7, 8]);
        shown.keep(&first.bitmap);
        drop((shown, first));
        add(9, 4096);
        assert_eq!(found(0..10), [0, 6, 7, 8]);
    }

    #[test]
    fn small_pictures_and_records_are_bounded_too() {
        (0..10_000).for_each(|name| drop(add(name, 1)));
        assert_eq!(found(0..10_000).len(), MAX_PICTURES);
        assert!(CACHE.with_borrow(|cache| cache.records.len()) < 3 * MAX_PICTURES);
    }

    #[test]
    fn bytes_share_a_record_only_if_all_of_them_are_equal() {
        let of = |bytes: &[u8]| find(File::Bytes(Bytes::Shared(Arc::new(bytes.to_vec()))));
        let (one, mut other) = (vec![7; 100_000], vec![7; 100_000]);
        let first = of(&one);
        assert!(Rc::ptr_eq(&first.1, &of(&other).1));
        other[300] = 8;
        assert_eq!(sample(&one), sample(&other));
        assert!(!Rc::ptr_eq(&first.1, &of(&other).1));
    }
}
