//! Keyframes, repeats and easings.

use sprezza::motion::AnimationEnd;
use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, section, shelf, stage, token};

pub(super) const PAGE: Page = Page {
    name: "keyframes",
    title: "Keyframes",
    group: "Motion",
    icon: icons::RHOMBUS_SPLIT_OUTLINE,
    summary: "Give any property a list of targets, and it passes through them.",
    view: |_| Column::new((loops(), sequence(), easings())).gap(Space::Md).into_element(),
};

fn loops() -> impl View {
    let beat = Keyframes::new([1.2, 1.05, 1.25])
        .then_with(1.0, ms(600))
        .transition(Transition::from(ms(140)).forever().alternate(false));
    let turn = Keyframes::new([90, 180, 270, 360])
        .transition(Transition::from(Spring::new(160.0, 14.0)).forever().alternate(false));
    let colors = Keyframes::starting_at(Role::Primary)
        .then(Role::Tertiary)
        .then(Role::Error)
        .transition(Transition::from(ms(900)).forever());
    let dot = |place| {
        let hop = Transition::timing(ms(400), Easing::SINE.in_out()).stagger(place, ms(130)).forever();
        Block::new()
            .size(16)
            .corner(Corner::Full)
            .background(Role::Primary)
            .translate_y(Keyframes::starting_at(8).then(-8).transition(hop))
    };
    let examples = [
        captioned("Steps", token(icons::HEART, Role::ErrorContainer).scale(beat)),
        captioned("A spring each", token(icons::PINWHEEL_OUTLINE, Role::TertiaryContainer).rotate(turn)),
        captioned("Tokens", token(icons::PALETTE_OUTLINE, Role::Primary).background(colors)),
        captioned("Staggered", Row::new([0, 1, 2].map(dot)).gap(Space::Sm).height(64)),
    ];
    let examples = examples.map(|example| example.align(Align::Center).gap(Space::Md));
    section(
        "Loops",
        "They ask for no frames while they are out of sight.",
        stage(shelf(examples).justify(Justify::SpaceEvenly).gap(Space::Lg)).align(Align::Center),
    )
}

fn sequence() -> impl View {
    let (x, heard) = (motion_value(0.0), signal("Nothing has ended yet.".to_owned()));
    x.on_animation_end(move |end: AnimationEnd| {
        let how = if end.finished { "finished" } else { "was interrupted" };
        heard.set(format!(
            "{:?} {how}: step {} of run {}.",
            end.phase,
            end.step.unwrap_or(0) + 1,
            end.iteration + 1
        ));
    });
    let play = move || {
        let steps = Keyframes::starting_at(0.0)
            .then(-100.0)
            .then_with(100.0, Transition::timing(ms(700), Easing::BOUNCE))
            .then(0.0);
        x.play(steps.transition(Transition::from(ms(350)).repeat(2)));
    };
    let controls = shelf((
        Button::filled("Play twice").icon(icons::PLAY).on_press(play),
        Button::outlined("Stop").on_press(move || x.stop()),
        Text::new(heard),
    ));
    let mover = token(icons::BASKETBALL, Role::Primary).translate_x(x).rotate(move || x.get() * 1.8);
    section(
        "End events",
        "Each step, each run and the whole animation report their end.",
        (stage(mover).center().min_height(96), controls),
    )
}

fn easings() -> impl View {
    let is_far = signal(false);
    let curves = [
        ("Linear", Easing::LINEAR),
        ("Standard", Ease::Standard.into()),
        ("Cubic", Easing::CUBIC.in_out()),
        ("Back", Easing::BACK.out()),
        ("Elastic", Easing::elastic(2.0)),
        ("Bounce", Easing::BOUNCE),
        ("Steps", Easing::steps(5, true)),
    ];
    let lane = |(name, easing): (&'static str, Easing)| {
        let dot = Block::new().size(20).corner(Corner::Full).background(Role::Primary).absolute(true);
        let dot = dot
            .start(move || Length::Share(if is_far.get() { 0.75 } else { 0.0 }))
            .transition(Transition::timing(ms(1200), easing));
        let track =
            Stack::new(dot).height(20).grow(1).corner(Corner::Full).background(Role::SurfaceContainer);
        Row::new((Text::new(name).font(Font::LabelLarge).min_width(84), track))
    };
    let race = Button::filled("Race").icon(icons::FLAG_CHECKERED).on_press(move || is_far.toggle());
    section("Easings", "The same move, in the same time.", (Column::new(curves.map(lane)).gap(12), race))
}
