#![doc = include_str!("../README.md")]

mod adaptive;
mod any_button;
mod app_bar;
mod badge;
mod banner;
mod button;
mod button_group;
mod card;
mod carousel;
mod checkbox;
mod chip;
mod common;
mod data_table;
mod debug;
mod dialog;
mod divider;
mod fab;
mod icon_button;
mod list;
mod loading;
mod menu;
mod navigation;
#[cfg(feature = "pickers")]
mod picker;
pub mod prelude;
mod progress;
mod radio;
mod search;
mod segmented_button;
mod select;
mod sheet;
mod slider;
mod snackbar;
mod split_button;
mod switch;
mod tabs;
mod text_field;
mod toolbar;
mod tooltip;

pub use adaptive::*;
pub use any_button::*;
pub use app_bar::*;
pub use badge::*;
pub use banner::*;
pub use button::*;
pub use button_group::*;
pub use card::*;
pub use carousel::*;
pub use checkbox::*;
pub use chip::*;
pub use common::{ControlSize, Ink};
pub use data_table::*;
pub use dialog::*;
pub use divider::*;
pub use fab::*;
pub use icon_button::*;
/// Dates and times. The pickers hold its [`Date`](jiff::civil::Date) and [`Time`](jiff::civil::Time).
#[cfg(feature = "pickers")]
pub use jiff;
pub use list::*;
pub use loading::*;
/// The 7,448 Material Design Icons, as path data. Those that an app does not use add nothing to it.
pub use material_design_icons as icons;
pub use menu::*;
pub use navigation::*;
#[cfg(feature = "pickers")]
pub use picker::*;
pub use progress::*;
pub use radio::*;
pub use search::*;
pub use segmented_button::*;
pub use select::*;
pub use sheet::*;
pub use slider::*;
pub use snackbar::*;
pub use split_button::*;
pub use sprezza_toolkit::*;
pub use switch::*;
pub use tabs::*;
pub use text_field::*;
pub use toolbar::*;
pub use tooltip::*;
