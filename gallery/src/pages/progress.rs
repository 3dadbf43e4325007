//! Progress indicators.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "progress",
    title: "Progress",
    group: "Feedback",
    icon: icons::PROGRESS_HELPER,
    summary: "Bars and rings, flat or wavy, for a known share or a wait of unknown length.",
    view: |_| Column::new((determinate(), indeterminate(), sizes(), colors())).gap(Space::Md).into_element(),
};

/// A ring, and a bar that takes the rest of the line.
fn pair(name: &str, ring: CircularProgress, bar: LinearProgress) -> Row {
    let ring = Stack::new(ring.label(format!("{name} ring"))).min_width(52).center();
    Row::new((ring, bar.label(format!("{name} bar")))).gap(Space::Md)
}

fn determinate() -> impl View {
    let (tenths, unknown) = (signal(6_u8), signal(false));
    let value = move || (!unknown.get()).then(|| f64::from(tenths.get()) / 10.0);
    let go_to = move |to: u8| {
        tenths.set(to.min(10));
        unknown.set(false);
    };
    section(
        "Determinate",
        "The indicator springs to each new value, and a wave calms near either end.",
        (
            pair("Flat", CircularProgress::new(value), LinearProgress::new(value)),
            pair("Wavy", CircularProgress::new(value).wavy(true), LinearProgress::new(value).wavy(true)),
            shelf((
                Button::tonal("Less")
                    .icon(icons::MINUS)
                    .on_press(move || go_to(tenths.get().saturating_sub(2))),
                Button::tonal("More").icon(icons::PLUS).on_press(move || go_to(tenths.get() + 2)),
                Button::outlined("Unknown").selected(unknown),
            )),
        ),
    )
}

fn indeterminate() -> impl View {
    let busy = |name, wavy: bool| {
        pair(name, CircularProgress::indeterminate().wavy(wavy), LinearProgress::indeterminate().wavy(wavy))
    };
    section(
        "Indeterminate",
        "For a wait of unknown length. Scrolled out of sight, these ask for no frames.",
        (busy("Flat busy", false), busy("Wavy busy", true)),
    )
}

fn sizes() -> impl View {
    let rings = [(24, 3, false), (40, 4, false), (52, 8, true), (72, 6, false), (96, 8, true)];
    let rings = rings.map(|(size, thickness, wavy)| {
        let name = format!("{size} px");
        let ring = CircularProgress::new(0.7).size(size).thickness(thickness).wavy(wavy).label(name.clone());
        captioned(&name, ring).align(Align::Center)
    });
    let bar = |name: &str, bar: LinearProgress| captioned(name, bar.label(name));
    section(
        "Size and thickness",
        "",
        (
            shelf(rings).gap(Space::Lg).align(Align::End),
            bar("Thick", LinearProgress::new(0.7).thickness(8)),
            bar("Thick and wavy", LinearProgress::new(0.7).thickness(8).wavy(true)),
            bar("No gap or stop", LinearProgress::new(0.7).gap(0).stop_indicator(false)),
        ),
    )
}

fn colors() -> impl View {
    let tinted = |name, value: f64, color: Role, track: Role| {
        let ring = CircularProgress::new(value).color(color).track_color(track);
        pair(name, ring, LinearProgress::new(value).color(color).track_color(track))
    };
    section(
        "Colours",
        "",
        (
            tinted("Tertiary", 0.35, Role::Tertiary, Role::TertiaryContainer),
            tinted("Error", 0.85, Role::Error, Role::ErrorContainer),
            pair("Disabled", CircularProgress::new(0.5), LinearProgress::new(0.5)).disabled(true),
        ),
    )
}
