//! Plain views that tests can find.

use sprezza::kurbo::Rect;
use sprezza::prelude::*;
use sprezza::testing::{Handle, Harness};

/// A red box of 100 × 40 with a name.
#[track_caller]
pub fn block(name: &str) -> Block {
    Block::new().width(100).height(40).background(rgb(0xFF0000)).label(name)
}

/// Finds views that have a name and no role of their own.
pub trait Named {
    /// The one view with this name.
    fn named(&mut self, name: &str) -> Handle<'_>;

    /// Its box in the window.
    #[track_caller]
    fn rect(&mut self, name: &str) -> Rect {
        self.named(name).bounds()
    }
}

impl Named for Harness {
    #[track_caller]
    fn named(&mut self, name: &str) -> Handle<'_> {
        self.get(AccessRole::Group, name)
    }
}

/// A list of what callbacks were called with.
pub struct Log<T>(Signal<Vec<T>>);

impl<T: 'static> Log<T> {
    /// Empty.
    pub fn new() -> Self {
        Self(signal(Vec::new()))
    }

    /// Adds an entry.
    pub fn push(self, entry: T) {
        self.0.update(|entries| entries.push(entry));
    }

    /// The entries since the last call.
    pub fn take(self) -> Vec<T> {
        let mut taken = Vec::new();
        self.0.update(|entries| taken = std::mem::take(entries));
        taken
    }
}

impl<T: 'static> Default for Log<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Copy for Log<T> {}

impl<T> Clone for Log<T> {
    fn clone(&self) -> Self {
        *self
    }
}
