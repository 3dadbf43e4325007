//! Gestures.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "gestures",
    title: "Gestures",
    group: "Motion",
    icon: icons::GESTURE_SWIPE,
    summary: "",
    view: |_| Element::new(),
};
