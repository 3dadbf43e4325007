//! Variants.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "variants",
    title: "Variants",
    group: "Styles",
    icon: icons::SHAPE_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
