//! The time picker.

mod clock;
mod dial;
mod fields;
mod look;
mod sheet;

use jiff::civil::Time;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, View};

use super::panel::{Panel, panel_options};
use crate::common::plain;

/// A dial to set an hour and a minute on, with fields to type them in instead. A choice has no seconds.
///
/// On the dial, arrows move by one, Page Up and Page Down by three hours or five minutes, and Home and End
/// to the ends. Space goes between the hour and the minute. Enter goes on to the minute, and then
/// confirms a dialog.
///
/// ```
/// use sprezza::jiff::civil::time;
/// use sprezza::{prelude::*, testing::Harness};
///
/// let alarm = signal(time(6, 30, 0, 0));
/// let mut ui = Harness::new(|| TimePicker::inline(alarm).title("Wake me at"));
/// ui.get(AccessRole::Slider, "Hour").press_key(Key::Up);
/// assert_eq!(alarm.get(), time(7, 30, 0, 0));
/// ```
#[must_use]
pub struct TimePicker {
    time: Model<Time>,
    is_24: Bind<Option<bool>>,
    horizontal: Option<Bind<bool>>,
    panel: Panel,
    element: Element,
}

impl TimePicker {
    /// The name by which a theme restyles the container of every time picker.
    pub const STYLE: StyleName = StyleName::new("time-picker");

    /// Among other views. Its state is a value, a signal or a closure, and changes as the hand moves.
    #[track_caller]
    pub fn inline<M>(time: impl IntoModel<Time, M>) -> Self {
        let panel = Panel::new(Word::SelectTime, Self::STYLE);
        Self {
            time: time.into_model(),
            is_24: Bind::default(),
            horizontal: None,
            panel,
            element: Element::new(),
        }
    }

    /// In a dialog while `open` holds. Only OK changes its state. It takes no space where it is put.
    #[track_caller]
    pub fn modal<M, N>(time: impl IntoModel<Time, M>, open: impl IntoModel<bool, N>) -> Self {
        let mut picker = Self::inline(time);
        picker.panel.open = Some(open.into_model());
        picker
    }

    panel_options!();

    /// True for a 24-hour clock, and false for AM and PM. With `None`, as by default, the
    /// [locale](crate::ViewExt::locale) decides.
    pub fn hours_24<M>(self, is_24: impl IntoBind<Option<bool>, M>) -> Self {
        Self { is_24: is_24.into_bind(), ..self }
    }

    /// Puts the dial beside the time. By default a dialog does so in a low, wide window.
    pub fn horizontal<M>(self, horizontal: impl IntoBind<bool, M>) -> Self {
        Self { horizontal: Some(horizontal.into_bind()), ..self }
    }

    /// Calls `callback` with each time that the user chooses.
    pub fn on_change(mut self, callback: impl Fn(Time) + 'static) -> Self {
        self.time.on_change(callback);
        self
    }
}

impl View for TimePicker {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(mut self) -> Element {
        sheet::show(self.panel.following(&mut self.time), self.time, self.is_24, self.horizontal)
    }

    fn into_element(mut self) -> Element {
        self.panel.family = self.style_mut().only_font_family();
        plain(self)
    }
}
