//! Date pickers.

mod calendar;
mod choice;
mod chooser;
mod entry;
mod field;
mod limits;
mod look;
mod month;
mod sheet;

use jiff::civil::Date;
use sprezza_toolkit::reactive::{IntoBind, IntoModel, Model};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, View};

pub use self::field::DateField;
use self::limits::{Rules, rule_options};
use super::panel::{Panel, panel_options};
use crate::common::plain;

/// A calendar to choose a day from, with a field to type it in instead. Its names, digits, order and first
/// weekday are the [locale's](crate::ViewExt::locale). For one under a field, see [`DateField`].
///
/// Arrows move by a day or a week, Home and End to the ends of the week, and Page Up and Page Down by a
/// month, or with Shift by a year. Space and Enter choose, and in a dialog Enter also confirms.
///
/// ```
/// use sprezza::jiff::civil::date;
/// use sprezza::{prelude::*, testing::Harness};
///
/// let day = signal(None);
/// let mut ui = Harness::new(|| DatePicker::inline(day).today(date(2026, 3, 5)));
/// ui.get(AccessRole::GridCell, "Tuesday, March 17, 2026").click();
/// assert_eq!(day.get(), Some(date(2026, 3, 17)));
/// ```
#[must_use]
pub struct DatePicker {
    date: Model<Option<Date>>,
    rules: Rules,
    panel: Panel,
    element: Element,
}

impl DatePicker {
    /// The name by which a theme restyles the container of every picker of a date or a range.
    pub const STYLE: StyleName = StyleName::new("date-picker");
    /// The name by which a theme restyles the days of every calendar.
    pub const DAY_STYLE: StyleName = StyleName::new("date-picker-day");

    /// Among other views. Its state is a value, a signal or a closure, and changes with each choice.
    #[track_caller]
    pub fn inline<M>(date: impl IntoModel<Option<Date>, M>) -> Self {
        let panel = Panel::new(Word::SelectDate, Self::STYLE);
        Self { date: date.into_model(), rules: Rules::default(), panel, element: Element::new() }
    }

    /// In a dialog while `open` holds. Only OK changes its state. It takes no space where it is put.
    #[track_caller]
    pub fn modal<M, N>(date: impl IntoModel<Option<Date>, M>, open: impl IntoModel<bool, N>) -> Self {
        let mut picker = Self::inline(date);
        picker.panel.open = Some(open.into_model());
        picker
    }

    panel_options!();
    rule_options!();

    /// Calls `callback` with each date that the user chooses. Inline, it is `None` while typed text is
    /// not such a date.
    pub fn on_change(mut self, callback: impl Fn(Option<Date>) + 'static) -> Self {
        self.date.on_change(callback);
        self
    }
}

impl View for DatePicker {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(mut self) -> Element {
        sheet::show(self.panel.following(&mut self.date), choice::as_days(self.date), false, self.rules)
    }

    fn into_element(mut self) -> Element {
        self.panel.family = self.style_mut().only_font_family();
        plain(self)
    }
}

/// A [`DatePicker`] for a first and a last day, which may be the same. The first press starts a range and
/// the second ends it; a press before the start starts again.
///
/// Both ends must be [`available`](Self::available), but not the days between. A pair in the wrong order
/// is shown in the right one.
///
/// ```
/// use sprezza::jiff::civil::date;
/// use sprezza::{prelude::*, testing::Harness};
///
/// let stay = signal(None);
/// let mut ui = Harness::new(|| DateRangePicker::inline(stay).today(date(2026, 3, 5)));
/// ui.get(AccessRole::GridCell, "Friday, March 13, 2026").click();
/// ui.get(AccessRole::GridCell, "Tuesday, March 17, 2026").click();
/// assert_eq!(stay.get(), Some((date(2026, 3, 13), date(2026, 3, 17))));
/// ```
#[must_use]
pub struct DateRangePicker {
    range: Model<Option<(Date, Date)>>,
    rules: Rules,
    panel: Panel,
    element: Element,
}

impl DateRangePicker {
    /// Among other views. Its state is a value, a signal or a closure, and is `None` between the two presses.
    #[track_caller]
    pub fn inline<M>(range: impl IntoModel<Option<(Date, Date)>, M>) -> Self {
        let panel = Panel::new(Word::SelectDates, DatePicker::STYLE);
        Self { range: range.into_model(), rules: Rules::default(), panel, element: Element::new() }
    }

    /// In a dialog while `open` holds. Only OK changes its state. It takes no space where it is put.
    #[track_caller]
    pub fn modal<M, N>(
        range: impl IntoModel<Option<(Date, Date)>, M>,
        open: impl IntoModel<bool, N>,
    ) -> Self {
        let mut picker = Self::inline(range);
        picker.panel.open = Some(open.into_model());
        picker
    }

    panel_options!();
    rule_options!();

    /// Calls `callback` with each range that the user chooses. Inline, it is `None` while one is unfinished.
    pub fn on_change(mut self, callback: impl Fn(Option<(Date, Date)>) + 'static) -> Self {
        self.range.on_change(callback);
        self
    }
}

impl View for DateRangePicker {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(mut self) -> Element {
        sheet::show(self.panel.following(&mut self.range), self.range, true, self.rules)
    }

    fn into_element(mut self) -> Element {
        self.panel.family = self.style_mut().only_font_family();
        plain(self)
    }
}
