//! The first page.

use sprezza::prelude::*;

use super::Page;
use crate::Look;
use crate::parts::{filled, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "overview",
    title: "Overview",
    group: "",
    icon: icons::HOME_OUTLINE,
    summary: "A native GUI toolkit for Rust, with motion and Material Design 3 built in.",
    view: |look| {
        let cards =
            Grid::new(responsive(1).at(WindowClass::Large, 2), (level(), controls(look))).gap(Space::Md);
        Column::new((hero(), cards)).gap(Space::Md).into_element()
    },
};

const FIRST_LEVEL: f64 = 40.0;

fn hero() -> impl View {
    let words = Column::new((
        Text::new("One colour in, a whole app out").font(Font::HeadlineLargeEmphasized),
        Text::new("Pick a seed at the top. It becomes tokens, the tokens choose each look, and springs move it there.")
            .font(Font::BodyLarge),
    ));
    let tile = |role: Role, corner: Corner, icon: &'static str| {
        let other = if corner == Corner::Full { Corner::Large } else { Corner::Full };
        Column::new(Icon::new(icon).size(32))
            .size(72)
            .center()
            .style(filled(role))
            .corner(corner)
            .hovered(Style::new().corner(other).rotate(12).scale(1.1).transition(Motion::FastSpatial))
    };
    let tiles = Row::new((
        tile(Role::Primary, Corner::Full, icons::PALETTE_OUTLINE),
        tile(Role::Tertiary, Corner::Large, icons::SINE_WAVE),
        tile(Role::Secondary, Corner::ExtraLarge, icons::HUMAN),
    ));
    Row::new((words.gap(Space::Sm).max_width(540), tiles.gap(12)))
        .wrap(true)
        .justify(Justify::SpaceBetween)
        .gap(Space::Lg)
        .padding(responsive(Space::Lg).at(WindowClass::Medium, Space::Xl))
        .corner(Corner::ExtraLarge)
        .background(Role::PrimaryContainer)
        .color(Role::OnPrimaryContainer)
}

fn level() -> impl View {
    let level = signal(FIRST_LEVEL);
    let readout =
        Text::new(move || format!("{:.0}", level.get())).font(Font::DisplayMedium).color(Role::Primary);
    let reset = Button::tonal("Reset").icon(icons::RESTORE).on_press(move || level.set(FIRST_LEVEL));
    section(
        "Signals",
        "The slider writes one signal, and the number and the meter read it.",
        (
            Row::new((readout.decorative(), reset)).justify(Justify::SpaceBetween),
            Slider::new(level)
                .range(0.0..=100.0)
                .step(1.0)
                .ticks(false)
                .size(ControlSize::Small)
                .label("Level"),
            LinearProgress::new(move || level.get() / 100.0).thickness(8).label("Level meter"),
        ),
    )
}

fn controls(look: Look) -> impl View {
    use sprezza::theme::MotionScheme::{Expressive, Standard};
    let is_bouncy = move || look.base.with(Theme::get_motion) == Expressive;
    let set_bouncy = move |on| look.change(|theme| theme.motion(if on { Expressive } else { Standard }));
    let liked = signal(false);
    let heart = move || if liked.get() { icons::HEART } else { icons::HEART_OUTLINE };
    section(
        "Controls",
        "All work by mouse, touch, keyboard and screen reader.",
        (
            shelf((
                Chip::filter("Springs", true),
                Chip::filter("Tokens", false),
                Chip::filter("Variants", false),
            )),
            shelf((
                Button::filled("Like").icon(heart).size(ControlSize::Medium).selected(liked),
                Button::elevated("Hold me").size(ControlSize::Medium),
            )),
            Switch::new(is_bouncy).text("Expressive motion").icon(icons::CHECK).on_change(set_bouncy),
        ),
    )
}
