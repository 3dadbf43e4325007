//! Every integration test, in one binary, so that there is one link.

mod app;
mod components;
mod engine;
mod gallery;
mod gestures;
mod inspector;
mod monkey;
mod motion;
mod overlays;
mod scrolling;
mod styling;
mod text;
mod theme;
mod vector;

use sprezza_tests::{data, path};
