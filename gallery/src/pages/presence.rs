//! Views that come and go.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{columns, filled, picker, section, shelf, stage};

pub(super) const PAGE: Page = Page {
    name: "presence",
    title: "Presence",
    group: "Motion",
    icon: icons::EYE_OUTLINE,
    summary: "A removed view stays until its exit ends. Put it back early, and it turns around.",
    view: |_| columns(420, [list(), toast(), natural_size()]).into_element(),
};

fn list() -> Column {
    let (tasks, made, mode) = (signal(vec![3, 2, 1]), signal(3), signal(0));
    let modes = [("Pop", ExitMode::Pop), ("Together", ExitMode::Together), ("Wait", ExitMode::Wait)];
    let row = move |task: u32| {
        let done = Button::text("Done").label(format!("Finish task {task}"));
        Row::new((
            Text::new(format!("Task {task}")).font(Font::BodyLarge).grow(1),
            done.on_press(move || tasks.update(|all| all.retain(|it| *it != task))),
        ))
        .padding(Space::Sm)
        .padding_start(Space::Md)
        .corner(Corner::Large)
        .background(Role::SurfaceContainerLowest)
        .enter(Enter::FADE_UP)
        .exit(Exit::SLIDE_LEFT.duration(ms(450)))
        .animate_layout()
    };
    let rows = Swap::keyed(mode, move |mode: usize| {
        Column::new(For::keyed(tasks, |task| *task, row).mode(modes[mode].1)).gap(Space::Sm)
    });
    let add = move || {
        made.update(|made| *made += 1);
        tasks.update(|all| {
            all.insert(0, made.get());
            all.truncate(4);
        });
        announce(format!("Added task {}", made.get()));
    };
    let names = modes.iter().enumerate().map(|(place, (name, _))| (place, *name));
    let controls =
        shelf((Button::filled("Add").icon(icons::PLUS).on_press(add), picker("Mode", names, mode)));
    section(
        "Keyed lists",
        "The mode says what the others do while one exits.",
        (controls, stage(rows).min_height(280).grow(1)),
    )
}

fn toast() -> Column {
    let is_shown = signal(true);
    let away = || Style::new().translate_y(90).scale(0.7).opacity(0);
    let toast = move || {
        Row::new((Icon::new(icons::CHECK_CIRCLE_OUTLINE), Text::new("Saved").font(Font::TitleMedium)))
            .style(filled(Role::InverseSurface))
            .gap(12)
            .padding(Space::Md)
            .corner(Corner::Medium)
            .transition(Spring::new(60.0, 13.0))
            .enter(away())
            .exit(away())
    };
    let content = (
        stage(Show::when(is_shown, toast)).center().min_height(110),
        Switch::new(is_shown).text("Show the toast"),
    );
    section("Turning around", "Flip the switch twice, quickly.", content)
}

fn natural_size() -> Column {
    let is_open = signal(false);
    let closed = || Style::new().height(0).opacity(0);
    let more = move || {
        let text = Text::new(
            "Nobody measured this text. Its height moves between zero and whatever the words need at this width.",
        );
        Column::new(text.padding_top(12)).clip(true).enter(closed()).exit(closed())
    };
    let toggle = Button::tonal("Details").trailing_icon(icons::CHEVRON_DOWN).selected(is_open);
    section("To and from the natural size", "", Column::new((toggle, Show::when(is_open, more))))
}
