//! Button groups.

use sprezza::prelude::*;

use super::Page;
use crate::parts::section;

pub(super) const PAGE: Page = Page {
    name: "button-group",
    title: "Button groups",
    group: "Actions",
    icon: icons::VIEW_COLUMN_OUTLINE,
    summary: "Buttons that answer one another. Hold one down, and its neighbours make room.",
    view: |_| Column::new((standard(), single(), multiple(), sizes())).gap(Space::Md).into_element(),
};

fn standard() -> impl View {
    let toggle = |icon, on, name| IconButton::filled(icon).selected_icon(on).label(name).selected(false);
    let call = ButtonGroup::new()
        .button(toggle(icons::MICROPHONE, icons::MICROPHONE_OFF, "Mute"))
        .button(toggle(icons::VIDEO, icons::VIDEO_OFF, "Camera off").wide())
        .button(toggle(icons::HAND_BACK_LEFT_OUTLINE, icons::HAND_BACK_LEFT, "Raise hand").narrow())
        .button(
            IconButton::filled(icons::PHONE_HANGUP)
                .label("Leave")
                .wide()
                .background(Role::Error)
                .color(Role::OnError),
        );
    let timer = ButtonGroup::new()
        .button(IconButton::tonal(icons::RESTORE).label("Reset"))
        .button(Button::filled("Start").icon(icons::PLAY))
        .button(Button::outlined("Lap"));
    section(
        "Standard",
        "Any mix of buttons and icon buttons.",
        (call.size(ControlSize::Medium).label("Call"), timer.label("Timer")),
    )
}

fn single() -> impl View {
    let ounces = signal(12);
    let cups = [8, 12, 16].map(|cup| (cup, Button::tonal(format!("{cup} oz"))));
    let cups = ButtonGroup::single(ounces, cups).connected().label("Cup").width(Length::FILL).max_width(420);
    let price = Text::new(move || format!("Flat white, ${:.2}", 2.4 + 0.15 * f64::from(ounces.get()))).live();
    section("Connected, with one choice", "The arrow keys move it.", (cups, price.font(Font::TitleLarge)))
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Bold,
    Italic,
    Colour,
    Highlight,
}

fn multiple() -> impl View {
    let marks = signal(vec![Mark::Bold, Mark::Colour]);
    let has = move |mark| marks.with(|all| all.contains(&mark));
    let options = [
        (Mark::Bold, icons::FORMAT_BOLD, "Bold"),
        (Mark::Italic, icons::FORMAT_ITALIC, "Italic"),
        (Mark::Colour, icons::FORMAT_COLOR_TEXT, "Colour"),
        (Mark::Highlight, icons::MARKER, "Highlight"),
    ];
    let options = options.map(|(mark, icon, name)| (mark, IconButton::filled(icon).label(name)));
    let sample = Text::new("Sphinx of black quartz")
        .font(Font::TitleLarge)
        .align_self(Align::Start)
        .padding_x(Space::Sm)
        .corner(Corner::Small)
        .font_weight(move || if has(Mark::Bold) { 700 } else { 400 })
        .italic(move || has(Mark::Italic))
        .color(move || if has(Mark::Colour) { Role::Primary } else { Role::OnSurface })
        .background(move || {
            Role::SecondaryContainer.with_alpha(if has(Mark::Highlight) { 1.0 } else { 0.0 })
        });
    section(
        "Connected, with many",
        "",
        (ButtonGroup::multiple(marks, options).connected().label("Format"), sample),
    )
}

fn sizes() -> impl View {
    let sizes = [
        (ControlSize::ExtraSmall, ButtonShape::Round),
        (ControlSize::Small, ButtonShape::Square),
        (ControlSize::Medium, ButtonShape::Round),
    ];
    let groups = sizes.map(|(size, shape)| {
        let ways =
            [(icons::WALK, "Walk"), (icons::BIKE, "Cycle"), (icons::TRAM, "Tram"), (icons::CAR, "Drive")];
        let ways = ways.map(|(icon, name)| (name, IconButton::tonal(icon).label(name).shape(shape)));
        ButtonGroup::single("Cycle", ways).connected().size(size).label("Travel")
    });
    section("Sizes and shapes", "", groups)
}
