//! The tabs' tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Prop, Style, TextAlign, Value, Variants, shared};
use sprezza_toolkit::theme::{Color, Font, Role};

use super::{TabItem, Tabs};
use crate::badge::badge_rise;
use crate::common::{Selected, dense, disabled_content};

pub(super) const INDICATOR_COLOR: Prop<Color> = Prop::effect("tab-indicator-color", Color::TRANSPARENT);
pub(super) const DIVIDER_COLOR: Prop<Color> = Prop::effect("tab-divider-color", Color::TRANSPARENT);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rank {
    Primary,
    Secondary,
}

/// The icon is over the text.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Stacked(pub bool);

/// It has no background, so that it takes the colour of an app bar or a card around it.
pub(super) fn row(has_selection: bool) -> Style {
    let indicator = Role::Primary.with_alpha(if has_selection { 1.0 } else { 0.0 });
    let off = Style::new().set(INDICATOR_COLOR, disabled_content());
    Style::new()
        .set(DIVIDER_COLOR, Role::OutlineVariant)
        .set(INDICATOR_COLOR, indicator)
        .when_disabled(if has_selection { off } else { Style::new() })
        .style(Tabs::STYLE)
}

/// A badge on an icon grows upwards with the text, where the row would cut it off.
pub(super) fn badge_room() -> Style {
    shared(|| Style::new().padding_y(Value::themed(|theme| (badge_rise(theme) + 2.0).max(4.0))))
}

pub(super) fn tab(rank: Rank, stacked: Stacked, selected: bool) -> Style {
    let variants = shared(|| {
        let strong = || Style::new().color(Role::OnSurface);
        let base = Style::new()
            .center()
            .min_height(dense(48.0))
            .min_width(48)
            .padding_x(16)
            .padding_y(4)
            .font(Font::TitleSmall)
            .text_align(TextAlign::Center)
            .outline_offset(-3)
            .when_disabled(Style::new().color(disabled_content()));
        let quiet = Style::new().color(Role::OnSurfaceVariant);
        Variants::new(base)
            .when(Stacked(true), Style::new().min_height(dense(64.0)))
            .when(Selected(false), quiet.hovered(strong()).focus_visible(strong()).pressed(strong()))
            .when(Selected(true), strong())
            .when_all((Rank::Primary, Selected(true)), Style::new().color(Role::Primary))
    });
    variants.pick((rank, stacked, Selected(selected))).style(TabItem::STYLE)
}
