//! Selecting and pressing rows.

use sprezza::accesskit::{Action, Toggled};
use sprezza::event::Modifiers;
use sprezza::prelude::*;
use sprezza_tests::Log;

use super::*;

const BOX: AccessRole = AccessRole::CheckBox;

#[test]
fn a_row_or_its_box_flips_by_mouse_finger_key_and_screen_reader() {
    let (mut ui, chosen) = selectable(fruit());
    ui.get(CELL, "Fig").click();
    ui.get(CELL, "apple").tap();
    ui.get(CELL, "Date").press_key(Key::Space);
    ui.get(CELL, "Cherry").perform(Action::Click);
    assert!(ui.nth(BOX, 5).click().is_on());
    assert_eq!(sorted(chosen), [0, 1, 2, 3, 4]);
    ui.nth(BOX, 1).press_key(Key::Space);
    ui.nth(BOX, 2).press_key(Key::Enter);
    assert_eq!((sorted(chosen), spoken(&mut ui)), (vec![2, 3, 4], "3 of 5 selected".into()));
}

#[test]
fn the_selection_stays_with_its_rows_through_a_sort() {
    let (mut ui, chosen) = selectable(fruit());
    ui.get(CELL, "Fig").click();
    ui.get(HEADER, "Name").click();
    assert_eq!([1, 5].map(|place| ui.nth(BOX, place).is_on()), [false, true]);
    assert_eq!(sorted(chosen), [0]);
}

#[test]
fn select_all_is_mixed_for_some_and_leaves_the_keys_of_absent_rows_alone() {
    let (mut ui, chosen) = selectable(fruit());
    let all = |ui: &mut Harness| ui.get(BOX, "Select all").node().toggled().unwrap();
    chosen.set(HashSet::from([99]));
    assert_eq!(all(&mut ui), Toggled::False);
    ui.get(CELL, "Date").click();
    assert_eq!(all(&mut ui), Toggled::Mixed);
    ui.get(BOX, "Select all").click();
    assert_eq!((all(&mut ui), sorted(chosen)), (Toggled::True, vec![0, 1, 2, 3, 4, 99]));
    ui.get(BOX, "Select all").click();
    assert_eq!(sorted(chosen), [99]);
    ui.get(CELL, "Date").press_key(Key::command('a'));
    assert_eq!(all(&mut ui), Toggled::True);
}

#[test]
fn shift_with_a_click_selects_a_range_of_the_rows_as_they_show() {
    let (mut ui, chosen) = selectable(fruit());
    ui.get(HEADER, "Name").click();
    ui.settle();
    ui.get(CELL, "Fig").click();
    ui.get(CELL, "Cherry").click();
    ui.hold_modifiers(Modifiers::SHIFT);
    ui.get(CELL, "Fig").click();
    assert_eq!(sorted(chosen), [0, 2, 3, 4]);
    ui.nth(BOX, 1).click();
    assert_eq!(
        sorted(chosen),
        [0, 1, 3],
        "the range turns about its anchor, and keeps what was there before"
    );
}

#[test]
fn shift_with_a_key_grows_and_shrinks_a_range_over_rows_that_are_not_built() {
    let (mut ui, chosen) = selectable(many(1000));
    ui.get(CELL, "Item 2").focus();
    [Key::Down, Key::Down, Key::Up].into_iter().for_each(|key| ui.press_key(key.with(Modifiers::SHIFT)));
    assert_eq!(sorted(chosen), [2, 3]);
    ui.press_key(Key::End.with(Modifiers::SHIFT | Modifiers::COMMAND));
    assert_eq!(sorted(chosen), Vec::from_iter(2..1000));
}

#[test]
fn a_single_selection_holds_one_row_whatever_is_pressed() {
    let chosen = signal(None);
    let mut ui = window(table(fruit()).single_selection(chosen));
    ui.get(CELL, "apple").click();
    ui.hold_modifiers(Modifiers::SHIFT);
    ui.get(CELL, "Cherry").click().press_key(Key::command('a')).press_key(Key::Down.with(Modifiers::SHIFT));
    assert_eq!(chosen.get(), Some(3));
    assert!(ui.nth(AccessRole::RadioButton, 3).is_on());
    assert!(!ui.get(AccessRole::Grid, "Stock").node().is_multiselectable());
}

#[test]
fn an_app_that_owns_the_selection_hears_what_is_asked_for() {
    let log = Log::new();
    let mut ui =
        window(table(fruit()).selection(|| HashSet::from([0])).on_select(move |keys| log.push(keys)));
    assert!(!ui.nth(BOX, 2).click().is_on());
    assert_eq!(log.take(), [HashSet::from([0, 1])]);
}

#[test]
fn where_rows_are_pressed_only_the_box_and_space_select() {
    let (chosen, log) = (signal(HashSet::new()), Log::new());
    let mut ui = window(table(fruit()).selection(chosen).on_row_press(move |key| log.push(key)));
    ui.get(CELL, "apple").click();
    ui.get(CELL, "Date").press_key(Key::Enter).press_key(Key::Space);
    ui.nth(BOX, 1).click();
    assert_eq!((log.take(), sorted(chosen)), (vec![1, 2], vec![0, 2]));
}

#[test]
fn a_disabled_table_takes_no_input() {
    let chosen = signal(HashSet::new());
    let mut ui = window(table(fruit()).selection(chosen).disabled(true));
    ui.get(CELL, "Date").click();
    ui.get(HEADER, "Name").click();
    ui.press_key(Key::Tab);
    assert!(chosen.get().is_empty() && ui.focused().is_none());
    assert_eq!(names(&mut ui)[0], "Fig");
}
