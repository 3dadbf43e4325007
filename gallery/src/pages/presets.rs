//! The enter and exit presets.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{picker, section, shelf, stage, token, words};

pub(super) const PAGE: Page = Page {
    name: "presets",
    title: "Presets",
    group: "Motion",
    icon: icons::AUTO_FIX,
    summary: "39 ways to enter, and as many to exit. Each takes a duration, an easing, a spring or a delay.",
    view: |_| presets().into_element(),
};

fn presets() -> impl View {
    let (chosen, takes, is_springy) = (signal(0), signal(0), signal(false));
    let actor = move |(place, _): (usize, u32)| {
        let (enter, exit) = (Enter::ALL[place].1.clone(), Exit::ALL[place].1.clone());
        let enter = if is_springy.get() { enter.spring(Spring::new(140.0, 13.0)) } else { enter };
        token(icons::CREATION, Role::Primary).width(144).height(80).enter(enter).exit(exit)
    };
    let show = Swap::keyed(move || (chosen.get(), takes.get()), actor).mode(ExitMode::Wait);
    let replay =
        Button::filled("Replay").icon(icons::REPLAY).on_press(move || takes.update(|takes| *takes += 1));
    let code = Text::new(move || format!(".enter(Enter::{0}).exit(Exit::{0})", Enter::ALL[chosen.get()].0))
        .color(Role::OnSurfaceVariant);
    let names = Enter::ALL.iter().enumerate().map(|(place, (name, _))| (place, words(name)));
    let content = (
        stage(show).center().min_height(200),
        shelf((replay, Switch::new(is_springy).text("On a spring"), code)).gap_x(Space::Lg),
        picker("Preset", names, chosen),
    );
    section("Pick one", "The old one exits, then the new one enters.", content)
}
