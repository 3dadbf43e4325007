//! Ring chart.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "ring-chart",
    title: "Ring chart",
    group: "Demos",
    icon: icons::CHART_DONUT,
    summary: "",
    view: |_| Element::new(),
};
