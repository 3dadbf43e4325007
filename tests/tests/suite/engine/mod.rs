//! The tree and its passes.
