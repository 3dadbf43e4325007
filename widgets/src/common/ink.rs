//! Material's state layer and ripple.

use sprezza_toolkit::event::Event;
use sprezza_toolkit::kurbo::{Circle, Point, RoundedRect};
use sprezza_toolkit::motion::{Easing, Keyframes, Transition, ms};
use sprezza_toolkit::paint::Canvas;
use sprezza_toolkit::style::{Prop, Style, props, shared};
use sprezza_toolkit::theme::{Opacity, Time};
use sprezza_toolkit::{Cx, EventCx, PaintCx, Styled, View, ViewExt, Widget};

const WASH: Prop<f64> = Prop::effect("ink-wash", 0.0);
const RIPPLE_SPREAD: Prop<f64> = Prop::spatial("ripple-spread", 0.0);
const RIPPLE_STRENGTH: Prop<f64> = Prop::effect("ripple-strength", 0.0);
/// The share of its full radius that a ripple starts with.
const FIRST_SPREAD: f64 = 0.1;

/// Material's response to the user, in the view's text colour: a wash for hover, focus and drag,
/// and a ripple from where it is pressed.
///
/// ```
/// use sprezza::{Ink, prelude::*};
///
/// let row = Ink::on(Text::new("Inbox").padding(Space::Md).corner(Corner::Full)).on_press(|| {});
/// ```
pub struct Ink {
    area: fn(&Cx<'_>) -> RoundedRect,
    origin: Point,
    is_over_children: bool,
}

impl Ink {
    /// Gives a view ink, within its shape.
    pub fn on<V: View>(view: V) -> V {
        Self::within(view, |cx| cx.shape())
    }

    /// Gives a view ink within another area, such as the circle around a handle.
    pub fn within<V: View>(view: V, area: fn(&Cx<'_>) -> RoundedRect) -> V {
        Self { area, origin: Point::ZERO, is_over_children: false }.attach_to(view)
    }

    /// Gives a view ink that lies over its children, for one that a picture fills.
    pub(crate) fn over<V: View>(view: V) -> V {
        Self { area: |cx| cx.shape(), origin: Point::ZERO, is_over_children: true }.attach_to(view)
    }

    /// Keeps the wash of a press, as on a button whose menu is open.
    pub(crate) fn held() -> Style {
        shared(|| Style::new().set(WASH, Opacity::Pressed))
    }

    fn attach_to<V: View>(self, view: V) -> V {
        let layers = shared(|| {
            let wash = |opacity: Opacity| Style::new().set(WASH, opacity);
            Style::new()
                .hovered(wash(Opacity::Hover))
                .focus_visible(wash(Opacity::Focus))
                .dragged(wash(Opacity::Dragged))
        });
        view.style(layers).attach(self)
    }

    fn draw(&self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (wash, ripple) = (cx.get(WASH), cx.get(RIPPLE_STRENGTH) * cx.theme().get(Opacity::Pressed));
        if wash <= 0.0 && ripple <= 0.0 {
            return;
        }
        let (area, color) = ((self.area)(cx), cx.get(props::COLOR));
        canvas.fill(area, color.multiply_alpha(wash as f32));
        if ripple > 0.0 {
            let rect = area.rect();
            let origin =
                Point::new(self.origin.x.max(rect.x0).min(rect.x1), self.origin.y.max(rect.y0).min(rect.y1));
            let reach = (origin.x - rect.x0)
                .max(rect.x1 - origin.x)
                .hypot((origin.y - rect.y0).max(rect.y1 - origin.y));
            let circle = Circle::new(origin, reach * cx.get(RIPPLE_SPREAD));
            canvas.clipped(area, |canvas| canvas.fill(circle, color.multiply_alpha(ripple as f32)));
        }
    }
}

impl Widget for Ink {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let linear = |millis| Transition::timing(ms(millis), Easing::LINEAR);
        match event {
            Event::Pressed(at) => {
                self.origin = *at;
                if cx.get(RIPPLE_STRENGTH) > 0.0 {
                    cx.changed();
                }
                cx.play(RIPPLE_SPREAD, Keyframes::starting_at(FIRST_SPREAD).then_with(1.0, Time::Long1));
                cx.animate(RIPPLE_STRENGTH, 1.0, linear(50));
            }
            // Even the quickest tap shows its ripple in full before it fades.
            Event::Released => cx.play(
                RIPPLE_STRENGTH,
                Keyframes::new([]).then_with(1.0, linear(75)).then_with(0.0, linear(300)),
            ),
            _ => {}
        }
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        if !self.is_over_children {
            self.draw(cx, canvas);
        }
    }

    fn paint_over(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        if self.is_over_children {
            self.draw(cx, canvas);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
