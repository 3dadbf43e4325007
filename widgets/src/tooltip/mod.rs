//! Tooltips.
