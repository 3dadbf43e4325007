//! Gradients.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "gradients",
    title: "Gradients",
    group: "Graphics",
    icon: icons::GRADIENT_HORIZONTAL,
    summary: "",
    view: |_| Element::new(),
};
