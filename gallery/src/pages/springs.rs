//! A playground for springs.

use sprezza::kurbo::{BezPath, Circle, Line, Point, Stroke};
use sprezza::paint::Canvas;
use sprezza::prelude::*;
use sprezza::style::Prop;
use sprezza::{PaintCx, Widget};

use super::Page;
use crate::Look;
use crate::parts::{columns, section, setting, shelf, stage, token, words};

pub(super) const PAGE: Page = Page {
    name: "springs",
    title: "Springs",
    group: "Motion",
    icon: icons::SINE_WAVE,
    summary: "Exact curves of time. Interrupt one, and it keeps its velocity.",
    view: |look| playground(look).into_element(),
};

/// The seconds that the plot shows.
const SPAN: f64 = 1.5;
const GUIDES: Prop<Color> = Prop::effect("plot-guides", Color::TRANSPARENT);

fn playground(look: Look) -> impl View {
    let [stiffness, damping, mass] = [180.0, 10.0, 1.0].map(signal);
    let spring = memo(move || Spring::new(stiffness.get(), damping.get()).mass(mass.get()));
    let (is_far, time) = (signal(false), motion_value(0.0));
    let play = move || {
        is_far.toggle();
        time.play(Keyframes::starting_at(0.0).then_with(SPAN, Transition::timing(ms(1500), Easing::LINEAR)));
    };

    let plot = Element::new()
        .attach(Plot { spring, time })
        .height(200)
        .color(Role::Primary)
        .set(GUIDES, Role::OutlineVariant);
    let runner = token(icons::RUN_FAST, Role::Primary).style(move || {
        Style::new()
            .absolute(true)
            .start(Length::Share(if is_far.get() { 0.6 } else { 0.05 }))
            .transition(spring.get())
    });
    let ratio = move || damping.get() / (2.0 * (stiffness.get() * mass.get()).sqrt());
    let verdict = move || match ratio() {
        ..0.995 => format!("Damping ratio {:.2}: it overshoots", ratio()),
        _ => format!("Damping ratio {:.2}: no overshoot", ratio()),
    };
    let slider = |name, value: Signal<f64>, range, step: f64| {
        let slider = Slider::new(value).range(range).step(step).ticks(false).on_commit(move |_| play());
        setting(name, slider, move || format!("{:.1}", value.get()))
    };
    let preset = |token: &'static Motion| {
        Chip::suggestion(words(token.name())).on_press(move || {
            let it = look.base.with(|theme| theme.get(*token));
            stiffness.set(it.stiffness);
            damping.set(2.0 * it.damping_ratio * it.stiffness.sqrt());
            mass.set(1.0);
            play();
        })
    };

    let curve = (
        stage(plot.role(AccessRole::Image).label("The spring's position over time")),
        stage(runner).min_height(96),
        shelf((
            Button::filled("Play").icon(icons::PLAY).on_press(play),
            Text::new(verdict).color(Role::OnSurfaceVariant),
        )),
    );
    let settings = (
        Column::new((
            slider("Stiffness", stiffness, 10.0..=4000.0, 10.0),
            slider("Damping", damping, 1.0..=130.0, 0.5),
            slider("Mass", mass, 0.2..=5.0, 0.1),
        ))
        .gap(Space::Xs),
        Text::new("Material's springs").font(Font::LabelLarge),
        shelf(Vec::from_iter(Motion::ALL.iter().map(preset))).gap(Space::Sm),
    );
    columns(
        420,
        [
            section("Curve", "A move from 0 to 1, over a second and a half.", curve),
            section("Settings", "", settings),
        ],
    )
}

struct Plot {
    spring: Memo<Spring>,
    time: MotionValue<f64>,
}

impl Widget for Plot {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (area, spring, color) = (cx.rect().inset(-6.0), self.spring.get(), cx.get(props::COLOR));
        let point = |time: f64, value: f64| {
            Point::new(area.x0 + area.width() * time / SPAN, area.y1 - area.height() * value / 2.0)
        };
        let on_curve = |time: f64| point(time, spring.sample(0.0, 1.0, 0.0, ms(1000).mul_f64(time)).value);
        for level in [0.0, 1.0] {
            canvas.stroke(
                Line::new(point(0.0, level), point(SPAN, level)),
                &Stroke::new(2.0),
                cx.get(GUIDES),
            );
        }
        let mut curve = BezPath::new();
        curve.move_to(on_curve(0.0));
        (1..=400).for_each(|step| curve.line_to(on_curve(SPAN * f64::from(step) / 400.0)));
        canvas.stroke(&curve, &Stroke::new(3.0), color);
        canvas.fill(Circle::new(on_curve(self.time.get()), 7.0), color);
    }
}
