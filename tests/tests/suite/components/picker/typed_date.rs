//! Dates as text.

use sprezza_tests::Log;

use super::*;

fn field(locale: &str) -> (Harness, Signal<Option<Date>>) {
    let chosen = signal(None);
    let field = DateField::outlined(chosen).latest(date(2030, 12, 31)).available(|day| day != march(13));
    (page(field.locale(locale)), chosen)
}

#[test]
fn numbers_iso_dates_names_and_other_digits_are_understood() {
    let english = [
        "3/7/2026",
        "03072026",
        " 3 7 2026 ",
        "2026-03-07",
        "7 march 2026",
        "Sat, Mar. 7th, 2026",
        "marc 7 2026",
    ];
    let cases: [(&str, &[&str]); 10] = [
        ("en-US", &english),
        ("en-GB", &["7/3/2026", "2026-03-07", "March 7, 2026", "07032026"]),
        ("de", &["7.3.2026", "7. MÄRZ 2026", "Samstag, 7. März 2026"]),
        ("ja", &["2026/3/7", "2026年3月7日", "２０２６／０３／０７", "20260307"]),
        ("ar-EG", &["٧/٣/٢٠٢٦", "٧\u{200f}/٣\u{200f}/٢٠٢٦", "٧ مارس ٢٠٢٦", "7/3/2026"]),
        ("fa", &["۲۰۲۶/۳/۷", "۷ مارس ۲۰۲۶"]),
        ("he", &["7.3.2026", "7 במרץ 2026", "7 מרץ 2026"]),
        ("th", &["7/3/2026", "7 มี.ค. 2026", "7 มีนาคม ค.ศ. 2026"]),
        ("ru", &["7 марта 2026 г.", "7 март 2026"]),
        ("es", &["7 de marzo de 2026", "7 mar 2026"]),
    ];
    for (locale, texts) in cases {
        let (mut ui, chosen) = field(locale);
        for typed in texts {
            retype(&mut ui, "Date", "");
            ui.ime_commit(typed);
            assert_eq!((chosen.get(), mistake(&mut ui, "Date")), (Some(march(7)), None), "{locale}: {typed}");
        }
    }
}

#[test]
fn a_wrong_or_ambiguous_date_says_why_and_stays_as_it_was_typed() {
    let cases = [
        ("en-US", "13/13/2026", "There is no month “13”"),
        ("en-US", "2026-13-01", "There is no month “13”"),
        ("en-US", "Smarch 7 2026", "There is no month “smarch”"),
        ("en-US", "ju 7 2026", "There is no month “ju”"),
        ("en-US", "2/29/2026", "February 2026 has only 28 days"),
        ("en-US", "30 Feb 2028", "February 2028 has only 29 days"),
        ("en-US", "3/0/2026", "There is no day 0"),
        ("en-US", "3/7/26", "Write the year in four digits"),
        ("en-US", "7 March 26", "Write the year in four digits"),
        ("en-US", "25/12/2026", "The order here is MM/DD/YYYY"),
        ("en-GB", "12/25/2026", "The order here is DD/MM/YYYY"),
        ("de", "12.25.2026", "The order here is DD.MM.YYYY"),
        ("ja", "3/7/2026", "The order here is YYYY/MM/DD"),
        ("ar-EG", "٣١/٤/٢٠٢٦", "أبريل ٢٠٢٦ has only ٣٠ days"),
        ("en-US", "12/31/1899", "The earliest date is Jan 1, 1900"),
        ("en-US", "1/1/2031", "The latest date is Dec 31, 2030"),
        ("en-US", "3/13/2026", "Mar 13, 2026 is not available"),
        ("en-US", "soon", "Enter a date as MM/DD/YYYY"),
        ("en-US", "3/7/2026/1", "Enter a date as MM/DD/YYYY"),
        ("en-US", "May June 7 2026", "Enter a date as MM/DD/YYYY"),
    ];
    for (locale, typed, message) in cases {
        let (mut ui, chosen) = field(locale);
        chosen.set(Some(TODAY));
        retype(&mut ui, "Date", "");
        ui.ime_commit(typed);
        ui.press_key(Key::Tab);
        assert_eq!(mistake(&mut ui, "Date").as_deref(), Some(message), "{locale}: {typed}");
        assert_eq!((chosen.get(), text(&mut ui, "Date").as_str()), (None, typed));
    }
}

#[test]
fn unfinished_text_is_left_in_peace_until_enter() {
    let log = Log::new();
    let mut ui = page(DateField::filled(None).on_change(move |day| log.push(day)));
    for letter in "03/07/202".chars() {
        ui.get(FIELD, "Date").type_text(&letter.to_string());
        assert_eq!(mistake(&mut ui, "Date"), None);
    }
    ui.press_key(Key::Enter);
    assert_eq!(mistake(&mut ui, "Date").unwrap(), "Write the year in four digits");
    ui.type_text("6");
    assert_eq!(ui.get(FIELD, "Date").node().description(), Some("Saturday, March 7, 2026"));
    ui.press_key(Key::Backspace);
    assert_eq!((log.take(), text(&mut ui, "Date")), (vec![Some(march(7)), None], "03/07/202".into()));
}

#[test]
fn the_text_follows_the_app_and_the_locale_and_the_date_follows_the_limits() {
    let (chosen, locale, first) = (signal(None), signal("en-US"), signal(march(10)));
    let mut ui = page(DateField::outlined(chosen).earliest(first).locale(locale));
    retype(&mut ui, "Date", "3/7/2026");
    assert_eq!(chosen.get(), None);
    first.set(march(1));
    assert_eq!((text(&mut ui, "Date"), chosen.get()), ("3/7/2026".into(), Some(march(7))));
    locale.set("de");
    assert_eq!((text(&mut ui, "Date"), chosen.get()), ("07.03.2026".into(), Some(march(7))));
    chosen.set(Some(date(2026, 2, 1)));
    assert_eq!(mistake(&mut ui, "Date").unwrap(), "The earliest date is 01.03.2026");
    chosen.set(None);
    assert_eq!((text(&mut ui, "Date"), mistake(&mut ui, "Date")), (String::new(), None));
}

#[test]
fn the_apps_own_words_and_error_show() {
    let words = Words::new().with(Word::DayBlank, "TT").with(Word::YearBlank, "JJJJ");
    let mut ui = page(DateField::outlined(None).error("Fehlt").without_calendar().locale("de").words(words));
    assert_eq!(ui.get(FIELD, "Date").node().placeholder(), Some("TT.MM.JJJJ"));
    assert_eq!((mistake(&mut ui, "Date").unwrap(), ui.names(BUTTON).len()), ("Fehlt".into(), 0));
}

#[test]
fn a_form_can_tell_a_blank_field_from_a_mistyped_one() {
    let is_valid = signal(false);
    let mut ui = page(DateField::outlined(signal(None)).latest(march(31)).report_valid(is_valid));
    assert!(is_valid.get());
    for (typed, expected) in [("soon", false), ("3/7/2026", true), ("4/7/2026", false), (" ", true)] {
        retype(&mut ui, "Date", typed);
        assert_eq!(is_valid.get(), expected, "{typed:?}");
    }
}
