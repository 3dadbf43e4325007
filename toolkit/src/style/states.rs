//! Named states that many views share.

use super::{Style, Variants};
use crate::reactive::{Signal, signal};

/// Which of an app's named states is current. It is a `Copy` handle, and any number of views can
/// take their style from it.
///
/// A state's style can carry a transition, which is used on the way into that state.
///
/// ```
/// use sprezza_toolkit::style::{States, Style, Styled, Variants};
/// use sprezza_toolkit::{motion::ms, views::Text};
///
/// #[derive(Clone, PartialEq)]
/// enum Save { Idle, Busy, Done }
///
/// let save = States::new(Save::Idle);
/// let label = Text::new("Save").style(save.styles([
///     (Save::Busy, Style::new().scale(0.96).opacity(0.6)),
///     (Save::Done, Style::new().scale(1.04).transition(ms(120))),
/// ]));
/// save.transition_to(Save::Busy);
/// ```
#[derive(Debug)]
pub struct States<S>(Signal<S>);

impl<S: Clone + PartialEq + 'static> States<S> {
    /// Starts in `initial`.
    pub fn new(initial: S) -> Self {
        Self(signal(initial))
    }

    /// Sends every view that follows this to its style for `state`, from wherever it is.
    pub fn transition_to(self, state: S) {
        self.0.set_if_changed(state);
    }

    /// The state that views are in, or on their way to. Whatever calls this follows it.
    pub fn current(self) -> S {
        self.0.get()
    }

    /// The style of the current state, for [`style`](super::Styled::style). A state that is not
    /// listed adds nothing.
    pub fn styles<I: IntoIterator<Item = (S, Style)>>(self, styles: I) -> impl Fn() -> Style + use<S, I> {
        let variants =
            styles.into_iter().fold(Variants::default(), |all, (state, style)| all.when(state, style));
        move || variants.pick((self.current(),))
    }
}

impl<S> Copy for States<S> {}

impl<S> Clone for States<S> {
    fn clone(&self) -> Self {
        *self
    }
}
