//! Virtual lists.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "virtual-list",
    title: "Virtual lists",
    group: "Content",
    icon: icons::FORMAT_LIST_NUMBERED,
    summary: "",
    view: |_| Element::new(),
};
