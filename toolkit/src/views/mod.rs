//! The unstyled building blocks.

mod access;
mod assets;
mod containers;
mod dynamic;
mod gestures;
mod icon;
mod image;
mod interaction;
mod keys;
mod layout_motion;
mod modifiers;
mod overlay;
mod own_class;
mod presence;
mod press;
mod provide;
mod roving;
mod rows;
mod scroll;
mod shapes;
mod text;
mod velocity;
mod virtual_list;

pub use access::{AccessExt, Landmark};
pub use containers::{Block, Column, Grid, Row, Spacer, Stack};
pub use dynamic::{For, Show, Swap};
pub use gestures::*;
pub(crate) use icon::cached_icons;
pub use icon::{Icon, IconSet, IconSource, ThemeIcons, icon_set};
pub use image::{Image, ImageFit, ImageSource};
pub use interaction::Interaction;
pub use layout_motion::LayoutMotion;
pub use modifiers::ViewExt;
pub use overlay::{Anchor, Detour, Overlay, Side};
pub use own_class::own_window_class;
pub use presence::{Enter, Exit, ScreenFocus, ScreenMotion};
pub use press::{DRAG_SLOP, Press};
pub use provide::{provide, provided};
pub use roving::{Roving, TypeAhead};
pub use rows::ExitMode;
pub use scroll::{Scroll, ScrollHandle, StickyExt};
pub use shapes::*;
pub use text::*;
pub use virtual_list::{ListSource, VirtualList};

pub use crate::passes::access::{announce, announce_urgently};
