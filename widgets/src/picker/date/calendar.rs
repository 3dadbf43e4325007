//! A month of days, under the buttons that lead to other months.

use jiff::civil::Date;
use jiff::{Span, ToSpan};
use sprezza_toolkit::accesskit::Live;
use sprezza_toolkit::reactive::{Memo, Signal, effect, memo, signal, untrack};
use sprezza_toolkit::style::Justify;
use sprezza_toolkit::views::{Column, Icon, Row, Show, Spacer, Stack, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, Styled, ViewExt, ViewRef};

use super::choice::Choice;
use super::look::{self, Kind};
use super::{chooser, month};
use crate::common::{Ink, icon_size};
use crate::picker::locale::DatePart;
use crate::picker::panel::{Ending, family};
use crate::{IconButton, icons};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Period {
    Month,
    Year,
}

impl Period {
    fn times(self, count: i32) -> Span {
        if self == Self::Month { count.months() } else { count.years() }
    }

    pub(super) fn start_of(self, date: Date) -> Date {
        if self == Self::Month { date.first_of_month() } else { date.first_of_year() }
    }

    pub(super) fn word(self) -> Word {
        if self == Self::Month { Word::ChooseMonth } else { Word::ChooseYear }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Calendar {
    pub kind: Kind,
    pub choice: Choice,
    /// The day that the keys are on. Its month is the one that shows.
    pub cursor: Memo<Date>,
    /// The first day of that month.
    pub month: Memo<Date>,
    /// 1 if the month last changed to a later one, -1 if to an earlier one, and 0 at first.
    pub heading: Signal<f64>,
    /// The day under the mouse, or that a key last moved to.
    pub pointed: Signal<Option<Date>>,
    /// The list that is in the days' place.
    pub choosing: Signal<Option<Period>>,
    pub days: ViewRef,
    pub ending: Signal<Option<Ending>>,
    wanted: Signal<Date>,
    menu_buttons: [ViewRef; 2],
}

impl Calendar {
    pub(super) fn new(kind: Kind, choice: Choice, ending: Option<Ending>) -> Self {
        let wanted = signal(untrack(|| choice.ends.get()[0].unwrap_or_else(|| choice.limits.today.get())));
        let cursor = memo(move || choice.limits.clamp(wanted.get()));
        let calendar = Self {
            kind,
            choice,
            cursor,
            month: memo(move || cursor.get().first_of_month()),
            heading: signal(0.0),
            pointed: signal(None),
            choosing: signal(None),
            days: ViewRef::new(),
            ending: signal(ending),
            wanted,
            menu_buttons: [ViewRef::new(), ViewRef::new()],
        };
        // A date that the app chooses comes into sight.
        effect(move || {
            let [start, end] = choice.ends.get();
            untrack(|| {
                start.filter(|_| end != Some(cursor.get())).into_iter().for_each(|day| calendar.go_to(day))
            });
        });
        calendar
    }

    /// Moves the cursor as near to `day` as the limits let it.
    pub(super) fn go_to(self, day: Date) {
        let day = self.choice.limits.clamp(day);
        if day.first_of_month() != self.month.get() {
            self.heading.set(if day > self.month.get() { 1.0 } else { -1.0 });
        }
        self.wanted.set(day);
    }

    /// The same day in another month or year, or the last of that month.
    pub(super) fn beside(self, period: Period, count: i32) -> Date {
        self.choice.limits.clamp(self.cursor.get().saturating_add(period.times(count)))
    }

    /// Puts the days back in the list's place.
    pub(super) fn end_choosing(self, period: Period) {
        self.choosing.set(None);
        self.menu_buttons[period as usize].focus();
    }

    pub(super) fn title(self) -> String {
        self.choice.locale.with(|it| it.month_and_year(self.month.get()))
    }

    pub(super) fn view(self) -> Column {
        let list = |period| {
            Show::when(move || self.choosing.get() == Some(period), move || chooser::view(self, period))
        };
        let days = month::grid(self).visible(move || self.choosing.get().is_none());
        let news = Element::new().role(AccessRole::Status).label(move || self.title());
        Column::new((
            self.bar(),
            news.describe(|node| node.set_live(Live::Polite)),
            Stack::new((days, list(Period::Month), list(Period::Year))),
        ))
    }

    fn bar(self) -> Element {
        let year_first = memo(move || self.choice.locale.with(|it| it.order[0] == DatePart::Year));
        let bar = move |year_first: bool| {
            let periods =
                if year_first { [Period::Year, Period::Month] } else { [Period::Month, Period::Year] };
            let stepper = |period| (self.arrow(period, -1), self.menu_button(period), self.arrow(period, 1));
            match self.kind {
                Kind::Docked => Row::new(periods.map(|period| Row::new(stepper(period))))
                    .justify(Justify::SpaceBetween)
                    .min_height(64)
                    .padding_y(12)
                    .padding_x(8),
                Kind::Modal => {
                    let arrows = Row::new([-1, 1].map(|count| self.arrow(Period::Month, count))).gap(8);
                    Row::new((periods.map(|period| self.menu_button(period)), Spacer::new(), arrows))
                        .justify(Justify::End)
                        .min_height(56)
                        .padding_y(8)
                        .padding_x(16)
                }
            }
            .wrap(true)
            .gap_y(8)
        };
        Element::new().children(Show::when(year_first, move || bar(true)).otherwise(move || bar(false)))
    }

    fn arrow(self, period: Period, count: i32) -> IconButton {
        let word = match (period, count > 0) {
            (Period::Month, false) => Word::PreviousMonth,
            (Period::Month, true) => Word::NextMonth,
            (Period::Year, false) => Word::PreviousYear,
            (Period::Year, true) => Word::NextYear,
        };
        let is_stuck =
            memo(move || period.start_of(self.beside(period, count)) == period.start_of(self.cursor.get()));
        IconButton::standard(if count > 0 { icons::CHEVRON_RIGHT } else { icons::CHEVRON_LEFT })
            .label(word)
            .on_press(move || self.go_to(self.beside(period, count)))
            .disabled(is_stuck)
            .visible(move || self.choosing.get().is_none())
    }

    fn menu_button(self, period: Period) -> Element {
        let text = memo(move || {
            self.choice.locale.with(|it| match (period, self.kind) {
                (Period::Year, _) => it.locale.number(self.month.get().year(), 1),
                (Period::Month, Kind::Docked) => it.short_month(self.month.get()),
                (Period::Month, Kind::Modal) => it.month(self.month.get()),
            })
        });
        let is_open = move || self.choosing.get() == Some(period);
        let arrow =
            Icon::new(icons::MENU_DOWN).size(icon_size(18.0)).rotate(move || if is_open() { 180 } else { 0 });
        Ink::on(Element::new().children((Text::new(text).decorative(), arrow)))
            .style(look::menu_button())
            .style(family())
            .on_press(move || self.choosing.set((!is_open()).then_some(period)))
            .reference(self.menu_buttons[period as usize])
            .label(text)
            .describe(move |node| {
                node.set_description(period.word().get());
                node.set_expanded(is_open());
            })
    }
}
