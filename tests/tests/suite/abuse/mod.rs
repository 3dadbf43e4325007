//! Random input, hostile values and mistaken programs.

mod actions;
mod bars;
mod caches;
mod containers;
mod controls;
mod drawing;
mod input;
mod layout;
mod mistakes;
mod motion;
mod navigation;
mod pages;
mod paths;
mod pickers;
mod selection;
mod sheets;
mod styles;
mod text;
mod windows;
