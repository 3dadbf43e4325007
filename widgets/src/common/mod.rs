//! What several components share.

mod ink;

pub use ink::Ink;
use sprezza_toolkit::accesskit::Toggled;
use sprezza_toolkit::reactive::Model;
use sprezza_toolkit::style::{Length, Style, Value};
use sprezza_toolkit::theme::{Color, Opacity, Role};
use sprezza_toolkit::{Element, Styled, ViewExt};

/// Material's five sizes of control.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ControlSize {
    /// The smallest.
    ExtraSmall,
    /// Small.
    Small,
    /// Medium.
    Medium,
    /// Large.
    Large,
    /// The largest.
    ExtraLarge,
}

impl ControlSize {
    /// Every size, smallest first.
    pub const ALL: &[Self] = &[Self::ExtraSmall, Self::Small, Self::Medium, Self::Large, Self::ExtraLarge];
}

/// A height that follows the theme's density, by 4 px a step.
pub(crate) fn dense(height: f64) -> Value<Length> {
    Value::themed(move |theme| Length::Px(height + 4.0 * theme.get_density()))
}

/// The colour of disabled text and icons.
pub(crate) fn disabled_content() -> Value<Color> {
    Value::themed(|theme| theme.get(Role::OnSurface).multiply_alpha(theme.get(Opacity::Disabled) as f32))
}

/// Keeps a control at its natural size in a parent that stretches, and inside one that is narrow.
pub(crate) fn hugging() -> Style {
    Style::new().size(Length::Fit).max_width(Length::FILL)
}

/// Makes a press flip `state` and then call `then`, and tells screen readers whether it is on.
pub(crate) fn toggling(element: Element, state: Model<bool>, then: impl Fn() + 'static) -> Element {
    let spoken = state.clone();
    element.describe(move |node| node.set_toggled(Toggled::from(spoken.get()))).on_press(move || {
        state.set(!state.get());
        then();
    })
}
