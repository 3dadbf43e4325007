//! A file's content that the app holds.

use std::fmt;
use std::sync::{Arc, Weak};

type Content = dyn AsRef<[u8]> + Send + Sync;

/// Two are equal if they are the same memory, since comparing megabytes would cost a frame.
#[derive(Clone)]
pub(super) enum Bytes {
    Static(&'static [u8]),
    Shared(Arc<Content>),
}

/// Finds [`Bytes`] again, without keeping them in memory.
pub(super) enum WeakBytes {
    Static(&'static [u8]),
    Shared(Weak<Content>),
}

impl Bytes {
    pub(super) fn get(&self) -> &[u8] {
        match self {
            Self::Static(bytes) => bytes,
            Self::Shared(bytes) => (**bytes).as_ref(),
        }
    }

    pub(super) fn downgrade(&self) -> WeakBytes {
        match self {
            Self::Static(bytes) => WeakBytes::Static(bytes),
            Self::Shared(bytes) => WeakBytes::Shared(Arc::downgrade(bytes)),
        }
    }
}

impl WeakBytes {
    pub(super) fn upgrade(&self) -> Option<Bytes> {
        match self {
            Self::Static(bytes) => Some(Bytes::Static(bytes)),
            Self::Shared(bytes) => bytes.upgrade().map(Bytes::Shared),
        }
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
