//! The live controls for the look.

use std::ops::RangeInclusive;

use sprezza::Ink;
use sprezza::ambient::{direction, reduced_motion};
use sprezza::peniko::color::{AlphaColor, Hsl};
use sprezza::prelude::*;
use sprezza::theme::{MotionScheme, Variant, contrast_ratio, to_hex};

use crate::Look;
use crate::parts::{choice, words};

/// The seeds that the picker offers.
const SEEDS: [(&str, u32); 6] = [
    ("Violet", Look::SEED),
    ("Blue", 0x0B57D0),
    ("Teal", 0x006A6A),
    ("Green", 0x4C8B2B),
    ("Amber", 0xE8A317),
    ("Rose", 0xD6336C),
];

/// Beside the page where there is room, so that it can stay open from page to page.
pub(super) fn sheet(look: Look, is_open: Signal<bool>) -> impl Children {
    let filled = move |sheet: SideSheet| sheet.width(344).content(move || controls(look));
    let beside =
        move || filled(SideSheet::standard("Look", is_open).detached()).margin_start(0).margin_top(0);
    Show::when(|| window_class() >= WindowClass::Large, beside)
        .otherwise(move || filled(SideSheet::modal("Look", is_open)))
}

fn controls(look: Look) -> impl Children {
    let variants = Variant::ALL.iter().map(|variant| (*variant, words(variant.name())));
    let variant = move || look.base.with(|theme| theme.options().variant());
    let variant = Select::outlined(variant, Vec::from_iter(variants))
        .on_change(move |variant| look.change(|theme| theme.variant(variant)));
    let contrast = choice(
        "Contrast",
        [(0, "Standard"), (1, "Medium"), (2, "High")],
        move || (look.theme().options().contrast() * 2.0).round().max(0.0) as u8,
        move |halves| look.change(|theme| theme.contrast(f64::from(halves) / 2.0)),
    );
    let slider =
        move |range: RangeInclusive<f64>, step: f64, get: fn(&Theme) -> f64, set: fn(Theme, f64) -> Theme| {
            let change = move |to| look.change(|theme| set(theme, to));
            Slider::new(move || look.base.with(get)).range(range).step(step).on_change(change)
        };
    let density = slider(-3.0..=1.0, 1.0, |theme| theme.options().density(), Theme::density).label("Density");
    let text_size =
        slider(0.75..=2.0, 0.25, |theme| theme.options().text_scale(), Theme::text_scale).label("Text size");
    let hue = slider(0.0..=359.0, 1.0, hue, with_hue).ticks(false).label("Seed hue");
    let shown = move |show: fn(&Theme) -> String| move || look.base.with(show);
    (
        titled("Seed", shown(|theme| to_hex(theme.options().seed())), (seeds(look).wrap(true), hue)),
        variant.label("Variant").width(Length::FILL),
        titled("Contrast", String::new, contrast),
        titled("Density", shown(|theme| theme.options().density().to_string()), density),
        titled(
            "Text size",
            shown(|theme| format!("{:.0}%", theme.options().text_scale() * 100.0)),
            text_size,
        ),
        switches(look),
        Button::outlined("Restore defaults").on_press(move || look.restore()),
    )
}

fn switches(look: Look) -> impl View {
    let scheme = |is_on| if is_on { MotionScheme::Expressive } else { MotionScheme::Standard };
    let switches = [
        Switch::new(move || look.is_dark()).text("Dark").on_change(move |is_on| look.dark.set(Some(is_on))),
        Switch::new(|| direction().is_rtl()).text("Right to left").on_change(move |is_on| {
            look.direction.set(Some(if is_on { Direction::RightToLeft } else { Direction::LeftToRight }));
        }),
        Switch::new(move || look.base.with(|theme| theme.options().motion()) == MotionScheme::Expressive)
            .text("Bouncy springs")
            .on_change(move |is_on| look.change(|theme| theme.motion(scheme(is_on)))),
        Switch::new(reduced_motion)
            .text("Reduce motion")
            .on_change(move |is_on| look.is_still.set(Some(is_on))),
    ];
    Column::new(switches.map(|switch| switch.width(Length::FILL))).gap(Space::Sm)
}

/// The control has the same name and value, so screen readers skip these.
fn titled(title: &str, value: impl Fn() -> String + 'static, control: impl Children) -> Column {
    let words = Row::new((Text::new(title).grow(1), Text::new(value).color(Role::OnSurfaceVariant)));
    Column::new((words.font(Font::LabelLarge).decorative(), control)).gap(Space::Sm)
}

fn hue(theme: &Theme) -> f64 {
    f64::from(theme.options().seed().convert::<Hsl>().components[0]).round()
}

/// A vivid seed, since a grey one would lose its hue.
fn with_hue(theme: Theme, hue: f64) -> Theme {
    theme.seed(Color::from(AlphaColor::<Hsl>::new([hue as f32, 70.0, 45.0, 1.0]).to_rgba8()))
}

pub(super) fn dark_switch(look: Look) -> impl View {
    Switch::new(move || look.is_dark())
        .icon(icons::WEATHER_NIGHT)
        .off_icon(icons::WHITE_BALANCE_SUNNY)
        .on_change(move |dark| look.dark.set(Some(dark)))
        .label("Dark theme")
}

pub(super) fn seeds(look: Look) -> impl View {
    Row::new(SEEDS.map(|(name, seed)| swatch(name, rgb(seed), look)))
        .gap(Space::Sm)
        .attach(Roving::both().press_on_arrival())
        .role(AccessRole::RadioGroup)
        .label("Seed colour")
}

fn swatch(name: &'static str, seed: Color, look: Look) -> impl View {
    let is_chosen = memo(move || look.base.with(|theme| theme.options().seed() == seed));
    let is_custom =
        move || look.base.with(|theme| SEEDS.iter().all(|(_, it)| theme.options().seed() != rgb(*it)));
    let ink = if contrast_ratio(seed, Color::WHITE) < 3.0 { Color::BLACK } else { Color::WHITE };
    let tick = Icon::new(icons::CHECK).size(18).scale(move || f64::from(is_chosen.get()));
    Ink::on(Column::new(tick).size(32).center().background(seed).color(ink))
        .corner(move || if is_chosen.get() { Corner::Small } else { Corner::Full })
        .hovered(Style::new().scale(1.12))
        .pressed(Style::new().scale(0.92))
        .on_press(move || look.change(|theme| theme.seed(seed)))
        .tab_stop(move || is_chosen.get() || is_custom())
        .role(AccessRole::RadioButton)
        .label(name)
        .describe(move |node| node.set_toggled(is_chosen.get().into()))
}
