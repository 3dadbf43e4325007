//! The settings page.

use sprezza::event::Modifiers;
use sprezza::prelude::*;

use crate::document::{Appearance, Seed, Settings};
use crate::look;

const SEEDS: [Seed; 6] = [Seed::Teal, Seed::Blue, Seed::Violet, Seed::Rose, Seed::Amber, Seed::Green];

pub(crate) fn view(settings: Signal<Settings>) -> impl View {
    let seed = settings.field(|settings| &mut settings.seed);
    let appearance = settings.field(|settings| &mut settings.appearance);
    let hide_done = settings.field(|settings| &mut settings.hide_done);
    let appearances =
        [(Appearance::System, "System"), (Appearance::Light, "Light"), (Appearance::Dark, "Dark")];
    let swatches = ButtonGroup::single(seed, SEEDS.map(swatch)).wrap(true).gap(Space::Sm);
    let page = Column::new((
        Text::new("Settings").font(Font::HeadlineLarge).heading(1).margin_top(Space::Sm),
        section("Colour", swatches.label("Colour")),
        section("Appearance", SegmentedButton::single(appearance, appearances).label("Appearance")),
        section("Lists", Switch::new(hide_done).text("Hide done tasks")),
        section("Keys", shortcuts()),
    ));
    look::scrolling(page.gap(Space::Md).padding_top(Space::Md))
}

fn section(title: &str, content: impl Children) -> impl View {
    Surface::new((Text::new(title).font(Font::TitleSmall).color(Role::Primary).heading(2), content))
        .tone(Role::Surface)
        .corner(Corner::Large)
        .padding(Space::Md)
        .gap(Space::Sm)
}

fn swatch(seed: Seed) -> (Seed, IconButton) {
    let button = IconButton::filled(icons::PALETTE_OUTLINE).selected_icon(icons::CHECK);
    (seed, button.background(look::color(seed)).color(Color::WHITE).label(format!("{seed:?}")))
}

fn shortcuts() -> impl Children {
    let keys = [
        ("New task", Key::command('n')),
        ("Search", Key::command('f')),
        ("Move a task up", Key::Up.with(Modifiers::ALT)),
        ("Move a task down", Key::Down.with(Modifiers::ALT)),
        ("Delete a task", Key::Delete.into()),
        ("Undo deleting", Key::command('z')),
        ("Settings", Key::command(',')),
        ("Quit", Key::command('q')),
    ];
    keys.map(|(action, key)| {
        Row::new((Text::new(action), Spacer::new(), Text::new(key.to_string()).color(Role::OnSurfaceVariant)))
    })
}
