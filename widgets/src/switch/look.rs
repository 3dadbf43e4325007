//! The switch's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::style::{Choices, Justify, Length, Style, Value, Variants, shared};
use sprezza_toolkit::theme::{Color, Corner, Motion, Role, Space};

use super::Switch;
use super::handle::{HANDLE_COLOR, HANDLE_SIZE, POSITION, TRACK_HEIGHT};
use crate::common::{Selected, disabled_content, mark_row};

const PRESSED_HANDLE_SIZE: f64 = 28.0;

/// The handle stays large enough for an icon while the switch is off.
#[derive(PartialEq)]
struct OffIcon;

/// `held` is where a pointer holds the handle. The text colour is that of the ink.
pub(super) fn track(on: bool, has_off_icon: bool, held: Option<f64>) -> Style {
    let track = shared(tracks).pick(Choices::new().with(Selected(on)).flag(OffIcon, has_off_icon));
    let Some(position) = held else { return track };
    // The size is set here too, or it would dip while the pressed layer gives way to the dragged one.
    let pinned = Style::new().set(POSITION, position).set(HANDLE_SIZE, PRESSED_HANDLE_SIZE);
    Style::new().style(track).style(pinned.transition_for(POSITION, Transition::INSTANT))
}

fn tracks() -> Variants {
    let handle = |resting: Role, engaged: Role| {
        let engaged = Style::new().set(HANDLE_COLOR, engaged);
        let grown = engaged.clone().set(HANDLE_SIZE, PRESSED_HANDLE_SIZE);
        let resting = Style::new().set(HANDLE_COLOR, resting);
        resting.hovered(engaged.clone()).focus_visible(engaged).pressed(grown.clone()).dragged(grown)
    };
    let faint = |role: Role| role.with_alpha(0.12);
    let off = handle(Role::Outline, Role::OnSurfaceVariant)
        .set(POSITION, 0)
        .set(HANDLE_SIZE, 16)
        .background(Role::SurfaceContainerHighest)
        .border_color(Role::Outline)
        .color(Role::OnSurface)
        .when_disabled(
            Style::new()
                .background(faint(Role::SurfaceContainerHighest))
                .border_color(faint(Role::OnSurface))
                .set(HANDLE_COLOR, disabled_content()),
        );
    let on = handle(Role::OnPrimary, Role::PrimaryContainer)
        .set(POSITION, 1)
        .set(HANDLE_SIZE, 24)
        .background(Role::Primary)
        .border_color(Color::TRANSPARENT)
        .color(Role::Primary)
        .when_disabled(Style::new().background(faint(Role::OnSurface)).set(HANDLE_COLOR, Role::Surface));
    let base = Style::new().width(52).height(TRACK_HEIGHT).corner(Corner::Full).border_width(2);
    Variants::new(base.transition_for([POSITION, HANDLE_SIZE], Motion::FastSpatial))
        .when(Selected(false), off)
        .when(Selected(true), on)
        .flag(OffIcon, Style::new().set(HANDLE_SIZE, 24))
}

/// The icon for on, or the one for off. The handle places it.
pub(super) fn icon(on: bool) -> Style {
    let icons = shared(|| {
        let tint = |color: Role, disabled: Style| {
            Style::new().color(color).when_disabled(disabled).style(Switch::ICON_STYLE)
        };
        let faded = Style::new().color(Role::SurfaceContainerHighest.with_alpha(0.38));
        // It grows with the text only as far as the handle lets it.
        let side: Value<Length> =
            Value::themed(|theme| Length::Px((16.0 * theme.options().icon_scale()).min(22.0)));
        Variants::new(Style::new().size(side).absolute(true))
            .when(Selected(false), tint(Role::SurfaceContainerHighest, faded))
            .when(Selected(true), tint(Role::Primary, Style::new().color(disabled_content())))
    });
    icons.pick((Selected(on),))
}

/// A switch with text.
pub(super) fn row() -> Style {
    shared(|| mark_row().justify(Justify::SpaceBetween).gap_x(Space::Md))
}
