//! Icon buttons.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "icon-button",
    title: "Icon buttons",
    group: "Actions",
    icon: icons::HEART_CIRCLE_OUTLINE,
    summary: "Four kinds, five sizes, three widths and two shapes. Any of them can be a toggle.",
    view: |_| Column::new((player(), kinds(), toggles(), sizes())).gap(Space::Md).into_element(),
};

const TRACKS: [&str; 3] = ["Harbour Lights", "Slow Orbit", "Paper Kites"];

fn player() -> impl View {
    let (track, playing) = (signal(0), signal(false));
    let skip = move |icon, name, by: usize| {
        let button = IconButton::tonal(icon).label(name).size(ControlSize::Medium).narrow();
        button.on_press(move || track.set((track.get() + by) % TRACKS.len()))
    };
    let play = IconButton::filled(move || if playing.get() { icons::PAUSE } else { icons::PLAY })
        .label(move || if playing.get() { "Pause" } else { "Play" })
        .size(ControlSize::Large)
        .shape(move || if playing.get() { ButtonShape::Square } else { ButtonShape::Round })
        .on_press(move || playing.set(!playing.get()));
    let controls = shelf((
        IconButton::standard(icons::SHUFFLE).label("Shuffle").selected(false),
        skip(icons::SKIP_PREVIOUS, "Previous track", TRACKS.len() - 1),
        play,
        skip(icons::SKIP_NEXT, "Next track", 1),
        IconButton::standard(icons::REPEAT).label("Repeat").selected(true),
    ));
    let title =
        Text::new(move || TRACKS[track.get()]).live().font(Font::HeadlineSmall).text_align(TextAlign::Center);
    section("A player", "Size and colour say which matters most.", (title, controls.gap(Space::Sm).center()))
}

fn kinds() -> impl View {
    let example = |name: &'static str, button: IconButton| captioned(name, button).align(Align::Center);
    let examples = shelf((
        example("Filled", IconButton::filled(icons::PLUS).label("Add")),
        example("Tonal", IconButton::tonal(icons::PENCIL_OUTLINE).label("Edit")),
        example("Outlined", IconButton::outlined(icons::SHARE_VARIANT_OUTLINE).label("Share")),
        example("Standard", IconButton::standard(icons::COG_OUTLINE).label("Settings")),
        example("Disabled", IconButton::filled(icons::DELETE_OUTLINE).label("Delete").disabled(true)),
    ));
    section("Kinds", "", examples.gap(Space::Lg))
}

fn toggles() -> impl View {
    let toggles = [
        (IconButton::filled(icons::STAR_OUTLINE), icons::STAR, "Star", true),
        (IconButton::tonal(icons::BELL_OUTLINE), icons::BELL, "Notify", false),
        (IconButton::outlined(icons::BOOKMARK_OUTLINE), icons::BOOKMARK, "Bookmark", false),
        (IconButton::standard(icons::HEART_OUTLINE), icons::HEART, "Like", true),
    ];
    let toggles = toggles.map(|(button, icon, name, on)| {
        button.label(name).size(ControlSize::Medium).selected(on).selected_icon(icon)
    });
    section("Toggles", "A selected one changes its colour, its shape and its icon.", shelf(toggles))
}

fn sizes() -> impl View {
    let sized = |(size, name): (&ControlSize, &'static str)| {
        IconButton::tonal(icons::CAMERA_OUTLINE).size(*size).label(name)
    };
    let sizes = ControlSize::ALL.iter().zip(["Extra small", "Small", "Medium", "Large", "Extra large"]);
    let widths = [(ButtonShape::Round, "round"), (ButtonShape::Square, "square")].map(|(shape, name)| {
        let button = |width: &str| {
            let button = IconButton::filled(icons::MICROPHONE).size(ControlSize::Medium).shape(shape);
            button.label(format!("{width} and {name}"))
        };
        (button("Narrow").narrow(), button("Even"), button("Wide").wide())
    });
    section("Sizes, widths and shapes", "", (shelf(Vec::from_iter(sizes.map(sized))), shelf(widths)))
}
