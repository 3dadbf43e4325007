//! Layout transitions.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{filled, picker, section, shelf, stage};

pub(super) const PAGE: Page = Page {
    name: "layout-motion",
    title: "Layout motion",
    group: "Motion",
    icon: icons::VIEW_DASHBOARD_OUTLINE,
    summary: "Layout runs once, and each view moves from its old box to its new one.",
    view: |_| tiles().into_element(),
};

type Form = (&'static str, fn() -> LayoutMotion);

const FORMS: [Form; 6] = [
    ("Linear", LayoutMotion::default),
    ("Sequenced", || LayoutMotion::sequenced(ms(600))),
    ("Fading", || LayoutMotion::fading(ms(500))),
    ("Jumping", || LayoutMotion::jumping(ms(900))),
    ("Curved", || LayoutMotion::curved(ms(500))),
    ("Entry and exit", || LayoutMotion::entry_exit(Enter::FLIP_EASY_Y, Exit::FLIP_EASY_X)),
];

fn tiles() -> impl View {
    let (order, wide, form) = (signal(Vec::from_iter(0..11)), signal(0), signal(0));
    let tile = move |number: usize, form: usize| {
        let role = [Role::PrimaryContainer, Role::TertiaryContainer, Role::SecondaryContainer][number % 3];
        Text::new((number + 1).to_string())
            .style(move || filled(if wide.get() == number { Role::Primary } else { role }))
            .font(Font::HeadlineSmall)
            .padding(Space::Md)
            .padding_bottom(Space::Xl)
            .corner(Corner::LargeIncreased)
            .column_span(move || if wide.get() == number { 2 } else { 1 })
            .on_press(move || wide.set(number))
            .animate_layout_with(FORMS[form].1())
    };
    let grid = move |form| {
        let tiles = For::keyed(order, |number| *number, move |number| tile(number, form));
        Grid::new(responsive(3).at(WindowClass::Medium, 4), tiles).gap(12)
    };
    // Taking every fourth of eleven deals them into an order that looks random.
    let shuffle =
        move || order.update(|order| *order = (1..=11).map(|place| order[place * 4 % 11]).collect());
    let buttons = shelf((
        Button::filled("Shuffle").icon(icons::SHUFFLE_VARIANT).on_press(shuffle),
        Button::tonal("Sort")
            .icon(icons::SORT_NUMERIC_ASCENDING)
            .on_press(move || order.update(|order| order.sort_unstable())),
    ));
    let forms = picker("Form", FORMS.iter().enumerate().map(|(place, (name, _))| (place, *name)), form);
    section(
        "Six forms",
        "Press a tile to widen it. Neither its text nor its corners stretch.",
        (buttons, forms, stage(Swap::keyed(form, grid))),
    )
}
