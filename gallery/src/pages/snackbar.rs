//! Snackbars.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "snackbar",
    title: "Snackbars",
    group: "Feedback",
    icon: icons::MESSAGE_ALERT_OUTLINE,
    summary: "Short messages that wait their turn. The mouse or the focus holds one in place.",
    view: |_| {
        let snackbars = Snackbars::new();
        Column::new((kinds(snackbars), queue(snackbars), snackbars.view())).gap(Space::Md).into_element()
    },
};

/// The window must also hold `snackbars.view()`.
fn kinds(snackbars: Snackbars) -> impl View {
    let messages = signal(12);
    let archive = move || {
        messages.update(|count| *count -= 1);
        snackbars.show(
            Snackbar::new("Message archived").action("Undo", move || messages.update(|count| *count += 1)),
        );
    };
    let offline = "You are offline. Changes are kept here, and sent when the connection is back.";
    let kinds = shelf((
        Button::tonal("Plain").on_press(move || snackbars.show("Message sent")),
        Button::tonal("With an action").on_press(archive).disabled(move || messages.get() == 0),
        Button::tonal("Until closed").on_press(move || snackbars.show(Snackbar::new(offline).persistent())),
    ));
    let count = Text::new(move || format!("Messages in the inbox: {}", messages.get()));
    section("Kinds", "", (kinds, count.color(Role::OnSurfaceVariant)))
}

/// The window must also hold `snackbars.view()`.
fn queue(snackbars: Snackbars) -> impl View {
    let upload =
        move |n| snackbars.show(Snackbar::new(format!("Photo {n} of 3 uploaded")).duration(ms(1500)));
    let queue = shelf((
        Button::tonal("Show three").on_press(move || (1..=3).for_each(upload)),
        Button::outlined("Clear").on_press(move || snackbars.clear()),
    ));
    section("The queue", "One shows at a time.", queue)
}
