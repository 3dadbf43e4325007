//! Stats.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "stats",
    title: "Stats",
    group: "Demos",
    icon: icons::CHART_BOX_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
