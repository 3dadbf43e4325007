//! The app bars' tokens.

use sprezza_toolkit::style::{Flow, Length, Style, props, shared};
use sprezza_toolkit::theme::{Font, Motion, Role};
use sprezza_toolkit::{Element, Styled};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Size {
    Small,
    Medium,
    Large,
}

impl Size {
    /// Of the title and the subtitle.
    pub(super) fn fonts(self) -> [Font; 2] {
        match self {
            Self::Small => [Font::TitleLarge, Font::LabelMedium],
            Self::Medium => [Font::HeadlineMedium, Font::LabelLarge],
            Self::Large => [Font::DisplaySmall, Font::TitleMedium],
        }
    }

    /// What it adds to the height of a small bar.
    pub(super) fn extra_height(self, has_subtitle: bool) -> f64 {
        match (self, has_subtitle) {
            (Self::Small, _) => 0.0,
            (Self::Medium, false) => 48.0,
            (Self::Medium, true) => 72.0,
            (Self::Large, false) => 56.0,
            (Self::Large, true) => 88.0,
        }
    }
}

pub(super) fn surface() -> Element {
    Element::new().style(shared(|| Style::new().width(Length::Stretch).shrink(0).color(Role::OnSurface)))
}

/// The row of buttons. It takes its width from the bar and never adds to it, so that there can be too
/// little room.
pub(super) fn row() -> Element {
    Element::new()
        .style(shared(|| Style::new().flow(Flow::Row).width(0).min_width(Length::FILL).padding_x(4)))
}

/// A colour that changes while content is under the bar. It has its own transition, or it would
/// follow the offset at once.
pub(super) fn tinted([resting, raised]: [Role; 2], is_raised: bool) -> Style {
    Style::new()
        .background(if is_raised { raised } else { resting })
        .transition_for(props::BACKGROUND, Motion::DefaultEffects)
}
