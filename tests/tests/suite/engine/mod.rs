//! The tree and its passes.

mod access;
mod cost;
mod drawing;
mod focus;
mod keys;
mod layout;
mod lists;
mod pointer;
mod scroll;
mod signals;
mod traits;
mod widget;
mod words;
