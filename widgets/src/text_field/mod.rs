//! Text fields.
