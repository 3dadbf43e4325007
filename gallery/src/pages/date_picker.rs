//! Date pickers.

use sprezza::jiff::civil::{Date, Weekday, date};
use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "date-picker",
    title: "Date pickers",
    group: "Inputs",
    icon: icons::CALENDAR_OUTLINE,
    summary: "Pick a day or type it, in the names, digits and order of any locale.",
    view: |_| localized((inline(), docked(), modal())).into_element(),
};

/// Fixed, so that the page is the same on any day.
const TODAY: Date = date(2026, 3, 5);

fn is_weekday(day: Date) -> bool {
    !matches!(day.weekday(), Weekday::Saturday | Weekday::Sunday)
}

fn inline() -> impl View {
    let visit = DatePicker::inline(Some(date(2026, 3, 17))).title("Dentist, weekdays only");
    let stay = DateRangePicker::inline(Some((date(2026, 3, 13), date(2026, 3, 24)))).title("Your stay");
    section(
        "A day or a range",
        "Arrows move among the days, and Page Up and Page Down among the months.",
        shelf((visit.today(TODAY).earliest(TODAY).available(is_weekday), stay.today(TODAY)))
            .align(Align::Start),
    )
}

fn docked() -> impl View {
    let (out, back) = (signal(Some(date(2026, 4, 2))), signal(None));
    let fields = (
        DateField::outlined(out).label("Depart").today(TODAY).earliest(TODAY),
        DateField::outlined(back).label("Return").today(TODAY).earliest(move || out.get().unwrap_or(TODAY)),
        DateField::filled(None)
            .label("Birthday")
            .icon(icons::CAKE_VARIANT_OUTLINE)
            .latest(TODAY)
            .without_calendar(),
    );
    section(
        "Docked and typed",
        "Try “2 May 2026” or “2026-05-02”, and then “2/30/2026”, “25/12/2026” or “5/2/26”.",
        Grid::new(Columns::AtLeast(260.0), fields).gap(Space::Md).align(Align::Start),
    )
}

fn modal() -> impl View {
    let (due, leave) = (signal(None), signal(None));
    let [picking, typing, ranging] = [(); 3].map(|()| signal(false));
    let opener = |name: &str, icon: &'static str, open: Signal<bool>| {
        Button::tonal(name).icon(icon).on_press(move || open.set(true))
    };
    let answer = move || {
        let due = due.get().map_or("not set".into(), |day: Date| day.to_string());
        let leave =
            leave.get().map_or("not set".into(), |(from, to): (Date, Date)| format!("{from} to {to}"));
        format!("Due: {due}. Leave: {leave}.")
    };
    section(
        "In a dialog",
        "Nothing changes until OK.",
        (
            shelf((
                opener("Pick a due date", icons::CALENDAR_OUTLINE, picking),
                opener("Type it", icons::PENCIL_OUTLINE, typing),
                opener("Book leave", icons::CALENDAR_RANGE_OUTLINE, ranging),
            )),
            Text::new(answer).color(Role::OnSurfaceVariant),
            DatePicker::modal(due, picking).today(TODAY),
            DatePicker::modal(due, typing).today(TODAY).typed(true),
            DateRangePicker::modal(leave, ranging).today(TODAY).earliest(TODAY).available(is_weekday),
        ),
    )
}

/// Sections under a choice of the locale that they follow.
pub(super) fn localized(sections: impl Children) -> Column {
    let locale = signal("en-US");
    let locales = [
        ("en-US", "English, United States"),
        ("en-GB", "English, United Kingdom"),
        ("de", "German"),
        ("ja", "Japanese"),
        ("ar-EG", "Arabic, Egypt"),
        ("fa", "Persian"),
        ("he", "Hebrew"),
        ("th", "Thai"),
    ];
    let choice = Select::outlined(locale, locales).label("Locale").icon(icons::TRANSLATE);
    Column::new((
        choice.max_width(360).margin_x(Space::Sm),
        Column::new(sections).gap(Space::Md).locale(locale),
    ))
    .gap(Space::Md)
}
