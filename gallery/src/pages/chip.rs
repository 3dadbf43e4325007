//! Chips.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "chip",
    title: "Chips",
    group: "Components",
    icon: icons::TAG_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
