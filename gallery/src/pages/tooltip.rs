//! Tooltips.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "tooltip",
    title: "Tooltips",
    group: "Components",
    icon: icons::TOOLTIP_TEXT_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
