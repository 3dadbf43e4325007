//! A native GUI toolkit with motion and Material Design 3 built in.
//!
//! ```no_run
//! use sprezza::prelude::*;
//!
//! fn main() -> sprezza::Result<()> {
//!     App::new("Counter").theme(Theme::from_seed(0x006A6A)).run(|| {
//!         let count = signal(0);
//!         Column::new((
//!             Text::new(move || format!("Pressed {} times", count.get())).font(Font::HeadlineMedium),
//!             Button::filled("Add one").icon(icons::PLUS).on_press(move || count.update(|n| *n += 1)),
//!         ))
//!         .gap(Space::Md)
//!         .center()
//!     })
//! }
//! ```

mod button;
mod chip;
mod common;
mod dialog;
mod menu;
pub mod prelude;
mod progress;
mod select;
mod slider;
mod snackbar;
mod switch;
mod text_field;
mod tooltip;

pub use button::*;
pub use chip::*;
pub use common::{ControlSize, Ink};
pub use dialog::*;
/// The 7,448 Material Design Icons, as path data. Those that an app does not use add nothing to it.
pub use material_design_icons as icons;
pub use menu::*;
pub use progress::*;
pub use select::*;
pub use slider::*;
pub use snackbar::*;
pub use sprezza_toolkit::*;
pub use switch::*;
pub use text_field::*;
pub use tooltip::*;
