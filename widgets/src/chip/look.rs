//! The chip's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{
    Align, Flow, Justify, Length, Style, TextAlign, Value, Variants, props, shared,
};
use sprezza_toolkit::theme::{Color, Corner, Font, Level, Motion, Opacity, Role};

use crate::common::{Selected, dense, hugging, icon_size, lifting, tinted};

pub(super) const ICON_SIZE: f64 = 18.0;
/// The space on either side of an icon.
const GAP: f64 = 8.0;
/// The space above and below text that has outgrown the chip's usual height.
const PADDING_Y: f64 = 2.0;
/// Any narrower, and the remove button's target would cover most of the chip's own.
const REMOVABLE_WIDTH: f64 = 88.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Assist,
    Filter,
    Input,
    Suggestion,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Elevated(pub bool);

/// What comes before the text. A check mark counts as an icon even while it has no width.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Leading {
    Nothing,
    Icon,
    Avatar,
}

/// What comes after the text.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Trailing {
    Nothing,
    Icon,
    Button,
}

pub(super) fn container() -> Variants {
    shared(|| {
        let base = hugging()
            .flow(Flow::Row)
            .justify(Justify::Center)
            .min_height(dense(32.0))
            .padding_x(16)
            .padding_y(PADDING_Y)
            .gap_x(GAP)
            .corner(Corner::Small)
            .font(Font::LabelLarge)
            .dragged(Style::new().elevation(Level::Four));
        let removable = Style::new().padding_end(0).min_width(REMOVABLE_WIDTH).justify(Justify::SpaceBetween);
        add_colors(Variants::new(base).when(Kind::Input, Style::new().padding_x(12)))
            .when(Leading::Icon, Style::new().padding_start(GAP))
            .when(Leading::Avatar, Style::new().padding_start(4))
            .when(Trailing::Icon, Style::new().padding_end(GAP))
            .when(Trailing::Button, removable)
    })
}

/// With no text, an icon has the same space on both sides.
pub(super) fn around_icon(is_alone: bool) -> Style {
    if is_alone { Style::new().padding_x(GAP) } else { Style::new() }
}

fn add_colors(variants: Variants) -> Variants {
    let faint = Role::OnSurface.with_alpha(0.12);
    let fill = |role: Role| Style::new().background(role).when_disabled(Style::new().background(faint));
    let outline = |focused: Role| {
        let edge = Style::new().border_color(Role::OutlineVariant);
        edge.focus_visible(Style::new().border_color(focused)).when_disabled(Style::new().border_color(faint))
    };
    variants
        .when(Selected(false), tinted(Role::OnSurfaceVariant))
        .when(Selected(true), fill(Role::SecondaryContainer).style(tinted(Role::OnSecondaryContainer)))
        .when(Elevated(false), Style::new().border(1, Color::TRANSPARENT))
        .when(Elevated(true), lifting(Level::One, Level::Two))
        .when_all((Elevated(true), Selected(false)), fill(Role::SurfaceContainerLow))
        .when_all((Elevated(false), Selected(false)), outline(Role::OnSurfaceVariant))
        .when_all((Kind::Assist, Selected(false)), tinted(Role::OnSurface))
        .when_all((Kind::Assist, Elevated(false), Selected(false)), outline(Role::OnSurface))
        .when_all((Kind::Filter, Elevated(false), Selected(true)), lifting(Level::Zero, Level::One))
}

pub(super) fn leading_icon() -> Variants {
    shared(|| {
        let engaged = || Style::new().color(Role::Primary);
        let quiet =
            tinted(Role::OnSurfaceVariant).hovered(engaged()).focus_visible(engaged()).pressed(engaged());
        Variants::new(tinted(Role::Primary).size(icon_size(ICON_SIZE)))
            .when_all((Kind::Input, Selected(false)), quiet)
            .when_all((Kind::Filter, Selected(true)), tinted(Role::OnSecondaryContainer))
    })
}

/// It has the colour of the text, except on an assist chip.
pub(super) fn trailing_icon() -> Variants {
    shared(|| {
        // The button takes in the chip's whole end, so that a press above or below it lands too.
        let button = Style::new()
            .width(crate::common::around_icon(ICON_SIZE + 2.0 * GAP, ICON_SIZE))
            .height(Length::Auto)
            .align_self(Align::Stretch)
            .padding_x(GAP)
            .margin_start(-GAP)
            .margin_y(-PADDING_Y);
        Variants::new(Style::new().size(icon_size(ICON_SIZE)))
            .when(Kind::Assist, tinted(Role::Primary))
            .when(Trailing::Button, button)
    })
}

/// A check mark that makes room for itself. An icon fits its box, so it grows as that opens.
pub(super) fn opening(selected: bool) -> Style {
    let open = shared(|| Style::new().transition_for(props::WIDTH, Motion::FastSpatial));
    if selected { open } else { open.width(0).opacity(0) }
}

/// It grows with the text, so that an initial still fits.
pub(super) fn avatar() -> Style {
    shared(|| {
        let size = Value::themed(|theme| Length::Px(24.0 * theme.options().text_scale().max(1.0)));
        let circle = Style::new().size(size).corner(Corner::Full).clip(true).text_align(TextAlign::Center);
        circle.when_disabled(Style::new().opacity(Opacity::Disabled))
    })
}
