//! The button's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Flow, Justify, Style, TextAlign, Variants, shared};
use sprezza_toolkit::theme::{Color, Corner, Font, Level, Role};

use super::{Button, ButtonShape};
use crate::common::{ControlSize, Selected, dense, disabled_content, hugging, lifting};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Filled,
    Tonal,
    Elevated,
    Outlined,
    Text,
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

pub(super) fn container() -> Variants {
    shared(|| ControlSize::ALL.iter().copied().fold(colors(), add_size))
}

pub(super) fn icon() -> Variants {
    let add =
        |variants: Variants, size: &ControlSize| variants.when(*size, Style::new().size(metrics(*size).icon));
    shared(move || ControlSize::ALL.iter().fold(Variants::new(Style::new().style(Button::ICON_STYLE)), add))
}

fn colors() -> Variants {
    let fill = |container: Role, content: Role| {
        let faded = Style::new().background(Role::OnSurface.with_alpha(0.1));
        Style::new().background(container).color(content).when_disabled(faded)
    };
    let base = hugging().flow(Flow::Row).justify(Justify::Center).text_align(TextAlign::Center).padding_y(2);
    Variants::new(base.when_disabled(Style::new().color(disabled_content())))
        .when(Kind::Filled, fill(Role::Primary, Role::OnPrimary))
        .when(Kind::Tonal, fill(Role::SecondaryContainer, Role::OnSecondaryContainer))
        .when(
            Kind::Elevated,
            fill(Role::SurfaceContainerLow, Role::Primary).style(lifting(Level::One, Level::Two)),
        )
        .when(Kind::Outlined, Style::new().color(Role::OnSurfaceVariant).border_color(Role::OutlineVariant))
        .when(Kind::Text, Style::new().color(Role::Primary))
        .when_all((Kind::Filled, Selected(false)), fill(Role::SurfaceContainer, Role::OnSurfaceVariant))
        .when_all((Kind::Tonal, Selected(true)), fill(Role::Secondary, Role::OnSecondary))
        .when_all((Kind::Elevated, Selected(true)), fill(Role::Primary, Role::OnPrimary))
        .when_all(
            (Kind::Outlined, Selected(true)),
            fill(Role::InverseSurface, Role::InverseOnSurface).border_color(Color::TRANSPARENT),
        )
        // Material has no text toggle, but one must still show its state.
        .when_all((Kind::Text, Selected(true)), fill(Role::SecondaryContainer, Role::OnSecondaryContainer))
}

/// A selected toggle takes the other shape.
fn add_size(variants: Variants, size: ControlSize) -> Variants {
    let it = metrics(size);
    let sized = Style::new().min_height(dense(it.height)).padding_x(it.padding).gap_x(it.gap).font(it.font);
    let (round, square) = (Style::new().corner(Corner::Full), Style::new().corner(it.square));
    variants
        .when(size, sized.pressed(Style::new().corner(it.pressed)))
        .when_all((size, Kind::Outlined), Style::new().border_width(it.outline))
        .when_all((size, ButtonShape::Round), round.clone())
        .when_all((size, ButtonShape::Square), square.clone())
        .when_all((size, ButtonShape::Round, Selected(true)), square)
        .when_all((size, ButtonShape::Square, Selected(true)), round)
}
