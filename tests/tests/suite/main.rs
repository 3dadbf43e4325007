//! Every integration test, in one binary, so that there is one link.

mod components;
mod engine;
mod gallery;
mod gestures;
mod inspector;
mod motion;
mod styling;
mod theme;
mod vector;

use sprezza_tests::{data, path};
