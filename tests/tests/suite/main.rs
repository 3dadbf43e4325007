//! Every integration test, in one binary, so that there is one link.

mod abuse;
mod access;
mod app;
mod components;
mod engine;
mod fields;
mod gallery;
mod gestures;
mod imports;
mod inspector;
mod manual;
mod motion;
mod overlays;
mod scrolling;
mod speed;
mod styling;
mod text;
mod theme;
mod vector;

use sprezza_tests::{data, path};
