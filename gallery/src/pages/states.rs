//! Named states and interaction layers.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{choice, columns, filled, section, stage};

pub(super) const PAGE: Page = Page {
    name: "states",
    title: "States",
    group: "Motion",
    icon: icons::STATE_MACHINE,
    summary: "Say how each state looks. The way between them is worked out for you.",
    view: |_| {
        let layers = columns(420, [parts(), dimming()]);
        Column::new((named(), layers)).gap(Space::Md).into_element()
    },
};

#[derive(Clone, Copy, PartialEq)]
enum Upload {
    Ready,
    Busy,
    Done,
    Failed,
}

fn named() -> impl View {
    use Upload::{Busy, Done, Failed, Ready};
    let upload = States::new(Ready);
    let spin = Keyframes::starting_at(0)
        .then(360)
        .transition(Transition::timing(ms(900), Easing::LINEAR).forever().alternate(false));
    let shake = Keyframes::new([-14, 14, -8, 8, 0]).transition(ms(60));
    let icon = Icon::new(move || match upload.current() {
        Ready => icons::CLOUD_UPLOAD_OUTLINE,
        Busy => icons::LOADING,
        Done => icons::CHECK,
        Failed => icons::ALERT_CIRCLE_OUTLINE,
    });
    let icon = icon
        .size(32)
        .style(upload.styles([(Busy, Style::new().rotate(spin))]))
        .transition_for(props::ROTATE, Transition::INSTANT);
    let badge = Column::new(icon).center().height(72).style(
        upload.styles([
            (Ready, filled(Role::Primary).width(200).corner(Corner::Large)),
            (Busy, filled(Role::SecondaryContainer).width(72).corner(Corner::Full)),
            (
                Done,
                filled(Role::Tertiary)
                    .width(72)
                    .corner(Corner::Large)
                    .scale(1.25)
                    .transition_for(props::SCALE, Spring::new(300.0, 10.0)),
            ),
            (Failed, filled(Role::Error).width(200).corner(Corner::Small).translate_x(shake)),
        ]),
    );
    let names = [(Ready, "Ready"), (Busy, "Busy"), (Done, "Done"), (Failed, "Failed")];
    let chips = choice("State", names, move || upload.current(), move |state| upload.transition_to(state));
    section("Named states", "One controller drives the badge and its icon.", (stage(badge).center(), chips))
}

fn parts() -> Column {
    let arrow = Icon::new(icons::ARROW_RIGHT)
        .part()
        .opacity(0.4)
        .hovered(Style::new().opacity(1).scale(1.3))
        .pressed(Style::new().rotate(-45));
    let opened = signal(0);
    let words = Column::new((
        Text::new("Hover, focus or press me").font(Font::TitleMedium),
        Text::new(move || format!("Opened {} times", opened.get())).live(),
    ));
    let card = Row::new((words.grow(1), arrow))
        .style(filled(Role::PrimaryContainer))
        .gap(Space::Md)
        .padding(Space::Lg)
        .corner(Corner::Large)
        .hovered(Style::new().elevation(Level::Three).translate_y(-3))
        .pressed(Style::new().scale(0.96).elevation(Level::One).corner(Corner::ExtraLarge))
        .on_press(move || opened.update(|count| *count += 1));
    section(
        "Layers",
        "The arrow is a part of the card, and shares its states.",
        stage(card).align(Align::Center).padding(Space::Lg).grow(1),
    )
}

fn dimming() -> Column {
    let list = Interaction::new();
    let row = |(icon, name): (&'static str, &'static str)| {
        let row = Interaction::new();
        Row::new((Icon::new(icon), Text::new(name).font(Font::BodyLarge)))
            .gap(Space::Md)
            .padding(12)
            .corner(Corner::Medium)
            .track(row)
            .hovered(Style::new().background(Role::SecondaryContainer))
            .opacity(move || 1.0 - 0.65 * list.hovered() * (1.0 - row.hovered()))
    };
    let rows = [
        (icons::INBOX, "Inbox"),
        (icons::STAR_OUTLINE, "Starred"),
        (icons::SEND_OUTLINE, "Sent"),
        (icons::DELETE_OUTLINE, "Bin"),
    ];
    section(
        "Reading progress",
        "Each row reads its own hover and the list's.",
        Column::new(rows.map(row)).track(list),
    )
}
