//! The progress family.
