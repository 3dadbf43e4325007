//! Date and time pickers.

mod assigned;
mod date;
mod locale;
mod panel;
mod time;

pub use date::{DateField, DatePicker, DateRangePicker};
pub use time::TimePicker;
