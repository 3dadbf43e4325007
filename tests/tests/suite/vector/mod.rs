//! The vector tests.
