//! The frame around every page: the top bar and the navigation.

use sprezza::Ink;
use sprezza::accesskit::AriaCurrent;
use sprezza::prelude::*;

use crate::{Look, PAGES, Page};

/// The seeds that the picker offers.
const SEEDS: [(&str, u32); 6] = [
    ("Violet", Look::SEED),
    ("Blue", 0x0B57D0),
    ("Teal", 0x006A6A),
    ("Green", 0x4C8B2B),
    ("Amber", 0xE8A317),
    ("Rose", 0xD6336C),
];

/// The whole gallery, open at `first`.
pub fn gallery(first: &Page, look: Look) -> impl View + use<> {
    let open = signal(first.name);
    let body = Row::new((
        navigation(open),
        Stack::new(Swap::keyed(open, move |name| content(name, look))).grow(1).min_width(0).min_height(0),
    ))
    .flow(responsive(Flow::Column).at(WindowClass::Expanded, Flow::Row))
    .align(Align::Stretch)
    .grow(1)
    .min_height(0);
    Column::new((top_bar(look), body)).background(Role::SurfaceContainer).theme(move || look.theme())
}

fn is_wide() -> bool {
    window_class() >= WindowClass::Expanded
}

fn top_bar(look: Look) -> impl View {
    let mark = Icon::new(icons::CREATION).size(40).padding(8).corner(Corner::Medium);
    let brand = Row::new((
        mark.background(Role::Primary).color(Role::OnPrimary),
        Text::new("Sprezza").font(Font::TitleLargeEmphasized),
    ));
    let seeds = Row::new(SEEDS.map(|(name, seed)| swatch(name, rgb(seed), look)))
        .gap(Space::Sm)
        .role(AccessRole::RadioGroup);
    let dark = Switch::new(move || look.is_dark())
        .icon(icons::WEATHER_NIGHT)
        .off_icon(icons::WHITE_BALANCE_SUNNY)
        .on_change(move |dark| look.dark.set(Some(dark)));
    Row::new((brand.gap(12).grow(1), seeds.label("Seed colour"), dark.label("Dark theme")))
        .wrap(true)
        .gap_x(Space::Lg)
        .gap_y(12)
        .padding_x(responsive(Space::Md).at(WindowClass::Expanded, Space::Lg))
        .padding_y(Space::Md)
}

fn swatch(name: &'static str, seed: Color, look: Look) -> impl View {
    let is_chosen = memo(move || look.base.with(|theme| theme.get_seed() == seed));
    let tick = Icon::new(icons::CHECK).size(18).scale(move || f64::from(is_chosen.get()));
    Ink::on(Column::new(tick).size(32).center().background(seed).color(Color::WHITE))
        .corner(move || if is_chosen.get() { Corner::Small } else { Corner::Full })
        .hovered(Style::new().scale(1.12))
        .pressed(Style::new().scale(0.92))
        .on_press(move || look.change(|theme| theme.seed(seed)))
        .role(AccessRole::RadioButton)
        .label(name)
        .describe(move |node| node.set_toggled(is_chosen.get().into()))
}

/// A column beside the page in a wide window, and a strip above it in a narrow one.
fn navigation(open: Signal<&'static str>) -> impl Children {
    let column = move || {
        let groups = PAGES.chunk_by(|a, b| a.group == b.group).map(|pages| {
            let title = Text::new(pages[0].group)
                .font(Font::TitleSmall)
                .color(Role::OnSurfaceVariant)
                .padding(Space::Md)
                .padding_bottom(8);
            (
                (!pages[0].group.is_empty()).then_some(title),
                Vec::from_iter(pages.iter().map(|page| link(page, open))),
            )
        });
        Scroll::new(
            Column::new(Vec::from_iter(groups))
                .padding_x(12)
                .padding_y(6)
                .attach(Roving::both())
                .role(AccessRole::Navigation)
                .label("Pages"),
        )
        .grow(0)
        .width(232)
    };
    let strip = move || {
        let links = Row::new(Vec::from_iter(PAGES.iter().map(|page| link(page, open).shrink(0))));
        Scroll::horizontal(
            links
                .padding_x(12)
                .padding_top(6)
                .padding_bottom(Space::Md)
                .attach(Roving::both())
                .role(AccessRole::Navigation)
                .label("Pages"),
        )
        .grow(0)
        .shrink(0)
    };
    Show::when(is_wide, column).otherwise(strip)
}

fn link(page: &'static Page, open: Signal<&'static str>) -> impl View {
    let is_open = memo(move || open.get() == page.name);
    let link = ViewRef::new();
    effect(move || {
        if is_open.get() {
            link.reveal();
        }
    });
    let look = move || match is_open.get() {
        true => Style::new().background(Role::SecondaryContainer).color(Role::OnSecondaryContainer),
        false => Style::new().color(Role::OnSurfaceVariant),
    };
    Ink::on(Row::new((
        Icon::new(page.icon).size(20),
        Text::new(page.title).font(Font::LabelLarge).decorative(),
    )))
    .style(look)
    .gap(12)
    .min_height(40)
    .padding_x(Space::Md)
    .corner(Corner::Full)
    .on_press(move || open.set(page.name))
    .tab_stop(is_open)
    .reference(link)
    .role(AccessRole::Link)
    .label(page.title)
    .describe(move |node| {
        node.set_aria_current(if is_open.get() { AriaCurrent::Page } else { AriaCurrent::False })
    })
}

fn content(name: &str, look: Look) -> impl View + use<> {
    let page = crate::page(name).unwrap_or(&PAGES[0]);
    let heading = Column::new((
        Text::new(page.title).font(Font::DisplaySmall).heading(1),
        Text::new(page.summary).font(Font::BodyLarge).color(Role::OnSurfaceVariant),
    ));
    let column = Column::new((heading.gap(Space::Xs).padding(Space::Sm), (page.view)(look)))
        .gap(Space::Md)
        .padding(responsive(12).at(WindowClass::Medium, 24))
        .role(AccessRole::Main);
    Scroll::new(column.enter(Style::new().opacity(0).translate_y(16)))
        .background(Role::SurfaceContainerLow)
        .corner_top(Corner::ExtraLarge)
        .margin_end(responsive(Space::None).at(WindowClass::Expanded, Space::Md))
}
