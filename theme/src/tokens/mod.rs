//! Tokens: typed names for the values in a theme.

mod custom;
mod role;
mod scales;
mod table;

use std::time::Duration;

use peniko::Color;

pub use self::custom::Custom;
pub use self::role::{Faded, Role};
pub use self::scales::{Corner, Ease, Font, Level, Motion, Opacity, Space, Time};
pub(crate) use self::table::Table;
use crate::limit::Limit;
use crate::name::{Name, Named};
use crate::value::{Kind, Radius, Sealed as _, SpringToken, TextStyle, TokenValue};

/// A name that [`Theme::get`](crate::Theme::get) turns into a value.
pub trait Token: Copy + Sealed<Self::Value> + 'static {
    /// What the token resolves to.
    type Value: TokenValue;
}

pub trait Sealed<T> {
    fn key(self) -> Key;

    fn look_up(self, table: &Table) -> T;
}

/// Any token, without its type.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    /// A position in the `ALL` of the scale's enum.
    BuiltIn(Scale, usize),
    Custom(Name),
}

impl Key {
    /// The range of the token, if it is a number.
    pub(crate) fn limit(&self) -> Limit {
        match self {
            Self::BuiltIn(Scale::Opacity, _) => Limit::FRACTION,
            Self::BuiltIn(..) => Limit::LENGTH,
            Self::Custom(_) => Limit::NUMBER,
        }
    }
}

macro_rules! scales {
    ($($token:ident($value:ty) = $name:literal,)+) => {
        /// One enum of built-in tokens.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Scale {
            $($token,)+
        }

        impl Scale {
            pub(crate) fn kind(self) -> Kind {
                match self {
                    $(Self::$token => <$value>::KIND,)+
                }
            }

            pub(crate) fn token_names(self) -> &'static [&'static str] {
                match self {
                    $(Self::$token => $token::NAMES,)+
                }
            }
        }

        impl Named for Scale {
            const VALUES: &[Self] = &[$(Self::$token),+];
            const NAMES: &[&str] = &[$($name),+];
        }

        $(
            impl Token for $token {
                type Value = $value;
            }

            impl Sealed<$value> for $token {
                fn key(self) -> Key {
                    Key::BuiltIn(Scale::$token, self as usize)
                }

                #[inline]
                fn look_up(self, table: &Table) -> $value {
                    <$value>::from_value(table.built_in(Scale::$token, self as usize))
                        .expect("a scale holds values of one kind")
                }
            }
        )+
    };
}

scales! {
    Role(Color) = "color",
    Font(TextStyle) = "font",
    Corner(Radius) = "corner",
    Space(f64) = "space",
    Level(f64) = "level",
    Opacity(f64) = "opacity",
    Time(Duration) = "time",
    Ease([f64; 4]) = "ease",
    Motion(SpringToken) = "spring",
}
