//! Icons.

use std::f64::consts::{FRAC_PI_2, TAU};

use sprezza::ambient::theme;
use sprezza::kurbo::{Arc, Circle, Stroke};
use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "icons",
    title: "Icons",
    group: "Styles",
    icon: icons::EMOTICON_OUTLINE,
    summary: "Over 7,000 constants, and four ways to bring your own. Unused icons cost nothing.",
    view: |_| Column::new((forms(), names(), direction(), sizes())).gap(Space::Md).into_element(),
};

/// The outline takes the icon's colour, and the flame keeps its own.
const CANDLE: &str = r##"<svg viewBox="0 0 24 24">
    <path d="M12 1c2 2.4 3 4 3 5.5a3 3 0 0 1-6 0C9 5 10 3.4 12 1z" fill="#F4891F"/>
    <path d="M8 21v-9h8v9M5 21h14" fill="none" stroke="currentColor" stroke-width="2"
          stroke-linecap="round" stroke-linejoin="round"/>
</svg>"##;

/// A ring that is `level` full.
fn gauge(level: f64) -> IconSource {
    IconSource::draw(move |canvas, size, color| {
        let (center, radius, line) = ((size / 2.0, size / 2.0), size * 0.36, Stroke::new(size / 8.0));
        canvas.stroke(Circle::new(center, radius), &line, color.multiply_alpha(0.24));
        canvas.stroke(Arc::new(center, (radius, radius), -FRAC_PI_2, TAU * level, 0.0), &line, color);
    })
}

fn tile(caption: &str, icon: Icon) -> Column {
    let plate = Row::new(icon).center().size(72).corner(Corner::Large).background(Role::SurfaceContainer);
    captioned(caption, plate).align(Align::Center)
}

fn forms() -> impl View {
    let forms = [
        ("Constant", IconSource::new(icons::HEART_OUTLINE)),
        ("Name", "check".into()),
        ("Path data", "M12 2l3 7 7 3-7 3-3 7-3-7-7-3 7-3z".into()),
        ("SVG", CANDLE.into()),
        ("Closure", gauge(0.7)),
    ];
    let tiles = forms.clone().map(|(name, icon)| tile(name, Icon::new(icon).size(36).color(Role::Primary)));
    let buttons = forms.map(|(name, icon)| Button::tonal(name).icon(icon));
    section(
        "Five forms",
        "Any of them goes wherever a component takes an icon.",
        (shelf(Vec::from(tiles)), shelf(Vec::from(buttons))),
    )
}

fn names() -> impl View {
    let filled = signal(false);
    let outlines = IconSet::new()
        .with("home", icons::HOME_OUTLINE)
        .with("bell", icons::BELL_OUTLINE)
        .with("star", icons::STAR_OUTLINE)
        .with("cog", icons::COG_OUTLINE)
        .alias("settings", "cog");
    let solids = icon_set![icons::HOME, icons::BELL, icons::STAR, icons::COG].fallback(outlines.clone());
    let tiles = ["home", "bell", "star", "settings"].map(|name| tile(name, Icon::new(name)));
    let set = move || if filled.get() { solids.clone() } else { outlines.clone() };
    section(
        "Names",
        "The theme says what a name means, so one change swaps every icon under it.",
        (
            shelf(Vec::from(tiles)).theme(move || theme().icons(set())),
            shelf(Button::outlined("Filled icons").selected(filled)),
        ),
    )
}

fn direction() -> impl View {
    let strip = |caption, direction| {
        let group =
            |group: &[&'static str]| Row::new(Vec::from_iter(group.iter().map(|it| Icon::new(*it)))).gap(12);
        let turning = group(&[icons::ARROW_LEFT, icons::CHEVRON_RIGHT, icons::SEND, icons::UNDO]);
        let fixed = group(&[icons::PLAY, icons::CHECK, icons::CLOCK_OUTLINE]);
        let row = Row::new((turning.color(Role::Primary), fixed)).gap(Space::Lg).padding(Space::Md);
        captioned(caption, row.corner(Corner::Large).background(Role::SurfaceContainer).direction(direction))
    };
    section(
        "Direction",
        "Icons that point along the line of text turn with it. Media controls, ticks and clocks do not.",
        shelf((
            strip("Left to right", Direction::LeftToRight),
            strip("Right to left", Direction::RightToLeft),
        )),
    )
}

fn sizes() -> impl View {
    let examples = [
        (18, Role::OnSurfaceVariant),
        (24, Role::OnSurface),
        (32, Role::Secondary),
        (40, Role::Tertiary),
        (48, Role::Primary),
    ];
    let tiles = examples.map(|(size, role)| {
        tile(&format!("{size} px"), Icon::new(icons::PALETTE_OUTLINE).size(size).color(role))
    });
    section(
        "Size and colour",
        "An icon is 24 px and takes the colour of the text around it.",
        shelf(Vec::from(tiles)),
    )
}
