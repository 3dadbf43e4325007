//! Selects.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "select",
    title: "Selects",
    group: "Components",
    icon: icons::FORM_DROPDOWN,
    summary: "",
    view: |_| Element::new(),
};
