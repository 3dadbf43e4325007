//! Text fields.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "text-field",
    title: "Text fields",
    group: "Components",
    icon: icons::FORM_TEXTBOX,
    summary: "",
    view: |_| Element::new(),
};
