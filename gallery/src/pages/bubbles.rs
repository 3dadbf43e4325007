//! Bubbles.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "bubbles",
    title: "Bubbles",
    group: "Demos",
    icon: icons::CHART_BUBBLE,
    summary: "",
    view: |_| Element::new(),
};
