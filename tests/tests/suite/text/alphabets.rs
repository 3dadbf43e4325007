//! Sorting and matching by the locale.

use sprezza::text::{Alphabet, Search};
use sprezza::views::Roving;

use super::*;

#[test]
fn each_locale_has_its_own_order() {
    for (locale, wanted) in [
        ("sv-SE", &["anna", "Zara", "Åsa", "Ärla", "Örjan"][..]),
        ("sv_SE.UTF-8", &["Zara", "Åsa"]),
        ("de", &["Ärla", "Åsa", "Örjan", "Otto", "Straße", "Strast", "Zara"]),
        ("es", &["nube", "ñame", "oso"]),
        ("cs", &["cena", "hora", "chata"]),
        ("tr", &["Isparta", "İçel", "izmir"]),
        ("en", &["file10", "file2"]),
        ("en-u-kn", &["file2", "file10"]),
        ("no tag at all", &["cote", "côte", "Cotter"]),
        ("xx", &["Élise", "Emma"]),
    ] {
        let (alphabet, mut names) = (Alphabet::of(locale), wanted.to_vec());
        names.reverse();
        names.sort_by(|a, b| alphabet.compare(a, b));
        assert_eq!(names, wanted, "{locale}");
        names.reverse();
        names.sort_by_cached_key(|name| alphabet.sort_key(name));
        assert_eq!(names, wanted, "{locale}, by key");
    }
}

#[test]
fn case_and_accents_count_only_where_they_make_another_letter() {
    for (locale, typed, text, wanted) in [
        ("en", "elise", "Élise", Some("Élise")),
        ("en", "ÉLISE", "elise", Some("elise")),
        ("en", "cafe", "un cafe\u{301} noir", Some("cafe\u{301}")),
        ("en", "lodz", "Łódź", Some("Łódź")),
        ("en", "istanbul", "İstanbul", Some("İstanbul")),
        ("en", "bakir", "Diyarbakır", Some("bakır")),
        ("en", "d'or", "Côte d’Or", Some("d’Or")),
        ("en", "a b", "a\u{a0}b", Some("a\u{a0}b")),
        ("en", "a.b", "ab", None),
        ("en", "", "any", Some("")),
        ("en", "a", "", None),
        ("de", "strasse", "Hauptstraße", Some("straße")),
        ("de", "stras", "Straße", Some("Straß")),
        ("de", "ß", "STRASSE", Some("SS")),
        ("de", "koln", "Köln", Some("Köln")),
        ("sv", "malmo", "Malmö", None),
        ("sv", "a", "A\u{30a}", None),
        ("sv", "å", "A\u{30a}re", Some("A\u{30a}")),
        ("tr", "is", "Isparta", None),
        ("tr", "ıs", "Isparta", Some("Is")),
        ("tr", "iz", "İzmir", Some("İz")),
        ("cs", "c", "chata", Some("c")),
        ("el", "οδοσ", "ΟΔΌΣ", Some("ΟΔΌΣ")),
        ("ru", "елка", "Ёлка", Some("Ёлка")),
        ("ja", "とうきょう", "トウキョウ", Some("トウキョウ")),
        ("ja", "abc", "ＡＢＣ", Some("ＡＢＣ")),
        ("ar", "محمد", "مُحَمَّد", Some("مُحَمَّد")),
        ("hi", "कि", "का", None),
        ("th", ".", "ไทย", None),
        ("en-u-kn", "1", "file10", Some("1")),
    ] {
        let found = Alphabet::of(locale).search(typed).find(text);
        assert_eq!(found.map(|range| &text[range]), wanted, "{typed:?} in {text:?}, in {locale}");
    }
}

#[test]
fn a_search_tells_the_start_and_the_whole() {
    let search = Search::new("eco");
    let all = |text| [search.is_in(text), search.starts(text), search.equals(text)];
    assert_eq!(["déco", "École", "ÉCO"].map(all), [[true, false, false], [true, true, false], [true; 3]]);
}

#[test]
fn a_table_sorts_by_its_locale_and_follows_a_change_of_it() {
    let (rows, locale) = (signal(vec!["Zara", "Örjan", "otto", "Anna"]), signal("sv".to_owned()));
    let mut ui = Harness::new(|| {
        DataTable::new(rows, |name| *name)
            .column(TableColumn::text("Name", |name: &&str| *name))
            .sort(Some(TableSort::ascending(0)))
            .label("People")
            .height(400)
            .locale(locale)
    });
    assert_eq!(ui.names(AccessRole::GridCell), ["Anna", "otto", "Zara", "Örjan"]);
    locale.set("de".into());
    ui.settle();
    assert_eq!(ui.names(AccessRole::GridCell), ["Anna", "Örjan", "otto", "Zara"]);
}

#[test]
fn suggestions_match_by_the_locale() {
    for (locale, wanted) in [("de", &["Örebro", "Oslo", "Malmö"][..]), ("sv", &["Oslo", "Örebro"])] {
        let cities = ["Malmö", "Örebro", "Oslo", "Lund"];
        let mut ui = Harness::setup()
            .locale(locale)
            .start(|| Column::new(Autocomplete::filled(String::new(), cities).label("City")));
        ui.get(AccessRole::EditableComboBox, "City").type_text("o");
        assert_eq!(ui.names(AccessRole::ListBoxOption), wanted, "{locale}");
    }
}

#[test]
fn the_name_of_a_month_may_be_typed_in_capitals_and_without_its_accents() {
    for (locale, typed, month) in [
        ("fr", "7 fevrier 2026", 2),
        ("tr", "7 ARALIK 2026", 12),
        ("tr", "7 NİSAN 2026", 4),
        ("cs", "7 cerven 2026", 6),
        ("el", "7 ΜΑΡΤΙΟΥ 2026", 3),
    ] {
        let chosen = signal(None::<sprezza::jiff::civil::Date>);
        let mut ui =
            Harness::setup().locale(locale).start(|| Column::new(DateField::outlined(chosen).label("Date")));
        ui.get(AccessRole::TextInput, "Date").type_text(typed).press_key(Key::Tab);
        assert_eq!(chosen.get().map(|date| date.month()), Some(month), "{typed}");
    }
}

#[test]
fn typing_a_name_goes_by_the_locale_in_a_group_and_in_a_select() {
    const NAMES: [&str; 8] = ["Bern", "Åre", "Arles", "Évian", "Isparta", "İzmir", "Oslo", "Öhningen"];
    for (locale, typed, wanted) in [
        ("en", "ev", "Évian"),
        ("en", "a", "Åre"),
        ("en", "aA", "Arles"),
        ("en", "iz", "İzmir"),
        ("en", "é", "Évian"),
        ("de", "ö", "Öhningen"),
        ("de", "oh", "Öhningen"),
        ("sv", "a", "Arles"),
        ("tr", "i", "İzmir"),
        ("tr", "I", "Isparta"),
    ] {
        let items = NAMES.map(|name| Text::new(name).on_press(|| {}));
        let mut ui =
            Harness::new(|| Column::new(items).attach(Roving::vertical().type_ahead()).locale(locale));
        ui.press_key(Key::Tab);
        ui.type_text(typed);
        assert_eq!(ui.focused().unwrap().name(), wanted, "{typed} in {locale}");

        let (chosen, options) = (signal("Bern"), NAMES.map(|name| (name, name)));
        let mut ui =
            Harness::new(|| Column::new(Select::outlined(chosen, options).label("City")).locale(locale));
        ui.get(AccessRole::ComboBox, "City").type_text(typed).press_key(Key::Enter);
        assert_eq!(chosen.get(), wanted, "{typed} in {locale}");
    }
}
