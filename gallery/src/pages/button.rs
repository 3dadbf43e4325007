//! Buttons.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "button",
    title: "Buttons",
    group: "Actions",
    icon: icons::GESTURE_TAP_BUTTON,
    summary: "Five kinds, five sizes and two shapes. Hold one down to see its corners spring.",
    view: |_| Column::new((kinds(), toggles(), sizes(), disabled())).gap(Space::Md).into_element(),
};

fn kinds() -> impl View {
    section(
        "Kinds",
        "From the most emphasis to the least, with an icon on either side.",
        (
            shelf((
                Button::filled("Filled"),
                Button::tonal("Tonal"),
                Button::elevated("Elevated"),
                Button::outlined("Outlined"),
                Button::text("Text"),
            )),
            shelf((
                Button::filled("Send").icon(icons::SEND),
                Button::tonal("Edit").icon(icons::PENCIL_OUTLINE),
                Button::elevated("Add").icon(icons::PLUS),
                Button::outlined("Next").trailing_icon(icons::ARROW_RIGHT),
                Button::text("Open").trailing_icon(icons::OPEN_IN_NEW),
            )),
        ),
    )
}

fn toggles() -> impl View {
    let starred = signal(true);
    let star = move || if starred.get() { icons::STAR } else { icons::STAR_OUTLINE };
    section(
        "Toggles",
        "A selected button changes both its colour and its shape.",
        shelf((
            Button::filled("Star").icon(star).selected(starred),
            Button::tonal("Mute").icon(icons::VOLUME_OFF).selected(false),
            Button::elevated("Pin").icon(icons::PIN_OUTLINE).selected(false),
            Button::outlined("Follow").shape(ButtonShape::Square).selected(true),
        )),
    )
}

fn sizes() -> impl View {
    let row = |make: fn(&'static str) -> Button, names: [&'static str; 5]| {
        shelf(Vec::from_iter(ControlSize::ALL.iter().zip(names).map(|(size, name)| make(name).size(*size))))
    };
    section(
        "Sizes and shapes",
        "",
        (
            row(|name| Button::filled(name), ["XS", "Small", "Medium", "Large", "XL"]),
            row(|name| Button::tonal(name).shape(ButtonShape::Square), ["32", "40", "56", "96", "136"]),
        ),
    )
}

fn disabled() -> impl View {
    let buttons = shelf((
        Button::filled("Save"),
        Button::tonal("Share"),
        Button::elevated("Print"),
        Button::outlined("Undo"),
        Button::text("Skip"),
    ));
    section("Disabled", "", buttons.disabled(true))
}
