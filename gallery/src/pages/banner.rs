//! Banners.

use sprezza::prelude::*;

use super::Page;
use super::image::DUSK;
use crate::parts::section;

pub(super) const PAGE: Page = Page {
    name: "banner",
    title: "Banners",
    group: "Feedback",
    icon: icons::BULLHORN_OUTLINE,
    summary: "Messages that slide in, make room for themselves, and wait for an answer.",
    view: |_| Column::new((live(), kinds())).gap(Space::Md).into_element(),
};

fn live() -> impl View {
    let offline = signal(true);
    let banner = Banner::basic("You are offline. Changes are kept on this device.")
        .icon(icons::WIFI_OFF)
        .action("Reconnect", || {})
        .square()
        .open(offline);
    let note = |name, edited| ListItem::new(name).icon(icons::FILE_OUTLINE).supporting_text(edited);
    let notes = List::new((note("Packing list", "Edited today"), note("Route ideas", "Edited on Monday")));
    section(
        "In an app",
        "It moves the content below it, and screen readers announce it.",
        (Switch::new(offline).text("Offline"), Card::outlined((banner, notes))),
    )
}

fn kinds() -> impl View {
    let open = [true; 3].map(signal);
    let banners = [
        Banner::basic("Your trial ends in three days.").closable(),
        Banner::basic("Version 2.4 is ready to install.")
            .icon(icons::UPDATE)
            .vibrant()
            .action("Later", || {})
            .action("Restart", || {}),
        Banner::rich(
            "Your year in pictures",
            "We have gathered 48 of your best photos in an album that only you can see.",
        )
        .image(DUSK)
        .action("Share", || {})
        .action("View", || {})
        .closable(),
    ];
    let banners = banners.into_iter().zip(open).map(|(banner, open)| banner.open(open).margin_bottom(12));
    let again = Button::tonal("Show all").on_press(move || open.iter().for_each(|open| open.set(true)));
    section("Basic and rich", "", Column::new((Vec::from_iter(banners), again)))
}
