//! Chips.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "chip",
    title: "Chips",
    group: "Inputs",
    icon: icons::TAG_OUTLINE,
    summary: "Compact actions, filters and entries. Select a filter to see its check mark spring open.",
    view: |_| Column::new((filters(), inputs(), actions(), disabled())).gap(Space::Md).into_element(),
};

const GUESTS: [&str; 4] = ["Ada Lovelace", "Grace Hopper", "Alan Turing", "Katherine Johnson"];

fn filters() -> impl View {
    section(
        "Filter",
        "The check mark makes room for itself, or takes the place of an icon.",
        (
            shelf(
                ["Vegan", "Open now", "Terrace", "Takeaway"]
                    .map(|name| Chip::filter(name, name == "Open now")),
            ),
            shelf(
                [("Walk", icons::WALK), ("Cycle", icons::BIKE), ("Train", icons::TRAIN)]
                    .map(|(name, icon)| Chip::filter(name, name == "Cycle").icon(icon).elevated(true)),
            ),
        ),
    )
}

fn inputs() -> impl View {
    let guests = signal(GUESTS.to_vec());
    let guest = move |name: &'static str| {
        let initial = Text::new(&name[..1]).background(Role::Tertiary).color(Role::OnTertiary);
        Chip::input(name)
            .avatar(initial.font(Font::LabelMedium))
            .selected(false)
            .on_remove(move || guests.update(|all| all.retain(|it| *it != name)))
            .enter(Enter::ZOOM)
            .exit(Exit::ZOOM)
            .animate_layout()
    };
    let restore = Chip::assist("Invite everyone")
        .icon(icons::ACCOUNT_MULTIPLE_PLUS_OUTLINE)
        .disabled(move || guests.with(Vec::len) == GUESTS.len())
        .on_press(move || guests.set(GUESTS.to_vec()));
    section(
        "Input",
        "Remove one with its cross, or with Delete or Backspace.",
        shelf((For::keyed(guests, |name| *name, guest).mode(ExitMode::Pop), restore.animate_layout())),
    )
}

fn actions() -> impl View {
    let reply = signal(None);
    let suggest = move |text: &'static str| Chip::suggestion(text).on_press(move || reply.set(Some(text)));
    let sent = move || reply.get().map_or("No reply yet.".into(), |text| format!("You replied “{text}”."));
    section(
        "Assist and suggestion",
        "Flat, or elevated to stand out from a busy background.",
        (
            shelf((
                Chip::assist("Add to calendar").icon(icons::CALENDAR_OUTLINE),
                Chip::assist("Directions").icon(icons::DIRECTIONS).elevated(true),
                Chip::assist("Share").trailing_icon(icons::MENU_DOWN),
            )),
            shelf((suggest("Sounds good"), suggest("On my way"), suggest("Maybe later").elevated(true))),
            Text::new(sent).color(Role::OnSurfaceVariant),
        ),
    )
}

fn disabled() -> impl View {
    let chips = shelf((
        Chip::assist("Set alarm").icon(icons::ALARM),
        Chip::filter("Nearby", true),
        Chip::input("Notes.txt").icon(icons::FILE_OUTLINE).on_remove(|| {}),
        Chip::suggestion("Thanks").elevated(true),
    ));
    section("Disabled", "", chips.disabled(true))
}
