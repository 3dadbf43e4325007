//! Presence.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "presence",
    title: "Presence",
    group: "Motion",
    icon: icons::EYE_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
