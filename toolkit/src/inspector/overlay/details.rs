//! All about the chosen animation.

use sprezza_theme::{Corner, Font, Role};

use super::Model;
use super::controls::{brief, file_name, note};
use super::plot::plot;
use crate::inspector::Animation;
use crate::style::{Align, Length, Styled};
use crate::tree::View;
use crate::views::{Column, Row, Show, Text, ViewExt};

pub(super) fn details(model: Model) -> impl View {
    let hint = || note("Nothing is moving. Pause, and then use the app, to catch an animation at its start.");
    Column::new(Show::when(move || model.read(|_| true), move || facts(model)).otherwise(hint))
        .padding(12)
        .background(Role::SurfaceContainerLowest)
        .corner(Corner::Medium)
}

fn facts(model: Model) -> impl View {
    let text = |read: fn(&Animation) -> String| move || model.read(read);
    let fact = |name: &str, read| {
        let value = Text::new(text(read)).font(Font::BodySmall).grow(1).width(Length::Share(0.5));
        Row::new((note(name).width(Length::Share(0.28)), value)).align(Align::Start)
    };
    Column::new((
        Text::new(text(|it| brief(&it.view()))).font(Font::TitleSmall).heading(2),
        note(text(|it| format!("{} · {}:{}", it.what(), file_name(it.location.file()), it.location.line()))),
        plot(model).margin_y(6),
        fact("Value", |it| it.value.to_string()),
        fact("Range", |it| format!("{} to {}", it.from, it.to)),
        fact("Velocity", Animation::rate),
        fact("Time", Animation::timing),
        fact("Curve", |it| format!("{}: {}", it.kind_name(), it.settings_line())),
    ))
    .gap(2)
}
