//! Design tokens as plain data, Material 3 theme generation, and theme files.
//!
//! A [`Theme`] gives each [`Token`] a value. One seed colour makes a whole theme, and builders
//! change whatever should differ:
//!
//! ```
//! use sprezza_theme::{Corner, Radius, Role, Space, Theme, contrast_ratio};
//!
//! let theme = Theme::from_seed(0x006A6A).dark(true).roundness(0.5).with(Space::Md, 12.0);
//!
//! assert!(contrast_ratio(theme.get(Role::Primary), theme.get(Role::OnPrimary)) >= 4.5);
//! assert_eq!(theme.get(Corner::Large), Radius::Px(8.0));
//! assert_eq!(theme.get(Space::Md), 12.0);
//! ```
//!
//! An app adds tokens of its own with [`Custom`], and starts a design system that is not Material
//! from [`Theme::plain`].

mod color;
mod limit;
mod material;
mod name;
mod plain;
mod recipe;
mod table;
mod theme;
mod tokens;
mod value;

pub use peniko::Color;

pub use crate::color::{IntoColor, ParseColorError, contrast_ratio, parse_color, rgb, to_hex};
pub use crate::material::{Contrast, MotionScheme, Palette, TonalPalette, Variant, harmonize, hct};
pub use crate::name::UnknownName;
pub use crate::theme::Theme;
pub use crate::tokens::{
    Corner, Custom, Ease, Faded, Font, Level, Motion, Opacity, Role, Space, Time, Token,
};
pub use crate::value::{Kind, Radius, SpringToken, TextStyle, TokenValue};
