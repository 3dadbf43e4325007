//! Typography.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "typography",
    title: "Typography",
    group: "Styles",
    icon: icons::FORMAT_SIZE,
    summary: "",
    view: |_| Element::new(),
};
