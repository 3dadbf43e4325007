//! Presets.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "presets",
    title: "Presets",
    group: "Motion",
    icon: icons::AUTO_FIX,
    summary: "",
    view: |_| Element::new(),
};
