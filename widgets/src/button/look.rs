//! The button's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::ambient::direction;
use sprezza_toolkit::style::{Flow, Justify, Style, TextAlign, Variants, shared};
use sprezza_toolkit::theme::{Color, Corner, Font, Level, Role};

use super::{Button, ButtonShape};
use crate::common::{ControlSize, Selected, dense, disabled_content, filled, hugging, icon_size, lifting};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Filled,
    Tonal,
    Elevated,
    Outlined,
    Text,
    /// An icon with no container.
    Standard,
}

/// The toolbar that a button is on, if any. Those with no container of their own take its colours.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Backdrop {
    Plain,
    Standard,
    Vibrant,
}

/// Which ends of a joined row a button is at.
#[derive(Clone, Copy)]
pub(crate) struct Ends {
    pub first: bool,
    pub last: bool,
}

impl Ends {
    pub(crate) fn all(count: usize) -> impl Iterator<Item = Self> {
        (0..count).map(move |place| Self { first: place == 0, last: place + 1 == count })
    }

    pub(crate) fn corners(self, outer: Corner, inner: Corner) -> Style {
        let corner = |is_outer| if is_outer { outer } else { inner };
        Style::new().corner_start(corner(self.first)).corner_end(corner(self.last))
    }
}

/// Keeps the next button of a joined row from covering the focus ring.
pub(crate) fn over_neighbours() -> Style {
    shared(|| Style::new().focus_visible(Style::new().z_index(1)))
}

/// A distance in the direction of text, as one to the right.
pub(crate) fn towards_end(distance: f64) -> f64 {
    if direction().is_rtl() { -distance } else { distance }
}

struct Metrics {
    height: f64,
    padding: f64,
    gap: f64,
    icon: f64,
    outline: f64,
    font: Font,
    square: Corner,
    pressed: Corner,
}

fn metrics(size: ControlSize) -> Metrics {
    let (height, padding, gap, icon, outline, font, square, pressed) = match size {
        ControlSize::ExtraSmall => {
            (32.0, 12.0, 8.0, 20.0, 1.0, Font::LabelLarge, Corner::Medium, Corner::Small)
        }
        ControlSize::Small => (40.0, 16.0, 8.0, 20.0, 1.0, Font::LabelLarge, Corner::Medium, Corner::Small),
        ControlSize::Medium => (56.0, 24.0, 8.0, 24.0, 1.0, Font::TitleMedium, Corner::Large, Corner::Medium),
        ControlSize::Large => {
            (96.0, 48.0, 12.0, 32.0, 2.0, Font::HeadlineSmall, Corner::ExtraLarge, Corner::Large)
        }
        ControlSize::ExtraLarge => {
            (136.0, 64.0, 16.0, 40.0, 3.0, Font::HeadlineLarge, Corner::ExtraLarge, Corner::Large)
        }
    };
    Metrics { height, padding, gap, icon, outline, font, square, pressed }
}

pub(crate) fn height(size: ControlSize) -> f64 {
    metrics(size).height
}

pub(crate) fn padding(size: ControlSize) -> f64 {
    metrics(size).padding
}

pub(crate) fn resting_corner(size: ControlSize, shape: ButtonShape) -> Corner {
    if shape == ButtonShape::Square { metrics(size).square } else { Corner::Full }
}

/// The colours, outline and corners of every button, whatever it shows.
pub(crate) fn surface() -> Variants {
    shared(|| add_backdrops(ControlSize::ALL.iter().copied().fold(colors(), add_shape)))
}

pub(super) fn container() -> Variants {
    shared(|| ControlSize::ALL.iter().copied().fold(surface(), add_size))
}

pub(super) fn icon() -> Variants {
    let add = |variants: Variants, size: &ControlSize| {
        variants.when(*size, Style::new().size(icon_size(metrics(*size).icon)))
    };
    shared(move || ControlSize::ALL.iter().fold(Variants::new(Style::new().style(Button::ICON_STYLE)), add))
}

fn colors() -> Variants {
    Variants::new(Style::new().when_disabled(Style::new().color(disabled_content())))
        .when(Kind::Filled, filled(Role::Primary, Role::OnPrimary))
        .when(Kind::Tonal, filled(Role::SecondaryContainer, Role::OnSecondaryContainer))
        .when(
            Kind::Elevated,
            filled(Role::SurfaceContainerLow, Role::Primary).style(lifting(Level::One, Level::Two)),
        )
        .when(Kind::Outlined, Style::new().color(Role::OnSurfaceVariant).border_color(Role::OutlineVariant))
        .when(Kind::Text, Style::new().color(Role::Primary))
        .when(Kind::Standard, Style::new().color(Role::OnSurfaceVariant))
        .when_all((Kind::Standard, Selected(true)), Style::new().color(Role::Primary))
        .when_all((Kind::Filled, Selected(false)), filled(Role::SurfaceContainer, Role::OnSurfaceVariant))
        .when_all((Kind::Tonal, Selected(true)), filled(Role::Secondary, Role::OnSecondary))
        .when_all((Kind::Elevated, Selected(true)), filled(Role::Primary, Role::OnPrimary))
        .when_all(
            (Kind::Outlined, Selected(true)),
            filled(Role::InverseSurface, Role::InverseOnSurface).border_color(Color::TRANSPARENT),
        )
        // Material has no text toggle, but one must still show its state.
        .when_all((Kind::Text, Selected(true)), filled(Role::SecondaryContainer, Role::OnSecondaryContainer))
}

/// A round toggle stays round on a toolbar, whose own ends are.
fn add_backdrops(variants: Variants) -> Variants {
    let variants =
        [Backdrop::Standard, Backdrop::Vibrant].into_iter().fold(variants, |variants, backdrop| {
            variants
                .when_all((backdrop, ButtonShape::Round, Selected(true)), Style::new().corner(Corner::Full))
        });
    [Kind::Standard, Kind::Text].into_iter().fold(variants, |variants, kind| {
        variants
            .when_all((kind, Backdrop::Standard), Style::new().color(Role::OnSurfaceVariant))
            .when_all((kind, Backdrop::Vibrant), Style::new().color(Role::OnPrimaryContainer))
            .when_all(
                (kind, Backdrop::Standard, Selected(true)),
                filled(Role::SecondaryContainer, Role::OnSecondaryContainer),
            )
            .when_all(
                (kind, Backdrop::Vibrant, Selected(true)),
                filled(Role::SurfaceContainer, Role::OnSurface),
            )
    })
}

fn add_size(variants: Variants, size: ControlSize) -> Variants {
    let it = metrics(size);
    let row = hugging().flow(Flow::Row).justify(Justify::Center).text_align(TextAlign::Center).padding_y(2);
    variants.when(size, row.min_height(dense(it.height)).padding_x(it.padding).gap_x(it.gap).font(it.font))
}

/// A selected toggle takes the other shape.
fn add_shape(variants: Variants, size: ControlSize) -> Variants {
    let it = metrics(size);
    let (round, square) = (Style::new().corner(Corner::Full), Style::new().corner(it.square));
    variants
        .when(size, Style::new().pressed(Style::new().corner(it.pressed)))
        .when_all((size, Kind::Outlined), Style::new().border_width(it.outline))
        .when_all((size, ButtonShape::Round), round.clone())
        .when_all((size, ButtonShape::Square), square.clone())
        .when_all((size, ButtonShape::Round, Selected(true)), square)
        .when_all((size, ButtonShape::Square, Selected(true)), round)
}
