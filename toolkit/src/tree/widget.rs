//! The trait behind every view that does more than hold others.

use std::any::Any;

use kurbo::{Rect, RoundedRect, Size};

use super::{AccessCx, ArrangeCx, Cx, EventCx, MeasureCx, PaintCx};
use crate::event::Event;
use crate::paint::Canvas;

/// Behaviour and drawing for a node: one method for each pass, all optional.
///
/// Attach it with [`Element::attach`](super::Element::attach). A node can have several, which is
/// how pressing and ripples are written once and shared. The node's background, border, shadow and
/// focus ring are drawn for you, from its style.
///
/// Every method but `event` follows the signals that it reads, and runs again when one changes.
/// They never see the state that removed the view: the node then exits with the size, arrangement and
/// drawing that it last had. If one panics, the node does without its widgets in that pass, until it
/// runs again.
///
/// ```
/// use sprezza_toolkit::kurbo::Circle;
/// use sprezza_toolkit::paint::Canvas;
/// use sprezza_toolkit::style::{Prop, Styled, props};
/// use sprezza_toolkit::{Element, PaintCx, View, Widget};
///
/// const RADIUS: Prop<f64> = Prop::spatial("dot-radius", 4.0);
///
/// struct Dot;
///
/// impl Widget for Dot {
///     fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
///         canvas.fill(Circle::new(cx.rect().center(), cx.get(RADIUS)), cx.get(props::COLOR));
///     }
/// }
///
/// fn dot() -> impl View {
///     Element::new().attach(Dot).size(24).hovered(sprezza_toolkit::style::Style::new().set(RADIUS, 10))
/// }
/// ```
#[expect(unused_variables, reason = "the defaults show the names that implementations use")]
pub trait Widget: Any {
    /// Hears input. Keys, the wheel and screen readers' actions go on to the node's ancestors
    /// unless one is [handled](EventCx::handle).
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {}

    /// The natural size of what it draws, without padding. Only nodes with no children are asked.
    fn measure(&mut self, cx: &MeasureCx<'_>, width: Available) -> Size {
        Size::ZERO
    }

    /// Moves children without laying out again. It runs after layout, and when one of the widget's
    /// own properties changes.
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {}

    /// Draws over the background and under the children. It runs only while the node can be seen.
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {}

    /// Draws over the children.
    fn paint_over(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {}

    /// The shape that the focus ring goes around, if that is not the node's own.
    fn outline(&self, cx: &PaintCx<'_>) -> Option<RoundedRect> {
        None
    }

    /// Where its caret is. While it has the focus, a widget that has one gets typed text and the
    /// input method, and letters and Space go to it alone.
    fn caret(&self, cx: &Cx<'_>) -> Option<Rect> {
        None
    }

    /// Whether keys go through the input method while it has a [`caret`](Self::caret). A password says no.
    fn uses_input_method(&self) -> bool {
        true
    }

    /// Tells screen readers the role, name, value and actions. Bounds, children, focus and the
    /// disabled state are filled in for you.
    fn access(&mut self, cx: &AccessCx<'_>, node: &mut accesskit::Node) {}

    /// Whether the node catches the pointer. A widget that only draws or describes says no, and
    /// lets it through to what lies beneath.
    fn takes_pointer(&self) -> bool {
        true
    }
}

/// The width that a widget may take.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Available {
    /// As little as it can.
    Least,
    /// Up to this much, which is infinite when there is no limit.
    UpTo(f64),
    /// This much, whatever it answers.
    Exactly(f64),
}
