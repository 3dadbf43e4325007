//! Shared elements.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "shared-elements",
    title: "Shared elements",
    group: "Motion",
    icon: icons::ARROW_EXPAND,
    summary: "",
    view: |_| Element::new(),
};
