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
//! from [`Theme::plain`]. [`Theme::load`] reads a theme from a file.
//!
//! # Features
//!
//! - `image`: `seed_from_image`, which picks a seed from a PNG, JPEG, WebP, GIF, BMP or ICO file.

#![warn(missing_debug_implementations)]

mod color;
mod error;
mod file;
#[cfg(feature = "image")]
mod image_file;
mod imported;
mod limit;
mod material;
mod mode;
mod name;
mod plain;
mod recipe;
mod resolve;
mod theme;
mod tokens;
mod value;

pub use peniko::Color;

pub use crate::color::{IntoColor, ParseColorError, contrast_ratio, parse_color, rgb, to_hex};
pub use crate::error::LoadError;
#[cfg(feature = "image")]
pub use crate::image_file::seed_from_image;
pub use crate::material::{
    Contrast, MotionScheme, Palette, TonalPalette, Variant, harmonize, hct, seed_from_pixels,
};
pub use crate::name::UnknownName;
pub use crate::theme::{Options, Theme};
pub use crate::tokens::{
    Corner, Custom, Ease, Faded, Font, Level, Motion, Opacity, Role, Space, Time, Token,
};
pub use crate::value::{Kind, Radius, SpringToken, TextStyle, TokenValue};
