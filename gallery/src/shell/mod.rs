//! The frame around every page.

mod controls;
mod index;

use sprezza::prelude::*;

use crate::visit::Visit;
use crate::{Look, PAGES, Page};

/// The whole gallery, open at `first`.
pub fn gallery(first: &Page, look: Look) -> impl View + use<> {
    let visit = Visit::new(first.name);
    let page = Swap::keyed(visit.page, move |name| content(name, look, visit));
    let body = Row::new((
        Show::when(is_wide, move || index::column(visit)).otherwise(move || index::sheet(visit)),
        Stack::new(page).width(0).grow(1),
        controls::sheet(look, visit.is_styling),
    ));
    let body = body.align(Align::Stretch).grow(1);
    look.dress(Column::new((top_bar(look, visit), body)).background(Role::SurfaceContainer))
}

fn is_wide() -> bool {
    window_class() >= WindowClass::Expanded
}

fn top_bar(look: Look, visit: Visit) -> impl View {
    let mark = Icon::new(icons::CREATION).size(40).padding(8).corner(Corner::Medium);
    let brand = Row::new((
        mark.background(Role::Primary).color(Role::OnPrimary),
        Text::new("Sprezza").font(Font::TitleLargeEmphasized),
    ));
    let styler = IconButton::tonal(icons::TUNE_VARIANT)
        .selected(visit.is_styling)
        .label("Look")
        .tooltip("Colour, contrast, size and motion");
    let menu = IconButton::standard(icons::MENU).label("Pages").on_press(move || visit.is_browsing.set(true));
    Row::new((
        brand.gap(12).grow(1),
        controls::seeds(look).margin_end(Space::Sm).hidden(responsive(true).at(680, false)),
        controls::dark_switch(look),
        styler,
        menu.hidden(is_wide),
    ))
    .wrap(true)
    .gap(12)
    .padding_x(responsive(Space::Md).at(WindowClass::Expanded, Space::Lg))
    .padding_y(Space::Md)
    .landmark(Landmark::Header)
}

fn content(name: &str, look: Look, visit: Visit) -> impl View + use<> {
    let page = crate::page(name).unwrap_or(&PAGES[0]);
    // The overview, which is in no group, has a heading of its own.
    let heading = (!page.group.is_empty()).then(|| {
        let title = Text::new(page.title).font(Font::DisplaySmall).heading(1);
        let summary = Text::new(page.summary).font(Font::BodyLarge).color(Role::OnSurfaceVariant);
        Column::new((title, summary)).gap(Space::Xs).padding(Space::Sm)
    });
    let column = Column::new((heading, provide(visit, move || page.body(look))))
        .gap(Space::Md)
        .width(Length::FILL)
        .max_width(1280)
        .padding(responsive(12).at(WindowClass::Medium, 24))
        .landmark(Landmark::Main)
        .enter(Style::new().opacity(0).translate_y(16));
    Scroll::new(Column::new(column).align(Align::Center))
        .background(Role::SurfaceContainerLow)
        .corner_top(Corner::ExtraLarge)
        .margin_end(responsive(Space::None).at(WindowClass::Expanded, Space::Md))
}
