//! Films a view while a mouse, which the film shows, uses it.

use sprezza::kurbo::{Affine, BezPath, Point, Stroke};
use sprezza::paint::Canvas;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture, Setup};
use sprezza::{PaintCx, Widget};

/// Milliseconds between frames.
pub(crate) const STEP: u16 = 40;

pub(crate) struct Camera {
    pub(crate) ui: Harness,
    pub(crate) frames: Vec<Picture>,
    mouse: Signal<Point>,
}

impl Camera {
    pub(crate) fn new<V: View>(setup: Setup, mouse: Point, view: impl FnOnce() -> V) -> Self {
        let mouse = signal(mouse);
        let mut ui = setup.start(|| view().attach(Arrow(mouse)));
        ui.settle();
        Self { ui, frames: Vec::new(), mouse }
    }

    pub(crate) fn wait(&mut self, frames: usize) {
        self.frames.extend(sprezza_tests::film(&mut self.ui, frames, ms(STEP.into())));
    }

    pub(crate) fn glide(&mut self, to: Point, frames: u8) {
        let from = self.mouse.get();
        for frame in 1..=frames {
            let at = from.lerp(to, Easing::SINE.in_out().at(f64::from(frame) / f64::from(frames)));
            self.mouse.set(at);
            self.ui.move_mouse(at);
            self.wait(1);
        }
    }

    pub(crate) fn click(&mut self, role: AccessRole, name: &str) {
        let target = self.ui.get(role, name).bounds().center();
        self.glide(target, 8);
        self.ui.mouse_down();
        self.wait(2);
        self.ui.mouse_up();
        self.wait(9);
    }

    pub(crate) fn drag(&mut self, from: Point, to: Point) {
        self.glide(from, 8);
        self.ui.mouse_down();
        self.glide(to, 10);
        self.ui.mouse_up();
        self.wait(3);
    }
}

struct Arrow(Signal<Point>);

impl Widget for Arrow {
    fn paint_over(&mut self, _: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let arrow = BezPath::from_svg("M0 0V17L4.4 13L7.4 19.6L10 18.4L7.2 12H12.6Z").expect("it is a path");
        let arrow = Affine::translate(self.0.get().round().to_vec2()) * arrow;
        canvas.stroke(&arrow, &Stroke::new(2.5), Color::WHITE);
        canvas.fill(&arrow, Color::BLACK);
    }
}
