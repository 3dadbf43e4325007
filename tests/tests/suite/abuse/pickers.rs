//! Date and time pickers, given what no app or user should give.

use sprezza::accesskit::{Action, ActionData};
use sprezza::jiff::civil::{Date, Time, date};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Chance, hostile};

#[test]
fn every_text_of_a_picker_may_be_hostile() {
    hostile::text(|text| {
        DateField::outlined(None).label(text).supporting_text(text).error(text).locale(text)
    });
    hostile::text(|text| DatePicker::inline(None).title(text).locale(text));
    hostile::text(|text| DateRangePicker::modal(None, true).title(text).locale(text));
    hostile::text(|text| TimePicker::inline(Time::MAX).title(text).locale(text));
}

#[test]
fn the_ends_of_time_may_be_the_value_today_or_a_limit() {
    let days = [Date::MIN, Date::ZERO, Date::MAX];
    for (a, b) in days.into_iter().flat_map(|a| days.map(|b| (a, b))) {
        hostile::survives((a, b), || DatePicker::modal(Some(a), true).today(b).earliest(a));
        hostile::survives((a, b), || DateRangePicker::modal(Some((a, b)), true).today(a).latest(b));
        hostile::survives((a, b), || DateField::filled(Some(a)).earliest(a).latest(b).available(|_| false));
    }
    hostile::survives("the last instant", || TimePicker::modal(Time::MAX, true));
}

#[test]
fn a_screen_reader_may_set_the_dial_to_any_number() {
    let time = signal(Time::MIN);
    let mut ui = Harness::new(|| TimePicker::inline(time));
    let hours = hostile::NUMBERS.map(|number| {
        ui.get(AccessRole::Slider, "Hour").set_value(number);
        time.get().hour()
    });
    assert_eq!(hours, [0, 0, 0, 0, 0, 0, 23, 0]);
}

fn arbitrary_text(chance: &mut Chance) -> String {
    let pieces: Vec<_> = "2026|2026|1900|0000|99999999999|3|3|12|12|13|29|31|0|07|/|/|/|-|.| | |,|May|mar|Okt|th|年|月|٣|٢٠٢٦|۱۲|９|\u{200f}|\u{301}|İ|ß|{0}|🗓"
        .split('|')
        .collect();
    let is_tidy = chance.below(2) == 0;
    let piece = |place| match chance.below(12) {
        0 => char::from_u32(chance.below(0x11_0000) as u32).unwrap_or('\0').to_string(),
        // Numbers between separators come nearer to being dates.
        _ if is_tidy && place % 2 == 1 => "/".into(),
        _ if is_tidy => chance.pick(&pieces[..14]).into(),
        _ => chance.pick(&pieces).into(),
    };
    (0..if is_tidy { 5 } else { 7 }).map(piece).collect()
}

#[test]
fn any_text_is_kept_and_is_a_date_within_the_limits_or_has_a_message() {
    let (mut chance, mut dates) = (Chance::new(7), 0);
    for locale in ["en-US", "en-GB", "de", "ja", "ar-EG", "fa", "he", "th"] {
        let day = signal(None);
        let mut ui = Harness::new(|| DateField::outlined(day).locale(locale));
        let long = "1/".repeat(2000);
        for text in (0..300).map(|_| arbitrary_text(&mut chance)).chain([long]) {
            let field = ui.get(AccessRole::TextInput, "Date");
            let field = field.perform_with(Action::SetValue, ActionData::Value(text.as_str().into()));
            let (kept, node) = (field.value_text().unwrap_or_default(), field.node());
            assert!(kept == text || text.contains(char::is_control), "{locale}: {text:?} became {kept:?}");
            assert_eq!(
                node.invalid().is_some(),
                day.get().is_none() && !kept.trim().is_empty(),
                "{locale}: {text:?}"
            );
            if let Some(day) = day.get() {
                assert!(
                    (date(1900, 1, 1)..=date(2100, 12, 31)).contains(&day),
                    "{locale}: {text:?} is {day}"
                );
                dates += 1;
            }
        }
    }
    assert!(dates > 20, "only {dates} texts were dates");
}
