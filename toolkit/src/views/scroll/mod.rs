//! A viewport onto a larger view.

mod bar;
mod drag;
mod handle;
mod motor;
mod scroller;
mod sticky;
mod tab_stop;

use std::rc::Rc;

pub use self::handle::ScrollHandle;
pub(super) use self::motor::Motor;
pub(super) use self::scroller::{Axes, Scroller};
pub use self::sticky::StickyExt;
use crate::motion::Transition;
use crate::style::{Align, Flow, Style, Styled, props, shared};
use crate::tree::{Element, View};

/// Scrolls a view by wheel, trackpad, finger, keys or its bars, and brings the focused control into
/// sight. It takes the spare space of its row or column. Scrolling runs no layout.
///
/// What it cannot use goes to the scroll view around it. With nothing focusable inside, it is a tab
/// stop itself.
///
/// ```
/// use sprezza_toolkit::views::{Column, Scroll, Text};
///
/// let list = Scroll::new(Column::new((1..=100).map(|n| Text::new(n.to_string())).collect::<Vec<_>>()));
/// ```
pub struct Scroll {
    axes: Axes,
    handle: Option<ScrollHandle>,
    content: Element,
    element: Element,
}

impl Scroll {
    /// Scrolls up and down.
    #[track_caller]
    pub fn new(content: impl View) -> Self {
        Self { axes: Axes::Vertical, handle: None, content: content.into_element(), element: Element::new() }
    }

    /// Scrolls from start to end.
    #[track_caller]
    pub fn horizontal(content: impl View) -> Self {
        Self { axes: Axes::Horizontal, ..Self::new(content) }
    }

    /// Scrolls both ways at once. The content has its natural size.
    #[track_caller]
    pub fn both(content: impl View) -> Self {
        Self { axes: Axes::Both, ..Self::new(content) }
    }

    /// Has `handle` follow and move this view.
    pub fn handle(self, handle: ScrollHandle) -> Self {
        Self { handle: Some(handle), ..self }
    }
}

impl View for Scroll {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let viewport = match self.axes {
            Axes::Vertical | Axes::Virtual => viewport(),
            Axes::Horizontal => viewport().flow(Flow::Row),
            Axes::Both => viewport().flow(Flow::Row).align(Align::Start),
        };
        let motor = Rc::new(Motor::new(self.handle.unwrap_or_default()));
        viewport.widget(Scroller::new(self.axes, motor)).children(self.content.shrink(0))
    }
}

/// The node that a [`Scroller`] goes on.
pub(super) fn viewport() -> Element {
    Element::new().style(shared(|| {
        // It often fills its parent, which would cut off a focus ring around it.
        let look = Style::new().style(bar::style()).outline_offset(-3);
        // Becoming a tab stop gives it the ring's colour, which is no reason for frames.
        let look = look.transition_for(props::OUTLINE_COLOR, Transition::INSTANT);
        look.clip(true).set(props::SCROLLS, true).grow(1).align(Align::Stretch)
    }))
}
