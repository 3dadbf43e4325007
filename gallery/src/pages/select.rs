//! Selects.

use sprezza::prelude::*;

use super::Page;
use crate::parts::section;

pub(super) const PAGE: Page = Page {
    name: "select",
    title: "Selects",
    group: "Inputs",
    icon: icons::FORM_DROPDOWN,
    summary: "Fields with a list under them: one to choose from, and one that suggests.",
    view: |_| Column::new((selects(), autocompletes())).gap(Space::Md).into_element(),
};

const CITIES: [&str; 16] = [
    "Accra",
    "Amsterdam",
    "Auckland",
    "Bogotá",
    "Cairo",
    "Istanbul",
    "Lagos",
    "Lima",
    "Lisbon",
    "Montréal",
    "Nairobi",
    "New Delhi",
    "New York",
    "Oslo",
    "São Paulo",
    "Seoul",
];

fn fields(fields: impl Children) -> Grid {
    Grid::new(Columns::AtLeast(300.0), fields).align(Align::Start).gap(Space::Lg)
}

fn selects() -> impl View {
    let seat = signal(None);
    let seats = [(Some('w'), "Window"), (Some('m'), "Middle"), (Some('a'), "Aisle")];
    let years = Vec::from_iter((1920..=2030).map(|year: u32| (year, year.to_string())));
    section(
        "Select",
        "Open one with a click or an arrow key, or type the first letters of an option.",
        fields((
            Select::filled(7, [(1, "Daily"), (7, "Weekly"), (30, "Monthly")])
                .label("Back up")
                .icon(icons::HISTORY),
            Select::outlined(1990, years).label("Year of birth").supporting_text("A long list scrolls"),
            Select::outlined(seat, seats)
                .label("Seat")
                .error(move || if seat.get().is_none() { "Choose a seat" } else { "" }),
            Select::filled((), [((), "Economy")]).label("Class").disabled(true),
        )),
    )
}

fn autocompletes() -> impl View {
    section(
        "Autocomplete",
        "Type a few letters of a city, or press Down for all of them.",
        fields((
            Autocomplete::filled("", CITIES).label("From").icon(icons::AIRPLANE_TAKEOFF),
            Autocomplete::outlined("", CITIES).label("To").placeholder("Anywhere"),
        )),
    )
}
