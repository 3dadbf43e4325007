//! Reads a typed date, or says what is wrong with it. It never guesses.

use jiff::civil::{Date, date};
use sprezza_toolkit::text::Alphabet;
use sprezza_toolkit::words::Word;

use super::dates::ISO_ORDER;
use super::{DateLocale, DatePart, Format, LONGEST, Locale};

/// With fewer letters than this, the start of a month's name does not stand for it.
const LEAST_LETTERS: usize = 3;
const ENGLISH_ORDINALS: [&str; 4] = ["st", "nd", "rd", "th"];

/// Why some text is not a date that may be chosen.
#[derive(Clone, PartialEq)]
pub(in crate::picker) enum Mistake {
    Unreadable,
    WrongOrder,
    ShortYear,
    NoSuchMonth(String),
    DayZero,
    /// With a day of that month.
    MonthTooShort(Date),
    /// With the limit.
    TooEarly(Date),
    TooLate(Date),
    Unavailable(Date),
    /// With the start.
    BeforeStart(Date),
}

impl Mistake {
    /// Whether text passes through this on its way to being a date.
    pub(in crate::picker) fn may_be_unfinished(&self) -> bool {
        matches!(self, Self::Unreadable | Self::ShortYear | Self::DayZero)
    }

    pub(in crate::picker) fn explain(&self, dates: &DateLocale) -> String {
        let number = |number: i8| dates.locale.number(number, 1);
        match self {
            Self::Unreadable => Word::DateUnreadable.with(&[&dates.hint()]),
            Self::WrongOrder => Word::DateInWrongOrder.with(&[&dates.hint()]),
            Self::ShortYear => Word::DateYearTooShort.get(),
            Self::NoSuchMonth(month) => Word::DateNoSuchMonth.with(&[month]),
            Self::DayZero => Word::DateNoSuchDay.with(&[&number(0)]),
            Self::MonthTooShort(month) => {
                Word::DateMonthTooShort.with(&[&dates.month_and_year(*month), &number(month.days_in_month())])
            }
            Self::TooEarly(limit) => Word::DateTooEarly.with(&[&dates.medium(*limit)]),
            Self::TooLate(limit) => Word::DateTooLate.with(&[&dates.medium(*limit)]),
            Self::Unavailable(day) => Word::DateUnavailable.with(&[&dates.medium(*day)]),
            Self::BeforeStart(start) => Word::DateBeforeStart.with(&[&dates.medium(*start)]),
        }
    }
}

/// The words that a locale's dates are written with.
pub(super) struct Vocabulary {
    /// Every form of each month's name, those with the most words first.
    months: Vec<(Vec<String>, i8)>,
    /// Words that add nothing, such as “de”, “年” and the weekdays.
    fillers: Vec<String>,
}

impl Vocabulary {
    /// Writes a day of each month in each format. The words that change are the month's name.
    pub(super) fn of_months(locale: &Locale, formats: [&Format; 4]) -> Self {
        let words = |text: &str| split(locale, text).1;
        let (mut months, mut fillers) = (Vec::new(), Vec::new());
        for format in formats {
            let samples = Vec::from_iter((1..=12).map(|month| words(&format.of(date(2033, month, 22)))));
            let is_constant = |word: &String| samples.iter().all(|sample| sample.contains(word));
            for (month, sample) in (1..).zip(&samples) {
                let name = Vec::from_iter(sample.iter().filter(|word| !is_constant(word)).cloned());
                months.extend((!name.is_empty()).then_some((name, month)));
            }
            fillers.extend(samples[0].iter().filter(|word| is_constant(word)).cloned());
        }
        months.sort_by_key(|(name, _)| std::cmp::Reverse(name.len()));
        if locale.tag.id.language.as_str() == "en" {
            fillers.extend(ENGLISH_ORDINALS.map(String::from));
        }
        Self { months, fillers }
    }

    /// Within a date a weekday may be inflected or joined to another word, so it is also written there.
    pub(super) fn ignore_weekdays<'a>(
        &mut self,
        locale: &Locale,
        names: impl Iterator<Item = &'a String>,
        [without, with]: [&Format; 2],
    ) {
        self.fillers.extend(names.flat_map(|name| split(locale, name).1));
        for day in (1..=7).map(|day| date(2033, 11, day)) {
            let [without, with] = [without, with].map(|format| split(locale, &format.of(day)).1);
            self.fillers.extend(with.into_iter().filter(|word| !without.contains(word)));
        }
    }

    /// The month that the words name. All that is left is the words that mean nothing here.
    fn take_month(&self, words: &mut Vec<String>) -> Option<i8> {
        let found = self.months.iter().find_map(|(name, month)| {
            let start = words.windows(name.len()).position(|run| run == name)?;
            Some((start..start + name.len(), *month))
        });
        let whole = found.map(|(run, month)| {
            words.drain(run);
            month
        });
        words.retain(|word| !self.fillers.contains(word));
        whole.or_else(|| {
            let month = self.month_starting(words.first()?)?;
            words.remove(0);
            Some(month)
        })
    }

    /// The month whose name starts so, if there is only one.
    fn month_starting(&self, start: &str) -> Option<i8> {
        let only = |fits: &dyn Fn(&str) -> bool| {
            let mut months = self.months.iter().filter(|(name, _)| fits(&name[0])).map(|(_, month)| *month);
            let first = months.next().filter(|_| start.chars().count() >= LEAST_LETTERS)?;
            months.all(|month| month == first).then_some(first)
        };
        only(&|name| name.starts_with(start)).or_else(|| {
            // The general alphabet forgives every accent, and the `i` that lower case makes of a Turkish `I`.
            let search = Alphabet::of("und").search(start);
            only(&|name| search.equals(name)).or_else(|| only(&|name| search.starts(name)))
        })
    }
}

/// The runs of digits, and the words in lower case.
fn split(locale: &Locale, text: &str) -> (Vec<String>, Vec<String>) {
    let is_gap = |it: char| it.is_whitespace() || it.is_ascii_punctuation() || "،，、．／－–’׳".contains(it);
    let text = locale.plain(&text.to_lowercase());
    let runs = |ends: &dyn Fn(char) -> bool| {
        Vec::from_iter(text.split(ends).filter(|run| !run.is_empty()).map(String::from))
    };
    (runs(&|it| !it.is_ascii_digit()), runs(&|it| it.is_ascii_digit() || is_gap(it)))
}

impl DateLocale {
    /// The date, whatever the limits.
    pub(in crate::picker) fn parse(&self, text: &str) -> Result<Date, Mistake> {
        if text.len() > LONGEST {
            return Err(Mistake::Unreadable);
        }
        let (numbers, mut words) = split(&self.locale, text);
        let named = self.vocabulary.take_month(&mut words);
        let numbers = Vec::from_iter(numbers.iter().map(String::as_str));
        match (named, &numbers[..], &words[..]) {
            (Some(month), [year, day], []) if year.len() > 2 => {
                whole(read_year(year)?, month, read_small(day)?)
            }
            (Some(month), [day, year], []) => whole(read_year(year)?, month, read_small(day)?),
            (None, [a, b], [word]) if a.len().max(b.len()) == 4 => Err(Mistake::NoSuchMonth(word.clone())),
            (None, [a, b, c], []) => self.numeric([a, b, c]),
            (None, [all], []) if all.len() == 8 => {
                let mut rest = *all;
                self.numeric(self.order.map(|part| {
                    let digits;
                    (digits, rest) = rest.split_at(if part == DatePart::Year { 4 } else { 2 });
                    digits
                }))
            }
            _ => Err(Mistake::Unreadable),
        }
    }

    fn numeric(&self, numbers: [&str; 3]) -> Result<Date, Mistake> {
        let is_iso = numbers[0].len() > 2 && self.order[0] != DatePart::Year;
        let order = if is_iso { ISO_ORDER } else { self.order };
        let [year, month, day] =
            ISO_ORDER.map(|part| numbers[order.iter().position(|it| *it == part).unwrap_or_default()]);
        if year.len() <= 2 && (month.len() == 4 || day.len() == 4) {
            return Err(Mistake::WrongOrder);
        }
        let (year, month, day) = (read_year(year)?, read_small(month)?, read_small(day)?);
        if (1..=12).contains(&month) {
            whole(year, month, day)
        } else if !is_iso && Date::new(year, day, month).is_ok() {
            Err(Mistake::WrongOrder)
        } else {
            Err(Mistake::NoSuchMonth(self.locale.number(month, 1)))
        }
    }
}

fn read_year(digits: &str) -> Result<i16, Mistake> {
    match digits.len() {
        ..4 => Err(Mistake::ShortYear),
        4 => digits.parse().map_err(|_| Mistake::Unreadable),
        _ => Err(Mistake::Unreadable),
    }
}

fn read_small(digits: &str) -> Result<i8, Mistake> {
    digits.parse().ok().filter(|_| digits.len() <= 2).ok_or(Mistake::Unreadable)
}

fn whole(year: i16, month: i8, day: i8) -> Result<Date, Mistake> {
    let first = Date::new(year, month, 1).map_err(|_| Mistake::Unreadable)?;
    Date::new(year, month, day)
        .map_err(|_| if day == 0 { Mistake::DayZero } else { Mistake::MonthTooShort(first) })
}
