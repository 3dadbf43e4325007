//! Vectors that are used again, so that a frame whose values are long lists allocates nothing.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::ops::{Deref, DerefMut};

use rustc_hash::FxHashMap;

/// How many are kept for each type, and how large each may be.
const MAX_SPARE: usize = 64;
const MAX_BYTES: usize = 1 << 16;

thread_local! {
    static SPARE: RefCell<FxHashMap<TypeId, Box<dyn Any>>> = RefCell::default();
}

fn with_spare<T: 'static, R>(f: impl FnOnce(&mut Vec<Vec<T>>) -> R) -> Option<R> {
    let find = |all: &RefCell<FxHashMap<TypeId, Box<dyn Any>>>| {
        let mut all = all.borrow_mut();
        let spare =
            all.entry(TypeId::of::<T>()).or_insert_with(|| Box::new(Vec::<Vec<T>>::with_capacity(MAX_SPARE)));
        spare.downcast_mut().map(f)
    };
    SPARE.try_with(find).ok().flatten()
}

/// An empty vector, which has memory already if one was given back.
pub(crate) fn take<T: 'static>() -> Vec<T> {
    with_spare(Vec::pop).flatten().unwrap_or_default()
}

pub(crate) fn give_back<T: 'static>(mut used: Vec<T>) {
    used.clear();
    if (1..=MAX_BYTES).contains(&(used.capacity() * size_of::<T>())) {
        with_spare(|spare| spare.extend((spare.len() < MAX_SPARE).then_some(used)));
    }
}

/// A vector that does both by itself.
#[derive(Debug, PartialEq)]
pub(crate) struct Buffer<T: 'static>(Vec<T>);

impl<T> Buffer<T> {
    pub(crate) const EMPTY: Self = Self(Vec::new());

    pub(crate) fn into_vec(mut self) -> Vec<T> {
        std::mem::take(&mut self.0)
    }
}

impl<T> Default for Buffer<T> {
    fn default() -> Self {
        Self(take())
    }
}

impl<T> Drop for Buffer<T> {
    fn drop(&mut self) {
        give_back(std::mem::take(&mut self.0));
    }
}

impl<T> FromIterator<T> for Buffer<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut buffer = Self::default();
        buffer.0.extend(items);
        buffer
    }
}

impl<T> From<Vec<T>> for Buffer<T> {
    fn from(items: Vec<T>) -> Self {
        Self(items)
    }
}

impl<T: Clone> Clone for Buffer<T> {
    fn clone(&self) -> Self {
        self.iter().cloned().collect()
    }
}

impl<T> Deref for Buffer<T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T> DerefMut for Buffer<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}
