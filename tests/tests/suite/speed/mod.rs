//! Counts that guard what makes frames cheap.

mod allocations;
mod collections;
mod reuse;
