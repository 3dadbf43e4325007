//! Sliders.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "slider",
    title: "Sliders",
    group: "Components",
    icon: icons::TUNE_VARIANT,
    summary: "",
    view: |_| Element::new(),
};
