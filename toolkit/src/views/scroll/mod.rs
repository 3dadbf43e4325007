//! A viewport onto a larger view.

mod bar;
mod drag;
mod gutter;
mod handle;
mod motor;
mod pulls;
mod reveal;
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
/// sight. It takes the spare space of its row or column, and shrinks to the room that it has, however
/// deep it lies. Scrolling runs no layout.
///
/// What it cannot use goes to the scroll view around it. With nothing focusable inside, it is a tab
/// stop itself.
///
/// ```
/// use sprezza_toolkit::views::{Column, Scroll, Text};
///
/// let list = Scroll::new(Column::new((1..=100).map(|n| Text::new(n.to_string())).collect::<Vec<_>>()));
/// ```
#[must_use]
pub struct Scroll {
    axes: Axes,
    handle: Option<ScrollHandle>,
    has_bars: bool,
    content: Element,
    element: Element,
}

impl Scroll {
    /// Scrolls up and down.
    #[track_caller]
    pub fn new(content: impl View) -> Self {
        Self {
            axes: Axes::Vertical,
            handle: None,
            has_bars: true,
            content: content.into_element(),
            element: Element::new(),
        }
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

    /// Shows no scroll bars, for a strip whose cut content shows that there is more. A horizontal one
    /// then takes the mouse's vertical wheel too.
    pub fn without_bars(self) -> Self {
        Self { has_bars: false, ..self }
    }
}

impl View for Scroll {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let motor = Rc::new(Motor::new(self.handle.unwrap_or_default()));
        let viewport = viewport(self.handle, &motor);
        let sideways = |viewport: Element| viewport.flow(Flow::Row).set(props::SCROLLS_X, true);
        let viewport = match self.axes {
            Axes::Vertical | Axes::Virtual => viewport,
            Axes::Horizontal => sideways(viewport).set(props::SCROLLS_Y, false),
            Axes::Both => sideways(viewport).align(Align::Start),
        };
        let mut scroller = Scroller::new(self.axes, motor);
        scroller.has_bars = self.has_bars;
        viewport.attach(scroller).children(self.content.shrink(0))
    }
}

/// The node that a [`Scroller`] goes on.
pub(super) fn viewport(handle: Option<ScrollHandle>, motor: &Motor) -> Element {
    let gutters = motor.gutters;
    let with_room = |handle: ScrollHandle| {
        let above = Element::new().set(props::ROOM_ABOVE, move || handle.room()[0]);
        above.set(props::ROOM_BELOW, move || handle.room()[1])
    };
    let viewport = handle.map_or_else(Element::new, with_room);
    let viewport = viewport.set(props::GUTTER_END, move || gutters.get().x);
    viewport.set(props::GUTTER_BELOW, move || gutters.get().y).style(shared(|| {
        // It often fills its parent, which would cut off a focus ring around it.
        let look = Style::new().style(bar::style()).outline_offset(-3);
        // Becoming a tab stop gives it the ring's colour, which is no reason for frames.
        let look = look.transition_for(props::OUTLINE_COLOR, Transition::INSTANT);
        look.clip(true).set([props::SCROLLS, props::SCROLLS_Y], true).grow(1).align(Align::Stretch)
    }))
}
