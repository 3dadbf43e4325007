//! How views enter and exit.

mod focus;
mod presets;
mod screens;

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

pub use self::focus::ScreenFocus;
use self::presets::Preset;
pub use self::screens::ScreenMotion;
use crate::ambient::ReducedMotion;
use crate::motion::{Easing, Transition, ms};
use crate::style::{Style, Styled};
use crate::tree::{OnEnd, Pose, Way};

/// How a view appears: one of the presets, or from any [`Style`], which converts into this.
///
/// A preset takes 300 ms (600 for a bounce) and eases in and out. Its direction is where the view
/// comes *from*. A style moves by its own transition, or else the view's, or the theme's springs.
///
/// ```
/// use sprezza_toolkit::motion::ms;
/// use sprezza_toolkit::views::{Enter, Exit, Text};
/// use sprezza_toolkit::{Styled, ViewExt, style::Style};
///
/// let toast = Text::new("Saved").enter(Enter::FADE_DOWN.delay(ms(100))).exit(Exit::SLIDE_LEFT);
/// let drawer = Text::new("More").clip(true).enter(Style::new().height(0).opacity(0));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Enter(Recipe);

/// How a view leaves when `Show`, `Swap` or `For` removes it, or something around it: one of the
/// presets, or to any [`Style`]. A preset's direction is where the view goes *to*.
#[derive(Clone)]
#[must_use]
pub struct Exit(Recipe);

#[derive(Clone)]
struct Recipe {
    preset: Option<&'static Preset>,
    /// Made when it is needed, so that it can depend on the state of that moment.
    style: Option<Rc<dyn Fn() -> Style>>,
    duration: Option<Duration>,
    easing: Option<Easing>,
    spring: Option<Transition>,
    delay: Option<Duration>,
    is_random: bool,
    only_when_added: bool,
    initial: Style,
    target: Style,
    reduced: Option<ReducedMotion>,
    on_end: OnEnd,
}

thread_local! {
    /// Always seeded alike, so that tests and pictures repeat.
    static CHANCE: RefCell<fastrand::Rng> = const { RefCell::new(fastrand::Rng::with_seed(7)) };
}

impl Recipe {
    const fn new(preset: Option<&'static Preset>) -> Self {
        Self {
            preset,
            style: None,
            duration: None,
            easing: None,
            spring: None,
            delay: None,
            is_random: false,
            only_when_added: false,
            initial: Style::new(),
            target: Style::new(),
            reduced: None,
            on_end: None,
        }
    }

    fn into_pose(self, way: Way) -> Pose {
        let delay = match (self.delay, self.is_random) {
            (delay, true) => {
                let longest = delay.unwrap_or(ms(1000)).as_secs_f64();
                Duration::try_from_secs_f64(longest * CHANCE.with_borrow_mut(fastrand::Rng::f64))
                    .unwrap_or(Duration::MAX)
            }
            (delay, false) => delay.unwrap_or_default(),
        };
        let (far, near) =
            if way == Way::In { (self.initial, Style::new()) } else { (self.target, self.initial) };
        let is_timed = self.preset.is_some() || self.duration.is_some() || self.easing.is_some();
        let has_spring = self.spring.is_some();
        let duration = self.duration.unwrap_or(self.preset.map_or(ms(300), Preset::duration));
        let easing = self.easing.unwrap_or(Easing::QUAD.in_out());
        let style = Rc::new(move |geometry| {
            let timing = self.spring.is_none().then_some((duration, &easing));
            let style = match (self.preset, &self.style) {
                (Some(preset), _) => preset.style(way, geometry, timing),
                (None, style) => style.as_ref().map(|style| style()).unwrap_or_default(),
            };
            let whole = self
                .spring
                .clone()
                .or_else(|| is_timed.then(|| Transition::timing(duration, easing.clone())));
            whole.into_iter().fold(style, Style::transition)
        });
        let Self { only_when_added, reduced, on_end, .. } = self;
        Pose { style, far, near, delay, is_timed: is_timed || has_spring, only_when_added, reduced, on_end }
    }
}

impl Enter {
    /// Plays only for a view that joins a container that is already showing. The first rows of a list
    /// are then simply there, and later ones enter.
    pub fn only_when_added(self) -> Self {
        Self(Recipe { only_when_added: true, ..self.0 })
    }

    /// The pose, and the style that the view keeps afterwards.
    pub(super) fn into_parts(self) -> (Pose, Style) {
        let kept = self.0.target.clone();
        (self.0.into_pose(Way::In), kept)
    }
}

impl Exit {
    pub(super) fn into_pose(self) -> Pose {
        self.0.into_pose(Way::Out)
    }
}

macro_rules! options {
    ($($name:ident)*) => {$(
        impl $name {
            /// Uses the style that `style` gives at the moment when it is needed.
            pub fn from_fn(style: impl Fn() -> Style + 'static) -> Self {
                Self(Recipe { style: Some(Rc::new(style)), ..Recipe::new(None) })
            }

            /// How long it takes.
            pub fn duration(self, duration: Duration) -> Self {
                Self(Recipe { duration: Some(duration), ..self.0 })
            }

            /// The curve of each of its steps.
            pub fn easing(self, easing: impl Into<Easing>) -> Self {
                Self(Recipe { easing: Some(easing.into()), ..self.0 })
            }

            /// Goes straight there on a `Spring` or a `Motion` token, in place of a duration and an easing.
            pub fn spring(self, spring: impl Into<Transition>) -> Self {
                Self(Recipe { spring: Some(spring.into()), ..self.0 })
            }

            /// Waits before it starts.
            pub fn delay(self, delay: Duration) -> Self {
                Self(Recipe { delay: Some(delay), ..self.0 })
            }

            /// Waits `step` more for each place in a list.
            pub fn stagger(self, index: usize, step: Duration) -> Self {
                let wait = step.saturating_mul(u32::try_from(index).unwrap_or(u32::MAX));
                let delay = self.0.delay.unwrap_or_default().saturating_add(wait);
                self.delay(delay)
            }

            /// Has each view wait a random part of the delay, or of a second if there is none.
            pub fn random_delay(self) -> Self {
                Self(Recipe { is_random: true, ..self.0 })
            }

            /// Starts these properties from here instead.
            pub fn initial(self, initial: Style) -> Self {
                Self(Recipe { initial, ..self.0 })
            }

            /// Ends these properties here instead.
            pub fn target(self, target: Style) -> Self {
                Self(Recipe { target, ..self.0 })
            }

            /// Overrides the view's reduced-motion setting.
            pub fn reduced_motion(self, setting: ReducedMotion) -> Self {
                Self(Recipe { reduced: Some(setting), ..self.0 })
            }

            /// Calls `callback` at the end, with false if it was interrupted.
            pub fn on_end(self, callback: impl Fn(bool) + 'static) -> Self {
                Self(Recipe { on_end: Some(Rc::new(callback)), ..self.0 })
            }
        }

        impl From<Style> for $name {
            fn from(style: Style) -> Self {
                Self::from_fn(move || style.clone())
            }
        }
    )*};
}

options!(Enter Exit);
