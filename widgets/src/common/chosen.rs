//! The choices by which a control picks among its variants.

use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Choices, Style, Variants};

/// Choices that may change. While none of them can, a style picked by them costs nothing later.
#[derive(Clone)]
pub(crate) struct Chosen(Bind<Choices>);

impl Chosen {
    /// Starts from the choices that never change.
    pub(crate) fn new(fixed: impl Into<Choices>) -> Self {
        Self(Bind::new(Into::<Choices>::into(fixed)))
    }

    /// Adds one that may.
    pub(crate) fn with<T: Clone + PartialEq + 'static>(self, choice: Bind<T>) -> Self {
        Self(match choice.as_fixed().cloned() {
            Some(choice) => self.0.map(move |choices| choices.with(choice.clone())),
            None => Bind::new(move || self.0.get().with(choice.get())),
        })
    }

    pub(crate) fn pick(&self, variants: Variants) -> Bind<Style> {
        self.0.clone().map(move |choices| variants.pick(choices))
    }
}
