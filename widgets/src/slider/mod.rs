//! The slider family.
