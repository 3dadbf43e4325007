//! Time pickers.

use sprezza::jiff::civil::time;
use sprezza::prelude::*;

use super::Page;
use super::date_picker::localized;
use crate::parts::{section, shelf};

pub(super) const PAGE: Page = Page {
    name: "time-picker",
    title: "Time pickers",
    group: "Inputs",
    icon: icons::CLOCK_OUTLINE,
    summary: "Drag the hand or type the time, on the locale's clock or the one that you set.",
    view: |_| localized((inline(), modal())).into_element(),
};

fn inline() -> impl View {
    let supper = signal(time(19, 30, 0, 0));
    section(
        "One time, three ways",
        "A tap takes the nearest number, and a drag any minute. Move one, and the others follow.",
        shelf((
            TimePicker::inline(supper).title("Supper"),
            TimePicker::inline(supper).title("On a 24-hour clock").hours_24(true),
            TimePicker::inline(supper).title("Typed").typed(true),
        ))
        .align(Align::Start),
    )
}

fn modal() -> impl View {
    let (alarm, open) = (signal(time(6, 45, 0, 0)), signal(false));
    let answer = Text::new(move || format!("The alarm rings at {}.", alarm.get().strftime("%H:%M"))).live();
    let button = Button::tonal("Set the alarm").icon(icons::ALARM).on_press(move || open.set(true));
    section(
        "In a dialog",
        "In a low window, the dial moves beside the time.",
        (
            shelf((button, answer.color(Role::OnSurfaceVariant))),
            TimePicker::modal(alarm, open).title("Alarm"),
        ),
    )
}
