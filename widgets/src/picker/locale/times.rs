//! A locale's clock.

use icu_datetime::DateTimeFormatterPreferences;
use icu_datetime::fieldsets::T;
use icu_datetime::fieldsets::enums::TimeFieldSet;
use icu_datetime::preferences::HourCycle;
use jiff::civil::{Date, Time, date, time};

use super::{Fields, Format, Locale};

const ANY_DAY: Date = date(2000, 1, 1);

pub(in crate::picker) struct TimeLocale {
    pub locale: Locale,
    pub is_24: bool,
    /// AM and PM.
    pub periods: [String; 2],
    pub period_comes_first: bool,
    pub separator: char,
    format: Format,
}

impl TimeLocale {
    /// With `is_24` unset, the locale decides.
    pub(in crate::picker) fn new(tag: &str, is_24: Option<bool>) -> Self {
        let locale = Locale::new(tag);
        let fields = Fields::Time(TimeFieldSet::T(T::hm()));
        let with_cycle = |cycle| {
            let mut preferences = DateTimeFormatterPreferences::from(&locale.tag);
            preferences.hour_cycle = Some(cycle);
            Format::new(preferences, fields)
        };
        let write =
            |format: &Format, hour| locale.plain(&format.of(ANY_DAY.to_datetime(time(hour, 0, 0, 0))));
        let own = write(&locale.format(fields), 15);
        let is_24 = is_24.unwrap_or_else(|| own.contains("15"));

        let is_digit = |letter: char| letter.is_ascii_digit();
        let twelve = with_cycle(HourCycle::H12);
        let [(before, am), (_, pm)] = [(10, "AM"), (15, "PM")].map(|(hour, otherwise)| {
            let text = write(&twelve, hour);
            let before = text.split(is_digit).next().unwrap_or_default().trim();
            let after = text.rsplit(is_digit).next().unwrap_or_default().trim();
            let name = [after, before].into_iter().find(|name| !name.is_empty());
            (after.is_empty() && !before.is_empty(), name.unwrap_or(otherwise).to_owned())
        });
        let has_dot = own.split(is_digit).any(|between| between == ".");
        Self {
            is_24,
            periods: [am, pm],
            period_comes_first: before,
            separator: if has_dot { '.' } else { ':' },
            format: if is_24 { with_cycle(HourCycle::H23) } else { twelve },
            locale,
        }
    }

    /// “9:30 AM”
    pub(in crate::picker) fn write(&self, time: Time) -> String {
        self.format.of(ANY_DAY.to_datetime(time))
    }

    /// A number in any digits.
    pub(in crate::picker) fn read(&self, text: &str) -> Option<i8> {
        let digits = self.locale.plain(text.trim());
        digits.parse().ok().filter(|_| digits.starts_with(|it: char| it.is_ascii_digit()))
    }
}

impl PartialEq for TimeLocale {
    fn eq(&self, other: &Self) -> bool {
        self.locale == other.locale && self.is_24 == other.is_24
    }
}
