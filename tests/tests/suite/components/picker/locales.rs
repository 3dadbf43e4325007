//! What follows the locale.

use sprezza::jiff::civil::time;

use super::*;

#[test]
fn names_digits_the_order_and_the_first_weekday_are_the_locales() {
    // The month, the first weekday, the column of Sunday 1 March, the year, and 7 March as text.
    let cases = [
        ("en-US", "March", "Sunday", 0, "2026", "03/07/2026"),
        ("en-GB", "March", "Monday", 6, "2026", "07/03/2026"),
        ("de", "März", "Montag", 6, "2026", "07.03.2026"),
        ("ja", "3月", "日曜日", 0, "2026", "2026/03/07"),
        ("ar-EG", "مارس", "السبت", 1, "٢٠٢٦", "٠٧/٠٣/٢٠٢٦"),
        ("fa", "مارس", "شنبه", 1, "۲۰۲۶", "۲۰۲۶/۰۳/۰۷"),
        ("he", "מרץ", "יום ראשון", 0, "2026", "07.03.2026"),
        ("th", "มีนาคม", "วันอาทิตย์", 0, "2026", "07/03/2026"),
        ("th-u-nu-thai-fw-mon", "มีนาคม", "วันจันทร์", 6, "๒๐๒๖", "๐๗/๐๓/๒๐๒๖"),
        ("de_AT.UTF-8", "März", "Montag", 6, "2026", "07.03.2026"),
        ("C", "March", "Sunday", 0, "2026", "03/07/2026"),
        ("qq", "March", "Sunday", 0, "2026", "03/07/2026"),
    ];
    let (locale, day) = (signal("fr"), Some(march(7)));
    let mut ui =
        page(padded((DateField::outlined(day), DatePicker::inline(day).today(TODAY))).locale(locale));
    for (tag, month, weekday, column, year, typed) in cases {
        locale.set(tag);
        assert!(
            ui.find(BUTTON, month).is_some() && ui.find(BUTTON, year).is_some(),
            "{tag}: {}",
            ui.outline()
        );
        assert_eq!(ui.names(AccessRole::ColumnHeader)[0], weekday, "{tag}");
        assert_eq!(ui.names(CELL).iter().position(|name| !name.is_empty()), Some(column), "{tag}");
        assert_eq!(text(&mut ui, "Date"), typed, "{tag}");
    }
}

#[test]
fn a_date_reads_back_from_how_its_locale_spells_it_in_every_month() {
    let tags = "en-US en-GB de ja ar-EG ar-SY fa he th fr es pt ca ru pl cs fi hu tr el hi bn ko zh vi";
    for tag in tags.split(' ') {
        let chosen = signal(None);
        let mut ui = page(DateField::outlined(chosen).without_calendar().locale(tag));
        for day in (1..=12).map(|month| date(2026, month, 2 * month + 1)) {
            chosen.set(Some(day));
            let spelled = ui.get(FIELD, "Date").node().description().unwrap().to_owned();
            retype(&mut ui, "Date", "");
            ui.ime_commit(&spelled);
            assert_eq!(chosen.get(), Some(day), "{tag}: {spelled}");
        }
    }
}

#[test]
fn the_clock_is_the_locales_unless_it_is_set() {
    let cases: [(_, _, &[&str], _); 12] = [
        ("en-US", None, &["AM", "PM"], "07"),
        ("en-US", Some(true), &[], "19"),
        ("en-US-u-hc-h23", None, &[], "19"),
        ("en-GB", None, &[], "19"),
        ("de", None, &[], "19"),
        ("ja", None, &[], "19"),
        ("ja", Some(false), &["午前", "午後"], "07"),
        ("ar-EG", None, &["ص", "م"], "٠٧"),
        ("fa", None, &[], "۱۹"),
        ("he", None, &[], "19"),
        ("th", None, &[], "19"),
        ("C", None, &["AM", "PM"], "07"),
    ];
    for (tag, is_24, periods, hour) in cases {
        let mut ui = page(TimePicker::inline(time(19, 5, 0, 0)).hours_24(is_24).typed(true).locale(tag));
        assert_eq!(ui.names(RADIO), periods, "{tag}");
        assert_eq!(text(&mut ui, "Hour"), hour, "{tag}");
        if let Some(am) = periods.first() {
            assert_eq!(ui.get(RADIO, am).bounds().x0 < ui.get(FIELD, "Hour").bounds().x0, tag == "ja");
        }
    }
}
