//! Gradients.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, picker, section, setting, shelf};

pub(super) const PAGE: Page = Page {
    name: "gradients",
    title: "Gradients",
    group: "Graphics",
    icon: icons::GRADIENT_HORIZONTAL,
    summary: "Backgrounds whose colours, stops and geometry all spring, and follow the theme.",
    view: |_| Column::new((playground(), layers(), figures())).gap(Space::Md).into_element(),
};

const COLORS: [Role; 5] =
    [Role::Primary, Role::TertiaryContainer, Role::Tertiary, Role::InversePrimary, Role::Error];

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Linear,
    Radial,
    Sweep,
}

fn playground() -> impl View {
    let (kind, stops, angle, center) = (signal(Kind::Linear), signal(3.0), signal(30.0), signal(0.5));
    let gradient = move || {
        let colors = COLORS.into_iter().take(stops.get() as usize);
        let gradient = match kind.get() {
            Kind::Linear => Gradient::linear(colors),
            Kind::Radial => Gradient::radial(colors),
            Kind::Sweep => Gradient::sweep(colors),
        };
        gradient.angle(angle.get()).center((center.get(), 0.5))
    };
    let sample = Block::new().height(200).corner(Corner::LargeIncreased).background(gradient);
    let kinds = [(Kind::Linear, "Linear"), (Kind::Radial, "Radial"), (Kind::Sweep, "Sweep")];
    section(
        "Any change moves",
        "One stop is a plain colour. A change of kind passes through the mean colour.",
        (
            sample.transition(Spring::lasting(ms(700), 1.0)),
            picker("Kind", kinds, kind),
            setting("Stops", Slider::new(stops).range(1.0..=5.0).step(1.0), move || stops.get().to_string()),
            setting("Angle", Slider::new(angle).range(0.0..=360.0), move || format!("{:.0}°", angle.get()))
                .disabled(move || kind.get() == Kind::Radial),
            setting("Centre", Slider::new(center), move || format!("{:.0}%", center.get() * 100.0))
                .disabled(move || kind.get() == Kind::Linear),
        ),
    )
}

fn layers() -> impl View {
    let tile = |name: &str, rest: Gradient, hovered: Gradient| {
        let tile = Block::new().height(96).corner(Corner::Large).background(rest);
        captioned(name, tile.hovered(Style::new().background(hovered).transition(ms(400))))
    };
    let pair = [Role::Primary, Role::TertiaryContainer];
    let fade = Gradient::linear([Role::Tertiary]).stop(1.0, Color::TRANSPARENT);
    let glow = Gradient::radial([Role::InversePrimary, Role::Primary]);
    let split = |at| Gradient::linear(pair).offsets([at, at]).angle(20);
    let tiles = (
        tile("From a colour", Role::Primary.into(), Gradient::linear(pair).angle(45)),
        tile("To transparent", fade.clone(), fade.angle(180)),
        tile("A moving light", glow.clone().center((0.2, 0.2)), glow.center((0.8, 0.8)).radius(1.5)),
        tile("A hard edge", split(0.3), split(0.7)),
    );
    section("In a state layer", "Hover over each tile.", Grid::new(Columns::AtLeast(120.0), tiles).gap(12))
}

fn figures() -> impl View {
    let wheel = Gradient::sweep([Role::Primary, Role::TertiaryContainer, Role::Tertiary, Role::Primary]);
    let lap = Transition::timing(ms(3000), Easing::LINEAR).forever().alternate(false);
    let spin = Keyframes::starting_at(wheel.clone()).then(wheel.angle(360)).transition(lap);
    let warm = Gradient::linear([Role::Error, Role::Primary]).angle(60);
    let sun = Gradient::radial([Role::TertiaryContainer, Role::Tertiary]).radius(0.7);
    let figures = [
        Figure::circle().stroke(14, spin),
        Figure::path(MaterialShape::Heart).fill(warm.clone()),
        Figure::path(MaterialShape::VerySunny).fill(sun),
        Figure::path(MaterialShape::Clover4).stroke(6, warm),
    ];
    section("As a fill or a stroke", "", shelf(figures.map(|figure| figure.size(112))).gap(Space::Lg))
}
