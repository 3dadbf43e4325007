//! Tokens that an app defines.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use super::{Key, Sealed, Table, Token};
use crate::name::Name;
use crate::value::{Kind, TokenValue};

/// A token of the app's own, which resolves to a `T`.
///
/// ```
/// use sprezza_theme::{Color, Custom, Theme, rgb};
///
/// const BRAND: Custom<Color> = Custom::new("brand");
/// const GUTTER: Custom<f64> = Custom::new("gutter");
///
/// let theme = Theme::default().with(BRAND, rgb(0xFF6B00)).with(GUTTER, 20.0);
/// assert_eq!(theme.get(BRAND), rgb(0xFF6B00));
/// assert_eq!(theme.get(GUTTER), 20.0);
/// ```
///
/// A theme matches names without regard to letter case, hyphens, underscores and spaces. If it
/// lacks the name, or has it with another [`Kind`], it logs one warning and gives a stand-in:
///
/// | `T` | Stand-in |
/// |---|---|
/// | [`Color`](crate::Color) | magenta, so that the gap shows |
/// | `f64`, [`Radius`](crate::Radius), [`Duration`](std::time::Duration) | zero |
/// | [`TextStyle`](crate::TextStyle) | its default |
/// | `[f64; 4]` | the linear easing |
/// | [`SpringToken`](crate::SpringToken) | damping ratio 1, stiffness 700 |
pub struct Custom<T> {
    name: &'static str,
    value: PhantomData<fn() -> T>,
}

impl<T> Custom<T> {
    /// The token with this name.
    pub const fn new(name: &'static str) -> Self {
        Self { name, value: PhantomData }
    }

    /// The name, as it was given.
    pub const fn name(self) -> &'static str {
        self.name
    }
}

impl<T: TokenValue> Token for Custom<T> {
    type Value = T;
}

impl<T: TokenValue> Sealed<T> for Custom<T> {
    fn key(self) -> Key {
        Key::Custom(Name(self.name.into()))
    }

    fn look_up(self, table: &Table) -> T {
        table.custom.get(&Name(self.name.into())).and_then(T::from_value).unwrap_or_else(|| {
            warn_once(self.name, T::KIND);
            T::stand_in()
        })
    }
}

#[cold]
fn warn_once(name: &'static str, kind: Kind) {
    thread_local! {
        static WARNED: RefCell<BTreeSet<(&'static str, Kind)>> = RefCell::default();
    }
    if WARNED.with_borrow_mut(|warned| warned.insert((name, kind))) {
        log::warn!("the theme has no custom {kind} named \"{name}\"; using a stand-in");
    }
}

// Derives would demand each trait of `T` as well.

impl<T> Clone for Custom<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Custom<T> {}

impl<T> PartialEq for Custom<T> {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl<T> Eq for Custom<T> {}

impl<T> Hash for Custom<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

impl<T> fmt::Debug for Custom<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Custom").field(&self.name).finish()
    }
}
