//! What a press does to a control that may also be selected.

use sprezza_toolkit::accesskit::Toggled;
use sprezza_toolkit::reactive::{Bind, Model};
use sprezza_toolkit::{Element, ViewExt};

/// Whether a control is selected or switched on, as a choice among its variants.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Selected(pub bool);

/// The state and callbacks that a builder collects, in any order.
#[derive(Default)]
pub(crate) struct Pressing {
    pub selected: Option<Model<bool>>,
    pub on_change: Vec<Box<dyn Fn(bool)>>,
    pub on_press: Vec<Box<dyn Fn()>>,
}

impl Pressing {
    /// False if there is no state.
    pub(crate) fn is_selected(&self) -> Bind<bool> {
        self.selected.clone().map(Bind::new).unwrap_or_default()
    }

    /// Makes `element` a button, or a toggle button if there is a state.
    pub(crate) fn attach_to(self, element: Element) -> Element {
        let pressed = move || self.on_press.iter().for_each(|callback| callback());
        let Some(mut selected) = self.selected else { return element.on_press(pressed) };
        self.on_change.into_iter().for_each(|callback| selected.on_change(callback));
        toggling(element, selected, pressed)
    }
}

/// Makes a press flip `state` and then call `then`, and tells screen readers whether it is on.
pub(crate) fn toggling(element: Element, state: Model<bool>, then: impl Fn() + 'static) -> Element {
    let spoken = state.clone();
    element.describe(move |node| node.set_toggled(Toggled::from(spoken.get()))).on_press(move || {
        state.set(!state.get());
        then();
    })
}
