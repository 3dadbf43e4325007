//! Text.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "text",
    title: "Text",
    group: "Content",
    icon: icons::FORMAT_TEXT,
    summary: "",
    view: |_| Element::new(),
};
