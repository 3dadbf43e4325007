//! The loading indicator's builder.

use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::style::{Style, StyleName, shared};
use sprezza_toolkit::theme::{Corner, Role};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use super::morphing::Morphing;
use crate::progress::Settings;

/// A shape that turns and changes during a short wait.
///
/// It is 48 px across unless it is given a `size`. `color` sets the colour of the shape, and `label`
/// its name, which is "Loading" by default. It asks for no frames while it is out of sight, and with
/// reduced motion it rests as a pentagon, which no value looks like.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(|| Row::new((LoadingIndicator::new(), LoadingIndicator::contained().value(0.4).label("Photos"))));
/// assert_eq!(ui.get(AccessRole::ProgressIndicator, "Loading").value(), None);
/// assert_eq!(ui.get(AccessRole::ProgressIndicator, "Photos").value(), Some(40.0));
/// ```
#[must_use]
pub struct LoadingIndicator {
    value: Bind<Option<f64>>,
    is_contained: bool,
    element: Element,
}

impl LoadingIndicator {
    /// The name by which a theme restyles every loading indicator.
    pub const STYLE: StyleName = StyleName::new("loading-indicator");

    /// The shape alone.
    #[track_caller]
    pub fn new() -> Self {
        Self { value: Bind::default(), is_contained: false, element: Element::new() }
    }

    /// On a disc, for use over other content.
    #[track_caller]
    pub fn contained() -> Self {
        Self { is_contained: true, ..Self::new() }
    }

    /// Shows a share from 0 to 1, as a circle that becomes a burst. `None` makes it indeterminate again.
    /// A share outside the range counts as the nearer end, and NaN as 0.
    pub fn value<M>(self, value: impl IntoBind<Option<f64>, M>) -> Self {
        Self { value: value.into_bind(), ..self }
    }
}

impl Default for LoadingIndicator {
    #[track_caller]
    fn default() -> Self {
        Self::new()
    }
}

impl View for LoadingIndicator {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let disc = || {
            Style::new()
                .background(Role::PrimaryContainer)
                .color(Role::OnPrimaryContainer)
                .corner(Corner::Full)
        };
        let look = if self.is_contained { shared(disc) } else { Style::new() };
        Settings::new(self.value).build::<Morphing>().style(look).style(Self::STYLE).label(Word::Loading)
    }
}
