//! Shared elements and transitions between screens.

use sprezza::Ink;
use sprezza::prelude::*;

use super::Page;
use crate::parts::{columns, filled, picker, section, shelf, stage, token};

pub(super) const PAGE: Page = Page {
    name: "shared-elements",
    title: "Shared elements",
    group: "Motion",
    icon: icons::ARROW_EXPAND,
    summary: "Views with one id become one another, across screens.",
    view: |_| columns(420, [albums(), container(), screens()]).into_element(),
};

const ALBUMS: [(&str, &str, Role); 3] = [
    ("Morning", icons::WEATHER_SUNSET_UP, Role::Primary),
    ("Rain", icons::WEATHER_POURING, Role::Tertiary),
    ("Night", icons::WEATHER_NIGHT, Role::Secondary),
];

fn albums() -> Column {
    let open = signal(None);
    let cover = |album: usize| token(ALBUMS[album].1, ALBUMS[album].2).shared(("cover", album));
    let title = |album: usize| Text::new(ALBUMS[album].0).width(Length::Fit).shared(("title", album));
    let row = move |album| {
        let row = Row::new((
            cover(album).size(56).padding(14).corner(Corner::Full),
            title(album).font(Font::TitleLarge),
        ));
        Ink::on(row)
            .gap(Space::Md)
            .padding(Space::Sm)
            .corner(Corner::Large)
            .on_press(move || open.set(Some(album)))
    };
    let screen = move |album: Option<usize>| {
        let screen = match album {
            None => Column::new([0, 1, 2].map(row)),
            Some(album) => Column::new((
                cover(album).size(120).padding(30).corner(Corner::ExtraLarge),
                title(album).font(Font::HeadlineMedium),
                Button::text("All albums").icon(icons::ARROW_LEFT).on_press(move || open.set(None)),
            ))
            .center()
            .gap(Space::Sm),
        };
        screen.screen_motion(ScreenMotion::fade_through())
    };
    section(
        "Shared views",
        "The cover and the title fly, while the rest fades through.",
        stage(Swap::keyed(open, screen)).min_height(250).grow(1),
    )
}

fn container() -> Column {
    let is_open = signal(false);
    let motion = || ScreenMotion::container_transform("note");
    let button = move || {
        let button = Ink::on(token(icons::PENCIL_OUTLINE, Role::PrimaryContainer)).elevation(Level::Two);
        button
            .absolute(true)
            .end(Space::Md)
            .bottom(Space::Md)
            .on_press(move || is_open.set(true))
            .label("New note")
            .screen_motion(motion())
    };
    let sheet = move || {
        Column::new((
            Text::new("New note").font(Font::HeadlineSmall),
            Text::new("This sheet is the button, grown. Its colour, corners and content all came along.")
                .grow(1),
            Button::filled("Close").align_self(Align::End).on_press(move || is_open.set(false)),
        ))
        .style(filled(Role::SurfaceContainerLowest))
        .padding(Space::Lg)
        .corner(Corner::Medium)
        .elevation(Level::Two)
        .screen_motion(motion())
    };
    section(
        "Container transform",
        "A button that opens into a sheet.",
        stage(Show::when(is_open, sheet).otherwise(button)).min_height(250).grow(1),
    )
}

fn screens() -> Column {
    let (step, forward, pattern) = (signal(0), signal(true), signal(0));
    let screen = move |(step, pattern): (usize, usize)| {
        let motion = match pattern {
            0 => ScreenMotion::shared_axis_x(forward),
            1 => ScreenMotion::shared_axis_y(forward),
            2 => ScreenMotion::shared_axis_z(forward),
            _ => ScreenMotion::fade_through(),
        };
        let (name, icon, role) = ALBUMS[step];
        Row::new((token(icon, role), Text::new(name).font(Font::HeadlineMedium)))
            .gap(Space::Md)
            .center()
            .screen_motion(motion)
    };
    let go = move |by: usize| {
        forward.set(by == 1);
        step.update(|step| *step = (*step + by) % ALBUMS.len());
    };
    let controls = shelf((
        Button::outlined("Back").on_press(move || go(ALBUMS.len() - 1)),
        Button::filled("Next").on_press(move || go(1)),
        picker("Pattern", [(0, "Axis X"), (1, "Axis Y"), (2, "Axis Z"), (3, "Fade through")], pattern),
    ));
    let show = stage(Swap::keyed(move || (step.get(), pattern.get()), screen));
    section("Between screens", "Material's shared axis and fade through.", (show, controls))
        .column_span(responsive(1).at(WindowClass::Large, 2))
}
