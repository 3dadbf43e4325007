//! The icon button's sizes. Its colours and corners are the button's.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Length, Style, Value, Variants, shared};

use crate::button::look::{height, surface};
use crate::common::{ControlSize, icon_growth};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Width {
    Narrow,
    Even,
    Wide,
}

/// The size of the icon, and the space on either side of it.
pub(super) fn metrics(size: ControlSize, width: Width) -> (f64, f64) {
    let (icon, spaces) = match size {
        ControlSize::ExtraSmall => (20.0, [4.0, 6.0, 10.0]),
        ControlSize::Small => (24.0, [4.0, 8.0, 14.0]),
        ControlSize::Medium => (24.0, [12.0, 16.0, 24.0]),
        ControlSize::Large => (32.0, [16.0, 32.0, 48.0]),
        ControlSize::ExtraLarge => (40.0, [32.0, 48.0, 72.0]),
    };
    (icon, spaces[width as usize])
}

pub(super) fn container(width: Width) -> Variants {
    let all = shared(|| [Width::Narrow, Width::Even, Width::Wide].map(sized));
    all[width as usize].clone()
}

/// Density takes from both sides, so that a circle stays one. It leaves the icon as it is.
fn sized(width: Width) -> Variants {
    ControlSize::ALL.iter().fold(surface(), |variants, size| {
        let ((icon, space), height) = (metrics(*size, width), height(*size));
        let above = Value::themed(move |theme| (height - icon) / 2.0 + 2.0 * theme.options().density());
        let side = |usual: f64| -> Value<Length> {
            Value::themed(move |theme| {
                Length::Px(usual + icon_growth(theme, icon) + 4.0 * theme.options().density())
            })
        };
        variants
            .when(*size, Style::new().width(side(icon + 2.0 * space)).height(side(height)).padding_y(above))
    })
}
