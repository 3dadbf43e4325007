//! Popups and modal layers.
