//! The settings that a visitor can change.

use sprezza::ambient::{direction, preferences, reduced_motion};
use sprezza::prelude::*;

/// The gallery's live settings. Pages get them, so that any can offer controls for them.
#[derive(Clone, Copy)]
pub struct Look {
    /// The theme, before the desktop has had its say.
    pub base: Signal<Theme>,
    /// Whether it is dark. `None` follows the desktop.
    pub dark: Signal<Option<bool>>,
    /// `None` follows the window.
    pub(crate) direction: Signal<Option<Direction>>,
    /// Whether motion is reduced. `None` follows the window.
    pub(crate) is_still: Signal<Option<bool>>,
}

impl Look {
    /// The seed of the gallery's own theme.
    pub const SEED: u32 = 0x6750A4;

    /// Starts from `theme`, dark or light as the desktop is unless `dark` says.
    pub fn new(theme: Theme, dark: Option<bool>) -> Self {
        Self { base: signal(theme), dark: signal(dark), direction: signal(None), is_still: signal(None) }
    }

    pub(crate) fn is_dark(self) -> bool {
        self.dark.get().unwrap_or_else(|| preferences().dark || self.base.with(Theme::is_dark))
    }

    pub(crate) fn theme(self) -> Theme {
        let (theme, wanted) = (self.base.get(), preferences().contrast);
        let keeps_contrast = wanted == 0.0 || theme.options().contrast() != 0.0;
        if keeps_contrast { theme } else { theme.contrast(wanted) }.dark(self.is_dark())
    }

    pub(crate) fn change(self, change: impl FnOnce(Theme) -> Theme) {
        self.base.set(change(self.base.get()));
    }

    pub(crate) fn restore(self) {
        self.base.set(Theme::from_seed(Self::SEED));
        self.dark.set(None);
        self.direction.set(None);
        self.is_still.set(None);
    }

    /// Has `view` and all inside it follow these settings.
    pub(crate) fn dress<V: View>(self, view: V) -> V {
        let is_still = move || self.is_still.get().unwrap_or_else(reduced_motion);
        view.theme(move || self.theme())
            .direction(move || self.direction.get().unwrap_or_else(direction))
            .reduced_motion(move || if is_still() { ReducedMotion::Always } else { ReducedMotion::Never })
    }
}

impl Default for Look {
    fn default() -> Self {
        Self::new(Theme::from_seed(Self::SEED), None)
    }
}
