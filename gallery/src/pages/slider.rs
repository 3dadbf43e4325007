//! Sliders.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, section};

pub(super) const PAGE: Page = Page {
    name: "slider",
    title: "Sliders",
    group: "Inputs",
    icon: icons::TUNE_VARIANT,
    summary: "A handle follows a drag exactly, and springs to a click, a key or a change from elsewhere.",
    view: |_| Column::new((kinds(), sizes(), vertical(), colors())).gap(Space::Md).into_element(),
};

/// A slider under its name and its value.
fn titled(name: &str, value: impl Fn() -> String + 'static, slider: impl View) -> Column {
    let value = Text::new(value).color(Role::OnSurfaceVariant);
    Column::new((
        Row::new((Text::new(name), Spacer::new(), value)).font(Font::LabelLarge).decorative(),
        slider,
    ))
}

fn kinds() -> impl View {
    let (volume, rating, price, balance) = (signal(0.6), signal(7.0), signal((200.0, 650.0)), signal(20.0));
    let percent = |share: f64| format!("{:.0}%", share * 100.0);
    let dollars = |amount: f64| format!("${amount}");
    let volume_slider = Slider::new(volume).leading_icon(icons::VOLUME_LOW).trailing_icon(icons::VOLUME_HIGH);
    let price_slider = Slider::between(price).range(0.0..=1000.0).step(10).ticks(false);
    let balance_slider = Slider::new(balance).range(-50.0..=50.0).centered(true);
    section(
        "Kinds",
        "Continuous, in steps, between two values, and from the centre.",
        (
            titled("Volume", move || percent(volume.get()), volume_slider.format(percent).label("Volume")),
            titled(
                "Rating",
                move || format!("{} of 10", rating.get()),
                Slider::new(rating).range(0.0..=10.0).step(1).label("Rating"),
            ),
            titled(
                "Price",
                move || format!("{} to {}", dollars(price.get().0), dollars(price.get().1)),
                price_slider.format(dollars).label("Price"),
            ),
            titled("Balance", move || format!("{:+.0}", balance.get()), balance_slider.label("Balance")),
        ),
    )
}

fn sizes() -> impl View {
    let shared = signal(0.4);
    let names = ["Extra small", "Small", "Medium", "Large", "Extra large"];
    let sliders = ControlSize::ALL
        .iter()
        .zip(names)
        .map(|(size, name)| Slider::new(shared).size(*size).icon(icons::BRIGHTNESS_6).label(name));
    section(
        "Sizes",
        "All five share one signal. Drag one, and the others spring after it.",
        Vec::from_iter(sliders),
    )
}

fn vertical() -> impl View {
    let bands = [("60 Hz", 6.0), ("250 Hz", 3.0), ("1 kHz", -4.0), ("4 kHz", 5.0), ("16 kHz", 9.0)];
    let bands = bands.map(|(name, gain)| {
        let slider = Slider::new(gain).range(-12.0..=12.0).step(1).ticks(false).centered(true).vertical(true);
        let slider = slider.size(ControlSize::Small).format(|gain| format!("{gain:+} dB")).label(name);
        captioned(name, slider).align(Align::Center)
    });
    section("Vertical", "", Row::new(bands).justify(Justify::SpaceEvenly))
}

fn colors() -> impl View {
    let (on, saved) = (signal(true), signal(21.0));
    let degrees = |degrees: f64| format!("{degrees:.1}°");
    let heating = Slider::new(21.0)
        .range(16.0..=26.0)
        .step(0.5)
        .value_label(ValueLabel::Always)
        .format(degrees)
        .active_color(Role::Tertiary)
        .inactive_color(Role::TertiaryContainer)
        .on_commit(move |degrees| saved.set(degrees))
        .label("Temperature")
        .disabled(move || !on.get());
    let status =
        Text::new(move || format!("Saved at {}", degrees(saved.get()))).color(Role::OnSurfaceVariant);
    section(
        "Labels, colours and commits",
        "This one always shows its value, and saves it only when you let go.",
        (
            heating,
            Row::new((Button::tonal("Heating").icon(icons::POWER).selected(on), status)).gap(Space::Md),
        ),
    )
}
