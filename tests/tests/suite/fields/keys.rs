//! Enter, Escape and the keys that a field has no use for.

use sprezza::event::Modifiers;
use sprezza::jiff::civil::time;
use sprezza_tests::Log;

use super::*;

const KEYS: [Key; 6] = [Key::Enter, Key::Escape, Key::Up, Key::Down, Key::PageDown, Key::Left];

/// Logs the keys that get past the field, which has the focus.
fn listening(field: Element, role: AccessRole) -> (Harness, Log<Key>) {
    let log = Log::new();
    let form = KEYS.into_iter().fold(Column::new(field), |form, key| form.on_key(key, move || log.push(key)));
    let mut ui = page(form.into_element());
    control(&mut ui, role).focus();
    (ui, log)
}

fn each_field(check: impl Fn(Kind)) {
    FRAMED.into_iter().chain(UNFRAMED).for_each(check);
}

#[test]
fn enter_submits_and_goes_no_further() {
    each_field(|(name, role, field)| {
        let count = signal(0);
        let (mut ui, log) = listening(field(Given { submits: Some(count), ..Given::new() }), role);
        ui.press_key(Key::Enter);
        ui.press_key(Key::Enter.with(Modifiers::COMMAND));
        ui.press_key(Key::Enter.with(Modifiers::ALT));
        assert_eq!((count.get(), log.take()), (2, vec![]), "{name}");
    });
}

#[test]
fn with_no_use_for_them_enter_and_escape_reach_the_form() {
    each_field(|(name, role, field)| {
        let (mut ui, log) = listening(field(Given::new()), role);
        [Key::Enter, Key::Escape].into_iter().for_each(|key| ui.press_key(key));
        assert_eq!(log.take(), [Key::Enter, Key::Escape], "{name}");
    });
}

#[test]
fn enter_reaches_a_shortcut_and_escape_closes_a_dialog() {
    each_field(|(name, role, field)| {
        let (open, log) = (signal(true), Log::new());
        let save = move || Button::text("Save").shortcut(Key::Enter, move || log.push(()));
        let dialog = Dialog::basic("Edit", open).content(move || field(Given::new())).actions(save);
        let mut ui = page(dialog.into_element());
        control(&mut ui, role).press_key(Key::Enter).press_key(Key::Escape);
        assert_eq!((log.take().len(), open.get()), (1, false), "{name}");
    });
}

#[test]
fn an_apps_key_on_the_field_comes_first() {
    each_field(|(name, role, field)| {
        for key in [Key::Enter.into(), Key::Down.into(), Key::Home.into(), Key::Down.with(Modifiers::ALT)] {
            let (count, log) = (signal(0), Log::new());
            let field = field(Given { submits: Some(count), ..Given::new() });
            let mut ui = page(field.on_key(key, move || log.push(())));
            control(&mut ui, role).press_key(key);
            let opened = ui.names(AccessRole::ListBox).len() + ui.names(AccessRole::Dialog).len();
            assert_eq!((log.take().len(), count.get(), opened), (1, 0, 0), "{name}, {key}");
        }
    });
}

#[test]
fn enter_that_chooses_and_escape_that_closes_do_nothing_else() {
    for (name, role, field) in [FRAMED[1], FRAMED[2], UNFRAMED[2]] {
        let count = signal(0);
        let (mut ui, log) = listening(field(Given { submits: Some(count), ..Given::new() }), role);
        for key in [Key::Escape, Key::Enter] {
            ui.press_key(Key::Down);
            assert_eq!(ui.names(AccessRole::ListBox).len(), 1, "{name}");
            ui.press_key(key);
            assert_eq!(
                (ui.names(AccessRole::ListBox).len(), count.get(), log.take()),
                (0, 0, vec![]),
                "{name}"
            );
        }
    }
}

#[test]
fn enter_with_no_suggestion_active_closes_the_list_and_reaches_the_form() {
    for (name, role, field) in [FRAMED[2], UNFRAMED[2]] {
        let (mut ui, log) = listening(field(Given::new()), role);
        ui.type_text("m");
        assert_eq!(ui.names(AccessRole::ListBox).len(), 1, "{name}");
        ui.press_key(Key::Enter);
        assert_eq!((ui.names(AccessRole::ListBox).len(), log.take()), (0, vec![Key::Enter]), "{name}");
    }
}

#[test]
fn arrows_pass_a_field_that_has_nothing_to_list() {
    let fields = [
        (SearchBar::new("").into_element(), AccessRole::SearchInput),
        (Autocomplete::filled("zz", ["Lima"]).into_element(), AccessRole::EditableComboBox),
        (Select::filled(0, Vec::<(i32, &str)>::new()).into_element(), AccessRole::ComboBox),
    ];
    for (field, role) in fields {
        let (mut ui, log) = listening(field, role);
        let keys = [Key::Down, Key::Up, Key::PageDown];
        keys.into_iter().for_each(|key| ui.press_key(key));
        assert_eq!(log.take(), keys, "{role:?}");
    }
}

#[test]
fn enter_that_nothing_else_wants_opens_a_select() {
    let (_, role, field) = FRAMED[1];
    let mut ui = page(field(Given::new()));
    control(&mut ui, role).press_key(Key::Enter);
    assert_eq!(ui.names(AccessRole::ListBoxOption), ["Lima", "Oslo"]);
}

#[test]
fn enter_passes_the_fields_of_an_inline_picker() {
    let pickers = [
        DatePicker::inline(None).typed(true).into_element(),
        DateRangePicker::inline(None).typed(true).into_element(),
        TimePicker::inline(time(7, 0, 0, 0)).typed(true).into_element(),
    ];
    for picker in pickers {
        let (mut ui, log) = listening(picker, AccessRole::TextInput);
        ui.press_key(Key::Enter);
        assert_eq!(log.take(), [Key::Enter]);
    }
}
