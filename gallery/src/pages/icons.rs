//! Icons.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "icons",
    title: "Icons",
    group: "Styles",
    icon: icons::EMOTICON_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
