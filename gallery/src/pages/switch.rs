//! Switches.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "switch",
    title: "Switches",
    group: "Components",
    icon: icons::TOGGLE_SWITCH_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
