//! Paths.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "paths",
    title: "Paths",
    group: "Graphics",
    icon: icons::VECTOR_CURVE,
    summary: "",
    view: |_| Element::new(),
};
