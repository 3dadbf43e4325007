//! Sliders.
//!
//! `scale`, `selection`, `thumb` and `drag` are the behaviour. `look`, `track`, `handle` and `inset`
//! are the skin. `rail` is the geometry that both go by.

mod assemble;
mod drag;
mod handle;
mod inset;
mod look;
mod rail;
mod scale;
mod selection;
mod thumb;
mod track;

use std::ops::RangeInclusive;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::{Prop, StyleName, Value};
use sprezza_toolkit::theme::Color;
use sprezza_toolkit::views::IconSource;
use sprezza_toolkit::{Element, Styled};

use crate::common::ControlSize;

/// When a [`Slider`] shows its value in a bubble beside the handle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueLabel {
    /// While the handle is held, or has the keyboard's focus.
    #[default]
    OnDrag,
    /// At all times. The slider keeps a margin free for it, which on a vertical one fits two digits.
    Always,
    /// Never. Screen readers still speak the value.
    Never,
}

/// Chooses a number from a range, or [two numbers](Self::between). It stretches in a column and
/// grows in a row.
///
/// The handle follows a drag exactly, and springs to any other change. Arrow keys move it by a
/// step, Page Up and Page Down by a tenth of the range, and Home and End all the way. Escape undoes
/// a drag that is under way.
///
/// A value outside the range, or between steps, shows as the nearest one that can be chosen, and NaN
/// as the minimum. The app's state is left as it is until the user changes it.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let volume = signal(40.0);
/// let mut ui = Harness::new(|| Slider::new(volume).range(0.0..=100.0).step(5).label("Volume"));
/// ui.get(AccessRole::Slider, "Volume").press_key(Key::Right);
/// assert_eq!(volume.get(), 45.0);
/// ```
#[must_use]
pub struct Slider<T = f64> {
    model: Model<T>,
    range: Bind<RangeInclusive<f64>>,
    step: Bind<f64>,
    size: Bind<ControlSize>,
    vertical: Bind<bool>,
    centered: Bind<bool>,
    ticks: Bind<bool>,
    value_label: Bind<ValueLabel>,
    format: Option<Box<dyn Fn(f64) -> String>>,
    label: Option<Bind<String>>,
    thumb_labels: Option<[Bind<String>; 2]>,
    icons: [Option<Bind<IconSource>>; 2],
    inset_icon: Option<Bind<IconSource>>,
    /// Overrides for the active track, and for the rest.
    colors: [Option<Bind<Value<Color>>>; 2],
    on_commit: Vec<Box<dyn Fn(T)>>,
    element: Element,
}

impl Slider {
    /// The name by which a theme restyles every slider. Its `color` is the handle's.
    pub const STYLE: StyleName = StyleName::new("slider");
    /// The colour of the chosen part of the track, for a style to set.
    pub const ACTIVE_COLOR: Prop<Color> = look::ACTIVE_COLOR;
    /// The colour of the rest of the track, for a style to set.
    pub const INACTIVE_COLOR: Prop<Color> = look::INACTIVE_COLOR;

    /// A slider from 0 to 1 with this state: a value, a signal or a closure.
    #[track_caller]
    pub fn new<M>(value: impl IntoModel<f64, M>) -> Self {
        Self::of(value.into_model())
    }

    /// Fills the track from the middle of the range, for a value such as balance.
    pub fn centered<M>(self, centered: impl IntoBind<bool, M>) -> Self {
        Self { centered: centered.into_bind(), ..self }
    }

    /// An icon inside the start of the track, which makes way for the handle. It shows at size
    /// `Medium` and above, unless the slider is centred.
    pub fn icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { inset_icon: Some(icon.into_bind()), ..self }
    }
}

impl Slider<(f64, f64)> {
    /// A slider with two thumbs, which can meet but not pass. Each takes the focus by itself. A pair
    /// that is given in reverse is put in order.
    ///
    /// ```
    /// use sprezza::{prelude::*, testing::Harness};
    ///
    /// let price = signal((20.0, 80.0));
    /// let mut ui = Harness::new(|| Slider::between(price).range(0.0..=100.0).label("Price"));
    /// ui.get(AccessRole::Slider, "Price maximum").press_key(Key::PageDown);
    /// assert_eq!(price.get(), (20.0, 70.0));
    /// ```
    #[track_caller]
    pub fn between<M>(values: impl IntoModel<(f64, f64), M>) -> Self {
        Self::of(values.into_model())
    }

    /// The names that screen readers speak for the thumbs. By default they are the
    /// [label](Self::label) followed by "minimum" and "maximum".
    pub fn handle_labels<M, N>(
        self,
        lower: impl IntoBind<String, M>,
        upper: impl IntoBind<String, N>,
    ) -> Self {
        Self { thumb_labels: Some([lower.into_bind(), upper.into_bind()]), ..self }
    }
}

impl<T: Clone + PartialEq + 'static> Slider<T> {
    #[track_caller]
    fn of(model: Model<T>) -> Self {
        Self {
            model,
            range: Bind::new(0.0..=1.0),
            step: Bind::default(),
            size: Bind::new(ControlSize::ExtraSmall),
            vertical: Bind::default(),
            centered: Bind::default(),
            ticks: Bind::new(true),
            value_label: Bind::default(),
            format: None,
            label: None,
            thumb_labels: None,
            icons: [None, None],
            inset_icon: None,
            colors: [None, None],
            on_commit: Vec::new(),
            element: Element::new(),
        }
    }

    /// The name that screen readers speak, and that tests find the slider by.
    pub fn label<M>(self, label: impl IntoBind<String, M>) -> Self {
        Self { label: Some(label.into_bind()), ..self }
    }

    /// The least and the greatest value; `0.0..=1.0` by default. Reversed ends are put in order.
    /// If they are equal, or one is not finite, the handle stays at the start and cannot be moved.
    pub fn range<M>(self, range: impl IntoBind<RangeInclusive<f64>, M>) -> Self {
        Self { range: range.into_bind(), ..self }
    }

    /// Allows only whole steps from the minimum, and the maximum. Unless the step is positive and
    /// finite, the slider is continuous, and an arrow key moves it by a hundredth of its range.
    pub fn step<M>(self, step: impl IntoBind<f64, M>) -> Self {
        Self { step: step.into_bind(), ..self }
    }

    /// Whether each step has a dot, as by default. Steps that are under 8 px apart never do.
    pub fn ticks<M>(self, ticks: impl IntoBind<bool, M>) -> Self {
        Self { ticks: ticks.into_bind(), ..self }
    }

    /// One of five sizes; `ExtraSmall`, with a track of 16 px, by default.
    pub fn size<M>(self, size: impl IntoBind<ControlSize, M>) -> Self {
        Self { size: size.into_bind(), ..self }
    }

    /// Stands the slider up, with its minimum at the bottom.
    pub fn vertical<M>(self, vertical: impl IntoBind<bool, M>) -> Self {
        Self { vertical: vertical.into_bind(), ..self }
    }

    /// When the value shows in a bubble.
    pub fn value_label<M>(self, when: impl IntoBind<ValueLabel, M>) -> Self {
        Self { value_label: when.into_bind(), ..self }
    }

    /// Writes a value for the bubble and for screen readers. By default it is the number, with as
    /// many decimals as it takes to show one press of an arrow key.
    pub fn format(self, format: impl Fn(f64) -> String + 'static) -> Self {
        Self { format: Some(Box::new(format)), ..self }
    }

    /// An icon beyond the minimum's end of the track.
    pub fn leading_icon<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
        self.icons[0] = Some(icon.into_bind());
        self
    }

    /// An icon beyond the maximum's end of the track.
    pub fn trailing_icon<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
        self.icons[1] = Some(icon.into_bind());
        self
    }

    /// The colour of the chosen part of the track, and of the handle unless that has its own.
    /// Dots take a colour that shows on it. A disabled slider is grey whatever its colours.
    pub fn active_color<M>(mut self, color: impl IntoBind<Value<Color>, M>) -> Self {
        self.colors[0] = Some(color.into_bind());
        self
    }

    /// The colour of the rest of the track.
    pub fn inactive_color<M>(mut self, color: impl IntoBind<Value<Color>, M>) -> Self {
        self.colors[1] = Some(color.into_bind());
        self
    }

    /// The colour of the handle.
    pub fn handle_color<M>(mut self, color: impl IntoBind<Value<Color>, M>) -> Self {
        self.element = self.element.color(color);
        self
    }

    /// Calls `callback` with each value that the user asks for, all through a drag.
    pub fn on_change(mut self, callback: impl Fn(T) + 'static) -> Self {
        self.model.on_change(callback);
        self
    }

    /// Calls `callback` once the user has chosen: when a click, a tap or a drag ends, and for each
    /// change by a key or a screen reader. Put costly work here.
    pub fn on_commit(mut self, callback: impl Fn(T) + 'static) -> Self {
        self.on_commit.push(Box::new(callback));
        self
    }
}
