//! Lists.

use sprezza::prelude::*;

use super::Page;
use super::image::{DUNES, DUSK};
use crate::parts::section;

pub(super) const PAGE: Page = Page {
    name: "list",
    title: "Lists",
    group: "Containers",
    icon: icons::FORMAT_LIST_BULLETED,
    summary: "Items of one to three lines, to press, choose, open and reorder.",
    view: |_| {
        Column::new((items(), segmented(), choices(), expandable(), long())).gap(Space::Md).into_element()
    },
};

/// Two lists side by side, where there is room.
fn pair(first: impl View, second: impl View) -> Grid {
    let columns = responsive(Columns::Count(1)).at(WindowClass::Large, Columns::Count(2));
    Grid::new(columns, (first, second)).gap(Space::Md).align(Align::Start)
}

fn tinted(list: impl View) -> Column {
    Column::new(list).padding(12).corner(Corner::ExtraLarge).background(Role::SurfaceContainer)
}

fn items() -> impl View {
    let mail = [
        ListItem::new("Starred").leading(Icon::new(icons::STAR_OUTLINE).margin_x(8)).trailing_text("12"),
        ListItem::new("Ada Lovelace")
            .avatar_text("AL")
            .supporting_text("The notes are ready")
            .trailing_text("9:41"),
        ListItem::new("Noor Haddad").avatar_image(DUSK).supporting_text("Sent a photo").trailing_text("8:02"),
    ];
    let trips = [
        ListItem::new("High passes")
            .image(DUSK)
            .overline("June")
            .supporting_text("Four days from hut to hut"),
        ListItem::new("Sand sea").image(DUNES).overline("October").supporting_text("Two nights in the dunes"),
    ];
    let trips = trips.map(|trip| trip.trailing_icon(icons::CHEVRON_RIGHT).on_press(|| {}));
    section(
        "One to three lines",
        "With an icon, an avatar or a picture before the text, and text or an icon after it.",
        pair(List::new(mail.map(|item| item.on_press(|| {}))).label("Mail"), List::new(trips).label("Trips")),
    )
}

fn segmented() -> impl View {
    let setting = |name: &'static str, icon, on: bool| {
        let on = signal(on);
        let state = move || if on.get() { "On" } else { "Off" };
        ListItem::new(name).icon(icon).supporting_text(state).trailing(Switch::new(on).label(name))
    };
    let settings = (
        setting("Wi-Fi", icons::WIFI, true),
        setting("Bluetooth", icons::BLUETOOTH, false),
        setting("Location", icons::MAP_MARKER_OUTLINE, true),
    );
    let songs = signal(vec!["Overture", "Slow river", "Night train", "Encore"]);
    let song = |name| {
        ListItem::new(name)
            .icon(icons::MUSIC_NOTE)
            .trailing(Icon::new(icons::DRAG_HORIZONTAL_VARIANT).reorder_handle())
    };
    let songs = List::new(ReorderList::new(songs, |name| *name, song)).label("Set list");
    section(
        "Segmented",
        "Items can hold controls. Drag a song, or move it with Alt and the arrows.",
        pair(tinted(List::new(settings).segmented(true).label("Connections")), tinted(songs.segmented(true))),
    )
}

fn choices() -> impl View {
    let tones = ["Chime", "Harp", "Marimba"].map(|name| ListItem::new(name).value(name).leading_mark());
    let toppings = ["Basil", "Olives", "Truffle"]
        .map(|name| ListItem::new(name).value(name).trailing_mark().disabled(name == "Truffle"));
    section(
        "One choice or several",
        "An item rounds its corners as you point at it, and keeps them once it is chosen.",
        pair(
            tinted(ListBox::single(signal("Harp"), tones).segmented(true).label("Ringtone")),
            tinted(ListBox::multiple(vec!["Basil"], toppings).segmented(true).label("Toppings")),
        ),
    )
}

fn expandable() -> impl View {
    let day = |name, icon, stops: [(&'static str, &'static str); 2]| {
        let stop = |(time, what)| ListItem::new(what).trailing_text(time).padding_start(52).on_press(|| {});
        ListItem::new(name).icon(icon).expands(move || stops.map(stop))
    };
    let days = (
        day("Friday", icons::AIRPLANE, [("9:15", "Flight"), ("14:00", "Check in")]).expanded(true),
        day("Saturday", icons::TRAIN, [("8:40", "Train to the coast"), ("19:30", "Dinner")]),
        day("Sunday", icons::BED_OUTLINE, [("11:00", "Market"), ("17:20", "Flight home")]),
    );
    section("Expandable", "", tinted(List::new(days).segmented(true).label("Itinerary")))
}

fn long() -> impl View {
    let chosen = signal(vec![1_usize, 2]);
    let order = |index: usize| {
        ListItem::new(format!("Order {}", index + 1))
            .value(index)
            .leading_mark()
            .trailing_text(format!("{} €", 12 + index * 37 % 80))
    };
    let orders = ListBox::multiple(chosen, VirtualList::new(100_000, order))
        .segmented(true)
        .height(260)
        .label("Orders");
    let count = Text::new(move || format!("{} chosen", chosen.with(Vec::len))).live().font(Font::LabelLarge);
    section("A hundred thousand", "Only the items in sight are built.", (tinted(orders), count))
}
