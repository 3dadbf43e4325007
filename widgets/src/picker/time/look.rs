//! The time picker's tokens.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Length, Prop, Style, TextAlign, Variants, shared};
use sprezza_toolkit::theme::{Color, Corner, Font, Role};
use sprezza_toolkit::views::TextInput;

use crate::common::{Selected, disabled_content, filled};
use crate::picker::panel::capped;

/// In degrees clockwise from the top, and as many turns as the hand has made.
pub(super) const ANGLE: Prop<f64> = Prop::spatial("dial-angle", 0.0);
/// From the centre to the middle of the handle.
pub(super) const REACH: Prop<f64> = Prop::spatial("dial-reach", OUTER_RING);
/// 0 while the hours show, and 1 while the minutes do.
pub(super) const MINUTES: Prop<f64> = Prop::effect("dial-minutes", 0.0);
/// Shows the dot of a minute that has no number.
pub(super) const DOT: Prop<f64> = Prop::effect("dial-dot", 0.0);
pub(super) const HAND_COLOR: Prop<Color> = Prop::effect("dial-hand-color", Color::TRANSPARENT);
pub(super) const ON_HAND_COLOR: Prop<Color> = Prop::effect("dial-on-hand-color", Color::TRANSPARENT);

pub(super) const DIAL: f64 = 256.0;
pub(super) const OUTER_RING: f64 = 101.0;
pub(super) const INNER_RING: f64 = 69.0;
pub(super) const HANDLE: f64 = 48.0;
pub(super) const HUB: f64 = 8.0;
pub(super) const TRACK: f64 = 2.0;
pub(super) const SEPARATOR: f64 = 24.0;
pub(super) const PADDING: f64 = 24.0;
/// The width of the hour or the minute.
pub(super) const BOX: f64 = 96.0;
/// The same over the dial of a 24-hour clock, where they take the room of AM and PM.
pub(super) const WIDE_BOX: f64 = 114.0;
pub(super) const BOX_HEIGHT: f64 = 80.0;
pub(super) const FIELD_HEIGHT: f64 = 72.0;

fn fading() -> Style {
    Style::new().when_disabled(Style::new().color(disabled_content()))
}

pub(super) fn dial() -> Style {
    shared(|| {
        capped(Font::BodyLarge, 1.4)
            .size(DIAL)
            .corner(Corner::Full)
            .text_align(TextAlign::Center)
            .background(Role::SurfaceContainerHighest)
            .color(Role::OnSurface)
            .set(HAND_COLOR, Role::Primary)
            .set(ON_HAND_COLOR, Role::OnPrimary)
            .when_disabled(Style::new().color(disabled_content()).set(HAND_COLOR, Role::Outline))
    })
}

/// Digits are larger to begin with than doubled body text, so they do not grow.
fn digits(font: Font) -> Style {
    capped(font, 1.0).style(fading()).text_align(TextAlign::Center).corner(Corner::Small)
}

pub(super) fn separator() -> Style {
    shared(|| digits(Font::DisplayLarge).width(SEPARATOR).color(Role::OnSurface))
}

pub(super) fn selector() -> Variants {
    shared(|| {
        Variants::new(digits(Font::DisplayLarge).height(BOX_HEIGHT))
            .when(Selected(false), filled(Role::SurfaceContainerHighest, Role::OnSurface))
            .when(Selected(true), filled(Role::PrimaryContainer, Role::OnPrimaryContainer))
    })
}

#[derive(PartialEq)]
pub(super) struct Invalid(pub bool);

pub(super) fn field() -> Variants {
    shared(|| {
        let base = digits(Font::DisplayMedium).width(BOX).height(FIELD_HEIGHT).padding_y(10);
        let focused = |container, content, line: Role| filled(container, content).border(2, line);
        Variants::new(base)
            .when(
                Invalid(false),
                filled(Role::SurfaceContainerHighest, Role::OnSurface).focused(focused(
                    Role::PrimaryContainer,
                    Role::OnPrimaryContainer,
                    Role::Primary,
                )),
            )
            .when(
                Invalid(true),
                focused(Role::ErrorContainer, Role::OnErrorContainer, Role::Error)
                    .set(TextInput::CARET_COLOR, Role::Error),
            )
    })
}

/// AM or PM.
pub(super) fn period() -> Variants {
    shared(|| {
        let half = capped(Font::TitleMedium, 1.25).style(fading()).grow(1).min_width(52).padding_x(4);
        Variants::new(half.text_align(TextAlign::Center).border(1, Role::Outline).max_width(Length::FILL))
            .when(Selected(false), Style::new().color(Role::OnSurfaceVariant))
            .when(Selected(true), filled(Role::TertiaryContainer, Role::OnTertiaryContainer))
    })
}
