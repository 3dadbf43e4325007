//! Checkboxes.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "checkbox",
    title: "Checkboxes",
    group: "Inputs",
    icon: icons::CHECKBOX_MARKED_OUTLINE,
    summary: "Any number of choices from a list. The tick draws itself, and bends into a dash.",
    view: |_| Column::new((toppings(), terms(), states())).gap(Space::Md).into_element(),
};

fn toppings() -> impl View {
    let toppings = [("Basil", true), ("Olives", false), ("Artichokes", true), ("Smoked mozzarella", false)]
        .map(|(name, chosen)| (name, signal(chosen)));
    let count = memo(move || toppings.iter().filter(|(_, chosen)| chosen.get()).count());
    let all = Checkbox::new(move || count.get() == toppings.len())
        .mixed(move || count.get() > 0)
        .text("All toppings")
        .on_change(move |on| toppings.iter().for_each(|(_, chosen)| chosen.set(on)));
    let each = toppings.map(|(name, chosen)| Checkbox::new(chosen).text(name));
    let price =
        Text::new(move || format!("Your pizza comes to €{:.2}", 9.0 + 1.5 * count.get() as f64)).live();
    section(
        "One for all",
        "The first box is mixed while only some of the others are checked.",
        (
            Column::new((all, Column::new(each).padding_start(Space::Xl).label("Toppings"))),
            price.font(Font::LabelLarge).color(Role::Primary),
        ),
    )
}

fn terms() -> impl View {
    let agreed = signal(false);
    let is_missing = move || !agreed.get();
    let note = Text::new(move || if is_missing() { "Agree to go on." } else { "Thank you." })
        .font(Font::BodySmall)
        .color(move || if is_missing() { Role::Error } else { Role::OnSurfaceVariant })
        .padding_start(48);
    let checkbox = Checkbox::new(agreed).text("I agree to the terms of delivery").invalid(is_missing);
    section("Required", "", Column::new((checkbox, note)))
}

fn states() -> impl View {
    let three = |name: &str, dress: fn(Checkbox) -> Checkbox| {
        let one = |checkbox: Checkbox, place: &str| dress(checkbox).label(format!("{name}, {place}"));
        let boxes = (
            one(Checkbox::new(false), "first"),
            one(Checkbox::new(false).mixed(true), "second"),
            one(Checkbox::new(true), "third"),
        );
        captioned(name, Row::new(boxes).gap(Space::Sm))
    };
    let groups = (
        three("Enabled", |checkbox| checkbox),
        three("In error", |checkbox| checkbox.invalid(true)),
        three("Disabled", |checkbox| checkbox.disabled(true)),
    );
    section("States", "", shelf(groups).gap_x(Space::Xl))
}
