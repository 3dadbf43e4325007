//! Snackbars.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "snackbar",
    title: "Snackbars",
    group: "Components",
    icon: icons::MESSAGE_ALERT_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
