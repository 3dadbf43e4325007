//! The card's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Style, Variants, shared};
use sprezza_toolkit::theme::{Corner, Level, Role};

use crate::common::{disabled_content, lifting};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Elevated,
    Filled,
    Outlined,
}

#[derive(PartialEq)]
pub(super) struct Pressable(pub bool);

pub(super) fn card() -> Variants {
    shared(|| {
        let at = |level: Level| Style::new().elevation(level);
        let base = Style::new()
            .corner(Corner::Medium)
            .clip(true)
            .color(Role::OnSurface)
            .dragged(at(Level::Three))
            .when_disabled(Style::new().color(disabled_content()));
        let elevated = at(Level::One)
            .background(Role::SurfaceContainerLow)
            .dragged(at(Level::Four))
            .when_disabled(Style::new().background(Role::Surface));
        let filled = Style::new()
            .background(Role::SurfaceContainerHighest)
            .when_disabled(Style::new().background(Role::SurfaceVariant.with_alpha(0.38)));
        let outlined = Style::new()
            .background(Role::Surface)
            .border(1, Role::OutlineVariant)
            .focus_visible(Style::new().border_color(Role::OnSurface))
            .when_disabled(Style::new().border_color(Role::Outline.with_alpha(0.12)));
        Variants::new(base)
            .when(Kind::Elevated, elevated)
            .when(Kind::Filled, filled)
            .when(Kind::Outlined, outlined)
            .when(Pressable(true), Style::new().hovered(at(Level::One)).pressed(at(Level::Zero)))
            .when_all(
                (Kind::Elevated, Pressable(true)),
                lifting(Level::One, Level::Two).when_disabled(at(Level::One)),
            )
    })
}
