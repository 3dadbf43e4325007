//! Bottom and side sheets.

mod bottom;
mod handle;
mod side;

pub use bottom::BottomSheet;
pub use side::SideSheet;
