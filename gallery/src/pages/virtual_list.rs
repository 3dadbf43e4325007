//! Virtual lists.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{columns, filled, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "virtual-list",
    title: "Virtual lists",
    group: "Content",
    icon: icons::FORMAT_LIST_NUMBERED,
    summary: "Only the rows in sight exist, so a million cost what a dozen do.",
    view: |_| {
        let pair = columns(320, [million(), notes()]);
        Column::new((pair, tiles())).gap(Space::Md).into_element()
    },
};

const TINTS: [Role; 3] = [Role::PrimaryContainer, Role::TertiaryContainer, Role::SecondaryContainer];

fn framed(list: VirtualList, name: &str) -> VirtualList {
    list.height(360).corner(Corner::Large).background(Role::SurfaceContainer).label(name)
}

fn million() -> Column {
    const COUNT: usize = 1_000_000;
    const SECTION: usize = 20;
    let (scroll, chosen) = (ScrollHandle::new(), signal(std::collections::HashSet::from([2, 3])));
    let row = move |index: usize| {
        if index.is_multiple_of(SECTION) {
            let title = Text::new(format!("From {index}")).font(Font::TitleSmall).heading(3);
            return Row::new(title)
                .padding_x(Space::Md)
                .padding_y(10)
                .style(filled(Role::SecondaryContainer));
        }
        // A row is dropped when it scrolls away, so its state lives out here.
        let switch =
            Switch::new(move || chosen.with(|chosen| chosen.contains(&index))).on_change(move |on| {
                chosen.update(|chosen| _ = if on { chosen.insert(index) } else { chosen.remove(&index) })
            });
        let name = format!("Row {index}");
        let text = Text::new(name.clone()).font(Font::BodyLarge).grow(1).decorative();
        Row::new((text, switch.label(name))).padding(12).padding_start(16).padding_end(24)
    };
    let list = VirtualList::new(COUNT, row).sticky_headers(|index| index - index % SECTION).handle(scroll);
    let go = |name, index| Button::tonal(name).on_press(move || scroll.scroll_to_item(index));
    let buttons = shelf((go("First", 0), go("Middle", COUNT / 2), go("Last", COUNT - 1)));
    section(
        "A million rows",
        "The arrow keys reach them all, and Tab leaves.",
        (framed(list, "Rows"), buttons),
    )
}

fn notes() -> Column {
    const TEXTS: [&str; 4] = [
        "Water the ferns.",
        "Ask the library whether the atlas has come back, and renew the book on lighthouses while there.",
        "Oil the gate.",
        "Find out which night train still carries bicycles in winter.",
    ];
    let (notes, next) = (signal(Vec::from_iter(0..10_000_usize)), signal(10_000));
    let scroll = ScrollHandle::new();
    let note = move |id: usize| {
        let title = Text::new(format!("Note {id}")).font(Font::TitleSmall);
        let done = Button::text("Done").label(format!("Finish note {id}"));
        Row::new((
            Column::new((title, Text::new(TEXTS[id % 4]))).gap(Space::Xxs).grow(1),
            done.shrink(0).on_press(move || notes.update(|notes| notes.retain(|other| *other != id))),
        ))
        .gap(Space::Sm)
        .padding(12)
        .corner(Corner::Medium)
        .background(Role::SurfaceContainerLowest)
        .enter(Style::new().opacity(0).scale(0.8))
        .exit(Style::new().opacity(0).scale(0.8))
    };
    let add = move |index: usize| {
        notes.update(|notes| notes.insert(index.min(notes.len()), next.get()));
        next.update(|next| *next += 1);
    };
    let turn = move || {
        let shown = scroll.visible_items();
        notes.update(|notes| notes.get_mut(shown).into_iter().for_each(<[_]>::reverse));
    };
    let buttons = shelf((
        Button::filled("Add here").icon(icons::PLUS).on_press(move || add(scroll.visible_items().start + 1)),
        Button::tonal("Add first").on_press(move || add(0)),
        Button::tonal("Reverse").on_press(turn),
    ));
    let list = VirtualList::keyed(notes, |id| *id, note).handle(scroll).gap(8).padding(8).padding_end(16);
    section(
        "Changing data",
        "Scroll down: what is added above then moves nothing.",
        (framed(list, "Notes"), buttons),
    )
}

fn tiles() -> impl View {
    let tile = |index: usize| {
        let number = Text::new((index + 1).to_string()).font(Font::TitleMedium);
        Column::new(number).center().corner(Corner::LargeIncreased).style(filled(TINTS[index % 3]))
    };
    let grid = VirtualList::new(100_000, tile).row_height(96).columns(Columns::AtLeast(112.0));
    let grid = framed(grid.gap(8).padding(8).padding_end(16), "Tiles");
    section("A grid", "As many columns as fit. It keeps its place when the window is resized.", grid)
}
