//! Images.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "image",
    title: "Images",
    group: "Content",
    icon: icons::IMAGE_OUTLINE,
    summary: "",
    view: |_| Element::new(),
};
