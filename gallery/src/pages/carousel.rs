//! Carousels.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{picker, section};

pub(super) const PAGE: Page = Page {
    name: "carousel",
    title: "Carousels",
    group: "Containers",
    icon: icons::VIEW_CAROUSEL_OUTLINE,
    summary: "Drag, fling or use the arrow keys. Items narrow at the edges, and nothing is laid out again.",
    view: |_| Column::new((multi_browse(), hero(), uncontained())).gap(Space::Md).into_element(),
};

/// A name, and the colours of the sky, the horizon and the land.
const TRIPS: [(&str, [u32; 3]); 10] = [
    ("Atacama", [0xF2784B, 0xFFD89B, 0x6B2737]),
    ("Lofoten", [0x1B3B6F, 0x7FE0C4, 0x0B1D33]),
    ("Provence", [0x8E7CC3, 0xFFD6E0, 0x432C7A]),
    ("Azores", [0x3FA7D6, 0xDFF6F0, 0x14594A]),
    ("Namib", [0xF6B352, 0xFFF1C9, 0xA6431F]),
    ("Hokkaido", [0x8FB8DE, 0xF7F3FF, 0x34507A]),
    ("Sapa", [0x7CC6A4, 0xF6F7C4, 0x285430]),
    ("Cappadocia", [0xD16BA5, 0xFFC9A8, 0x5C2A4D]),
    ("Patagonia", [0x2B6CB0, 0xFBD3B0, 0x22304A]),
    ("Skye", [0x6C8EA4, 0xE9E4D0, 0x2F4538]),
];

/// A sun behind three ridges, which differ from trip to trip.
fn landscape(index: usize) -> Image {
    let [sky, horizon, land] = TRIPS[index].1.map(|color| format!("#{color:06x}"));
    let ridge = |depth: usize| {
        let height =
            |step: usize| 120 + 45 * depth + (index * 37 + step * step * 29 + depth * 53) % (70 - 15 * depth);
        let slopes = String::from_iter((1..=6).map(|step| format!("L{} {}", step * 120, height(step))));
        let opacity = [0.3, 0.55, 1.0][depth];
        format!("<path d='M0 {}{slopes}V300H0z' fill='{land}' opacity='{opacity}'/>", height(0))
    };
    let svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 300'>\
         <linearGradient id='sky' x2='0' y2='0.7'><stop stop-color='{sky}'/><stop offset='1' stop-color='{horizon}'/></linearGradient>\
         <rect width='720' height='300' fill='url(#sky)'/><circle cx='{}' cy='95' r='34' fill='#fff' opacity='0.85'/>{}</svg>",
        310 + index * 47 % 100,
        String::from_iter((0..3).map(ridge)),
    );
    Image::new(svg.into_bytes()).fit(ImageFit::Cover).size(Length::FILL)
}

fn trip(index: usize) -> CarouselItem {
    CarouselItem::new(landscape(index)).title(TRIPS[index].0)
}

fn multi_browse() -> impl View {
    let chosen = signal("none yet");
    let item = move |index: usize| trip(index).on_press(move || chosen.set(TRIPS[index].0));
    let answer =
        Text::new(move || format!("Next trip: {}", chosen.get())).color(Role::OnSurfaceVariant).live();
    let carousel = Carousel::multi_browse(TRIPS.len(), item).label("Trips").margin_x(-8);
    section("Multi-browse", "For looking through many things at once.", (carousel, answer))
}

fn hero() -> impl View {
    let (is_centered, current) = (signal(false), signal(0));
    let carousel = move |is_centered: bool| {
        let hero = if is_centered {
            Carousel::centered_hero(TRIPS.len(), trip)
        } else {
            Carousel::hero(TRIPS.len(), trip)
        };
        hero.current(current).height(280).label("Featured").margin_x(-8)
    };
    let turn = |icon: &'static str, name: &str, by: usize| {
        IconButton::tonal(icon)
            .label(name)
            .on_press(move || current.update(|it| *it = (*it + by) % TRIPS.len()))
    };
    let controls = Row::new((
        picker("Alignment", [(false, "Start"), (true, "Centre")], is_centered).grow(1),
        turn(icons::CHEVRON_LEFT, "Previous trip", TRIPS.len() - 1),
        Text::new(move || format!("{} of {}", current.get() + 1, TRIPS.len())).font(Font::LabelLarge).live(),
        turn(icons::CHEVRON_RIGHT, "Next trip", 1),
    ));
    section(
        "Hero",
        "One at a time, with a glimpse of the next.",
        (Swap::keyed(is_centered, carousel), controls.wrap(true).gap(Space::Sm)),
    )
}

fn uncontained() -> impl View {
    let carousel = Carousel::uncontained(TRIPS.len(), |index| trip(TRIPS.len() - 1 - index)).item_width(220);
    section(
        "Uncontained",
        "Items keep one width, and run off the edge.",
        carousel.height(170).label("Saved").margin_x(-8),
    )
}
