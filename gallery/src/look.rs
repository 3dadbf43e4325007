//! The settings that a visitor can change.

use sprezza::prelude::*;

/// The gallery's live settings. Pages get them, so that any can offer controls for them.
#[derive(Clone, Copy)]
pub struct Look {
    /// The theme of the whole window.
    pub theme: Signal<Theme>,
}

impl Look {
    /// The seed of the gallery's own theme.
    pub const SEED: u32 = 0x6750A4;

    pub(crate) fn change(self, change: impl FnOnce(Theme) -> Theme) {
        self.theme.set(change(self.theme.get()));
    }
}
