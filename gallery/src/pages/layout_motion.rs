//! Layout motion.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "layout-motion",
    title: "Layout motion",
    group: "Motion",
    icon: icons::VIEW_DASHBOARD_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
