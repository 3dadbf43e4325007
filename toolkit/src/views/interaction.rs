//! The progress of a view's state layers, for other views to read.

use crate::event::State;
use crate::reactive::{Signal, mark_moving, signal};

/// How far a view is hovered, focused, pressed and so on, each from 0 to 1, as its layers fade.
///
/// Give it to a view with [`track`](super::ViewExt::track), and read it anywhere. Here every row
/// dims while the list is hovered, except the one under the mouse:
///
/// ```
/// use sprezza_toolkit::views::{Column, Interaction, Text};
/// use sprezza_toolkit::{Styled, ViewExt};
///
/// let list = Interaction::new();
/// let rows = ["One", "Two"].map(|name| {
///     let row = Interaction::new();
///     Text::new(name).track(row).opacity(move || 1.0 - 0.5 * list.hovered() * (1.0 - row.hovered()))
/// });
/// let view = Column::new(rows).track(list);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Interaction(pub(super) [Signal<f64>; State::ALL.len()]);

impl Interaction {
    /// All zero until a view tracks it.
    pub fn new() -> Self {
        let signals = State::ALL.map(|_| signal(0.0));
        signals.into_iter().for_each(mark_moving);
        Self(signals)
    }

    /// The progress of any state.
    pub fn progress(self, state: State) -> f64 {
        self.0[state as usize].try_get().unwrap_or_default()
    }

    /// How far the view is hovered.
    pub fn hovered(self) -> f64 {
        self.progress(State::Hovered)
    }

    /// How far the view is focused.
    pub fn focused(self) -> f64 {
        self.progress(State::Focused)
    }

    /// How far the view is pressed.
    pub fn pressed(self) -> f64 {
        self.progress(State::Pressed)
    }
}

impl Default for Interaction {
    fn default() -> Self {
        Self::new()
    }
}
