//! Progress.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "progress",
    title: "Progress",
    group: "Components",
    icon: icons::PROGRESS_HELPER,
    summary: "",
    view: |_| Element::new(),
};
