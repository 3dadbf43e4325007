//! Springs.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "springs",
    title: "Springs",
    group: "Motion",
    icon: icons::SINE_WAVE,
    summary: "",
    view: |_| Element::new(),
};
