//! Split buttons.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "split-button",
    title: "Split buttons",
    group: "Actions",
    icon: icons::ARROW_DOWN_DROP_CIRCLE_OUTLINE,
    summary: "One action at hand, and its relatives in a menu.",
    view: |_| Column::new((mail(), kinds(), sizes())).gap(Space::Md).into_element(),
};

fn mail() -> impl View {
    let status = signal("The draft is ready.");
    let item = move |icon, text, done| MenuItem::new(text).icon(icon).on_press(move || status.set(done));
    let send = Button::filled("Send")
        .icon(icons::SEND)
        .size(ControlSize::Medium)
        .on_press(move || status.set("Sent."));
    let send = SplitButton::new(send, move || {
        (
            item(icons::CLOCK_OUTLINE, "Send tomorrow", "It goes at 8:00 tomorrow."),
            item(icons::ARCHIVE_OUTLINE, "Send and archive", "Sent and archived."),
            item(icons::CONTENT_SAVE_OUTLINE, "Save as draft", "Saved."),
        )
    });
    section(
        "In use",
        "The second half turns round while its menu is open.",
        shelf((send, Text::new(status))).gap(Space::Md),
    )
}

fn split(button: impl Into<AnyButton>) -> SplitButton {
    SplitButton::new(button, || ["As PDF", "As a picture", "As plain text"].map(MenuItem::new))
}

fn kinds() -> impl View {
    let buttons = (
        split(Button::filled("Save")),
        split(Button::tonal("Share").icon(icons::SHARE_VARIANT_OUTLINE)),
        split(Button::elevated("Export")),
        split(Button::outlined("Copy").icon(icons::CONTENT_COPY)),
        split(IconButton::tonal(icons::DOWNLOAD).label("Download")),
        split(Button::filled("Print")).disabled(true),
    );
    section("Kinds", "", shelf(buttons))
}

fn sizes() -> impl View {
    let sized = |(size, name): (&ControlSize, &'static str)| split(Button::tonal(name).size(*size));
    let buttons = Vec::from_iter(ControlSize::ALL.iter().zip(["XS", "S", "M", "L"]).map(sized));
    section("Sizes", "", shelf(buttons))
}
