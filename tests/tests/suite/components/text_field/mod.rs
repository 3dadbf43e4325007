//! Text fields.

mod look;
mod menu;

use sprezza::accesskit::{Invalid, Live};
use sprezza::prelude::*;
use sprezza::testing::{Handle, Harness};
use sprezza_tests::Log;

/// The field fills 300 px, 20 px from the corner of its window.
fn show<V: View>(field: impl FnOnce() -> V) -> Harness {
    Harness::setup().size(340, 200).start(|| Column::new(field()).padding(20))
}

fn input(ui: &mut Harness) -> Handle<'_> {
    ui.nth(AccessRole::TextInput, 0)
}

#[test]
fn a_press_anywhere_in_the_container_starts_typing() {
    for x in [25.0, 75.0, 170.0, 310.0] {
        let text = signal(String::new());
        let mut ui =
            show(|| TextField::filled(text).label("Fare").icon(icons::CASH).prefix("€").suffix("net"));
        ui.click_at((x, 24.0));
        ui.type_text("12");
        assert_eq!(text.get(), "12", "at {x}");
    }
}

#[test]
fn screen_readers_get_one_named_and_described_input() {
    let mut ui =
        show(|| TextField::outlined("Ada").label("Name").placeholder("You").supporting_text("In full"));
    let field = ui.get(AccessRole::TextInput, "Name");
    assert_eq!((field.value_text().as_deref(), field.node().description()), (Some("Ada"), Some("In full")));
    assert_eq!(ui.names(AccessRole::Label), ["In full"]);
    assert_eq!(show(|| TextField::filled("").placeholder("Search")).names(AccessRole::TextInput), ["Search"]);
}

#[test]
fn an_error_replaces_the_supporting_text_and_is_announced() {
    let error = signal(String::new());
    let mut ui = show(|| TextField::filled("").label("Email").supporting_text("Optional").error(error));
    assert_eq!(input(&mut ui).node().invalid(), None);
    error.set("Needs an @".into());
    let node = input(&mut ui).node();
    assert_eq!((node.invalid(), node.description()), (Some(Invalid::True), Some("Needs an @")));
    assert_eq!(ui.get(AccessRole::Label, "Needs an @").node().live(), Some(Live::Polite));
}

#[test]
fn the_counter_counts_up_to_the_limit() {
    let mut ui = show(|| TextField::filled("🇵🇹").label("Code").max_length(3).counter());
    assert_eq!(ui.names(AccessRole::Label), ["1/3"]);
    input(&mut ui).type_text("abcd");
    assert_eq!(ui.names(AccessRole::Label), ["3/3"]);
}

#[test]
fn the_trailing_button_is_pressed_by_mouse_and_keyboard() {
    let log = Log::new();
    let mut ui = show(|| TextField::filled("").trailing_button(icons::CLOSE, "Clear", move || log.push(())));
    ui.get(AccessRole::Button, "Clear").click();
    assert_eq!(ui.focused().unwrap().node().role(), AccessRole::TextInput);
    ui.press_key(Key::Tab);
    ui.press_key(Key::Enter);
    assert_eq!(log.take().len(), 2);
}

#[test]
fn a_disabled_field_takes_no_focus() {
    let mut ui = show(|| TextField::filled("Deck B").label("Seat").disabled(true));
    ui.click_at((100.0, 50.0));
    ui.press_key(Key::Tab);
    assert!(ui.focused().is_none());
}

#[test]
fn autofocus_reaches_the_input() {
    let text = signal(String::new());
    show(|| TextField::filled(text).label("Name").autofocus()).type_text("Ada");
    assert_eq!(text.get(), "Ada");
}

#[test]
fn neither_text_nor_a_long_hint_widens_a_field_in_a_row() {
    let long = "word ".repeat(40);
    let width = |field: TextField| input(&mut show(|| Row::new(field))).bounds().width();
    assert_eq!(
        width(TextField::filled(&*long).label(&*long).supporting_text(&*long)),
        width(TextField::filled(""))
    );
}

#[test]
fn typing_and_floating_the_label_run_no_layout() {
    let mut ui = show(|| TextField::outlined("").label("Name").icon(icons::ACCOUNT));
    ui.take_work();
    input(&mut ui).type_text("Ada");
    ui.settle();
    assert_eq!(ui.take_work().laid_out, 0);
}
