//! Cards.

use sprezza::prelude::*;

use super::Page;
use super::image::{DUNES, DUSK};
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "card",
    title: "Cards",
    group: "Containers",
    icon: icons::CARD_OUTLINE,
    summary: "Three kinds of card, plain and pressable, and the surface beneath them.",
    view: |_| Column::new((kinds(), pressable(), surfaces())).gap(Space::Md).into_element(),
};

fn grid(cards: impl Children) -> Row {
    Row::new(cards).wrap(true).align(Align::Stretch).gap(Space::Md)
}

/// Shares a line with others while there is room.
fn share(least: f64) -> Style {
    Style::new().width(move || least * ambient::theme().options().text_scale()).min_width(0).grow(1)
}

fn lines(title: &str, text: &str) -> Column {
    Column::new((Text::new(title).font(Font::TitleMedium), Text::new(text).color(Role::OnSurfaceVariant)))
        .gap(Space::Xs)
}

fn kinds() -> impl View {
    let trip = |picture: Image, title, text| {
        let save = IconButton::standard(icons::HEART_OUTLINE).selected(false).selected_icon(icons::HEART);
        let actions =
            (save.label(format!("Save {title}")), Button::filled("Book").label(format!("Book {title}")));
        (
            picture.width(Length::FILL).height(140),
            lines(title, text).padding(Space::Md).grow(1),
            Row::new(actions)
                .justify(Justify::SpaceBetween)
                .padding(Space::Md)
                .padding_top(0)
                .padding_start(Space::Sm),
        )
    };
    let night = Image::new(DUSK).tint(rgb(0x12307A).with_alpha(0.6));
    let cards = [
        Card::elevated(trip(Image::new(DUSK), "High passes", "Four days from hut to hut, with a guide.")),
        Card::filled(trip(Image::new(DUNES), "Sand sea", "Two nights in a camp among the dunes.")),
        Card::outlined(trip(night, "Blue hour", "An evening walk for photographers.")),
    ];
    section("Elevated, filled and outlined", "", grid(cards.map(|card| card.style(share(200.0)))))
}

fn pressable() -> impl View {
    let last = signal("The whole card is one button. It rises under the mouse, and ripples.".to_owned());
    let tile = |make: fn(Column) -> Card, icon, title: &'static str, text: &str| {
        let words =
            (Icon::new(icon).color(Role::Primary), Text::new(title).font(Font::TitleMedium), Text::new(text));
        make(Column::new(words).gap(Space::Xs).padding(Space::Md))
            .on_press(move || last.set(format!("You opened {title}.")))
            .style(share(140.0))
    };
    let tiles = (
        tile(Card::elevated, icons::AIRPLANE, "Flights", "From 49 €").pressed(Style::new().scale(0.97)),
        tile(Card::filled, icons::BED_OUTLINE, "Stays", "312 nearby"),
        tile(Card::outlined, icons::TRAIN, "Trains", "Every hour"),
        tile(Card::filled, icons::SILVERWARE_FORK_KNIFE, "Tables", "Fully booked").disabled(true),
    );
    section("Pressable", "", (Text::new(last).color(Role::OnSurfaceVariant), grid(tiles)))
}

fn surfaces() -> impl View {
    let tones = [
        ("Container", Role::SurfaceContainer),
        ("Primary", Role::Primary),
        ("Secondary", Role::SecondaryContainer),
        ("Tertiary", Role::TertiaryContainer),
        ("Inverse", Role::InverseSurface),
    ];
    let surface = |(name, tone): (&str, Role)| {
        Surface::new(Text::new(name).font(Font::LabelLarge))
            .tone(tone)
            .corner(Corner::Large)
            .padding(Space::Lg)
    };
    section(
        "Surfaces",
        "Choose a colour, and the content takes the one that goes on it.",
        shelf(tones.map(surface)),
    )
}
