//! The mouse and fingers.

use sprezza::event::{PointerButton, PointerId, State};
use sprezza_tests::{assert_color, assert_near};

use super::*;

#[test]
fn a_drag_changes_the_value_all_along_and_commits_once() {
    let ((changed, changes), (committed, commits)) = (recorder(), recorder());
    let mut ui = alone(percent(signal(10.0)).step(10).on_change(changed).on_commit(committed));
    ui.drag(at(10.0), at(50.0));
    assert_eq!((changes.get(), commits.get()), (vec![20.0, 30.0, 40.0, 50.0], vec![50.0]));
}

#[test]
fn a_drag_goes_on_outside_the_slider_and_stops_at_its_ends() {
    let value = signal(50.0);
    let mut ui = alone(percent(value));
    ui.drag(at(50.0), (2000.0, 300.0));
    assert_eq!(value.get(), 100.0);
    ui.drag(at(100.0), (-2000.0, 0.0));
    assert_eq!(value.get(), 0.0);
}

#[test]
fn a_handle_that_is_taken_off_centre_does_not_jump() {
    let value = signal(50.0);
    let mut ui = alone(percent(value));
    ui.click_at(at(51.0));
    assert_eq!(value.get(), 50.0);
    ui.drag(at(51.0), at(76.0));
    assert_eq!(value.get(), 75.0);
}

#[test]
fn the_fill_and_the_drag_are_mirrored_together() {
    let value = signal(25.0);
    let mut ui = start(Harness::setup().direction(Direction::RightToLeft), percent(value));
    assert_eq!(drawn_handle(&mut ui).0, at(75.0).x);
    assert_color(color_at(&mut ui, at(90.0)), Theme::default().get(Role::Primary));
    ui.drag(at(75.0), at(25.0));
    assert_eq!(value.get(), 75.0);
}

#[test]
fn a_vertical_slider_rises_as_it_is_dragged_up() {
    let value = signal(50.0);
    let mut ui = Harness::new(|| Row::new(percent(value).vertical(true).height(412)));
    level(&mut ui).drag_by((0.0, -100.0));
    assert_eq!(value.get(), 75.0);
}

#[test]
fn icons_shorten_the_track() {
    let value = signal(0.0);
    let mut ui = alone(percent(value).leading_icon(icons::VOLUME_LOW));
    assert_eq!(drawn_handle(&mut ui).0, FIRST + 36.0);
    ui.click_at((f64::midpoint(FIRST + 36.0, LAST), MIDDLE));
    assert_eq!(value.get(), 50.0);
}

#[test]
fn a_finger_taps_and_drags() {
    let (value, (record, commits)) = (signal(0.0), recorder());
    let mut ui = alone(percent(value).on_commit(record));
    ui.touch_down(0, at(50.0));
    assert_eq!(value.get(), 0.0);
    ui.touch_up(0, at(50.0));
    ui.touch_down(0, at(55.0));
    ui.touch_move(0, at(80.0));
    ui.touch_up(0, at(80.0));
    assert_eq!(commits.get(), [50.0, 75.0]);
}

#[test]
fn a_finger_that_scrolls_leaves_the_value_alone() {
    let (value, (record, commits)) = (signal(50.0), recorder());
    let slider = percent(value).on_commit(record).margin_top(300);
    let mut ui = Harness::new(|| Scroll::new(Column::new((slider, Block::new().height(2000)))));
    let centre = level(&mut ui).bounds().center();
    ui.touch_down(0, centre);
    (1..=5).for_each(|step| ui.touch_move(0, centre + (2.0 * f64::from(step), -20.0 * f64::from(step))));
    assert!(level(&mut ui).bounds().center().y < centre.y - 50.0);
    assert!(!level(&mut ui).is(State::Pressed));
    ui.touch_up(0, centre + (10.0, -100.0));
    assert_eq!((value.get(), commits.get()), (50.0, vec![]));
}

#[test]
fn a_second_finger_and_other_buttons_do_nothing() {
    let value = signal(50.0);
    let mut ui = alone(percent(value));
    ui.move_mouse(at(10.0));
    ui.button_down(PointerButton::Secondary);
    ui.button_up(PointerButton::Secondary);
    ui.touch_down(0, at(50.0));
    ui.touch_down(1, at(90.0));
    ui.touch_up(1, at(90.0));
    assert_eq!(value.get(), 50.0);
    assert!(level(&mut ui).is(State::Pressed));
}

#[test]
fn escape_undoes_a_drag() {
    let (value, (record, commits)) = (signal(20.0), recorder());
    let mut ui = alone(percent(value).on_commit(record));
    level(&mut ui).mouse_down();
    assert_eq!(value.get(), 50.0);
    ui.press_key(Key::Escape);
    ui.move_mouse(at(90.0));
    ui.mouse_up();
    assert_eq!((value.get(), commits.get()), (20.0, vec![]));
}

#[test]
fn a_drag_that_loses_its_pointer_commits_what_it_had() {
    let (record, commits) = recorder();
    let mut ui = alone(percent(signal(20.0)).on_commit(record));
    level(&mut ui).mouse_down();
    ui.cancel_pointer(PointerId::Mouse);
    assert_eq!(commits.get(), [50.0]);
    assert!(!level(&mut ui).is(State::Pressed));
}

#[test]
fn the_target_is_48_px_high() {
    let value = signal(0.0);
    let mut ui = alone(percent(value));
    ui.click_at(at(30.0) + (0.0, 23.5));
    ui.click_at(at(60.0) + (0.0, 24.5));
    assert_near(value.get(), 30.0, 1e-9);
}

#[test]
fn a_disabled_slider_takes_no_input_and_says_so() {
    let value = signal(20.0);
    let mut ui = alone(percent(value).disabled(true));
    assert!(level(&mut ui).click().tap().node().is_disabled());
    ui.press_key(Key::Tab);
    ui.press_key(Key::End);
    assert_eq!(value.get(), 20.0);
}

#[test]
fn a_handler_may_remove_the_slider_in_the_middle_of_a_drag() {
    let shown = signal(true);
    let slider = move || percent(signal(0.0)).on_change(move |_| shown.set(false));
    let mut ui = alone(Column::new(Show::when(shown, slider)));
    ui.drag(at(0.0), at(80.0));
    ui.settle();
    assert!(ui.find(SLIDER, "Level").is_none());
}
