//! Sheets.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{filled, picker, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "sheet",
    title: "Sheets",
    group: "Containers",
    icon: icons::DOCK_BOTTOM,
    summary: "Drag or fling them. One stroke raises a sheet, and goes on to scroll what is in it.",
    view: |_| Column::new((modal(), standard_bottom(), standard_side())).gap(Space::Md).into_element(),
};

const PLACES: [(&str, &str, &str); 12] = [
    (icons::COFFEE_OUTLINE, "Harbour Roasters", "Café, 2 min"),
    (icons::BOOK_OPEN_OUTLINE, "The Paper Lantern", "Bookshop, 3 min"),
    (icons::TREE_OUTLINE, "Linden Gardens", "Park, 5 min"),
    (icons::BREAD_SLICE_OUTLINE, "Crumb and Crust", "Bakery, 6 min"),
    (icons::PALETTE_OUTLINE, "North Light", "Gallery, 8 min"),
    (icons::NOODLES, "Nine Bowls", "Noodle bar, 9 min"),
    (icons::FERRY, "East Pier", "Ferry, 11 min"),
    (icons::MOVIE_OUTLINE, "The Regal", "Cinema, 12 min"),
    (icons::FLOWER_OUTLINE, "Stem", "Florist, 14 min"),
    (icons::SWIM, "Tide Pool", "Baths, 15 min"),
    (icons::MUSIC, "Blue Cellar", "Jazz club, 18 min"),
    (icons::CASTLE, "Old Keep", "Museum, 20 min"),
];

fn places(choose: impl Fn(usize) + Copy + 'static) -> List {
    let row = |(index, (icon, name, note)): (usize, (&'static str, &str, &str))| {
        let icon =
            Icon::new(icon).size(40).padding(8).corner(Corner::Full).style(filled(Role::SecondaryContainer));
        ListItem::new(name).supporting_text(note).leading(icon).on_press(move || choose(index))
    };
    List::new(Vec::from_iter(PLACES.into_iter().enumerate().map(row))).padding_x(Space::Sm)
}

fn title(text: &'static str) -> Text {
    Text::new(text).font(Font::TitleLarge).heading(3).padding_x(Space::Lg).padding_bottom(12)
}

fn filters() -> impl Children {
    let wishes = [("Open now", true), ("Step-free", false), ("Dogs welcome", false)];
    (
        picker("Price", [(1, "Low"), (2, "Any")], signal(2)),
        wishes.map(|(name, on)| Checkbox::new(on).text(name)),
    )
}

fn modal() -> impl View {
    let (bottom, side, detached, chosen) =
        (signal(false), signal(false), signal(false), signal("nowhere yet"));
    let choose = move |index: usize| {
        chosen.set(PLACES[index].1);
        bottom.set(false);
    };
    let filter = |open: Signal<bool>| {
        let close = move || open.set(false);
        SideSheet::modal("Filters", open)
            .content(filters)
            .actions(move || {
                (Button::filled("Apply").on_press(close), Button::outlined("Cancel").on_press(close))
            })
            .width(320)
    };
    let opener = |name: &str, open: Signal<bool>| Button::tonal(name).on_press(move || open.set(true));
    let nearby =
        BottomSheet::modal("Go to", bottom).header(|| title("Go to")).content(move || places(choose));
    let buttons = shelf((
        opener("Bottom sheet", bottom).overlay(nearby),
        opener("Side sheet", side).overlay(filter(side)),
        opener("Detached", detached).overlay(filter(detached).detached()),
    ));
    let answer =
        Text::new(move || format!("Going to: {}", chosen.get())).live().color(Role::OnSurfaceVariant);
    section("Modal", "Escape, a press outside or a drag closes them.", (buttons, answer))
}

fn frame<V: View>(view: V) -> V {
    view.corner(Corner::Large).clip(true)
}

fn standard_bottom() -> impl View {
    let (level, chosen) = (signal(1_usize), signal(0_usize));
    let icon = Icon::new(move || PLACES[chosen.get()].0).size(56).padding(14).corner(Corner::Full);
    let pin = Column::new((
        icon.style(filled(Role::Primary)),
        Text::new(move || PLACES[chosen.get()].1).font(Font::TitleMedium),
    ));
    let choose = move |index: usize| {
        chosen.set(index);
        level.set(0);
    };
    let sheet = BottomSheet::standard("Nearby", true)
        .rest_at(96)
        .rest_at(Length::Share(0.55))
        .level(level)
        .header(|| title("Nearby"))
        .content(move || places(choose));
    let map = Column::new((pin.align(Align::Center).gap(Space::Sm).padding(Space::Xl), sheet));
    section(
        "Standard bottom sheet",
        "The view under it stays in use. Its handle also takes the arrow keys.",
        (
            picker("Height", [(0, "Peek"), (1, "Half"), (2, "Full")], level),
            frame(map).height(420).style(filled(Role::PrimaryContainer)),
        ),
    )
}

fn standard_side() -> impl View {
    let open = signal(window_class() > WindowClass::Compact);
    let page = Column::new((
        Chip::filter("Filters", open),
        Text::new("Twelve places are within twenty minutes' walk of the harbour.").font(Font::BodyLarge),
    ));
    let page = Scroll::new(page.gap(Space::Md).padding(Space::Lg)).label("Results");
    let both = Row::new((page, SideSheet::standard("Filters", open).content(filters))).align(Align::Stretch);
    section(
        "Standard side sheet",
        "The page makes room for it.",
        frame(both).height(340).background(Role::SurfaceContainer),
    )
}
