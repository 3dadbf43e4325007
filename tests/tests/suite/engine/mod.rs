//! The tree and its passes.

mod access;
mod advice;
mod bursts;
mod cost;
mod double_clicks;
mod drawing;
mod focus;
mod following;
mod keys;
mod layout;
mod lists;
mod own_keys;
mod pointer;
mod removed;
mod room;
mod scroll;
mod siblings;
mod signals;
mod targets;
mod traits;
mod widget;
mod words;
