//! Setting a field's value replaces whatever was mistyped in it.

use sprezza::jiff::civil::{Date, time};

use super::*;

const FIELD: AccessRole = AccessRole::TextInput;

/// A field's text, and whether it shows a mistake.
fn shown(ui: &mut Harness, name: &str) -> (String, bool) {
    let field = ui.get(FIELD, name);
    (field.value_text().unwrap_or_default(), field.node().invalid().is_some())
}

fn mistype(ui: &mut Harness, name: &str, text: &str) {
    ui.get(FIELD, name).press_key(Key::command('a')).type_text(text).press_key(Key::Enter);
    assert_eq!(shown(ui, name), (text.into(), true));
}

type Field<T> = fn(Signal<T>) -> Element;

#[test]
fn none_again_clears_a_date() {
    let fields: [Field<Option<Date>>; 3] = [
        |due| DateField::outlined(due).into_element(),
        |due| DateField::outlined(due).on_change(move |new| due.set(new)).into_element(),
        |due| DatePicker::inline(due).typed(true).into_element(),
    ];
    for field in fields {
        let due = signal(Some(date(2026, 3, 4)));
        let mut ui = page(field(due));
        for typed in ["41/09/2027", "soon"] {
            mistype(&mut ui, "Date", typed);
            due.set(None);
            assert_eq!(shown(&mut ui, "Date"), (String::new(), false));
        }
    }
}

#[test]
fn a_form_is_valid_again_and_hears_of_no_change() {
    let (due, is_valid, changes) = (signal(None), signal(true), signal(0));
    let field =
        DateField::outlined(due).report_valid(is_valid).on_change(move |_| changes.update(|it| *it += 1));
    let mut ui = page(field.into_element());
    mistype(&mut ui, "Date", "soon");
    assert!(!is_valid.get());
    due.set(None);
    ui.settle();
    assert_eq!((is_valid.get(), changes.get()), (true, 0));
}

#[test]
fn the_same_date_leaves_good_text_as_it_was_typed() {
    let due = signal(None);
    let mut ui = page(DateField::outlined(due).into_element());
    ui.get(FIELD, "Date").type_text("3/7/2026");
    due.set(due.get());
    assert_eq!(shown(&mut ui, "Date"), ("3/7/2026".into(), false));
}

#[test]
fn setting_a_part_or_its_whole_clears_it_and_changing_another_part_does_not() {
    #[derive(Clone, Default)]
    struct Form {
        name: String,
        due: Option<Date>,
    }
    let form = signal(Form::default());
    let (name, due) = (form.field(|it| &mut it.name), form.field(|it| &mut it.due));
    let mut ui =
        page(Column::new((TextField::filled(name).label("Name"), DateField::filled(due))).into_element());
    mistype(&mut ui, "Date", "soon");
    ui.get(FIELD, "Name").type_text("Ada");
    name.set("Bob".into());
    assert_eq!(shown(&mut ui, "Date"), ("soon".into(), true));
    due.set(None);
    assert_eq!(shown(&mut ui, "Date"), (String::new(), false));
    mistype(&mut ui, "Date", "soon");
    form.set(Form::default());
    assert_eq!(shown(&mut ui, "Date"), (String::new(), false));
}

#[test]
fn both_ends_of_a_range_are_replaced() {
    let stay = signal(None);
    let mut ui = page(DateRangePicker::inline(stay).typed(true).into_element());
    let (start, end) = (date(2026, 3, 20), date(2026, 3, 22));
    for (value, texts) in [(None, ["", ""]), (Some((start, end)), ["03/20/2026", "03/22/2026"])] {
        ui.get(FIELD, "Start date").type_text("03/20/2026");
        mistype(&mut ui, "End date", "3/10/2026");
        stay.set(value);
        let ends = ["Start date", "End date"].map(|name| shown(&mut ui, name));
        assert_eq!((ends, stay.get()), (texts.map(|text| (text.into(), false)), value));
    }
}

#[test]
fn a_time_is_replaced_by_the_app_and_not_by_typing_in_its_other_field() {
    let alarm = signal(time(7, 30, 0, 0));
    let pickers = [
        (TimePicker::inline(alarm), time(7, 45, 0, 0)),
        (TimePicker::inline(move || alarm.get()).on_change(move |new| alarm.set(new)), time(7, 50, 0, 0)),
    ];
    for (picker, new) in pickers {
        alarm.set(time(7, 30, 0, 0));
        let mut ui = page(picker.typed(true).into_element());
        mistype(&mut ui, "Hour", "xx");
        ui.get(FIELD, "Minute").type_text("45");
        assert_eq!((shown(&mut ui, "Hour"), alarm.get()), (("xx".into(), true), time(7, 45, 0, 0)));
        alarm.set(new);
        assert_eq!(shown(&mut ui, "Hour"), ("07".into(), false));
    }
}

#[test]
fn text_that_is_set_replaces_what_was_typed() {
    let fields: [(Field<String>, _); 3] = [
        (|text| TextField::filled(text).into_element(), FIELD),
        (|text| Autocomplete::filled(text, ["Lima"]).into_element(), AccessRole::EditableComboBox),
        (|text| SearchBar::new(text).into_element(), AccessRole::SearchInput),
    ];
    for (field, role) in fields {
        let text = signal(String::new());
        let mut ui = page(field(text));
        control(&mut ui, role).type_text("zz");
        text.set(String::new());
        assert_eq!(control(&mut ui, role).value_text().unwrap_or_default(), "", "{role:?}");
    }
}

#[test]
fn a_rows_date_is_cleared_by_its_own_signal_and_not_by_a_refresh_of_the_list() {
    let rows = signal(vec![(1, None::<Date>)]);
    let row = |row: Signal<(i32, Option<Date>)>| {
        let due = row.field(|row| &mut row.1);
        Column::new((DateField::filled(due), Button::text("Clear").on_press(move || due.set(None))))
    };
    let mut ui = page(Column::new(For::each_mut(rows, |row| row.0, row)).into_element());
    mistype(&mut ui, "Date", "soon");
    rows.set(rows.get());
    assert_eq!(shown(&mut ui, "Date"), ("soon".into(), true));
    ui.get(AccessRole::Button, "Clear").click();
    assert_eq!(shown(&mut ui, "Date"), (String::new(), false));
}
