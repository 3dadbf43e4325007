//! Menus.

use sprezza::prelude::*;

use super::Page;

pub(super) const PAGE: Page = Page {
    name: "menu",
    title: "Menus",
    group: "Components",
    icon: icons::MENU_OPEN,
    summary: "",
    view: |_| Element::new(),
};
