//! Autocompletes.

use super::*;

const FIELD: AccessRole = AccessRole::EditableComboBox;

fn field() -> (Harness, Signal<String>, Log<String>) {
    let (text, log) = (signal(String::new()), Log::new());
    let field = Autocomplete::outlined(text, CITIES)
        .label("City")
        .on_select(move |city| log.push(city))
        .on_submit(move || log.push("submit".into()));
    let mut ui = page(field);
    ui.get(FIELD, "City").click();
    (ui, text, log)
}

#[test]
fn typing_lists_what_matches_with_those_that_start_so_first() {
    let (mut ui, ..) = field();
    assert!(ui.names(OPTION).is_empty());
    ui.type_text("O");
    assert_eq!(ui.names(OPTION), ["Oslo", "Lagos", "New York"]);
    ui.type_text("x");
    assert_eq!(ui.get(FIELD, "City").node().is_expanded(), Some(false));
    ui.press_key(Key::Backspace);
    assert_eq!(ui.names(OPTION).len(), 3);
}

#[test]
fn enter_takes_the_active_suggestion_or_else_submits_and_typing_goes_on_at_the_end() {
    let (mut ui, text, log) = field();
    ui.type_text("new");
    visit(&mut ui, [Key::Down, Key::Down]);
    assert_eq!(active(&mut ui, FIELD).as_deref(), Some("New York"));
    ui.press_key(Key::Enter);
    assert_eq!((text.get(), ui.names(OPTION).len()), ("New York".into(), 0));
    ui.type_text(" City\n");
    assert_eq!((text.get(), log.take()), ("New York City".into(), vec!["New York".into(), "submit".into()]));
}

#[test]
fn a_click_chooses_and_leaves_the_focus_in_the_field() {
    let (mut ui, text, _) = field();
    ui.press_key(Key::Down.with(Modifiers::ALT));
    ui.settle();
    ui.get(OPTION, "Lima").click();
    assert_eq!((text.get(), focused(&mut ui), ui.names(OPTION).len()), ("Lima".into(), "City".into(), 0));
}

#[test]
fn escape_tab_and_the_caret_keys_leave_the_text_as_it_was_typed() {
    let (mut ui, text, log) = field();
    ui.type_text("l");
    visit(&mut ui, [Key::Down, Key::Left]);
    assert_eq!(active(&mut ui, FIELD), None);
    for key in [Key::Escape, Key::Tab] {
        visit(&mut ui, [Key::Down, key]);
        assert_eq!((text.get(), ui.names(OPTION).len(), log.take().len()), ("l".into(), 0, 0));
    }
}

#[test]
fn the_apps_own_results_show_when_they_come_and_no_more_than_fifty() {
    let results = signal(Vec::<String>::new());
    let mut ui = page(Autocomplete::filled("", results).unfiltered().label("City"));
    ui.get(FIELD, "City").type_text("zz");
    results.set((0..10_000).map(|n| n.to_string()).collect());
    assert_eq!(ui.names(OPTION).len(), 50);
}

#[test]
fn the_edit_menu_takes_the_place_of_the_list() {
    let (mut ui, ..) = field();
    ui.type_text("l");
    ui.press_key(Key::Menu);
    assert_eq!((ui.names(AccessRole::Menu).len(), ui.names(OPTION).len()), (1, 0));
    assert_eq!(visit(&mut ui, [Key::Escape]), ["City"]);
}

#[test]
fn screen_readers_hear_how_many_suggestions_there_are() {
    let (mut ui, ..) = field();
    for (text, said) in [("o", "3 results"), ("x", "No results")] {
        ui.type_text(text);
        ui.advance(ms(600));
        assert_eq!(ui.names(AccessRole::Status), [said]);
    }
}

#[test]
fn a_disabled_field_fades_its_placeholder_as_a_text_field_does() {
    let mut ui = page(Column::new((
        Autocomplete::filled("", CITIES).placeholder("City").disabled(true),
        TextField::filled("").placeholder("Town").disabled(true),
    )));
    let color = ui.get(AccessRole::TextInput, "Town").get(TextInput::PLACEHOLDER_COLOR);
    assert_eq!(ui.get(FIELD, "City").get(TextInput::PLACEHOLDER_COLOR), color);
}
