//! Text and editing.
