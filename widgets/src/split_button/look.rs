//! The split button's tokens. Its colours are the button's.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Align, Style, Variants, props, shared};
use sprezza_toolkit::theme::{Corner, Motion};

use crate::button::ButtonShape;
use crate::button::look::{Ends, height, over_neighbours, resting_corner, surface, towards_end};
use crate::common::{ControlSize, Ink, around_icon, dense, icon_size};

pub(super) const GAP: f64 = 2.0;

struct Metrics {
    /// After the text of the leading button.
    text_space: f64,
    arrow: f64,
    arrow_space: f64,
    /// How far the arrow sits from the middle of a lopsided shape, so as to look centred.
    nudge: f64,
    inner: Corner,
    engaged: Corner,
}

fn metrics(size: ControlSize) -> Metrics {
    let (text_space, arrow, arrow_space, nudge, inner, engaged) = match size {
        ControlSize::ExtraSmall => (10.0, 22.0, 13.0, 1.0, Corner::ExtraSmall, Corner::Small),
        ControlSize::Small => (12.0, 22.0, 13.0, 1.0, Corner::ExtraSmall, Corner::Medium),
        ControlSize::Medium => (24.0, 26.0, 15.0, 2.0, Corner::ExtraSmall, Corner::Medium),
        ControlSize::Large => (48.0, 38.0, 29.0, 3.0, Corner::Small, Corner::LargeIncreased),
        ControlSize::ExtraLarge => (64.0, 50.0, 43.0, 6.0, Corner::Medium, Corner::LargeIncreased),
    };
    Metrics { text_space, arrow, arrow_space, nudge, inner, engaged }
}

fn half(ends: Ends, size: ControlSize, shape: ButtonShape) -> Style {
    let (it, outer) = (metrics(size), resting_corner(size, shape));
    let engaged = || ends.corners(outer, it.engaged);
    let resting = ends.corners(outer, it.inner).style(over_neighbours());
    resting.hovered(engaged()).focus_visible(engaged()).pressed(engaged())
}

pub(super) fn leading(size: ControlSize, shape: ButtonShape, has_text: bool) -> Style {
    let half = half(Ends { first: true, last: false }, size, shape).grow(1);
    if has_text { half.padding_end(metrics(size).text_space) } else { half }
}

/// It turns round while its menu is open.
pub(super) fn trailing(size: ControlSize, shape: ButtonShape, is_open: bool) -> Style {
    let style = if is_open {
        let round = || Style::new().corner(Corner::Full);
        round()
            .hovered(round())
            .focus_visible(round())
            .pressed(round())
            .style(over_neighbours())
            .style(Ink::held())
    } else {
        half(Ends { first: false, last: true }, size, shape)
    };
    style.transition_for(props::CORNERS, Motion::FastSpatial)
}

pub(super) fn trailing_box() -> Variants {
    let add = |variants: Variants, size: &ControlSize| {
        let it = metrics(*size);
        let sized = Style::new()
            .width(around_icon(it.arrow + 2.0 * it.arrow_space, it.arrow))
            .min_height(dense(height(*size)));
        variants.when(*size, sized.align_self(Align::Stretch).center())
    };
    shared(move || ControlSize::ALL.iter().fold(surface(), add))
}

pub(super) fn arrow(size: ControlSize, is_open: bool) -> Style {
    let it = metrics(size);
    let arrow = Style::new().size(icon_size(it.arrow)).transition(Motion::FastSpatial);
    if is_open { arrow.rotate(180) } else { arrow.translate_x(towards_end(-it.nudge)) }
}
