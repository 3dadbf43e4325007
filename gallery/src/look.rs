//! The settings that a visitor can change.

use sprezza::ambient::preferences;
use sprezza::prelude::*;

/// The gallery's live settings. Pages get them, so that any can offer controls for them.
#[derive(Clone, Copy)]
pub struct Look {
    /// The theme, before the desktop has had its say.
    pub base: Signal<Theme>,
    /// Whether it is dark. `None` follows the desktop.
    pub dark: Signal<Option<bool>>,
}

impl Look {
    /// The seed of the gallery's own theme.
    pub const SEED: u32 = 0x6750A4;

    /// Starts from `theme`, dark or light as the desktop is unless `dark` says.
    pub fn new(theme: Theme, dark: Option<bool>) -> Self {
        Self { base: signal(theme), dark: signal(dark) }
    }

    pub(crate) fn is_dark(self) -> bool {
        self.dark.get().unwrap_or_else(|| preferences().dark || self.base.with(Theme::is_dark))
    }

    pub(crate) fn theme(self) -> Theme {
        let (theme, wanted) = (self.base.get(), preferences().contrast);
        let keeps_contrast = wanted == 0.0 || theme.get_contrast() != 0.0;
        if keeps_contrast { theme } else { theme.contrast(wanted) }.dark(self.is_dark())
    }

    pub(crate) fn change(self, change: impl FnOnce(Theme) -> Theme) {
        self.base.set(change(self.base.get()));
    }
}

impl Default for Look {
    fn default() -> Self {
        Self::new(Theme::from_seed(Self::SEED), None)
    }
}
