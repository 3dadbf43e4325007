//! Every integration test, in one binary, so that there is one link.

mod components;
mod engine;
mod gallery;
mod motion;
mod styling;
mod theme;

use sprezza_tests::{data, path};
