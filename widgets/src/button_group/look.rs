//! The button group's tokens.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::Style;
use sprezza_toolkit::theme::Corner;

use crate::button::ButtonShape;
use crate::button::look::{Ends, over_neighbours, resting_corner};
use crate::common::ControlSize;

pub(super) const CONNECTED_GAP: f64 = 2.0;

/// Small buttons stand further apart, so that each has its whole target.
pub(super) fn gap(size: ControlSize) -> f64 {
    match size {
        ControlSize::ExtraSmall => 18.0,
        ControlSize::Small => 12.0,
        _ => 8.0,
    }
}

/// A button of a connected group. Only its inner corners answer a press.
pub(super) fn connected(ends: Ends, size: ControlSize, shape: ButtonShape, selected: bool) -> Style {
    let (inner, pressed) = match size {
        ControlSize::Large => (Corner::Large, Corner::Medium),
        ControlSize::ExtraLarge => (Corner::LargeIncreased, Corner::Large),
        _ => (Corner::Small, Corner::ExtraSmall),
    };
    let outer = resting_corner(size, shape);
    let resting = if selected { Style::new().corner(Corner::Full) } else { ends.corners(outer, inner) };
    resting.grow(1).pressed(ends.corners(outer, pressed)).style(over_neighbours())
}
