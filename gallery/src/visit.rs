//! Where the visitor is.

use sprezza::prelude::*;

/// The state of the frame. It is provided to pages, so that they can lead elsewhere.
#[derive(Clone, Copy)]
pub(crate) struct Visit {
    /// The name of the open page.
    pub page: Signal<&'static str>,
    /// Whether the list of pages is open, in a window too narrow to keep it in sight.
    pub is_browsing: Signal<bool>,
    /// Whether the controls for the look are open.
    pub is_styling: Signal<bool>,
}

impl Visit {
    pub(crate) fn new(page: &'static str) -> Self {
        Self { page: signal(page), is_browsing: signal(false), is_styling: signal(false) }
    }

    pub(crate) fn go_to(self, page: &'static str) {
        self.page.set(page);
        self.is_browsing.set(false);
    }
}
