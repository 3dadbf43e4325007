//! Radio buttons.

use sprezza::prelude::*;

use super::Page;
use crate::parts::section;

pub(super) const PAGE: Page = Page {
    name: "radio",
    title: "Radio buttons",
    group: "Inputs",
    icon: icons::RADIOBOX_MARKED,
    summary: "One choice from a few, all in sight. Tab reaches the group, and the arrows choose.",
    view: |_| Column::new((delivery(), survey(), disabled())).gap(Space::Md).into_element(),
};

#[derive(Clone, Copy, PartialEq)]
enum Delivery {
    Post,
    Courier,
    Drone,
    Collect,
}

fn delivery() -> impl View {
    let delivery = signal(Delivery::Post);
    let options = [
        RadioButton::new(Delivery::Post).text("By post"),
        RadioButton::new(Delivery::Courier).text("By courier"),
        RadioButton::new(Delivery::Drone).text("By drone, where there is a garden").disabled(true),
        RadioButton::new(Delivery::Collect).text("I will collect it"),
    ];
    let outcome = Text::new(move || match delivery.get() {
        Delivery::Post => "With you in three days, for €3.90",
        Delivery::Courier | Delivery::Drone => "With you tomorrow, for €9.50",
        Delivery::Collect => "Ready in an hour, at no charge",
    })
    .live();
    section(
        "Delivery",
        "The options are the app's own enum. The arrows pass over one that is disabled.",
        (
            RadioGroup::new(delivery, options).label("Delivery"),
            outcome.font(Font::LabelLarge).color(Role::Primary),
        ),
    )
}

fn survey() -> impl View {
    let answer = signal(None);
    let options = [(Some(1), "Poor"), (Some(2), "Fair"), (Some(3), "Good"), (Some(4), "Splendid")];
    let group = RadioGroup::new(answer, options).label("How was your order?").flow(Flow::Row).wrap(true);
    let clear = Button::text("Clear").on_press(move || answer.set(None));
    section("How was your order?", "A group can be a row, and can start with no answer.", (group, clear))
}

fn disabled() -> impl View {
    let group = RadioGroup::new(true, [(true, "Monthly"), (false, "Yearly")]).label("Billing");
    section("Disabled", "", group.flow(Flow::Row).wrap(true).disabled(true))
}
