//! Paths.

use std::f64::consts::PI;

use sprezza::Ink;
use sprezza::kurbo::Rect;
use sprezza::prelude::*;

use super::Page;
use crate::parts::{captioned, section, setting, shelf};

pub(super) const PAGE: Page = Page {
    name: "paths",
    title: "Paths",
    group: "Graphics",
    icon: icons::VECTOR_CURVE,
    summary: "Shapes that morph, strokes that draw themselves, and a canvas.",
    view: |_| Column::new((library(), glyphs(), strokes(), drawing())).gap(Space::Md).into_element(),
};

fn library() -> impl View {
    let chosen = signal(MaterialShape::Cookie9);
    let choice = |&shape: &MaterialShape| {
        let is_chosen = memo(move || chosen.get() == shape);
        Figure::path(shape)
            .fill(move || if is_chosen.get() { Role::Primary } else { Role::InversePrimary })
            .size(56)
            .padding(Space::Xs)
            .corner(Corner::Medium)
            .hovered(Style::new().scale(1.15))
            .on_press(move || chosen.set(shape))
            .tab_stop(is_chosen)
            .role(AccessRole::RadioButton)
            .label(format!("{shape:?}"))
            .describe(move |node| node.set_toggled(is_chosen.get().into()))
    };
    let hero = Figure::path(chosen)
        .fill(Gradient::linear([Role::InversePrimary, Role::Primary]).angle(45))
        .transition_for(Figure::PATH, Motion::SlowSpatial)
        .size(200);
    let choices = shelf(Vec::from_iter(MaterialShape::ALL.iter().map(choice))).gap(0).width(392);
    let choices = choices.max_width(Length::FILL).grow(1).role(AccessRole::RadioGroup).label("Shape");
    let choices = choices.attach(Roving::both().press_on_arrival());
    section(
        "Material's shapes",
        "Pick one, and another before it arrives.",
        shelf((hero, choices)).gap(Space::Xl).justify(Justify::Center),
    )
}

fn glyphs() -> impl View {
    let toggle = |name: &str, paths: [VectorPath; 2], dress: fn(Figure) -> Figure| {
        let on = signal(false);
        let glyph = dress(Figure::path(move || paths[usize::from(on.get())].clone())).size(56);
        Ink::on(Column::new(glyph).size(88).center())
            .corner(Corner::ExtraLarge)
            .background(Role::SecondaryContainer)
            .on_press(move || on.update(|on| *on = !*on))
            .label(name)
            .describe(move |node| node.set_toggled(on.get().into()))
    };
    let filled = |name, icons: [&str; 2]| {
        toggle(name, icons.map(VectorPath::icon), |figure| figure.fill(Role::OnSecondaryContainer))
    };
    let stroked = |name, data: [&str; 2]| {
        let paths = data.map(|data| VectorPath::from(data).view_box(Rect::new(0.0, 0.0, 24.0, 24.0)));
        toggle(name, paths, |figure| figure.stroke(4, Role::OnSecondaryContainer))
    };
    section(
        "Any path into any other",
        "Press each. Their commands differ, and so do their counts of subpaths and holes.",
        shelf((
            filled("Play", [icons::PLAY, icons::PAUSE]),
            filled("Favourite", [icons::HEART_OUTLINE, icons::STAR]),
            filled("Night", [icons::WHITE_BALANCE_SUNNY, icons::MOON_WANING_CRESCENT]),
            filled("Lock", [icons::LOCK, icons::KEY]),
            stroked("Menu", ["M3 6h18M3 12h18M3 18h18", "M5 5l14 14M5 19L19 5"]),
            stroked("Done", ["M12 3a9 9 0 0 1 0 18a9 9 0 0 1 0-18z", "M4 13l5 5L20 7"]),
        )),
    )
}

fn strokes() -> impl View {
    let (trim, width, offset, dashed) = (signal(0.75), signal(5.0), signal(0.0), signal(false));
    let figures = [
        ("Circle", Figure::circle()),
        ("Ellipse", Figure::ellipse().padding_y(Space::Md)),
        ("Rectangle", Figure::rectangle().corner(Corner::LargeIncreased)),
        ("Line", Figure::line((0.0, 1.0), (1.0, 0.0))),
        ("Arc", Figure::arc(-120, 240)),
        ("Path", Figure::path("M0 30C20 30 34 0 22 0S12 40 26 40S46 14 40 14S38 36 52 28")),
    ];
    let figures = figures.map(|(name, figure)| {
        let figure = if name == "Path" { figure } else { figure.fill(Role::PrimaryContainer) };
        let figure = figure
            .stroke(width, Role::Primary)
            .trim(trim)
            .dash(8, move || if dashed.get() { width.get() + 6.0 } else { 0.0 })
            .dash_offset(offset);
        captioned(name, figure.size(88)).align(Align::Center)
    });
    let pixels = |value: Signal<f64>| move || format!("{:.0} px", value.get());
    section(
        "Strokes",
        "",
        (
            shelf(figures).gap(Space::Md),
            setting("Trim", Slider::new(trim), move || format!("{:.0}%", trim.get() * 100.0)),
            setting("Width", Slider::new(width).range(0.0..=16.0), pixels(width)),
            shelf(Chip::filter("Dashed", dashed)),
            setting("Offset", Slider::new(offset).range(0.0..=100.0), pixels(offset))
                .disabled(move || !dashed.get()),
        ),
    )
}

fn drawing() -> impl View {
    let waves = signal(3.0);
    let bars = Drawing::new(move |cx, canvas| {
        let (size, color) = (cx.size(), cx.get(props::COLOR));
        for x in (0..size.width as usize / 12).map(|index| index as f64 * 12.0 + 6.0) {
            let swell = (x / size.width * waves.get() * PI).sin().abs();
            let bar =
                Rect::from_center_size((x, size.height / 2.0), (6.0, 6.0 + swell * (size.height - 6.0)));
            canvas.fill(bar.to_rounded_rect(3.0), color.multiply_alpha(0.4 + 0.6 * swell as f32));
        }
    });
    section(
        "A canvas",
        "A closure draws this, and runs again when a signal that it reads changes.",
        (
            bars.height(96).color(Role::Tertiary).label("Bars that rise and fall"),
            setting("Waves", Slider::new(waves).range(1.0..=8.0), move || format!("{:.1}", waves.get())),
        ),
    )
}
