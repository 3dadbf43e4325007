//! Snackbars.
