//! What every kind of button has, whatever it shows.

use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Style, StyleName, Variants};
use sprezza_toolkit::views::{provide, provided};
use sprezza_toolkit::{Element, Styled};

use super::ButtonShape;
use super::look::{Backdrop, Kind};
use crate::common::{Chosen, ControlSize, Ink, Pressing, Selected};

pub(crate) struct Base {
    pub kind: Kind,
    pub size: Bind<ControlSize>,
    pub shape: Bind<ButtonShape>,
    pub pressing: Pressing,
    /// What a group or a split button asks of it. The theme and the app still have the last word.
    pub placed: Style,
}

impl Base {
    pub(crate) fn new(kind: Kind) -> Self {
        let (size, shape) = (Bind::new(ControlSize::Small), Bind::default());
        Self { kind, size, shape, pressing: Pressing::default(), placed: Style::new() }
    }

    /// Adds to what the button's place asks of it.
    pub(crate) fn place(&mut self, style: Bind<Style>) {
        self.placed = std::mem::take(&mut self.placed).style(style);
    }

    /// Makes `content` the button. `look` is [`surface`](super::look::surface) with sizes added.
    pub(crate) fn around(self, content: Element, look: Variants, name: StyleName) -> Element {
        let backdrop = provided::<Backdrop>().unwrap_or(Backdrop::Plain);
        let mut chosen = Chosen::new((self.kind, backdrop)).with(self.size).with(self.shape);
        if self.pressing.selected.is_some() {
            chosen = chosen.with(self.pressing.is_selected().map(Selected));
        }
        let button = Ink::on(content).style(chosen.pick(look)).style(self.placed).style(name);
        let button = self.pressing.attach_to(button);
        // The buttons in its tooltip or its dialog are not on the toolbar.
        if backdrop == Backdrop::Plain { button } else { provide(Backdrop::Plain, || button) }
    }
}

/// The setters of a builder that has a `base`.
macro_rules! button_options {
    () => {
        /// One of five sizes; `Small`, 40 px high, by default.
        pub fn size<M>(mut self, size: impl IntoBind<ControlSize, M>) -> Self {
            self.base.size = size.into_bind();
            self
        }

        /// Round, as by default, or square.
        pub fn shape<M>(mut self, shape: impl IntoBind<ButtonShape, M>) -> Self {
            self.base.shape = shape.into_bind();
            self
        }

        /// Makes it a toggle button, with this state: a value, a signal or a closure.
        pub fn selected<M>(mut self, selected: impl IntoModel<bool, M>) -> Self {
            self.base.pressing.selected = Some(selected.into_model());
            self
        }

        /// Calls `callback` with the state that the user asks of a toggle button.
        pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
            self.base.pressing.on_change.push(Box::new(callback));
            self
        }

        /// Calls `callback` for each press.
        pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
            self.base.pressing.on_press.push(Box::new(callback));
            self
        }
    };
}

pub(crate) use button_options;
