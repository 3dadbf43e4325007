//! Dialogs.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "dialog",
    title: "Dialogs",
    group: "Containers",
    icon: icons::CARD_TEXT_OUTLINE,
    summary: "They keep the focus until they are answered, and then give it back.",
    view: |_| Column::new((basic(), full_screen())).gap(Space::Md).into_element(),
};

const TERMS: &str = "You may borrow up to twelve books at a time, for three weeks each. \
    A loan can be renewed twice, unless another reader is waiting for the book. ";

/// A button, and the dialog that it opens.
fn opener(name: &str, dialog: impl FnOnce(Signal<bool>) -> Dialog) -> Button {
    let open = signal(false);
    Button::tonal(name).on_press(move || open.set(true)).overlay(dialog(open))
}

fn basic() -> impl View {
    let answer = signal("none yet");
    let question = opener("Question", |open| {
        Dialog::basic("Discard the draft?", open)
            .text("What you have written will be lost.")
            .action("Keep", move || answer.set("keep"))
            .action("Discard", move || answer.set("discard"))
            .on_dismiss(move || answer.set("dismissed"))
    });
    let alert = opener("Alert", |open| {
        Dialog::basic("You have been signed out", open)
            .icon(icons::LOCK_OUTLINE)
            .text("Nothing was lost. Only the button closes this one.")
            .alert()
            .persistent()
            .action("Sign in", move || answer.set("sign in"))
    });
    let long = opener("Long", |open| {
        Dialog::basic("Library rules", open)
            .content(|| [(); 10].map(|()| Text::new(TERMS.repeat(2))))
            .action("Agree", move || answer.set("agree"))
    });
    let answer = Text::new(move || format!("Answer: {}", answer.get())).color(Role::OnSurfaceVariant).live();
    section("Basic", "Escape or a press outside dismisses them.", (shelf((question, alert, long)), answer))
}

fn full_screen() -> impl View {
    let settings = || ["All day", "Repeat weekly", "Remind me"].map(|name| Switch::new(false).text(name));
    let event = move |dialog: Dialog| dialog.content(settings).action("Save", || {});
    let is_narrow = || window_class() == WindowClass::Compact;
    section(
        "Full-screen",
        "For a longer task. The adaptive one fills only a narrow window.",
        shelf((
            opener("Full-screen", |open| event(Dialog::full_screen("New event", open))),
            opener("Adaptive", |open| event(Dialog::basic("New event", open).full_screen_when(is_narrow))),
        )),
    )
}
