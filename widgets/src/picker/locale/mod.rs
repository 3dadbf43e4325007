//! How a locale writes dates and times. Only this folder names ICU.

mod dates;
mod initials;
mod parse;
mod times;

use icu_calendar::Gregorian;
use icu_datetime::fieldsets::enums::{CalendarPeriodFieldSet, CompositeDateTimeFieldSet as Fields};
use icu_datetime::{DateTimeFormatterPreferences, FixedCalendarDateTimeFormatter, fieldsets, input};
use icu_locale_core::locale;
use jiff::civil::{DateTime, date};

pub(super) use self::dates::{DateLocale, DatePart};
pub(super) use self::parse::Mistake;
pub(super) use self::times::TimeLocale;

/// Longer text is no tag and no date, and is not looked at.
const LONGEST: usize = 256;
/// Digits that keyboards type whatever the locale: Latin, Arabic, Persian and full-width.
const ZEROS: [char; 4] = ['0', '\u{660}', '\u{6F0}', '\u{FF10}'];

/// What dates and times have in common.
#[derive(Clone, PartialEq)]
pub(super) struct Locale {
    tag: icu_locale_core::Locale,
    digits: [char; 10],
}

impl Locale {
    /// Takes `de-CH` and `de_CH.UTF-8` alike. What is no tag, or names an unknown language, is `en-US`.
    fn new(tag: &str) -> Self {
        let parsed = Some(tag).filter(|tag| tag.len() <= LONGEST).and_then(|tag| {
            icu_locale_core::Locale::try_from_str(&tag.split(['.', '@']).next()?.replace('_', "-")).ok()
        });
        // With no data for a language, ICU numbers the months.
        let month = Fields::CalendarPeriod(CalendarPeriodFieldSet::M(fieldsets::M::long()));
        let is_known = |tag: &icu_locale_core::Locale| {
            let january = Format::new(tag.into(), month).of(date(2000, 1, 1));
            !(january.starts_with('M') && january.chars().count() == 3 && january.ends_with(char::is_numeric))
        };
        let tag = parsed.filter(is_known).unwrap_or(locale!("en-US"));

        let year = Fields::CalendarPeriod(CalendarPeriodFieldSet::Y(fieldsets::Y::long()));
        let year = Format::new((&tag).into(), year);
        let years: [String; 10] = std::array::from_fn(|last| year.of(date(2000 + last as i16, 1, 1)));
        let place = years[0].chars().zip(years[1].chars()).position(|(a, b)| a != b);
        let digits = std::array::from_fn(|digit| {
            place.and_then(|place| years[digit].chars().nth(place)).unwrap_or(char::from(b'0' + digit as u8))
        });
        Self { tag, digits }
    }

    fn format(&self, fields: Fields) -> Format {
        Format::new((&self.tag).into(), fields)
    }

    /// In the locale's digits, with zeros before it up to `width`.
    pub(super) fn number(&self, number: impl Into<i32>, width: usize) -> String {
        let latin = format!("{:0width$}", number.into());
        latin.chars().map(|it| it.to_digit(10).map_or(it, |digit| self.digits[digit as usize])).collect()
    }

    fn digit(&self, letter: char) -> Option<u32> {
        let common =
            || ZEROS.iter().find_map(|zero| (letter as u32).checked_sub(*zero as u32).filter(|it| *it < 10));
        (0..).zip(self.digits).find(|(_, digit)| *digit == letter).map(|(value, _)| value).or_else(common)
    }

    /// With Latin digits, and no marks of direction.
    fn plain(&self, text: &str) -> String {
        let latin =
            |letter| self.digit(letter).and_then(|digit| char::from_digit(digit, 10)).unwrap_or(letter);
        text.chars().filter(|letter| !is_mark(*letter)).map(latin).collect()
    }
}

fn is_mark(letter: char) -> bool {
    matches!(letter, '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// One way to write a date or a time. Should ICU lack it, ISO 8601 stands in.
struct Format(Option<FixedCalendarDateTimeFormatter<Gregorian, Fields>>);

impl Format {
    fn new(preferences: DateTimeFormatterPreferences, fields: Fields) -> Self {
        Self(FixedCalendarDateTimeFormatter::try_new(preferences, fields).ok())
    }

    fn of(&self, moment: impl Into<DateTime>) -> String {
        let it: DateTime = moment.into();
        let written = || {
            let date =
                input::Date::try_new_gregorian(it.year().into(), it.month() as u8, it.day() as u8).ok()?;
            let time = input::Time::try_new(it.hour() as u8, it.minute() as u8, 0, 0).ok()?;
            Some(self.0.as_ref()?.format(&input::DateTime { date, time }).to_string())
        };
        written().unwrap_or_else(|| it.to_string())
    }
}
