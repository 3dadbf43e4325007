//! The switch family.
