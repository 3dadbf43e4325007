//! The reorderable list.

use sprezza::accesskit::Action;
use sprezza::event::{Modifiers, State};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_near, assert_partial_equals_full};

use super::{pull, slide, stroke};

/// Rows of 40 px, 10 apart, with a handle in their first 40 px. Row 1 is twice as tall.
fn rows(items: Signal<Vec<u32>>) -> ReorderList {
    let row = move |item: u32| {
        let dismiss = Dismiss::new(move || items.update(|all| all.retain(|it| *it != item)));
        Row::new(Block::new().size(40).reorder_handle())
            .height(if item == 1 { 80 } else { 40 })
            .background(rgb(0x123456 * item))
            .label(item.to_string())
            .dismissible(dismiss)
    };
    ReorderList::new(items, |item| *item, row).gap(10)
}

fn list(count: u32) -> (Harness, Signal<Vec<u32>>) {
    let items = signal(Vec::from_iter(0..count));
    (Harness::setup().size(300, 400).start(|| Scroll::new(rows(items))), items)
}

fn tops<const N: usize>(ui: &mut Harness) -> [f64; N] {
    std::array::from_fn(|item| ui.get(AccessRole::ListItem, &item.to_string()).bounds().y0)
}

#[test]
fn rows_make_way_with_no_layout_and_the_list_changes_once_on_release_with_no_jump() {
    let (items, log) = (signal(vec![0, 1, 2, 3]), Log::new());
    let mut ui = Harness::new(|| Column::new(rows(items).on_move(move |from, to| log.push((from, to)))));
    ui.picture();
    ui.take_work();
    pull(&mut ui, (100.0, 20.0), (30.0, 130.0), 200);
    ui.advance(ms(110));
    assert!(ui.get(AccessRole::ListItem, "0").is(State::Dragged));
    assert_eq!((items.get(), ui.take_work().laid_out), (vec![0, 1, 2, 3], 0));
    let before = tops::<4>(&mut ui);
    ui.mouse_up();
    before.into_iter().zip(tops::<4>(&mut ui)).for_each(|(before, after)| assert_near(after, before, 1e-6));
    for _ in 0..30 {
        ui.advance(ms(17));
        let [dropped, first, ..] = tops::<4>(&mut ui);
        assert!((129.0..142.0).contains(&dropped) && first.abs() < 6.0, "{dropped} {first}");
    }
    ui.settle();
    assert_eq!((tops(&mut ui), log.take()), ([140.0, 0.0, 90.0, 190.0], vec![(0, 2)]));
    assert_eq!(ui.names(AccessRole::Status), ["Moved to position 3 of 4"]);
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_tall_row_reaches_both_ends() {
    let (mut ui, items) = list(4);
    ui.get(AccessRole::ListItem, "1").drag_by((0.0, 900.0));
    ui.settle();
    assert_eq!(items.get(), [0, 2, 3, 1]);
    ui.get(AccessRole::ListItem, "1").drag_by((0.0, -900.0));
    assert_eq!(items.get(), [1, 0, 2, 3]);
}

#[test]
fn escape_or_removing_the_row_puts_the_rest_back() {
    let (mut ui, items) = list(4);
    pull(&mut ui, (100.0, 210.0), (0.0, -200.0), 200);
    ui.press_key(Key::Escape);
    ui.mouse_up();
    ui.settle();
    assert_eq!(tops(&mut ui), [0.0, 50.0, 140.0, 190.0]);
    pull(&mut ui, (100.0, 210.0), (0.0, -200.0), 200);
    items.set(vec![0, 1, 2]);
    ui.mouse_up();
    ui.settle();
    assert_eq!((tops(&mut ui), items.get()), ([0.0, 50.0, 140.0], vec![0, 1, 2]));
}

#[test]
fn a_finger_scrolls_unless_it_holds_first_or_takes_the_handle_and_can_still_dismiss() {
    let (mut ui, items) = list(20);
    let order = move || items.get()[..4].to_vec();
    slide(&mut ui, (20.0, 210.0), (0.0, -50.0));
    assert_eq!(order(), [0, 1, 3, 2]);
    stroke(&mut ui, (100.0, 210.0), (0.0, 2.0), 600);
    ui.touch_move(0, (100.0, 160.0));
    ui.touch_up(0, (100.0, 160.0));
    ui.settle();
    assert_eq!((order(), tops(&mut ui)), (vec![0, 1, 2, 3], [0.0]));
    slide(&mut ui, (100.0, 210.0), (100.0, 0.0));
    slide(&mut ui, (100.0, 210.0), (0.0, -50.0));
    assert_eq!((order(), tops(&mut ui)), (vec![0, 1, 2, 4], [-40.0]));
}

#[test]
fn a_row_held_near_the_edge_scrolls_to_the_end_under_the_pointer_and_then_rests() {
    let (mut ui, items) = list(20);
    pull(&mut ui, (100.0, 20.0), (0.0, 355.0), 200);
    ui.advance(ms(500));
    let [held, passed] = tops(&mut ui);
    assert_near(held, 355.0, 1e-6);
    assert!((-300.0..-200.0).contains(&passed), "{passed}");
    ui.settle();
    ui.mouse_up();
    ui.settle();
    assert_eq!((items.get()[19], tops(&mut ui)), (0, [360.0]));
}

#[test]
fn arrows_go_between_rows_and_with_alt_move_one_which_stays_in_sight() {
    let (mut ui, items) = list(20);
    ui.get(AccessRole::ListItem, "1").press_key(Key::Up);
    ui.press_key(Key::Down.with(Modifiers::ALT));
    assert_eq!(items.get()[..3], [1, 0, 2]);
    ui.press_key(Key::End.with(Modifiers::ALT));
    ui.press_key(Key::Down.with(Modifiers::ALT));
    ui.settle();
    assert_eq!((items.get()[19], tops(&mut ui)), (0, [360.0]));
    assert_eq!(
        ui.focused().map(|row| (row.name(), row.node().position_in_set())),
        Some(("0".into(), Some(19)))
    );
    assert_eq!(ui.names(AccessRole::Status), ["Moved to position 20 of 20"]);
}

#[test]
fn a_screen_reader_moves_rows_by_buttons_in_the_apps_own_words() {
    let items = signal(vec!["eins", "zwei"]);
    let mut ui = Harness::new(|| {
        let german = Words::new().with(Word::MoveUp, "Hoch").with(Word::MoveDown, "Runter");
        ReorderList::new(items, |item| *item, Text::new)
            .words(german.with(Word::MoveHint, "Alt").with(Word::MovedTo, "{0} von {1}"))
    });
    assert_eq!(ui.names(AccessRole::Button), ["Hoch", "Runter", "Hoch", "Runter"]);
    assert_eq!(ui.get(AccessRole::ListItem, "eins").node().description(), Some("Alt"));
    ui.nth(AccessRole::Button, 1).perform(Action::Click);
    assert_eq!(ui.names(AccessRole::ListItem), ["zwei", "eins"]);
    assert_eq!(ui.names(AccessRole::Status), ["2 von 2"]);
    ui.nth(AccessRole::Button, 2).perform(Action::Click);
    assert_eq!(items.get(), ["eins", "zwei"]);
}

#[test]
fn a_list_that_the_app_owns_asks_for_each_move_and_changes_only_when_the_app_does() {
    let (all, log) = (signal(vec![0, 1, 2, 3, 4]), Log::new());
    let even = move || Vec::from_iter(all.get().into_iter().filter(|item| item % 2 == 0));
    let mut ui = Harness::new(|| {
        let list = ReorderList::new(even, |item| *item, |item: u32| Text::new(item.to_string()).height(40));
        Column::new(list.on_move(move |from, to| log.push((from, to))))
    });
    ui.get(AccessRole::ListItem, "0").drag_by((0.0, 80.0));
    ui.settle();
    assert_eq!((log.take(), ui.get(AccessRole::ListItem, "0").bounds().y0), (vec![(0, 2)], 0.0));
    all.update(|all| all.rotate_left(1));
    assert_eq!(ui.names(AccessRole::ListItem), ["2", "4", "0"]);
}
