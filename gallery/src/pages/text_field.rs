//! Text fields.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "text-field",
    title: "Text fields",
    group: "Inputs",
    icon: icons::FORM_TEXTBOX,
    summary: "Type, select, undo and paste. A right click opens the menu.",
    view: |_| Column::new((kinds(), extras(), states(), long())).gap(Space::Md).into_element(),
};

fn fields(fields: impl Children) -> Grid {
    Grid::new(Columns::AtLeast(300.0), fields).gap(Space::Lg).align(Align::Start)
}

fn kinds() -> impl View {
    let name = signal(String::new());
    let pair = fields((
        TextField::filled(name).label("Name").placeholder("Ada Lovelace"),
        TextField::outlined(name).label("The same name").placeholder("Ada Lovelace"),
    ));
    section("Filled and outlined", "These two share one signal.", pair)
}

fn extras() -> impl View {
    let (search, hidden) = (signal(String::from("Ferries")), signal(true));
    let eye = move || if hidden.get() { icons::EYE_OUTLINE } else { icons::EYE_OFF_OUTLINE };
    let action = move || if hidden.get() { "Show password" } else { "Hide password" };
    let all = fields((
        TextField::filled(search).label("Search").icon(icons::MAGNIFY).trailing_button(
            icons::CLOSE_CIRCLE_OUTLINE,
            "Clear search",
            move || search.set(String::new()),
        ),
        TextField::outlined("open sesame")
            .label("Password")
            .icon(icons::LOCK_OUTLINE)
            .password(hidden)
            .trailing_button(eye, action, move || hidden.toggle()),
        TextField::filled("24.50").label("Fare").prefix("€").suffix("each way").supporting_text("With tax"),
        TextField::outlined("Morning crossing").label("Title").max_length(24).counter(),
    ));
    section("Icons, affixes and counters", "", all)
}

fn states() -> impl View {
    let email = signal(String::from("ada.example.org"));
    let fault =
        move || if email.with(|it| it.is_empty() || it.contains('@')) { "" } else { "An address needs an @" };
    let all = fields((
        TextField::filled(email).label("Email").supporting_text("For your ticket").error(fault),
        TextField::outlined("FRY-2048-K").label("Booking").read_only(true).supporting_text("Read only"),
        TextField::filled("Deck B").label("Seat").disabled(true),
        TextField::outlined("").label("Cabin").icon(icons::BED_OUTLINE).disabled(true),
    ));
    section("Errors and other states", "", all)
}

fn long() -> impl View {
    let log = signal(String::new());
    let lines = move || {
        log.set((1..=25_000).map(|n| format!("Entry {n:05}: wind light, sea calm, all well\n")).collect())
    };
    let line = move || log.set("and the sea went on ".repeat(50_000));
    let pair = fields((
        TextField::filled("").label("Notes").lines(1, 4).supporting_text("Grows to four lines, then scrolls"),
        TextField::outlined(log).label("Ship's log").lines(4, 8).counter(),
    ));
    let buttons = shelf((
        Button::tonal("A megabyte of lines").on_press(lines),
        Button::tonal("A megabyte in one line").on_press(line),
    ));
    section(
        "Several lines",
        "Only the lines in sight are laid out, so typing is as quick in any length.",
        (pair, buttons),
    )
}
