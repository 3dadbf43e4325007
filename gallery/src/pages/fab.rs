//! Floating action buttons.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, messages, screen, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "fab",
    title: "Floating action buttons",
    group: "Actions",
    icon: icons::PLUS_BOX_OUTLINE,
    summary: "The main action of a screen: an icon, an icon with a text, or a menu of several.",
    view: |_| Column::new((inbox(), menus(), sizes(), tones())).gap(Space::Md).into_element(),
};

fn inbox() -> impl View {
    let scroll = ScrollHandle::new();
    let compose = Fab::extended(icons::PENCIL_OUTLINE, "Compose").collapse_on_scroll(scroll);
    section(
        "Extended",
        "Scroll the list down and the button folds to its icon. Scroll up and it opens again.",
        screen((messages("Inbox", scroll), compose.absolute(true).end(16).bottom(16))),
    )
}

fn menus() -> impl View {
    let made = signal(String::from("Nothing made yet"));
    let menu = |fab: Fab| {
        let kinds = [
            (icons::IMAGE_OUTLINE, "Photo"),
            (icons::MICROPHONE_OUTLINE, "Recording"),
            (icons::FORMAT_LIST_CHECKS, "List"),
        ];
        kinds.into_iter().fold(FabMenu::new(fab), |menu, (icon, name)| {
            menu.item(icon, name, move || made.set(format!("{name} made")))
        })
    };
    let buttons = shelf((
        menu(Fab::new(icons::CREATION_OUTLINE).label("Suggest").tone(FabTone::TertiaryContainer)),
        menu(Fab::new(icons::PLUS).label("Create").size(FabSize::Medium)),
    ));
    let content = Column::new((
        Text::new(made).color(Role::OnSurfaceVariant),
        buttons.align(Align::End).justify(Justify::End),
    ));
    section(
        "Menus",
        "The button turns into the way out.",
        screen(content.justify(Justify::SpaceBetween).padding(Space::Md)),
    )
}

fn sizes() -> impl View {
    let sizes = [
        (FabSize::Small, "Small"),
        (FabSize::Regular, "Regular"),
        (FabSize::Medium, "Medium"),
        (FabSize::Large, "Large"),
    ];
    let extended = signal(true);
    let plain = sizes.map(|(size, name)| Fab::new(icons::PLUS).label(name).size(size));
    let long = [
        (FabSize::Regular, icons::NAVIGATION_VARIANT, "Go"),
        (FabSize::Medium, icons::PHONE, "Call"),
        (FabSize::Large, icons::CART, "Buy"),
    ]
    .map(|(size, icon, text)| {
        Fab::extended(icon, text).size(size).expanded(extended).tone(FabTone::SecondaryContainer)
    });
    section(
        "Sizes",
        "",
        (
            shelf(plain).gap(Space::Md),
            shelf(long).gap(Space::Md),
            Switch::new(extended).text("Show the text"),
        ),
    )
}

fn tones() -> impl View {
    let lowered = signal(false);
    let tones = [
        (FabTone::PrimaryContainer, "Soft primary"),
        (FabTone::SecondaryContainer, "Soft secondary"),
        (FabTone::TertiaryContainer, "Soft tertiary"),
        (FabTone::Primary, "Primary"),
        (FabTone::Secondary, "Secondary"),
        (FabTone::Tertiary, "Tertiary"),
        (FabTone::Surface, "Surface"),
    ];
    let tones = tones.map(|(tone, name)| {
        captioned(name, Fab::new(icons::PENCIL).label(name).tone(tone).lowered(lowered)).align(Align::Center)
    });
    section("Colours", "", (shelf(tones).gap(Space::Md), Switch::new(lowered).text("Lowered")))
}
