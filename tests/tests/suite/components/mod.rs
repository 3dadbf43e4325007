//! The Material components.

mod button;
mod chip;
mod dialog;
mod menu;
mod progress;
mod select;
mod slider;
mod snackbar;
mod switch;
mod text_field;
mod tooltip;
