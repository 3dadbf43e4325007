//! Stats.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "stats",
    title: "Stats",
    group: "Demos",
    icon: icons::CHART_BOX_OUTLINE,
    summary: "A bar that bounces and never leaves its card, and a loader that you scrub.",
    view: |_| Column::new((game(), loader())).gap(Space::Md).into_element(),
};

const PAIRS: u32 = 8;

fn card(title: &str, count: Signal<u32>, total: Option<u32>) -> impl View {
    let bar = total.map(|total| {
        // A trim stops at the ends of its line, however far the spring swings.
        Figure::line((0.0, 0.5), (1.0, 0.5))
            .stroke(8, Role::Primary)
            .trim(move || f64::from(count.get()) / f64::from(total))
            .transition_for(Figure::TRIM, Spring::new(150.0, 11.0))
            .width(Length::FILL)
            .height(8)
            .corner(Corner::Full)
            .background(Role::SecondaryContainer)
            .label(format!("{title} bar"))
    });
    let text = move || total.map_or(count.get().to_string(), |total| format!("{}/{total}", count.get()));
    Column::new((Text::new(title).font(Font::TitleSmall), Text::new(text).font(Font::HeadlineLarge), bar))
        .gap(Space::Sm)
        .padding(Space::Md)
        .corner(Corner::Large)
        .background(Role::SurfaceContainer)
}

fn game() -> impl View {
    let (pairs, moves) = (signal(3), signal(7));
    let play = move |found: u32| {
        pairs.update(|pairs| *pairs = PAIRS.min(*pairs + found));
        moves.update(|moves| *moves += 1);
    };
    let cards = (card("Pairs matched", pairs, Some(PAIRS)), card("Total moves", moves, None));
    let buttons = shelf((
        Button::filled("Match").on_press(move || play(1)),
        Button::tonal("Miss").on_press(move || play(0)),
        Button::text("New game").on_press(move || [pairs, moves].iter().for_each(|count| count.set(0))),
    ));
    section("Match the pairs", "", (Grid::new(2, cards).gap(12), buttons))
}

fn loader() -> impl View {
    let time = signal(0.5);
    let shapes = [(0.0, MaterialShape::Circle), (0.5, MaterialShape::Cookie6), (1.0, MaterialShape::Flower)];
    let shapes = shapes.map(|(at, shape)| (at, VectorPath::from(shape)));
    let core = Figure::path(move || interpolate(time.get(), shapes.clone())).fill(Role::Tertiary);
    let loader = Stack::new((
        Figure::circle().stroke(10, Role::SecondaryContainer).size(160),
        Figure::circle().stroke(10, Role::Primary).size(160).trim(time).transition(Transition::INSTANT),
        core.size(160).padding(28).rotate(move || time.get() * 270.0).transition(Transition::INSTANT),
    ));
    let loader = loader.align_self(Align::Center).role(AccessRole::Image).label("Loader");
    let slider = Slider::new(time).label("Time").value_label(ValueLabel::Never);
    section("Scrub the loader", "It is redrawn as you drag, with no layout.", (loader, slider))
}
