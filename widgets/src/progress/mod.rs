//! Progress indicators.

mod bar;
mod busy;
mod indicator;
mod look;
mod path;
mod ring;

use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::style::{Prop, StyleName, Value};
use sprezza_toolkit::theme::Color;
use sprezza_toolkit::{Element, Styled, View};

pub(crate) use self::indicator::{Form, Settings, share};
pub(crate) use self::look::{BUSY, PHASE, VALUE, busy as busy_for};

/// A bar that shows how far along something is, or only that it is busy.
///
/// It stretches across a column and takes the spare room of a row, unless it is given a `width`.
/// `color` sets the colour of the indicator, `gap` the space between it and the track, and `label`
/// its name. Screen readers hear a value from 0 to 100, or none while it is indeterminate.
///
/// With reduced motion it jumps to each value, its wave stands still, and while indeterminate it
/// rests as two dashes, which no value looks like. `.reduced_motion(ReducedMotion::Never)` keeps
/// it moving.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// // The size of the download is not known at first.
/// let (received, total) = (signal(0.0), signal(None));
/// let mut ui = Harness::new(|| {
///     let share = move || total.get().map(|total: f64| received.get() / total);
///     Column::new(LinearProgress::new(share).wavy(true).label("Download"))
/// });
/// assert_eq!(ui.get(AccessRole::ProgressIndicator, "Download").value(), None);
///
/// total.set(Some(200.0));
/// received.set(58.0);
/// assert_eq!(ui.get(AccessRole::ProgressIndicator, "Download").value(), Some(29.0));
/// ```
#[must_use]
pub struct LinearProgress {
    settings: Settings,
    element: Element,
}

/// A ring that shows how far along something is, or spins while it is busy.
///
/// It is 40 px across, or 48 px when wavy, unless it is given a `size`. Like a clock, it runs
/// clockwise from the top in either direction of text. `color` sets the colour of the indicator,
/// `gap` the space between it and the track, and `label` its name. Screen readers hear a value from
/// 0 to 100, or none while it is indeterminate.
///
/// With reduced motion it jumps to each value, its wave stands still, and while indeterminate it
/// rests as two opposite arcs, which no value looks like. `.reduced_motion(ReducedMotion::Never)`
/// keeps it moving.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(|| {
///     Row::new((
///         CircularProgress::new(0.75).color(Role::Tertiary).label("Storage"),
///         CircularProgress::indeterminate().size(24).thickness(3).label("Syncing"),
///     ))
/// });
/// assert_eq!(ui.get(AccessRole::ProgressIndicator, "Storage").value(), Some(75.0));
/// ```
#[must_use]
pub struct CircularProgress {
    settings: Settings,
    element: Element,
}

/// What the bar and the ring have in common.
macro_rules! builders {
    ($name:ident, $style:literal) => {
        impl $name {
            /// The name by which a theme restyles every indicator of this kind.
            pub const STYLE: StyleName = StyleName::new($style);
            /// The property behind [`thickness`](Self::thickness), for a style to set.
            pub const THICKNESS: Prop<f64> = look::THICKNESS;
            /// The property behind [`track_color`](Self::track_color), for a style to set.
            pub const TRACK_COLOR: Prop<Color> = look::TRACK_COLOR;

            /// Shows a share from 0 to 1: a value, a signal or a closure. One that gives an `Option`
            /// makes it indeterminate for `None`.
            ///
            /// A share outside the range counts as the nearer end, and NaN (as from 0 / 0) as 0.
            #[track_caller]
            pub fn new<M>(value: impl IntoBind<Option<f64>, M>) -> Self {
                Self { settings: Settings::new(value.into_bind()), element: Element::new() }
            }

            /// Shows a wait of unknown length. It asks for no frames while it is out of sight.
            #[track_caller]
            pub fn indeterminate() -> Self {
                Self::new(Bind::<Option<f64>>::default())
            }

            /// Draws the indicator as a travelling wave. Up to 10% and from 95% it lies flat, and
            /// is at rest.
            pub fn wavy<M>(mut self, wavy: impl IntoBind<bool, M>) -> Self {
                self.settings.wavy = wavy.into_bind();
                self
            }

            /// The thickness of the indicator and its track; 4 px by default. It is kept between 0
            /// and what fits.
            pub fn thickness<M>(self, thickness: impl IntoBind<Value<f64>, M>) -> Self {
                self.set(Self::THICKNESS, thickness)
            }

            /// The colour of the part that is still to do.
            pub fn track_color<M>(self, color: impl IntoBind<Value<Color>, M>) -> Self {
                self.set(Self::TRACK_COLOR, color)
            }
        }
    };
}

builders!(LinearProgress, "linear-progress");
builders!(CircularProgress, "circular-progress");

impl LinearProgress {
    /// Whether a dot marks the end of the track, as it does by default. An indeterminate bar has none.
    pub fn stop_indicator<M>(self, shown: impl IntoBind<bool, M>) -> Self {
        self.set(look::STOP, shown.into_bind().map(f64::from))
    }
}

impl View for LinearProgress {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        self.settings.build::<bar::Bar>().style(Self::STYLE)
    }
}

impl View for CircularProgress {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        self.settings.build::<ring::Ring>().style(Self::STYLE)
    }
}
