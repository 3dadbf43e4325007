//! Tabs.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{filled, section};

pub(super) const PAGE: Page = Page {
    name: "tabs",
    title: "Tabs",
    group: "Navigation",
    icon: icons::TAB,
    summary: "Related content, one part at a time, under a mark that stretches to the next.",
    view: |_| Column::new((primary(), secondary(), scrolling())).gap(Space::Md).into_element(),
};

fn booking(icon: &'static str, role: Role, name: &str, detail: &str) -> Row {
    let lines = (Text::new(name).font(Font::TitleMedium), Text::new(detail).color(Role::OnSurfaceVariant));
    let mark = Icon::new(icon).size(48).padding(12).corner(Corner::Large).style(filled(role));
    Row::new((mark, Column::new(lines))).gap(Space::Md).padding(Space::Sm).margin_top(Space::Sm)
}

fn primary() -> impl View {
    let unseen = signal(2);
    let flights = TabItem::new("flights", "Flights").icon(icons::AIRPLANE).panel(|| {
        (
            booking(
                icons::AIRPLANE_TAKEOFF,
                Role::PrimaryContainer,
                "Lisbon to Oslo",
                "Friday, 07:40, seat 14A",
            ),
            booking(
                icons::AIRPLANE_LANDING,
                Role::PrimaryContainer,
                "Oslo to Lisbon",
                "Tuesday, 18:15, seat 9F",
            ),
        )
    });
    let stays =
        TabItem::new("stays", "Stays").icon(icons::BED_OUTLINE).badge(Badge::count(unseen)).panel(|| {
            (
                booking(
                    icons::HOME_CITY_OUTLINE,
                    Role::TertiaryContainer,
                    "Harbour loft",
                    "Two nights, with breakfast",
                ),
                booking(
                    icons::PINE_TREE,
                    Role::TertiaryContainer,
                    "Cabin by the lake",
                    "Two nights, with a sauna",
                ),
            )
        });
    let explore = TabItem::new("explore", "Explore").icon(icons::COMPASS_OUTLINE).panel(|| {
        (
            booking(
                icons::FERRY,
                Role::SecondaryContainer,
                "Islands by ferry",
                "Every half hour from the pier",
            ),
            booking(icons::HIKING, Role::SecondaryContainer, "Forest walk", "Three hours, mostly level"),
        )
    });
    let tabs = Tabs::primary("flights", [flights, stays, explore]).label("Trip").on_change(move |open| {
        if open == "stays" {
            unseen.set(0);
        }
    });
    section("Primary", "The main parts of a screen. The arrow keys move among them.", tabs)
}

fn secondary() -> impl View {
    let part = |name: &'static str, text: &'static str| {
        TabItem::new(name, name).panel(move || Text::new(text).font(Font::BodyLarge).padding(Space::Md))
    };
    let parts = [
        part("Overview", "A light tent for two that goes up in five minutes."),
        part("Details", "1.4 kg, two doors, and 3,000 mm of water column."),
        part("Reviews", "“Dry through three days of Norwegian summer.”").badge(Badge::dot()),
    ];
    let media =
        [("Photos", icons::IMAGE_OUTLINE), ("Videos", icons::PLAY_BOX_OUTLINE), ("Sound", icons::MUSIC)];
    let media = media.map(|(name, icon)| TabItem::new(name, name).icon(icon).disabled(name == "Sound"));
    section(
        "Secondary",
        "The parts of one of those.",
        (Tabs::secondary("Overview", parts).label("Tent"), Tabs::secondary("Photos", media).label("Media")),
    )
}

fn scrolling() -> impl View {
    const TOPICS: [&str; 12] = [
        "For you",
        "World",
        "Science",
        "Technology",
        "Architecture",
        "Books",
        "Music",
        "Food and drink",
        "Sport",
        "Travel",
        "Photography",
        "Puzzles",
    ];
    let topic = signal(TOPICS[0]);
    let tabs = Tabs::primary(topic, TOPICS.map(|name| TabItem::new(name, name))).scrollable().label("Topics");
    let note = Text::new(move || format!("Today's stories: {}", topic.get())).font(Font::BodyLarge);
    section("Scrolling", "The chosen tab glides to the middle.", (tabs, note.padding_x(Space::Md)))
}
