//! Colours that fade when a control is disabled.

use sprezza_toolkit::Styled;
use sprezza_toolkit::style::{Style, Value};
use sprezza_toolkit::theme::{Color, Faded, Opacity, Role};

/// The colour of disabled text and icons.
pub(crate) fn disabled_content() -> Value<Color> {
    Value::themed(|theme| theme.get(Role::OnSurface).multiply_alpha(theme.get(Opacity::Disabled) as f32))
}

/// The colour of a disabled control's container.
pub(crate) fn disabled_container() -> Faded {
    Role::OnSurface.with_alpha(0.1)
}

/// Text and icons in the colour of `role`.
pub(crate) fn tinted(role: Role) -> Style {
    Style::new().color(role).when_disabled(Style::new().color(disabled_content()))
}

/// A container and what is on it. Only the container fades.
pub(crate) fn filled(container: Role, content: Role) -> Style {
    let faded = Style::new().background(disabled_container());
    Style::new().background(container).color(content).when_disabled(faded)
}
