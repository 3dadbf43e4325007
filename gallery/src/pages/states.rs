//! States.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "states",
    title: "States",
    group: "Motion",
    icon: icons::STATE_MACHINE,
    summary: "",
    view: |_| Element::new(),
};
