//! Icons grow with large text, and what holds one makes room for that.

use sprezza_toolkit::style::{Length, Value};
use sprezza_toolkit::theme::Theme;

/// The side of most icons, at the usual size of text.
pub(crate) const ICON: f64 = 24.0;

/// How much larger than `side` an icon of that side is under `theme`.
pub(crate) fn icon_growth(theme: &Theme, side: f64) -> f64 {
    side * (theme.options().icon_scale() - 1.0)
}

/// The side of an icon that has this one at the usual size of text.
pub(crate) fn icon_size(side: f64) -> Value<Length> {
    around_icon(side, side)
}

/// A length that holds such an icon, and keeps the space around it.
pub(crate) fn around_icon(length: f64, side: f64) -> Value<Length> {
    Value::themed(move |theme| Length::Px(length + icon_growth(theme, side)))
}
