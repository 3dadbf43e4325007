//! Dialogs.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "dialog",
    title: "Dialogs",
    group: "Components",
    icon: icons::CARD_TEXT_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
