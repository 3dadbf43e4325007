//! The letters over a calendar's columns. ICU's fixed formats stop at abbreviations, so this uses a pattern.

use icu_calendar::Gregorian;
use icu_datetime::fieldsets::enums::DateFieldSet;
use icu_datetime::input::Date;
use icu_datetime::pattern::{DateTimePattern, FixedCalendarDateTimeNames};
use icu_locale_core::Locale;
use writeable::TryWriteable;

/// The narrow names of the weekdays, from Monday.
pub(super) fn initials(locale: &Locale) -> Option<[String; 7]> {
    let pattern: DateTimePattern = "ccccc".parse().ok()?;
    let mut names = FixedCalendarDateTimeNames::<Gregorian, DateFieldSet>::try_new(locale.into()).ok()?;
    let format = names.include_for_pattern(&pattern).ok()?;
    let mut all = <[String; 7]>::default();
    // That year began on a Monday.
    for (day, initial) in (1..).zip(&mut all) {
        format.format(&Date::try_new_gregorian(2024, 1, day).ok()?).try_write_to(initial).ok()?.ok()?;
    }
    Some(all)
}

#[cfg(test)]
mod tests {
    use icu_locale_core::locale;

    #[test]
    fn they_are_the_locales_own_and_not_always_first_letters() {
        let found =
            [locale!("en"), locale!("es"), locale!("vi")].map(|it| super::initials(&it).unwrap().concat());
        assert_eq!(found, ["MTWTFSS", "LMXJVSD", "T2T3T4T5T6T7CN"]);
    }
}
