//! How views look.
//!
//! There is one [`Style`] type, and every view takes the same setters, through [`Styled`]. Each
//! property takes a value, a token, a signal or a closure, and springs to whatever it becomes.
//!
//! ```
//! use sprezza_toolkit::style::{Style, Styled};
//! use sprezza_toolkit::theme::{Corner, Level, Role, Space};
//!
//! let card = Style::new()
//!     .padding(Space::Md)
//!     .corner(Corner::Medium)
//!     .background(Role::SurfaceContainer)
//!     .hovered(Style::new().elevation(Level::Two))
//!     .pressed(Style::new().scale(0.97));
//! ```

mod fill;
mod flatten;
mod gradient;
mod kinds;
mod present;
mod prop;
pub mod props;
mod responsive;
mod shared;
mod sheet;
mod states;
mod styled;
mod transitions;
mod unused;
mod value;
mod variants;

pub use fill::Fill;
pub(crate) use flatten::{Flat, Follower, Goal, Target};
pub use gradient::Gradient;
pub(crate) use kinds::Family;
pub use kinds::{Align, Columns, Flow, Justify, Length, TextAlign};
pub(crate) use present::{Present, Slot, SlotKey};
pub(crate) use prop::{Affects, Key, Moves};
pub use prop::{Prop, Props};
pub(crate) use responsive::OwnWidth;
pub use responsive::{Breakpoint, Responsive, WindowClass, responsive, window_class};
pub use shared::shared;
pub use sheet::{Style, StyleName, ThemeStyles};
pub use states::States;
pub use styled::Styled;
pub(crate) use transitions::{Rule, Transitions, Written};
pub(crate) use unused::check_transitions;
pub use value::{FontValue, Value};
pub use variants::{Choices, Variants};

/// How many shared styles and font names this thread keeps.
pub(crate) fn cached() -> usize {
    shared::count() + Family::count()
}
