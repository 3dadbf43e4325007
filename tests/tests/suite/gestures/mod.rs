//! The gestures tests.
