//! Hands the size and the font that a component is given to the parts that have their own.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Style, props};

/// For a part that is as tall as the component, and shows its text.
pub(crate) fn height_and_font(given: &Style) -> Style {
    given.only(props::HEIGHT).style(given.only_font())
}

/// Puts `style` under what the app gave to `part` itself.
pub(crate) fn hand_down(part: &mut impl Styled, style: &Style) {
    let own = std::mem::take(part.style_mut());
    *part.style_mut() = style.clone().style(own);
}

/// All of a style, for the surface that stands for a component. Its size lifts the surface's own limits.
pub(crate) fn whole(given: &Style) -> Style {
    given.only(props::WIDTH).style(given.clone())
}
