//! Overview.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "overview",
    title: "Overview",
    group: "",
    icon: icons::HOME_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
