//! Badges.

use sprezza::prelude::*;

use super::Page;
use super::image::DUSK;
use crate::parts::{captioned, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "badge",
    title: "Badges",
    group: "Feedback",
    icon: icons::BELL_BADGE_OUTLINE,
    summary: "Dots, counts and words on any view. Screen readers hear each with its control.",
    view: |_| Column::new((live(), sizes(), anywhere())).gap(Space::Md).into_element(),
};

fn live() -> impl View {
    let unread = signal(3_usize);
    let count = move |now: usize| {
        unread.set(now);
        announce(format!("{now} unread"));
    };
    let mail = IconButton::standard(icons::EMAIL_OUTLINE).label("Read all mail").on_press(move || count(0));
    let receive = |text, more: usize| Button::tonal(text).on_press(move || count(unread.get() + more));
    section(
        "A live count",
        "Press the envelope to read it all. The badge shrinks away at zero, and springs back.",
        shelf((
            mail.badge(Badge::count(unread).max(99)).margin_end(Space::Md),
            receive("Receive one", 1),
            receive("Receive 40", 40),
        )),
    )
}

fn sizes() -> impl View {
    let examples = [
        ("Small", icons::BELL_OUTLINE, Badge::dot()),
        ("One digit", icons::CART_OUTLINE, Badge::count(4)),
        ("Two digits", icons::CHAT_OUTLINE, Badge::count(32)),
        ("Over the limit", icons::INBOX, Badge::count(1204)),
        ("A word", icons::CALENDAR_OUTLINE, Badge::text("Live")),
    ];
    let example =
        |(name, icon, badge)| captioned(name, Icon::new(icon).label(name).badge(badge)).align(Align::Center);
    section("Small and large", "", shelf(examples.map(example)).gap(Space::Xl).padding_top(Space::Md))
}

fn anywhere() -> impl View {
    let portrait = Image::new(DUSK).size(56).corner(Corner::Full).label("Noor");
    let calm = |badge: Badge| badge.background(Role::Tertiary).color(Role::OnTertiary);
    section(
        "On any view",
        "A badge finds the corner of what carries it, or stands in a row by itself.",
        (
            shelf((
                portrait.badge(calm(Badge::count(2))),
                Button::outlined("Updates").badge(Badge::count(12)),
                Button::tonal("Filters").badge(Badge::dot().label("Changed")),
            ))
            .gap(Space::Lg),
            List::new((
                ListItem::new("Inbox").icon(icons::INBOX).trailing(Badge::count(24).inline()).on_press(|| {}),
                ListItem::new("Labs")
                    .icon(icons::FLASK_OUTLINE)
                    .trailing(calm(Badge::text("Beta")).inline())
                    .on_press(|| {}),
            ))
            .max_width(360),
        ),
    )
}
