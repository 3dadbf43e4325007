//! What several components share.

mod hold;
mod ink;
mod popup;
mod pressing;

pub(crate) use hold::TouchHold;
pub use ink::Ink;
pub(crate) use popup::{Content, content, popping};
pub(crate) use pressing::{Pressing, Selected, toggling};
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Length, Style, Value, shared};
use sprezza_toolkit::theme::{Color, Corner, Level, Opacity, Role};
use sprezza_toolkit::views::{Icon, Text};
use sprezza_toolkit::{Element, Styled, View, ViewExt};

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

/// The shadow of a control that rises under the mouse, and sinks back while it is pressed.
pub(crate) fn lifting(resting: Level, hovered: Level) -> Style {
    let at = |level: Level| Style::new().elevation(level);
    at(resting).hovered(at(hovered)).pressed(at(resting)).when_disabled(at(Level::Zero))
}

/// Shows an icon that takes turns with another in one place, or shrinks it away.
pub(crate) fn showing(shown: bool) -> Style {
    if shown { Style::new() } else { shared(|| Style::new().opacity(0).scale(0.5)) }
}

/// Text between two optional views, which it names. Text alone takes one node.
pub(crate) fn flanked(leading: Option<Element>, text: Bind<String>, trailing: Option<Element>) -> Element {
    if leading.is_none() && trailing.is_none() {
        return Text::new(text).into_element();
    }
    Element::new().label(text.clone()).children((leading, Text::new(text).decorative(), trailing))
}

/// A round button that is only an icon. Screen readers call it `label`.
pub(crate) fn icon_button(icon: &'static str, label: Bind<String>, on_press: impl Fn() + 'static) -> Icon {
    Ink::on(Icon::new(icon).size(40).padding(8).corner(Corner::Full)).label(label).on_press(on_press)
}
