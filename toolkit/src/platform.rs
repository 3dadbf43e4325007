//! The desktops' conventions as values, so that each one's can be tested on any of them.

use crate::event::Modifiers;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Platform {
    /// And any other system with X11 or Wayland.
    Linux,
    Windows,
    Mac,
}

impl Platform {
    pub(crate) const HERE: Self = match (cfg!(windows), cfg!(target_os = "macos")) {
        (true, _) => Self::Windows,
        (_, true) => Self::Mac,
        _ => Self::Linux,
    };

    /// Whether a letter is typed with these keys held, and so is no shortcut.
    ///
    /// winit reports no modifier for `AltGr`, but Windows lets Control with Alt stand in for it.
    pub(crate) fn types_with(self, held: Modifiers) -> bool {
        match [Modifiers::CONTROL, Modifiers::ALT, Modifiers::SUPER].map(|key| held.contains(key)) {
            [false, false, false] => true,
            [false, true, false] => self == Self::Mac,
            [true, true, false] => self == Self::Windows,
            _ => false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn option_types_on_macos_and_control_with_alt_on_windows() {
        let types = |held| [Platform::Linux, Platform::Windows, Platform::Mac].map(|it| it.types_with(held));
        assert_eq!(types(Modifiers::SHIFT), [true; 3]);
        assert_eq!(types(Modifiers::ALT | Modifiers::SHIFT), [false, false, true]);
        assert_eq!(types(Modifiers::CONTROL | Modifiers::ALT), [false, true, false]);
        assert_eq!(types(Modifiers::CONTROL), [false; 3]);
        assert_eq!(types(Modifiers::SUPER | Modifiers::ALT), [false; 3]);
    }
}
