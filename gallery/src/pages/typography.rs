//! The type scale.

use sprezza::prelude::*;

use super::Page;
use crate::Look;
use crate::parts::{section, setting, words};

pub(super) const PAGE: Page = Page {
    name: "typography",
    title: "Typography",
    group: "Styles",
    icon: icons::FORMAT_SIZE,
    summary: "Fifteen styles, each with an emphasized form, in the bundled Roboto.",
    view: |look| Column::new((scale(look), styles(look))).gap(Space::Md).into_element(),
};

fn scale(look: Look) -> impl View {
    let scale = signal(look.base.with(|theme| theme.options().text_scale()));
    effect(move || scale.set(look.base.with(|theme| theme.options().text_scale())));
    // The page would reflow under the pointer if the theme followed the drag.
    let slider = Slider::new(scale)
        .range(0.75..=2.0)
        .step(0.25)
        .on_commit(move |to| look.change(|theme| theme.text_scale(to)));
    let percent = move || format!("{:.0}%", scale.get() * 100.0);
    section("Text size", "One option of the theme scales all text.", setting("Text scale", slider, percent))
}

fn styles(look: Look) -> impl View {
    let (emphasized, plain): (Vec<Font>, Vec<Font>) =
        Font::ALL.iter().partition(|font| font.name().ends_with("emphasized"));
    let row = |(plain, emphasized): (Font, Font)| {
        let figures = move || {
            let [style, strong] = [plain, emphasized].map(|font| look.base.with(|theme| theme.get(font)));
            format!(
                "{} / {} px, weight {} and {}",
                style.size, style.line_height, style.weight, strong.weight
            )
        };
        let samples = (
            Text::new(words(plain.name())).font(plain),
            Text::new("Emphasized").font(emphasized).color(Role::Primary),
        );
        Column::new((
            Row::new(samples).wrap(true).gap_x(Space::Lg),
            Text::new(figures).font(Font::BodySmall).color(Role::OnSurfaceVariant),
        ))
    };
    section("Type scale", "", Vec::from_iter(plain.into_iter().zip(emphasized).map(row)))
}
