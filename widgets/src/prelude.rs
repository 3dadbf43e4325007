//! What nearly every app uses: `use sprezza::prelude::*;`

pub use sprezza_toolkit::ambient::{Direction, ReducedMotion};
pub use sprezza_toolkit::event::{Cursor, Key};
pub use sprezza_toolkit::motion::{
    Decay, Easing, Keyframes, MotionValue, Spring, Transition, interpolate, motion_value, ms,
};
pub use sprezza_toolkit::reactive::{Memo, Signal, effect, memo, signal};
pub use sprezza_toolkit::style::{
    Align, Choices, Columns, Flow, Gradient, Justify, Length, States, Style, StyleName, Styled, TextAlign,
    ThemeStyles, Variants, WindowClass, props, responsive, window_class,
};
pub use sprezza_toolkit::task::{self, Load, load};
pub use sprezza_toolkit::theme::{Color, Corner, Ease, Font, Level, Motion, Role, Space, Theme, rgb};
pub use sprezza_toolkit::views::*;
pub use sprezza_toolkit::{AccessRole, App, Children, Element, View, ViewRef, Window};

pub use crate::button::*;
pub use crate::chip::*;
pub use crate::common::ControlSize;
pub use crate::dialog::*;
pub use crate::icons;
pub use crate::menu::*;
pub use crate::progress::*;
pub use crate::select::*;
pub use crate::slider::*;
pub use crate::snackbar::*;
pub use crate::switch::*;
pub use crate::text_field::*;
pub use crate::tooltip::*;
