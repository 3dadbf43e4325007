//! Tooltips.

use sprezza::Ink;
use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "tooltip",
    title: "Tooltips",
    group: "Feedback",
    icon: icons::TOOLTIP_TEXT_OUTLINE,
    summary: "Rest the mouse on a control, Tab to it, or hold a finger on it.",
    view: |_| Column::new((plain(), rich(), sides())).gap(Space::Md).into_element(),
};

fn plain() -> impl View {
    let tool = |(icon, name): (&'static str, &'static str)| {
        Ink::on(Icon::new(icon).size(48).padding(12).corner(Corner::Full))
            .label(name)
            .on_press(|| {})
            .tooltip(name)
    };
    let tools = [
        (icons::ARCHIVE_OUTLINE, "Archive"),
        (icons::DELETE_OUTLINE, "Delete"),
        (icons::EMAIL_OUTLINE, "Mark as unread"),
        (icons::CLOCK_OUTLINE, "Snooze"),
    ];
    let toolbar = shelf(tools.map(tool)).gap(0).role(AccessRole::Toolbar).label("Message");
    section(
        "Plain",
        "They name icons. This toolbar is one stop for Tab; use the arrows.",
        toolbar.attach(Roving::horizontal()),
    )
}

fn rich() -> impl View {
    let syncs = signal(true);
    let toggle = move || if syncs.get() { "Turn off" } else { "Turn on" };
    let sync = Tooltip::rich("Changes reach your other devices within a minute.")
        .title(move || if syncs.get() { "Sync is on" } else { "Sync is off" })
        .action(toggle, move || syncs.toggle());
    let storage = Tooltip::rich("Photos and attachments count towards it. Shared files do not.");
    section(
        "Rich",
        "Room for a title, a few sentences and actions, which Tab reaches.",
        shelf((
            Button::tonal("Sync").icon(icons::SYNC).tooltip(sync),
            Button::tonal("Storage").tooltip(storage),
        )),
    )
}

fn sides() -> impl View {
    let sides = [("Above", Side::Above), ("Below", Side::Below), ("Start", Side::Start), ("End", Side::End)];
    let button = |(name, side): (&str, Side)| {
        Button::outlined(name).tooltip(Tooltip::plain("Here, if there is room").side(side))
    };
    section("Sides", "", shelf(sides.map(button)))
}
