//! Switches.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "switch",
    title: "Switches",
    group: "Inputs",
    icon: icons::TOGGLE_SWITCH_OUTLINE,
    summary: "One setting, on or off. Hold the handle to see it grow, or drag it across.",
    view: |_| Column::new((handles(), settings(), disabled())).gap(Space::Md).into_element(),
};

fn handles() -> impl View {
    let pair = |name: &str, dress: fn(Switch) -> Switch| {
        let switch = |on: bool, place: &str| dress(Switch::new(on)).label(format!("{name}, {place}"));
        captioned(name, Row::new((switch(false, "first"), switch(true, "second"))).gap(12))
    };
    let pairs = (
        pair("Plain", |switch| switch),
        pair("Icon when on", |switch| switch.icon(icons::CHECK)),
        pair("Both icons", |switch| switch.icon(icons::CHECK).off_icon(icons::CLOSE)),
        pair("Day and night", |switch| {
            switch.icon(icons::WEATHER_NIGHT).off_icon(icons::WHITE_BALANCE_SUNNY)
        }),
    );
    section("Handles", "An icon can tell the two states apart.", shelf(pairs).gap_x(Space::Xl))
}

fn settings() -> impl View {
    let (flying, wifi) = (signal(false), signal(true));
    let row = |switch: Switch| switch.width(Length::FILL).min_height(48);
    let rows = Column::new((
        row(Switch::new(flying).text("Flight mode").icon(icons::AIRPLANE)),
        row(Switch::new(move || wifi.get() && !flying.get()).text("Wi-Fi"))
            .on_change(move |on| wifi.set(on))
            .disabled(flying),
        row(Switch::new(false).text("Ask before joining a network that has no password")),
    ));
    section("With text", "The whole row is the target. Flight mode overrules Wi-Fi.", rows.max_width(440))
}

fn disabled() -> impl View {
    let with_icons = |on: bool| Switch::new(on).icon(icons::CHECK).off_icon(icons::CLOSE);
    let switches = shelf((
        Switch::new(false).label("Roaming"),
        Switch::new(true).label("Backups"),
        with_icons(false).label("Hotspot"),
        with_icons(true).label("Updates"),
    ));
    section("Disabled", "", switches.disabled(true))
}
