//! A widget of your own: a knob that draws itself, and that the pointer, the keys and screen readers turn.

use std::f64::consts::PI;

use sprezza::event::{Action, Event, PointerButton};
use sprezza::kurbo::{Arc, Cap, Circle, Point, Stroke, Vec2};
use sprezza::paint::Canvas;
use sprezza::prelude::*;
use sprezza::style::Prop;
use sprezza::{AccessCx, EventCx, PaintCx, Widget, accesskit};

// Properties of its own take tokens, signals and state layers, and spring like any other.
const TURN: Prop<f64> = Prop::spatial("knob-turn", 0.0);
const THICKNESS: Prop<f64> = Prop::spatial("knob-thickness", 10.0);
const TRACK: Prop<Color> = Prop::effect("knob-track", Color::TRANSPARENT);

/// The arc, which is open at the bottom, in radians clockwise from the right.
const START: f64 = 0.75 * PI;
const SWEEP: f64 = 1.5 * PI;
const STEP: f64 = 5.0;

/// Holds a value from 0 to 100.
struct Knob(Signal<f64>);

fn knob(value: Signal<f64>) -> impl View {
    Element::new()
        .attach(Knob(value))
        .focusable(true)
        .size(160)
        .corner(Corner::Full)
        .color(Role::Primary)
        .set(TRACK, Role::SecondaryContainer)
        .set(TURN, move || value.get() / 100.0)
        .hovered(Style::new().set(THICKNESS, 16))
}

impl Knob {
    fn turn_to(&self, cx: &mut EventCx<'_>, value: f64) {
        self.0.set_if_changed(value.round().clamp(0.0, 100.0));
        cx.handle();
    }

    fn point_at(&self, cx: &mut EventCx<'_>, point: Point) {
        let way = point - cx.rect().center();
        let from_top = way.x.atan2(-way.y);
        self.turn_to(cx, 50.0 + 100.0 * from_top / SWEEP);
    }
}

impl Widget for Knob {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let value = self.0.get();
        match event {
            Event::PointerDown(pointer) if pointer.button == PointerButton::Primary => {
                cx.follow_pointer();
                cx.claim_pointer();
                self.point_at(cx, pointer.position);
            }
            Event::PointerMove(pointer) => self.point_at(cx, pointer.position),
            Event::KeyDown(press) => match press.key {
                Key::Up | Key::Right => self.turn_to(cx, value + STEP),
                Key::Down | Key::Left => self.turn_to(cx, value - STEP),
                Key::Home => self.turn_to(cx, 0.0),
                Key::End => self.turn_to(cx, 100.0),
                _ => {}
            },
            Event::Action(Action::SetValue(value)) => self.turn_to(cx, *value),
            _ => {}
        }
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (centre, radius) = (cx.rect().center(), 0.4 * cx.size().min_side());
        let (turn, color) = (SWEEP * cx.get(TURN), cx.get(props::COLOR));
        let arc = |sweep| Arc::new(centre, (radius, radius), START, sweep, 0.0);
        let pen = Stroke::new(cx.get(THICKNESS)).with_caps(Cap::Round);
        canvas.stroke(arc(SWEEP), &pen, cx.get(TRACK));
        canvas.stroke(arc(turn), &pen, color);
        canvas.fill(Circle::new(centre + 0.6 * radius * Vec2::from_angle(START + turn), 6.0), color);
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(AccessRole::Slider);
        node.set_numeric_value(self.0.get());
        node.set_min_numeric_value(0.0);
        node.set_max_numeric_value(100.0);
        node.set_numeric_value_step(STEP);
        node.add_action(accesskit::Action::SetValue);
    }
}

fn page() -> impl View {
    let volume = signal(30.0);
    let reading = Text::new(move || format!("Volume {}", volume.get())).font(Font::HeadlineSmall);
    Column::new((knob(volume).label("Volume"), reading)).center()
}

fn main() -> sprezza::Result<()> {
    App::new("Knob").size(360, 320).run(page)
}

#[test]
fn the_pointer_the_keys_and_a_screen_reader_turn_it() {
    let mut ui = sprezza::testing::Harness::new(page);
    let knob = ui.get(AccessRole::Slider, "Volume").drag_by((0.0, -60.0));
    assert_eq!(knob.value(), Some(50.0));
    let knob = knob.press_key(Key::Up);
    assert_eq!(knob.value(), Some(55.0));
    assert_eq!(knob.set_value(250.0).value(), Some(100.0));
    ui.settle();
    ui.assert_accessible();
}
