//! Swipe to dismiss.

use sprezza::accesskit::{Action, Live};
use sprezza::event::KeyPress;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, assert_color, block};

use super::pull;

type Names = Signal<Vec<&'static str>>;

fn list() -> (Harness, Names) {
    let names = signal(vec!["a", "b", "c"]);
    let row = move |name: &'static str| {
        let dismiss = Dismiss::new(move || names.update(|all| all.retain(|it| *it != name)));
        block(name).width(400).dismissible(dismiss.label(format!("Archive {name}")).announcement("Archived"))
    };
    (Harness::new(|| Column::new(For::keyed(names, |name| *name, row))), names)
}

#[test]
fn a_swiped_row_flies_on_from_where_it_was_let_go_and_is_then_removed() {
    let (mut ui, names) = list();
    pull(&mut ui, (10.0, 10.0), (100.0, 0.0), 50);
    ui.mouse_up();
    assert_eq!(names.get(), ["b", "c"]);
    let left_edge = |ui: &mut Harness| {
        let picture = ui.picture();
        (0..800).find(|x| picture.pixel(*x, 20).to_rgba8().g < 200)
    };
    assert_eq!(left_edge(&mut ui), Some(100));
    ui.advance(ms(17));
    // From rest it would have gone under 30 px.
    assert!(left_edge(&mut ui).is_some_and(|x| x > 135));
    ui.settle();
    assert_eq!(ui.rect("b").y0, 0.0);
}

#[test]
fn a_row_that_is_put_back_in_flight_turns_around() {
    let (mut ui, names) = list();
    pull(&mut ui, (10.0, 10.0), (100.0, 0.0), 50);
    ui.mouse_up();
    ui.advance(ms(50));
    names.set(vec!["a", "b", "c"]);
    assert!(ui.rect("a").x0 > 150.0);
    ui.settle();
    assert_eq!(ui.rect("a").x0, 0.0);
    assert_color(ui.picture().pixel(5, 5), rgb(0xFF0000));
}

#[test]
fn a_row_that_the_app_keeps_springs_back_and_nothing_is_announced() {
    let asked = signal(false);
    let mut ui = Harness::new(|| Column::new(block("a").dismissible(Dismiss::new(move || asked.set(true)))));
    ui.named("a").drag_by((200.0, 0.0));
    ui.settle();
    assert_eq!((asked.get(), ui.rect("a").x0, ui.names(AccessRole::Status).len()), (true, 0.0, 0));
}

#[test]
fn delete_dismisses_one_row_however_long_it_is_held_and_the_focus_moves_on() {
    let (mut ui, names) = list();
    ui.named("a").press_key(Key::Delete);
    let mut held = KeyPress::from(Key::Delete);
    held.repeat = true;
    ui.key_down(held);
    assert_eq!(names.get(), ["b", "c"]);
    assert_eq!(ui.focused().map(|row| row.name()).as_deref(), Some("b"));
}

#[test]
fn a_screen_reader_clicks_a_button_and_hears_the_outcome() {
    let (mut ui, names) = list();
    ui.get(AccessRole::Button, "Archive b").perform(Action::Click);
    assert_eq!(names.get(), ["a", "c"]);
    assert_eq!(ui.get(AccessRole::Status, "Archived").node().live(), Some(Live::Polite));
    assert_eq!(ui.names(AccessRole::Button), ["Archive a", "Archive c"]);
}

#[test]
fn a_disabled_row_offers_no_button() {
    let disabled = signal(false);
    let mut ui = Harness::new(|| Column::new(block("a").dismissible(Dismiss::new(|| {})).disabled(disabled)));
    assert_eq!(ui.names(AccessRole::Button), ["Dismiss"]);
    disabled.set(true);
    assert!(ui.names(AccessRole::Button).is_empty());
}
