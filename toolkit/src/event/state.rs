//! The states that input puts a view in.

/// A way in which the user is engaging with a view. Each is a layer of its style, with a progress
/// from 0 to 1, and they blend in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum State {
    /// The mouse is over it.
    Hovered,
    /// It has the focus.
    Focused,
    /// It has the focus, and the keyboard is in use.
    FocusVisible,
    /// A pointer or a key is holding it down.
    Pressed,
    /// It is being dragged.
    Dragged,
    /// It takes no input.
    Disabled,
}

impl State {
    pub(crate) const ALL: [Self; 6] =
        [Self::Hovered, Self::Focused, Self::FocusVisible, Self::Pressed, Self::Dragged, Self::Disabled];
}

/// A set of states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct StateSet(u8);

impl StateSet {
    pub(crate) fn has(self, state: State) -> bool {
        self.0 & (1 << state as u8) != 0
    }

    pub(crate) fn with(self, state: State, on: bool) -> Self {
        Self(self.0 & !(1 << state as u8) | u8::from(on) << state as u8)
    }
}
