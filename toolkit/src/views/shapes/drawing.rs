//! A canvas.

use crate::event::Event;
use crate::paint::Canvas;
use crate::tree::{AccessCx, Element, EventCx, PaintCx, View, Widget};

/// A canvas: a view that a closure draws. It has no size until it is given one, and screen readers
/// skip it unless it has a label.
///
/// The closure runs again when a signal that it reads changes, or a property of the view does. That
/// runs no layout. A colour role is a brush, and fades with the theme. To draw with something that
/// springs, set a [`Prop`](crate::style::Prop) on the view and read it with `cx.get`.
///
/// Once the view is removed it keeps its last drawing, unless its exit moves such a `Prop`.
///
/// ```
/// use sprezza_toolkit::kurbo::Circle;
/// use sprezza_toolkit::{Styled, reactive::signal, theme::Role, views::Drawing};
///
/// let radius = signal(10.0);
/// let dot = Drawing::new(move |cx, canvas| {
///     canvas.fill(Circle::new(cx.rect().center(), radius.get()), Role::Primary);
/// });
/// let dot = dot.size(100);
/// ```
#[must_use]
pub struct Drawing(Element);

impl Drawing {
    /// Shows what `draw` draws, in logical pixels from the view's top left corner.
    #[track_caller]
    pub fn new(draw: impl Fn(&PaintCx<'_>, &mut Canvas<'_>) + 'static) -> Self {
        Self(Element::new().attach(Painter(draw)))
    }
}

impl View for Drawing {
    fn element(&mut self) -> &mut Element {
        &mut self.0
    }

    fn build(self) -> Element {
        self.0
    }

    fn into_element(self) -> Element {
        self.0.named::<Self>()
    }
}

struct Painter<F>(F);

impl<F: Fn(&PaintCx<'_>, &mut Canvas<'_>) + 'static> Widget for Painter<F> {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if *event == Event::Exit {
            cx.keep_drawing();
        }
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        (self.0)(cx, canvas);
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::Image);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
