//! The chosen animation's curve, which is also the slider that scrubs it.

use std::ops::Range;
use std::time::Duration;

use kurbo::{BezPath, Circle, Line, Point, Rect, Stroke};
use peniko::Color;
use sprezza_theme::{Corner, Role};

use super::Model;
use crate::event::{Action, Event, Key, PointerButton};
use crate::inspector;
use crate::motion::{Track, finite_or};
use crate::paint::Canvas;
use crate::style::{Prop, Styled, props};
use crate::tree::{AccessCx, Cx, Element, EventCx, PaintCx, View, Widget};
use crate::views::ViewExt;

const GUIDE: Prop<Color> = Prop::effect("plot-guide", Color::TRANSPARENT);
const SAMPLES: u32 = 160;
const DOT: f64 = 5.0;
/// The share of a run that an arrow key moves by.
const STEP: f64 = 0.02;

/// Heights from 0 to 1, at even steps of time.
#[derive(Clone, Default)]
pub(super) struct Curve(Vec<f64>);

/// The time at a share of a run. It keeps just inside, since either edge of a loop's run may be
/// taken for the run beside it.
fn time_at(run: &Range<f64>, share: f64) -> f64 {
    let margin = if run.start > 0.0 { 1e-6 } else { 0.0 };
    (run.start + (run.end - run.start) * share).min(run.end - 1e-6).max(run.start + margin)
}

impl Curve {
    /// Of a value with several numbers, it follows the one that moves furthest.
    pub(super) fn of(track: &Track, run: &Range<f64>) -> Self {
        let sample = |step| track.value_at(time_at(run, f64::from(step) / f64::from(SAMPLES)));
        let values: Vec<_> = (0..=SAMPLES).map(sample).collect();
        let lane = |lane: usize| values.iter().map(move |value| value[lane]);
        let lanes = values.iter().map(|value| value.len()).min().unwrap_or(0);
        let reach = |place| {
            let least = lane(place).fold(f64::INFINITY, f64::min);
            (place, least, lane(place).fold(least, f64::max) - least)
        };
        let widest = (0..lanes).map(reach).max_by(|a, b| a.2.total_cmp(&b.2));
        Self(widest.map_or_else(Vec::new, |(place, least, span)| {
            lane(place).map(|value| finite_or((value - least) / span, 0.5)).collect()
        }))
    }

    fn point(&self, share: f64, area: Rect) -> Point {
        let place = share * f64::from(SAMPLES);
        let [before, after] =
            [place.floor(), place.ceil()].map(|place| *self.0.get(place as usize).unwrap_or(&0.5));
        let height = before + (after - before) * place.fract();
        Point::new(area.x0 + area.width() * share, area.y1 - area.height() * height)
    }
}

pub(super) fn plot(model: Model) -> impl View {
    Element::new()
        .attach(Plot(model))
        .height(88)
        .corner(Corner::ExtraSmall)
        .color(Role::Primary)
        .set(GUIDE, Role::OutlineVariant)
        .focusable(true)
}

struct Plot(Model);

impl Plot {
    fn area(cx: &Cx<'_>) -> Rect {
        cx.rect().inset(-DOT)
    }

    fn scrub(&self, cx: &mut EventCx<'_>, share: f64) {
        let Some(it) = self.0.chosen.get() else { return };
        let offset = Duration::try_from_secs_f64(time_at(&it.run, finite_or(share, 0.0)));
        let picked = self.0.picked;
        cx.defer(move || {
            // Scrubbing may start other animations, which must not take its place.
            picked.set(Some(it.subject));
            inspector::scrub_to(it.started.saturating_add(offset.unwrap_or(Duration::MAX)));
        });
        cx.handle();
    }
}

impl Widget for Plot {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let (area, progress) = (Self::area(cx), self.0.read(|it| it.progress));
        let share = match event {
            Event::PointerDown(pointer) | Event::PointerMove(pointer)
                if pointer.button == PointerButton::Primary =>
            {
                cx.claim_pointer();
                (pointer.position.x - area.x0) / area.width()
            }
            Event::KeyDown(press) if !press.modifiers.is_shortcut() => match press.key {
                Key::Left | Key::Down => progress - STEP,
                Key::Right | Key::Up => progress + STEP,
                Key::PageDown => progress - 5.0 * STEP,
                Key::PageUp => progress + 5.0 * STEP,
                Key::Home => 0.0,
                Key::End => 1.0,
                _ => return,
            },
            Event::Action(Action::Decrement) => progress - STEP,
            Event::Action(Action::Increment) => progress + STEP,
            Event::Action(Action::SetValue(percent)) => percent / 100.0,
            _ => return,
        };
        self.scrub(cx, share);
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (area, color, progress) = (Self::area(cx), cx.get(props::COLOR), self.0.read(|it| it.progress));
        self.0.curve.with(|curve| {
            // The levels at which the run starts and ends, so that an overshoot shows as one.
            for Point { y, .. } in [0.0, 1.0].map(|share| curve.point(share, area)) {
                canvas.fill(cx.grid().rect(Rect::new(area.x0, y - 0.5, area.x1, y + 0.5)), cx.get(GUIDE));
            }
            let mut path = BezPath::new();
            path.move_to(curve.point(0.0, area));
            (1..=SAMPLES)
                .for_each(|step| path.line_to(curve.point(f64::from(step) / f64::from(SAMPLES), area)));
            canvas.stroke(path, &Stroke::new(2.0), color);

            let head = curve.point(progress, area);
            let line = Line::new((head.x, area.y0 - DOT / 2.0), (head.x, area.y1 + DOT / 2.0));
            canvas.stroke(line, &Stroke::new(1.5), color.multiply_alpha(0.5));
            canvas.fill(Circle::new(head, DOT), color);
        });
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        use accesskit::Action::{Decrement, Increment, SetValue};
        node.set_role(accesskit::Role::Slider);
        node.set_label("Playhead");
        node.set_min_numeric_value(0.0);
        node.set_max_numeric_value(100.0);
        node.set_numeric_value_step(100.0 * STEP);
        node.set_numeric_value(self.0.read(|it| (100.0 * it.progress).round()));
        node.set_value(self.0.read(|it| format!("{} at {}", it.value, it.timing())));
        [Decrement, Increment, SetValue].into_iter().for_each(|action| node.add_action(action));
    }
}
