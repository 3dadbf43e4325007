//! The menu's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Flow, Style, Value, Variants, shared};
use sprezza_toolkit::theme::{Color, Corner, Font, Level, Opacity, Role};

use super::{Menu, MenuItem};
use crate::common::{Selected, dense, popup_edge};

pub(crate) const ICON_SIZE: f64 = 20.0;
pub(super) const GAP: f64 = 12.0;
pub(super) const ITEM_PADDING: f64 = 12.0;
/// Around the items. With their own padding, it keeps text 16 px from the edge.
pub(super) const LIST_PADDING: f64 = 4.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tone {
    Standard,
    Vibrant,
}

impl Tone {
    /// The container, its text, and what is quieter than that.
    fn roles(self) -> [Role; 3] {
        match self {
            Self::Standard => [Role::SurfaceContainerLow, Role::OnSurface, Role::OnSurfaceVariant],
            Self::Vibrant => [Role::TertiaryContainer, Role::OnTertiaryContainer, Role::OnTertiaryContainer],
        }
    }

    /// The container and the text of a selected item.
    fn selected_roles(self) -> [Role; 2] {
        match self {
            Self::Standard => [Role::TertiaryContainer, Role::OnTertiaryContainer],
            Self::Vibrant => [Role::Tertiary, Role::OnTertiary],
        }
    }
}

fn faded(role: Role, by: Opacity) -> Value<Color> {
    Value::themed(move |theme| theme.get(role).multiply_alpha(theme.get(by) as f32))
}

pub(crate) fn surface(tone: Tone) -> Style {
    let [container, text, _] = tone.roles();
    Style::new()
        .background(container)
        .color(text)
        .font(Font::LabelLarge)
        .corner(Corner::Large)
        .elevation(Level::Two)
        .style(popup_edge())
        .min_width(112)
        .style(Menu::STYLE)
}

/// Takes the surface away. It reaches past the items, so as not to cut off their focus rings.
pub(super) fn bare() -> Style {
    let clear = Style::new().background(Color::TRANSPARENT).elevation(Level::Zero).corner(Corner::None);
    clear.border_width(0).min_width(0).padding(2).margin_x(-LIST_PADDING - 2.0).margin_y(-2)
}

/// The items' column. Its own focus shows nothing: it only waits for an arrow key.
pub(crate) fn list() -> Style {
    shared(|| Style::new().padding(LIST_PADDING).gap(2).focus_visible(Style::new().outline_width(0)))
}

pub(crate) fn item(tone: Tone, selected: bool) -> Style {
    let variants = shared(|| {
        let base = Style::new()
            .flow(Flow::Row)
            .min_height(dense(44.0))
            .padding_x(ITEM_PADDING)
            .padding_y(4)
            .gap(GAP)
            .corner(Corner::Medium)
            .outline_offset(-3);
        let add = |variants: Variants, tone: Tone| {
            let ([_, text, _], [container, on_container]) = (tone.roles(), tone.selected_roles());
            let off = Style::new().color(faded(text, Opacity::Disabled));
            let selected = Style::new().background(container).color(on_container);
            let faint = Style::new().background(faded(container, Opacity::Disabled));
            variants
                .when(tone, Style::new().background(container.with_alpha(0.0)).color(text).when_disabled(off))
                .when_all((tone, Selected(true)), selected.when_disabled(faint))
        };
        [Tone::Standard, Tone::Vibrant].into_iter().fold(Variants::new(base), add)
    });
    variants.pick((tone, Selected(selected))).style(MenuItem::STYLE)
}

/// The wash of an item whose submenu is open, or that the keys have reached.
pub(crate) fn active(tone: Tone) -> Style {
    Style::new().background(faded(tone.roles()[1], Opacity::Hover))
}

/// The colour of an item's icons and lesser text.
pub(crate) fn quiet(tone: Tone, selected: bool) -> Style {
    let [_, text, quiet] = tone.roles();
    Style::new()
        .color(if selected { tone.selected_roles()[1] } else { quiet })
        .when_disabled(Style::new().color(faded(text, Opacity::Disabled)))
}

pub(super) fn divider(tone: Tone) -> Style {
    let line = Style::new().height(1).margin_x(ITEM_PADDING).margin_y(2);
    match tone {
        Tone::Standard => line.background(Role::OutlineVariant),
        Tone::Vibrant => line.background(Role::OnTertiaryContainer.with_alpha(0.2)),
    }
}

pub(super) fn heading(tone: Tone) -> Style {
    Style::new().color(tone.roles()[2]).font(Font::LabelMedium).min_height(32).padding_x(ITEM_PADDING)
}

pub(super) fn title(is_open: bool) -> Style {
    let title = Style::new()
        .font(Font::LabelLarge)
        .min_height(dense(40.0))
        .padding_x(ITEM_PADDING)
        .corner(Corner::Medium)
        .outline_offset(-3)
        .when_disabled(Style::new().color(faded(Role::OnSurface, Opacity::Disabled)));
    if is_open {
        title.background(Role::SecondaryContainer).color(Role::OnSecondaryContainer)
    } else {
        title.background(Role::SecondaryContainer.with_alpha(0.0)).color(Role::OnSurface)
    }
}
