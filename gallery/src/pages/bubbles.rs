//! A colour picker that you play with.

use sprezza::ambient::window_size;
use sprezza::kurbo::Circle;
use sprezza::motion::Decay;
use sprezza::prelude::*;

use super::Page;
use crate::Look;
use crate::parts::section;

pub(super) const PAGE: Page = Page {
    name: "bubbles",
    title: "Bubbles",
    group: "Demos",
    icon: icons::CHART_BUBBLE,
    summary: "Fling the bubbles about. Drop one in the well, or just press it, to recolour everything.",
    view: |look| stage(look).into_element(),
};

/// Each with its place, in shares of the stage.
const BUBBLES: [(&str, u32, f64, f64); 8] = [
    ("Red", 0xE53935, 0.06, 0.10),
    ("Orange", 0xFB8C00, 0.30, 0.05),
    ("Yellow", 0xFDD835, 0.54, 0.14),
    ("Green", 0x43A047, 0.77, 0.07),
    ("Teal", 0x00ACC1, 0.12, 0.42),
    ("Blue", 0x1E88E5, 0.35, 0.29),
    ("Purple", 0x8E24AA, 0.56, 0.40),
    ("Pink", 0xEC407A, 0.78, 0.33),
];

fn stage(look: Look) -> impl View {
    let (color, source, spread) = (signal(Color::WHITE), ViewRef::new(), motion_value(0.0));
    spread.on_animation_end(move |_| look.change(|theme| theme.seed(color.get())));
    let flood = move |seed: u32| {
        color.set(rgb(seed));
        spread.play(Keyframes::starting_at(0.0).then_with(1.0, Transition::timing(ms(600), Easing::QUAD)));
    };
    let zone = DropZone::new(flood);
    let bubble = move |(name, seed, x, y): (&'static str, u32, f64, f64)| {
        let drag = Drag::new().within_parent().elastic(0.2).coast(Decay::new()).carry(seed);
        let go_home = move || [drag.x(), drag.y()].into_iter().for_each(|it| it.animate(0.0, ms(900)));
        let ball = Block::new().size(64).corner(Corner::Full).background(rgb(seed)).label(name);
        ball.absolute(true)
            .start(Length::Share(x))
            .top(Length::Share(y))
            .scale(move || if drag.is_over_zone() { 1.3 } else { 1.0 })
            .dragged(Style::new().elevation(Level::Four))
            .enter(Enter::ZOOM.spring(Motion::FastSpatial).delay(ms(600)).random_delay())
            .on_press(move || flood(seed))
            .draggable(drag.on_end(move |end| {
                if end.dropped {
                    go_home()
                }
            }))
    };
    let well = Column::new(Icon::new(icons::FORMAT_COLOR_FILL).size(40).color(Role::OnPrimaryContainer))
        .center()
        .size(128)
        .corner(Corner::Full)
        .background(Role::PrimaryContainer)
        .scale(move || if zone.is_over() { 1.15 } else { 1.0 })
        .label("Well")
        .reference(source)
        .drop_zone(zone);
    let wave = move || {
        let reach = window_size().to_vec2().hypot();
        Drawing::new(move |_, canvas| {
            canvas.fill(Circle::new(source.bounds().center(), reach * spread.get()), color.get());
        })
        .size(Length::FILL)
        .exit(Exit::FADE.duration(ms(400)))
    };
    let field = Column::new((
        well.align_self(Align::Center),
        Overlay::when(move || spread.is_moving(), wave),
        BUBBLES.map(bubble),
    ))
    .height(460)
    .justify(Justify::End)
    .padding(Space::Lg)
    .corner(Corner::Large)
    .background(Role::SurfaceContainerLow)
    .clip(true);
    section("Pick a colour", "", field)
}
