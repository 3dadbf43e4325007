//! The unstyled building blocks.

mod containers;
mod dynamic;
mod icon;
mod interaction;
mod modifiers;
mod press;
mod rows;
mod scroll;
mod text;
mod velocity;

pub use containers::{Block, Column, Grid, Row, Spacer, Stack};
pub use dynamic::{For, Show, Swap};
pub use icon::{Icon, IconSource};
pub use interaction::Interaction;
pub use modifiers::ViewExt;
pub use press::{DRAG_SLOP, Press};
pub use rows::ExitMode;
pub use scroll::Scroll;
pub use text::Text;
