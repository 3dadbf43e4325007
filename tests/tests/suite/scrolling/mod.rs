//! Scroll views and virtual lists.
