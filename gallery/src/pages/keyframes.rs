//! Keyframes.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "keyframes",
    title: "Keyframes",
    group: "Motion",
    icon: icons::RHOMBUS_SPLIT_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
