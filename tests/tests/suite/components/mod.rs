//! The Material components.

mod button;
mod chip;
mod progress;
mod slider;
mod switch;
