//! Theme.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "theme",
    title: "Theme",
    group: "Styles",
    icon: icons::PALETTE_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
