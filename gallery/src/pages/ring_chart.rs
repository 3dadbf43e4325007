//! Ring chart.

use sprezza::prelude::*;

use super::Page;
use crate::parts::section;

pub(super) const PAGE: Page = Page {
    name: "ring-chart",
    title: "Ring chart",
    group: "Demos",
    icon: icons::CHART_DONUT,
    summary: "One motion value draws the ring and counts the number.",
    view: |_| ring_chart(82.0).into_element(),
};

fn ring_chart(percent: f64) -> impl View {
    let power = motion_value(0.0);
    let draw = move || {
        power.set(0.0);
        power.animate(percent, Transition::timing(ms(1500), Easing::CUBIC.out()));
    };
    draw();
    let colors = Gradient::linear([Role::Primary, Role::InversePrimary]).angle(45);
    let number = Column::new((
        Text::new(move || format!("{:.0}", power.get())).font(Font::DisplayLargeEmphasized),
        Text::new("Power %").font(Font::TitleMedium).color(Role::OnSurfaceVariant),
    ));
    let ring = Stack::new((
        Figure::circle().stroke(28, Role::SurfaceContainerHighest).size(280),
        Figure::circle().stroke(28, colors).size(280).trim(move || power.get() / 100.0),
        number.center().opacity(move || power.get() / 30.0).decorative(),
    ));
    let ring = ring.role(AccessRole::Image).label(format!("Power: {percent}%"));
    let replay = Button::filled("Animate").icon(icons::REPLAY).on_press(draw);
    section("Power", "", Column::new((ring, replay)).gap(Space::Xl).padding_y(Space::Md).center())
}
