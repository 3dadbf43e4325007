//! Segmented buttons.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "segmented-button",
    title: "Segmented buttons",
    group: "Actions",
    icon: icons::VIEW_WEEK_OUTLINE,
    summary: "A few options in one outline, to switch a view or filter a list.",
    view: |_| Column::new((chart(), filters(), kinds())).gap(Space::Md).into_element(),
};

#[derive(Clone, Copy, PartialEq)]
enum Period {
    Day,
    Week,
    Year,
}

impl Period {
    /// The total, and the bars' shares of the chart's height.
    fn steps(self) -> (&'static str, [f64; 7]) {
        match self {
            Self::Day => ("8,412 steps", [0.1, 0.7, 0.3, 0.5, 0.2, 1.0, 0.4]),
            Self::Week => ("61,230 steps", [0.6, 0.5, 0.8, 0.4, 0.7, 0.9, 1.0]),
            Self::Year => ("2.9 million steps", [0.3, 0.45, 0.7, 1.0, 0.9, 0.6, 0.4]),
        }
    }
}

fn chart() -> impl View {
    let period = signal(Period::Week);
    let periods = SegmentedButton::single(
        period,
        [(Period::Day, "Day"), (Period::Week, "Week"), (Period::Year, "Year")],
    );
    let bars = [0, 1, 2, 3, 4, 5, 6].map(|place| {
        let bar = Block::new().grow(1).corner(Corner::Medium).background(Role::Primary);
        bar.height(move || 96.0 * period.get().steps().1[place])
    });
    section(
        "One choice",
        "The arrow keys move it.",
        (
            periods.label("Period"),
            Text::new(move || period.get().steps().0).live().font(Font::TitleLarge),
            Row::new(bars).height(96).max_width(360).gap(Space::Sm).align(Align::End),
        ),
    )
}

fn filters() -> impl View {
    const PLACES: [(&str, usize); 4] =
        [("Noodle Cart", 1), ("Olive & Rye", 2), ("Taco Norte", 1), ("Maison Verte", 3)];
    let prices = signal(vec![1, 2]);
    let options = [1, 2, 3].map(|price| (price, "$".repeat(price)));
    let found = move || {
        let names = PLACES.iter().filter(|(_, price)| prices.get().contains(price)).map(|(name, _)| *name);
        Some(Vec::from_iter(names).join(", "))
            .filter(|names| !names.is_empty())
            .unwrap_or("No restaurants".into())
    };
    section("Many choices", "", (SegmentedButton::multiple(prices, options).label("Price"), Text::new(found)))
}

fn kinds() -> impl View {
    let views = [(icons::VIEW_LIST_OUTLINE, "List"), (icons::VIEW_GRID_OUTLINE, "Grid")];
    let ways = [(icons::WALK, "Walk"), (icons::BIKE, "Cycle"), (icons::TRAM, "Tram")];
    let ways = ways.map(|(icon, name)| (name, Segment::from_icon(icon).label(name).disabled(name == "Tram")));
    let examples = shelf((
        SegmentedButton::single("List", views.map(|(icon, name)| (name, Segment::new(name).icon(icon))))
            .label("View"),
        SegmentedButton::single("Cycle", ways).label("Travel"),
        SegmentedButton::single(true, [(true, "On"), (false, "Off")]).label("Sync").disabled(true),
    ));
    section("Icons, and disabled options", "", examples)
}
