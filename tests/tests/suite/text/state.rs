//! Who owns the text.

use sprezza_tests::Log;

use super::*;

fn typed(input: impl FnOnce() -> TextInput, keys: &str) -> Harness {
    let mut ui = Harness::new(|| input().label("Input"));
    ui.get(AccessRole::TextInput, "Input").type_text(keys);
    ui
}

fn shown(ui: &mut Harness) -> String {
    ui.get(AccessRole::TextInput, "Input").text().unwrap()
}

#[test]
fn given_a_value_it_keeps_its_own_text() {
    let log = Log::new();
    let mut ui = typed(|| TextInput::new("a").on_change(move |text| log.push(text)), "bc");
    assert_eq!(shown(&mut ui), "abc");
    assert_eq!(log.take(), ["ab", "abc"]);
}

#[test]
fn given_a_closure_it_shows_only_what_the_app_accepts() {
    let digits = signal(String::new());
    let accept = move |text: String| text.parse::<u32>().into_iter().for_each(|_| digits.set(text.clone()));
    let mut ui = typed(|| TextInput::new(move || digits.get()).on_change(accept), "1a2");
    assert_eq!((shown(&mut ui), digits.get()), ("12".into(), "12".into()));
}

#[test]
fn what_a_listener_rewrites_is_undone_with_the_edit() {
    let text = signal(String::from("X"));
    let mut ui = typed(|| TextInput::new(text).on_change(move |new| text.set(new.to_uppercase())), "aßc");
    assert_eq!(shown(&mut ui), "XASSC");
    ui.press_key(command('z'));
    assert_eq!(text.get(), "X");
}

#[test]
fn the_apps_own_text_moves_the_caret_along_and_ends_the_history() {
    let mut desk = Desk::line("world");
    desk.ui.type_text("my ");
    desk.text.set("Hello, my world".into());
    assert_eq!(desk.press(command('z')), 10..10);
    assert_eq!(desk.text.get(), "Hello, my world");
}

#[test]
fn two_inputs_share_a_signal() {
    let text = signal(String::new());
    let mut ui = Harness::new(|| Column::new(["One", "Two"].map(|name| TextInput::new(text).label(name))));
    ui.get(AccessRole::TextInput, "One").type_text("ab");
    ui.get(AccessRole::TextInput, "Two").type_text("cd");
    assert_eq!(ui.get(AccessRole::TextInput, "One").text().unwrap(), "abcd");
}

#[test]
fn a_listener_may_remove_the_input() {
    let (open, editing) = (signal(true), Editing::new());
    let input =
        move || TextInput::new("").editing(editing).on_change(move |_| open.set(false)).label("Input");
    let mut ui = Harness::new(|| Column::new(Show::when(open, input)));
    ui.get(AccessRole::TextInput, "Input").type_text("ab");
    ui.settle();
    assert!(ui.names(AccessRole::TextInput).is_empty() && editing.is_empty());
}

#[test]
fn odd_limits_and_selections_are_made_safe() {
    let mut desk = Desk::new("é👩‍👩‍👧", |input| input.lines(0, 0).max_length(0));
    desk.ui.type_text("x");
    desk.select(1..usize::MAX);
    assert_eq!((desk.selected().as_str(), desk.input().bounds().height()), ("é👩‍👩‍👧", LINE));
    desk.ui.resize(41, 41);
    desk.press(Key::Down);
    desk.ui.picture();
}
