//! Scrolling.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "scroll",
    title: "Scrolling",
    group: "Content",
    icon: icons::ARROW_UP_DOWN,
    summary: "",
    view: |_| Element::new(),
};
