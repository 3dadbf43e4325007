//! Background work.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "tasks",
    title: "Background work",
    group: "Content",
    icon: icons::TIMER_SAND,
    summary: "",
    view: |_| Element::new(),
};
