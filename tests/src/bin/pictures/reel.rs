//! The README's animation: a small scene, and what the mouse does in it.

use sprezza::kurbo::Point;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};

use crate::camera::Camera;

/// The mouse drags the slider between these shares of its width. It starts at the first.
const LEVELS: [f64; 2] = [0.3, 0.85];

/// It ends as it began, so that it loops with no seam.
pub(crate) fn film() -> Vec<Picture> {
    let (is_night, rest) = (signal(false), Point::new(222.0, 170.0));
    let theme = move || {
        let seed = if is_night.get() { 0x006A6A } else { 0x6750A4 };
        Theme::from_seed(seed).dark(is_night.get())
    };
    let mut camera = Camera::new(Harness::setup().size(800, 264).theme(theme), rest, || {
        Grid::new(3, (shapes(), chores(), meter(is_night))).gap(12).padding(12)
    });
    let track = camera.ui.get(AccessRole::Slider, "Level").bounds();
    let [low, high] = LEVELS.map(|level| Point::new(track.x0 + track.width() * level, track.center().y));
    for (shape, from, to) in [("Clover", low, high), ("Sun", high, low)] {
        camera.click(AccessRole::RadioButton, shape);
        camera.click(AccessRole::CheckBox, "Pick a colour");
        camera.drag(from, to);
        camera.click(AccessRole::Switch, "Night");
    }
    camera.glide(rest, 12);
    camera.wait(3);
    camera.frames
}

fn panel(children: impl Children) -> Surface {
    Surface::new(children)
        .tone(Role::SurfaceContainer)
        .corner(Corner::ExtraLarge)
        .height(240)
        .padding(Space::Md)
        .justify(Justify::SpaceBetween)
}

fn shapes() -> impl View {
    let shape = signal(MaterialShape::VerySunny);
    let figure = Figure::path(shape)
        .fill(Role::Primary)
        .rotate(move || if shape.get() == MaterialShape::Clover4 { 90 } else { 0 })
        .transition(Motion::SlowSpatial)
        .size(148);
    let choices = [(MaterialShape::VerySunny, "Sun"), (MaterialShape::Clover4, "Clover")];
    let choices = ButtonGroup::single(shape, choices.map(|(shape, name)| (shape, Button::filled(name))));
    panel((figure, choices.connected().width(Length::FILL))).tone(Role::PrimaryContainer).align(Align::Center)
}

/// What is done sinks to the end.
fn chores() -> impl View {
    let chores =
        ["Pick a colour", "Write a view", "Add a spring", "Ship it"].map(|name| (name, signal(false)));
    let sorted = move || {
        let mut sorted = chores.to_vec();
        sorted.sort_by_key(|(_, is_done)| is_done.get());
        sorted
    };
    let row = |(name, is_done): (&'static str, Signal<bool>)| {
        Row::new(Checkbox::new(is_done).text(name))
            .background(move || if is_done.get() { Role::TertiaryContainer } else { Role::Surface })
            .corner(Corner::Large)
            .height(48)
            .z_index(f64::from(name == "Pick a colour"))
            .animate_layout()
    };
    panel(For::keyed(sorted, |(name, _)| *name, row))
}

fn meter(is_night: Signal<bool>) -> impl View {
    let level = signal(LEVELS[0]);
    let ring = Stack::new((
        CircularProgress::new(level).size(104).thickness(8),
        Text::new(move || format!("{:.0}", level.get() * 100.0)).font(Font::HeadlineLarge),
    ));
    let night = Switch::new(is_night).icon(icons::WEATHER_NIGHT).off_icon(icons::WHITE_BALANCE_SUNNY);
    panel((
        ring.center(),
        Slider::new(level)
            .label("Level")
            .step(0.05)
            .ticks(false)
            .value_label(ValueLabel::Never)
            .height(Length::Fit),
        Row::new((Text::new("Night"), Spacer::new(), night.label("Night"))),
    ))
}
