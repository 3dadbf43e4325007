//! A widget of an app's own, written with the public API.

use sprezza::event::Event;
use sprezza::kurbo::{Circle, Point, Size};
use sprezza::motion::{Animatable, Numbers};
use sprezza::paint::Canvas;
use sprezza::prelude::*;
use sprezza::style::Prop;
use sprezza::testing::Harness;
use sprezza::{Available, EventCx, ExitHold, MeasureCx, PaintCx, Widget};
use sprezza_tests::{Named, assert_near, assert_partial_equals_full, block};

#[derive(Clone, Copy)]
struct Spot {
    centre: Point,
    radius: f64,
}

impl Animatable for Spot {
    fn to_numbers(&self) -> Numbers {
        [self.centre.x, self.centre.y, self.radius].into()
    }

    fn from_numbers(numbers: &[f64]) -> Self {
        Self { centre: Point::new(numbers[0], numbers[1]), radius: numbers[2].max(0.0) }
    }
}

const SPOT: Prop<Spot> = Prop::spatial("spot", Spot { centre: Point::new(10.0, 10.0), radius: 5.0 });

struct Spotted {
    color: Signal<Color>,
    hold: Signal<Option<ExitHold>>,
}

impl Widget for Spotted {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::PointerDown(pointer) => {
                cx.animate(SPOT, Spot { centre: pointer.position, radius: 5.0 }, Spring::default())
            }
            Event::Exit => self.hold.set(Some(cx.hold_exit())),
            _ => {}
        }
    }

    fn measure(&mut self, _: &MeasureCx<'_>, _: Available) -> Size {
        Size::new(60.0, 30.0)
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let spot = cx.get(SPOT);
        canvas.fill(Circle::new(spot.centre, spot.radius), self.color.get());
        canvas.fill(Circle::new((f64::NAN, 0.0), 5.0), Color::BLACK);
    }
}

fn spotted(color: Signal<Color>) -> Element {
    Element::new().attach(Spotted { color, hold: signal(None) }).size(Length::Fit).label("spotted")
}

#[test]
fn a_property_of_an_apps_own_type_springs_and_repaints_only_its_widget() {
    let far = signal(false);
    let spot = move || Spot { centre: Point::new(if far.get() { 200.0 } else { 10.0 }, 10.0), radius: 8.0 };
    let mut ui =
        Harness::new(|| Column::new((spotted(signal(Color::BLACK)).set(SPOT, spot), block("other"))));
    assert_eq!(ui.rect("spotted").size(), Size::new(60.0, 30.0));
    ui.picture();
    far.set(true);
    ui.take_work();
    ui.advance(ms(50));
    assert!((11.0..199.0).contains(&ui.named("spotted").get(SPOT).centre.x));
    let work = ui.take_work();
    assert_eq!((work.painted, work.laid_out), (work.frames, 0));
    ui.settle();
    assert_eq!(ui.picture().pixel(200, 10), Color::BLACK, "it may draw outside its box");
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_widget_repaints_when_a_signal_that_it_drew_changes() {
    let color = signal(Color::BLACK);
    let mut ui = Harness::new(|| spotted(color));
    ui.picture();
    color.set(rgb(0x00FF00));
    assert_eq!(ui.picture().pixel(10, 10), rgb(0x00FF00));
}

#[test]
fn a_widget_can_animate_its_own_property() {
    let mut ui = Harness::new(|| spotted(signal(Color::BLACK)));
    ui.click_at((50.0, 20.0));
    ui.settle();
    assert_near(ui.named("spotted").get(SPOT).centre.x, 50.0, 0.0);
}

#[test]
fn a_widget_can_hold_its_own_removal() {
    let (shown, hold, color) = (signal(true), signal(None), signal(Color::BLACK));
    let mut ui = Harness::new(|| {
        Column::new(Show::when(shown, move || Column::new(Element::new().attach(Spotted { color, hold }))))
    });
    shown.set(false);
    ui.advance(ms(5000));
    assert_eq!(ui.picture().pixel(10, 10), Color::BLACK);
    hold.set(None);
    assert_ne!(ui.picture().pixel(10, 10), Color::BLACK);
}
