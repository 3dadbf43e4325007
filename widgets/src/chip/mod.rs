//! The chip family.
