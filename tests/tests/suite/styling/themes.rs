//! Changing theme.
