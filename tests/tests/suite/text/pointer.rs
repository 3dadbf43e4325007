//! The mouse and fingers.

use sprezza::event::{Cursor, PointerButton};
use sprezza_tests::{Named, assert_near};

use super::*;

#[test]
fn clicks_select_a_place_then_a_word_then_a_paragraph() {
    let mut desk = Desk::page("first\nthe quick fox\nlast");
    let at = desk.point(12);
    desk.ui.click_at(at);
    assert_eq!((desk.editing.selection(), desk.ui.cursor()), (12..12, Cursor::Text));
    desk.ui.click_at(at);
    assert_eq!(desk.selected(), "quick");
    desk.ui.click_at(at);
    assert_eq!(desk.selected(), "the quick fox");
}

#[test]
fn a_drag_selects_letters_and_after_a_double_click_words() {
    let mut desk = Desk::line("the quick brown fox");
    let (from, to) = (desk.point(12), desk.point(6));
    desk.ui.drag(from, to);
    assert_eq!(desk.selected(), "ick br");
    desk.ui.advance(ms(1000));
    desk.ui.click_at(from);
    desk.ui.drag(from, to);
    assert_eq!(desk.selected(), "quick brown");
}

#[test]
fn shift_and_a_click_extend_the_selection() {
    let mut desk = Desk::line("the quick fox");
    desk.select(4..4);
    let at = desk.point(9);
    desk.ui.hold_modifiers(Modifiers::SHIFT);
    desk.ui.click_at(at);
    assert_eq!(desk.selected(), "quick");
}

#[test]
fn a_right_click_keeps_a_selection_that_it_is_in() {
    let mut desk = Desk::line("the quick fox");
    desk.select(4..9);
    for (character, left) in [(6, 4..9), (11, 11..11)] {
        let at = desk.point(character);
        desk.ui.move_mouse(at);
        desk.ui.button_down(PointerButton::Secondary);
        desk.ui.button_up(PointerButton::Secondary);
        assert_eq!(desk.editing.selection(), left);
    }
}

#[test]
fn holding_the_mouse_below_the_text_keeps_selecting() {
    let mut desk = Desk::page(&"line\n".repeat(40));
    let at = desk.point(0);
    desk.ui.move_mouse(at);
    desk.ui.mouse_down();
    desk.ui.move_mouse((200.0, 150.0));
    assert!(desk.editing.selection().end < 50);
    desk.ui.settle();
    assert_eq!(desk.editing.selection(), 0..200);
}

#[test]
fn the_wheel_scrolls_the_text_and_then_the_page() {
    let input = || TextInput::new("line\n".repeat(9)).lines(5, 5).font(Font::BodyLarge).label("Input");
    let mut ui = Harness::new(|| Scroll::new(Column::new(input()).height(5000).label("Page")));
    let line = |ui: &mut Harness| ui.nth(AccessRole::MultilineTextInput, 0).text_bounds(25..26).unwrap().y0;
    ui.move_mouse((50.0, 50.0));
    ui.swipe_trackpad((0.0, 500.0));
    assert_eq!((line(&mut ui), ui.rect("Page").y0), (0.0, 0.0));
    ui.swipe_trackpad((0.0, 30.0));
    assert_eq!(ui.rect("Page").y0, -30.0);
}

#[test]
fn the_scrollbar_drags_to_the_end() {
    let mut desk = Desk::page(&"line\n".repeat(10_000));
    desk.ui.drag((314.0, 25.0), (314.0, 190.0));
    assert!(desk.point(49_995).y < 140.0);
    assert_eq!(desk.editing.selection(), 0..0);
}

#[test]
fn a_finger_taps_to_place_the_caret_and_drags_to_scroll() {
    let mut desk = Desk::page(&"line\n".repeat(40));
    let at = desk.point(17);
    desk.ui.touch_down(0, at);
    desk.ui.touch_up(0, at);
    desk.ui.advance(ms(1000));
    desk.ui.touch_down(0, at);
    [20.0, 50.0].into_iter().for_each(|up| desk.ui.touch_move(0, at - (0.0, up)));
    desk.ui.touch_up(0, at - (0.0, 50.0));
    assert_eq!(desk.editing.selection(), 17..17);
    assert_near(desk.point(17).y, at.y - 30.0, 1.0);
}
