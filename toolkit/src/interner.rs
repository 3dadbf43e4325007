//! Lets equal values be one value.

use std::borrow::Borrow;
use std::hash::Hash;
use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;

/// Finds a value for as long as something else holds it, so it keeps nothing alive and needs no bound.
pub(crate) struct Interner<K, V: ?Sized>(FxHashMap<K, Weak<V>>);

impl<K, V: ?Sized> Default for Interner<K, V> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<K: Eq + Hash, V: ?Sized> Interner<K, V> {
    pub(crate) fn get<Q: Eq + Hash + ?Sized>(&self, key: &Q) -> Option<Rc<V>>
    where
        K: Borrow<Q>,
    {
        self.0.get(key)?.upgrade()
    }

    pub(crate) fn insert(&mut self, key: K, value: impl Into<Rc<V>>) -> Rc<V> {
        // Dead entries go only when the table is full, which keeps that work linear.
        if self.0.len() == self.0.capacity() {
            self.0.retain(|_, value| value.strong_count() > 0);
            self.0.reserve(self.0.len());
        }
        let value = value.into();
        self.0.insert(key, Rc::downgrade(&value));
        value
    }

    /// How many values are alive.
    pub(crate) fn len(&self) -> usize {
        self.0.values().filter(|value| value.strong_count() > 0).count()
    }
}
