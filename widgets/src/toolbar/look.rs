//! The toolbar's tokens. Material measures from 48 px targets; these are from the 40 px buttons in them.

use sprezza_toolkit::kurbo::Axis;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Align, Flow, Justify, Style};
use sprezza_toolkit::theme::{Corner, Level, Role, Theme};
use sprezza_toolkit::views::provide;
use sprezza_toolkit::{Element, Styled};

use crate::button::look::Backdrop;
use crate::common::{ICON, dense, icon_growth, lifting};
use crate::{Fab, FabSize, FabTone};

const THICKNESS: f64 = 64.0;
pub(super) const GAP: f64 = 12.0;
/// The length that each action takes.
pub(super) fn slot(theme: &Theme) -> f64 {
    40.0 + icon_growth(theme, ICON) + GAP
}
/// How much further apart the controls of a docked toolbar may stand.
pub(super) const SPREAD: f64 = 28.0;
const FAB_GAP: f64 = 8.0;
/// The length that a floating action button takes.
pub(super) fn fab_slot(theme: &Theme) -> f64 {
    56.0 + icon_growth(theme, ICON) + FAB_GAP
}

pub(super) fn colors(backdrop: Backdrop) -> Style {
    match backdrop {
        Backdrop::Vibrant => Style::new().background(Role::PrimaryContainer).color(Role::OnPrimaryContainer),
        _ => Style::new().background(Role::SurfaceContainer).color(Role::OnSurfaceVariant),
    }
}

pub(super) fn line(axis: Axis) -> Style {
    let flow = if axis == Axis::Horizontal { Flow::Row } else { Flow::Column };
    Style::new().flow(flow).align(Align::Center)
}

pub(super) fn docked() -> Style {
    line(Axis::Horizontal)
        .justify(Justify::Center)
        .min_height(dense(THICKNESS))
        .padding_x(20)
        .padding_y(4)
        .gap(GAP)
}

/// The room around a floating toolbar, which puts it in the middle of the bottom or the end edge.
pub(super) fn around(axis: Axis) -> Style {
    let margin = if axis == Axis::Horizontal { 16 } else { 24 };
    line(axis).align(Align::End).justify(Justify::Center).padding(margin)
}

pub(super) fn pill() -> Style {
    Style::new().corner(Corner::Full).elevation(Level::Three)
}

/// Half a gap at each end, which also keeps focus rings from being cut off.
pub(super) fn padded(axis: Axis) -> Style {
    match axis {
        Axis::Horizontal => line(axis).padding_x(GAP / 2.0),
        Axis::Vertical => line(axis).padding_y(GAP / 2.0),
    }
}

/// The leading, main or trailing controls, or the actions.
pub(super) fn section(axis: Axis) -> Style {
    let section = padded(axis).gap(GAP).shrink(0);
    match axis {
        Axis::Horizontal => section.min_height(dense(THICKNESS)).padding_y(GAP / 2.0),
        Axis::Vertical => section.min_width(dense(THICKNESS)).padding_x(GAP / 2.0),
    }
}

/// It grows as the toolbar folds into it. Across, it spills over rather than push the toolbar.
pub(super) fn fab(mut fab: Fab, axis: Axis, backdrop: Backdrop, expanded: Bind<bool>) -> Element {
    let tone =
        if backdrop == Backdrop::Vibrant { FabTone::TertiaryContainer } else { FabTone::SecondaryContainer };
    fab.tone.get_or_insert(Bind::new(tone));
    let shadow =
        |small| if small { lifting(Level::One, Level::Two) } else { lifting(Level::Two, Level::Three) };
    let place = match axis {
        Axis::Horizontal => Style::new().margin_start(FAB_GAP).margin_y(-8),
        Axis::Vertical => Style::new().margin_top(FAB_GAP).margin_x(-8),
    };
    let size = expanded.clone().map(|small| if small { FabSize::Regular } else { FabSize::Medium });
    provide(Backdrop::Plain, move || fab.size(size).style(expanded.map(shadow))).style(place).shrink(0)
}
