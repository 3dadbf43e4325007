//! A locale's names and order for dates.

use icu_calendar::week::WeekInformation;
use icu_datetime::fieldsets::enums::{CalendarPeriodFieldSet as Period, DateFieldSet as Day};
use icu_datetime::fieldsets::{E, M, MD, MDE, YM, YMD, YMDE};
use icu_datetime::options::YearStyle;
use jiff::civil::{Date, Weekday, date};
use sprezza_toolkit::words::Word;

use super::initials::initials;
use super::parse::Vocabulary;
use super::{Fields, Format, Locale};

#[derive(Clone, Copy, PartialEq)]
pub(in crate::picker) enum DatePart {
    Year,
    Month,
    Day,
}

pub(super) const ISO_ORDER: [DatePart; 3] = [DatePart::Year, DatePart::Month, DatePart::Day];

pub(in crate::picker) struct DateLocale {
    pub locale: Locale,
    pub order: [DatePart; 3],
    pub first_weekday: Weekday,
    separator: char,
    /// From Monday, each with its initial.
    weekdays: [(String, String); 7],
    pub(super) vocabulary: Vocabulary,
    month: Format,
    short_month: Format,
    month_and_year: Format,
    full: Format,
    medium: Format,
    headline: Format,
    day_and_month: Format,
}

impl DateLocale {
    pub(in crate::picker) fn new(tag: &str) -> Self {
        let locale = Locale::new(tag);
        let day = |fields| locale.format(Fields::Date(fields));
        let period = |fields| locale.format(Fields::CalendarPeriod(fields));
        let whole = |fields: YMD| day(Day::YMD(fields.with_year_style(YearStyle::Full)));
        let (order, separator) = read_order(&locale.plain(&whole(YMD::short()).of(date(2033, 11, 22))));

        let [names, short_names] = [E::long(), E::medium()].map(|fields| {
            let format = day(Day::E(fields));
            // That year began on a Monday.
            std::array::from_fn::<_, 7, _>(|place| format.of(date(2024, 1, 1 + place as i8)))
        });
        let initials = initials(&locale.tag).unwrap_or_else(|| short_names.clone());
        let first_weekday = WeekInformation::try_new((&locale.tag).into())
            .ok()
            .and_then(|week| Weekday::from_monday_one_offset(week.first_weekday as i8).ok());

        let (month, short_month) = (period(Period::M(M::long())), period(Period::M(M::medium())));
        let (long, medium) = (whole(YMD::long()), whole(YMD::medium()));
        let full = day(Day::YMDE(YMDE::long().with_year_style(YearStyle::Full)));
        let mut vocabulary = Vocabulary::of_months(&locale, [&month, &short_month, &long, &medium]);
        vocabulary.ignore_weekdays(&locale, names.iter().chain(&short_names), [&long, &full]);
        Self {
            order,
            separator,
            first_weekday: first_weekday.unwrap_or(Weekday::Monday),
            vocabulary,
            weekdays: std::array::from_fn(|place| (names[place].clone(), initials[place].clone())),
            month,
            short_month,
            month_and_year: period(Period::YM(YM::long().with_year_style(YearStyle::Full))),
            full,
            medium,
            headline: day(Day::MDE(MDE::medium())),
            day_and_month: day(Day::MD(MD::medium())),
            locale,
        }
    }

    /// The name of the weekday in this column, and its initial.
    pub(in crate::picker) fn weekday(&self, column: i8) -> (String, String) {
        self.weekdays[self.first_weekday.wrapping_add(column).to_monday_zero_offset() as usize].clone()
    }

    /// “March”
    pub(in crate::picker) fn month(&self, date: Date) -> String {
        self.month.of(date)
    }

    /// “Mar”
    pub(in crate::picker) fn short_month(&self, date: Date) -> String {
        self.short_month.of(date)
    }

    /// “March 2026”
    pub(in crate::picker) fn month_and_year(&self, date: Date) -> String {
        self.month_and_year.of(date)
    }

    /// “Thursday, March 5, 2026”
    pub(in crate::picker) fn full(&self, date: Date) -> String {
        self.full.of(date)
    }

    /// “Mar 5, 2026”
    pub(in crate::picker) fn medium(&self, date: Date) -> String {
        self.medium.of(date)
    }

    /// “Thu, Mar 5”
    pub(in crate::picker) fn headline(&self, date: Date) -> String {
        self.headline.of(date)
    }

    /// “Mar 5”
    pub(in crate::picker) fn day_and_month(&self, date: Date) -> String {
        self.day_and_month.of(date)
    }

    /// “03/05/2026”, with nothing invisible for a caret to stop at.
    pub(in crate::picker) fn typed(&self, date: Date) -> String {
        self.join(|part| match part {
            DatePart::Year => self.locale.number(date.year(), 4),
            DatePart::Month => self.locale.number(date.month(), 2),
            DatePart::Day => self.locale.number(date.day(), 2),
        })
    }

    /// “MM/DD/YYYY”
    pub(in crate::picker) fn hint(&self) -> String {
        self.join(|part| match part {
            DatePart::Year => Word::YearBlank.get(),
            DatePart::Month => Word::MonthBlank.get(),
            DatePart::Day => Word::DayBlank.get(),
        })
    }

    fn join(&self, write: impl Fn(DatePart) -> String) -> String {
        self.order.map(write).join(&self.separator.to_string())
    }
}

impl PartialEq for DateLocale {
    fn eq(&self, other: &Self) -> bool {
        self.locale == other.locale
    }
}

/// The order and the separator with which 22 November 2033 was written.
fn read_order(sample: &str) -> ([DatePart; 3], char) {
    let [Some(year), Some(month), Some(day)] = ["2033", "11", "22"].map(|number| sample.find(number)) else {
        return (ISO_ORDER, '-');
    };
    let mut parts = [(year, DatePart::Year), (month, DatePart::Month), (day, DatePart::Day)];
    parts.sort_by_key(|(place, _)| *place);
    let separator = sample[parts[0].0..].chars().find(|letter| ['/', '.', '-'].contains(letter));
    (parts.map(|(_, part)| part), separator.unwrap_or('/'))
}
