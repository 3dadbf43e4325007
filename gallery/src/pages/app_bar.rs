//! App bars.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{filled, outlined, picker, section};

pub(super) const PAGE: Page = Page {
    name: "app-bar",
    title: "App bars",
    group: "Navigation",
    icon: icons::DOCK_TOP,
    summary: "A screen's title and actions, which give way as it scrolls, with no layout.",
    view: |_| Column::new((scrolling(), overflow())).gap(Space::Md).into_element(),
};

const TRAILS: [(&str, &str); 7] = [
    ("Heron Marsh", "Boardwalk, 3 km"),
    ("Old Mill Loop", "Riverside, 6 km"),
    ("Granite Steps", "Steep, 4 km"),
    ("Larch Ridge", "Open views, 11 km"),
    ("Smugglers' Cove", "Coastal, 8 km"),
    ("Fern Gully", "Shaded, 5 km"),
    ("Three Tarns", "High ground, 14 km"),
];

type Follow = fn(AppBar, ScrollHandle) -> AppBar;

const MANNERS: [(&str, Follow); 3] = [
    ("Pinned", AppBar::lift_on_scroll),
    ("Collapsing", AppBar::collapse_on_scroll),
    ("Returning", AppBar::hide_on_scroll),
];

fn trails(label: &str, scroll: ScrollHandle) -> VirtualList {
    let trail = |index: usize| {
        let (name, detail) = TRAILS[index % TRAILS.len()];
        let role = [Role::PrimaryContainer, Role::TertiaryContainer, Role::SecondaryContainer][index % 3];
        let mark = Icon::new(icons::HIKING).size(40).padding(8).corner(Corner::Full).style(filled(role));
        let lines = (Text::new(name).font(Font::BodyLarge), Text::new(detail).color(Role::OnSurfaceVariant));
        Row::new((mark, Column::new(lines))).gap(Space::Md).padding_x(Space::Md).padding_y(10)
    };
    VirtualList::new(500, trail).handle(scroll).label(label)
}

fn screen(parts: impl Children) -> Stack {
    outlined(Column::new(parts))
}

fn tall() -> f64 {
    300.0 + 120.0 * ambient::theme().options().text_scale()
}

fn large(follow: Follow) -> Stack {
    let scroll = ScrollHandle::new();
    let bar = AppBar::large("Trails")
        .subtitle("500 near you")
        .on_back(move || scroll.scroll_to_start())
        .action(BarAction::new(icons::MAP_OUTLINE, "Map").selected(false))
        .action(BarAction::new(icons::BELL_OUTLINE, "Alerts").badge(Badge::dot()))
        .more(move || MenuItem::new("Go to the end").on_press(move || scroll.scroll_to_end()));
    screen((follow(bar, scroll), trails("Trails near you", scroll))).height(tall)
}

fn small(follow: Follow) -> Stack {
    let scroll = ScrollHandle::new();
    let tabs = Tabs::secondary("To do", ["To do", "Done"].map(|name| TabItem::new(name, name)));
    let bar = AppBar::small("Saved")
        .centered(true)
        .leading_button(icons::MENU, "Menu", || {})
        .action(BarAction::new(icons::ACCOUNT_CIRCLE_OUTLINE, "Account"))
        .below(tabs.label("Saved trails").on_change(move |_| scroll.scroll_to_start()));
    let bottom = BottomAppBar::new()
        .action(BarAction::new(icons::SORT, "Sort"))
        .action(BarAction::new(icons::DOWNLOAD_OUTLINE, "Download").selected(false))
        .action(BarAction::new(icons::SHARE_VARIANT_OUTLINE, "Share list"))
        .fab(Fab::new(icons::PLUS).lowered(true).label("Add a trail"))
        .hide_on_scroll(scroll)
        .label("List");
    screen((follow(bar, scroll), trails("Saved trails", scroll), bottom)).height(tall)
}

fn scrolling() -> impl View {
    let manner = signal(1_usize);
    let screens = Swap::keyed(manner, |manner| {
        let follow = MANNERS[manner].1;
        Grid::new(Columns::AtLeast(280.0), (large(follow), small(follow))).gap(Space::Md)
    });
    section(
        "With scrolling",
        "Scroll each list down, and then a little way up.",
        (picker("Behaviour", (0..).zip(MANNERS.map(|(name, _)| name)), manner), screens),
    )
}

fn overflow() -> impl View {
    let (width, last) = (signal(100.0), signal("Nothing chosen yet"));
    let actions = [
        (icons::PENCIL_OUTLINE, "Edit"),
        (icons::SHARE_VARIANT_OUTLINE, "Share"),
        (icons::CALENDAR_OUTLINE, "Plan"),
        (icons::PRINTER_OUTLINE, "Print"),
        (icons::ARCHIVE_OUTLINE, "Archive"),
        (icons::DELETE_OUTLINE, "Delete"),
    ];
    let bar = actions.into_iter().fold(AppBar::medium("Larch Ridge").subtitle(last), |bar, (icon, name)| {
        bar.action(BarAction::new(icon, name).on_press(move || last.set(name)))
    });
    let search = SearchBar::new("").placeholder("Find a trail").suggestions(TRAILS.map(|(name, _)| name));
    let search = AppBar::search(search).action(BarAction::new(icons::TUNE, "Filters"));
    let bars = Column::new((screen(bar), screen(search)))
        .gap(Space::Md)
        .width(move || Length::Share(0.4 + 0.006 * width.get()))
        .min_width(260);
    section(
        "With too little room",
        "Make the bars narrower, and actions move to a menu.",
        (Slider::new(width).range(0.0..=100.0).label("Width of the bars"), bars),
    )
}
