//! Scrolling.

use sprezza::kurbo::Point;
use sprezza::prelude::*;

use super::Page;
use crate::parts::{columns, filled, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "scroll",
    title: "Scrolling",
    group: "Content",
    icon: icons::ARROW_UP_DOWN,
    summary: "By wheel, trackpad, finger, keys or bar. The offset is a motion value that anything can follow.",
    view: |_| {
        let pair = columns(320, [trail(), pantry()]);
        Column::new((pair, table(), shelves())).gap(Space::Md).into_element()
    },
};

const TINTS: [Role; 3] = [Role::PrimaryContainer, Role::TertiaryContainer, Role::SecondaryContainer];

fn framed<V: View>(view: V) -> V {
    view.height(320).corner(Corner::Large).background(Role::SurfaceContainer)
}

fn trail() -> Column {
    const BANNER: f64 = 168.0;
    const STOPS: [&str; 9] =
        ["Harbour", "Old mill", "Beech wood", "Ford", "High pasture", "Hut", "Tarn", "Saddle", "Summit"];
    let scroll = ScrollHandle::new();
    let y = scroll.y();
    let layer = |icon, size, role, depth: f64| {
        Icon::new(icon).size(size).color(role).absolute(true).translate_y(move || y.get() * depth)
    };
    let banner = Stack::new((
        layer(icons::WHITE_BALANCE_SUNNY, 56, Role::Tertiary, 0.9).top(20).end(40),
        layer(icons::IMAGE_FILTER_HDR, 220, Role::InversePrimary, 0.6).top(4).end(60),
        layer(icons::IMAGE_FILTER_HDR, 150, Role::Primary, 0.3).top(60).end(0),
    ));
    let stop = |(place, name): (usize, &str)| {
        let distance = Text::new(format!("{} km", 2 * place)).color(Role::OnSurfaceVariant);
        Row::new((Text::new(name).font(Font::BodyLarge).grow(1), distance)).padding(Space::Md).padding_end(24)
    };
    let content = Column::new((
        banner.height(BANNER).clip(true).background(Role::PrimaryContainer),
        Vec::from_iter(STOPS.into_iter().enumerate().map(stop)),
    ));
    let folded =
        move |open: f64, shut: f64| interpolate(y.get(), [(BANNER - 96.0, open), (BANNER - 56.0, shut)]);
    let title = Text::new("The ridge").font(Font::TitleLargeEmphasized).origin(Point::new(0.0, 0.5));
    let bar = Row::new(title.scale(move || folded(1.25, 1.0)))
        .min_height(56)
        .padding_x(Space::Md)
        .align_self(Align::Start)
        .color(Role::OnPrimaryContainer);
    let backing = Block::new().height(56).align_self(Align::Start).background(Role::PrimaryContainer);
    let buttons = shelf((
        Button::tonal("Summit").icon(icons::ARROW_DOWN).on_press(move || scroll.scroll_to_end()),
        Button::tonal("Harbour").icon(icons::ARROW_UP).on_press(move || scroll.scroll_to_start()),
    ));
    let view = Stack::new((
        Scroll::new(content).handle(scroll).corner(Corner::Large).label("Stops"),
        Stack::new((backing.opacity(move || folded(0.0, 1.0)), bar)).align_self(Align::Start),
    ));
    section(
        "Parallax",
        "The hills lag behind and the title folds away, with no layout.",
        (framed(view).clip(true), buttons),
    )
}

fn pantry() -> Column {
    const SHELVES: [(&str, [&str; 4]); 4] = [
        ("Fruit", ["Apricots", "Figs", "Pears", "Quinces"]),
        ("Grains", ["Barley", "Millet", "Oats", "Rye"]),
        ("Herbs", ["Basil", "Dill", "Sage", "Thyme"]),
        ("Nuts", ["Almonds", "Cashews", "Pecans", "Walnuts"]),
    ];
    let group = |(title, items): (&str, [&'static str; 4])| {
        let header =
            Text::new(title).font(Font::TitleSmall).heading(3).style(filled(Role::SecondaryContainer));
        let item = |name: &'static str| {
            let text = Text::new(name).font(Font::BodyLarge).grow(1).decorative();
            Row::new((text, Switch::new(name.len().is_multiple_of(2)).label(name)))
                .padding(12)
                .padding_start(16)
                .padding_end(24)
        };
        Column::new((header.padding_x(Space::Md).padding_y(10).sticky(), items.map(item)))
    };
    let list = Scroll::new(Column::new(SHELVES.map(group))).label("Pantry");
    section("Sticky headers", "Each pushes the last one out, and none hides the focus.", framed(list))
}

fn table() -> impl View {
    let cell = |row: usize, column: usize| {
        let role =
            if row == 1 || column == 1 { Role::SecondaryContainer } else { Role::SurfaceContainerHigh };
        let number = Text::new((row * column).to_string()).font(Font::LabelLarge);
        Column::new(number).center().min_width(72).min_height(44).corner(Corner::Small).style(filled(role))
    };
    let row = |row| Row::new(Vec::from_iter((1..=20).map(|column| cell(row, column)))).gap(Space::Xs);
    let rows = Column::new(Vec::from_iter((1..=12).map(row))).gap(Space::Xs).padding(Space::Md);
    let table = framed(Scroll::both(rows)).label("Times table");
    section("Both ways", "Shift turns the wheel sideways. Tab stops here, so the arrow keys work too.", table)
}

fn shelves() -> impl View {
    let strip = |(place, title): (usize, &str)| {
        let tile = |number: usize| {
            let tile = Text::new(number.to_string()).font(Font::HeadlineSmall).padding(Space::Md);
            tile.width(140).min_height(96).corner(Corner::LargeIncreased).style(filled(TINTS[place % 3]))
        };
        let tiles =
            Row::new(Vec::from_iter((1..=14).map(tile))).gap(Space::Sm).padding(Space::Md).padding_top(8);
        (Text::new(title).font(Font::TitleSmall).padding_x(Space::Md), Scroll::horizontal(tiles).label(title))
    };
    let strips = Vec::from_iter(["New", "Popular", "Nearby", "Saved"].into_iter().enumerate().map(strip));
    let all = framed(Scroll::new(Column::new(strips).padding_top(Space::Md))).label("Shelves");
    section("Nested", "What an inner view cannot use goes to the one around it.", all)
}
