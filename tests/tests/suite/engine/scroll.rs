//! The scroll view.

use sprezza::event::State;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_partial_equals_full, block};

/// Fifty rows of 40 px in a window of 400.
fn list(log: Log<usize>) -> Harness {
    let row = move |n: usize| block(&n.to_string()).on_press(move || log.push(n));
    Harness::setup().size(300, 400).start(|| Scroll::new(Column::new(Vec::from_iter((0..50).map(row)))))
}

fn offset(ui: &mut Harness) -> f64 {
    -ui.get(AccessRole::Button, "0").bounds().y0
}

#[test]
fn the_wheel_scrolls_smoothly_adds_up_and_runs_no_layout() {
    let mut ui = list(Log::new());
    ui.move_mouse((200.0, 10.0));
    ui.picture();
    ui.take_work();
    ui.wheel((0.0, 100.0));
    ui.advance(ms(40));
    assert!((1.0..99.0).contains(&offset(&mut ui)));
    ui.wheel((0.0, 100.0));
    ui.settle();
    assert_eq!((offset(&mut ui), ui.take_work().laid_out), (200.0, 0));
    assert_partial_equals_full(&mut ui);
    ui.swipe_trackpad((0.0, 1e9));
    assert_eq!(offset(&mut ui), 1600.0);
}

#[test]
fn after_scrolling_under_a_still_mouse_the_row_now_beneath_it_is_hovered() {
    let mut ui = list(Log::new());
    ui.get(AccessRole::Button, "1").hover();
    ui.wheel((0.0, 200.0));
    ui.settle();
    assert!(
        ui.get(AccessRole::Button, "6").is(State::Hovered)
            && !ui.get(AccessRole::Button, "1").is(State::Hovered)
    );
}

#[test]
fn a_finger_that_drags_scrolls_and_flings_instead_of_pressing() {
    let log = Log::new();
    let mut ui = list(log);
    ui.touch_down(0, (50.0, 300.0));
    for y in [280.0, 260.0, 240.0, 220.0] {
        ui.advance(ms(16));
        ui.touch_move(0, (50.0, y));
    }
    ui.touch_up(0, (50.0, 220.0));
    assert_eq!(offset(&mut ui), 60.0);
    ui.settle();
    assert!(offset(&mut ui) > 500.0 && log.take().is_empty());
}

#[test]
fn keys_and_the_bar_scroll() {
    let mut ui = list(Log::new());
    let offsets = [Key::Down, Key::PageDown, Key::End, Key::Home].map(|key| {
        ui.press_key(key);
        ui.settle();
        offset(&mut ui)
    });
    assert_eq!(offsets, [48.0, 408.0, 1600.0, 0.0]);
    ui.drag((294.0, 20.0), (294.0, 900.0));
    assert_eq!(offset(&mut ui), 1600.0);
}

#[test]
fn focus_brings_a_control_into_view() {
    let mut ui = list(Log::new());
    ui.get(AccessRole::Button, "30").focus();
    ui.settle();
    assert_eq!(ui.get(AccessRole::Button, "30").bounds().y1, 400.0 - 16.0);
}

#[test]
fn an_inner_view_at_its_end_hands_the_wheel_to_the_outer_one() {
    let mut ui = Harness::new(|| {
        Scroll::new(Column::new((
            Scroll::new(block("inner").height(150)).height(100),
            block("tall").height(900),
        )))
    });
    ui.move_mouse((10.0, 60.0));
    ui.swipe_trackpad((0.0, 50.0));
    assert_eq!((ui.rect("inner").y0, ui.rect("tall").y0), (-50.0, 100.0));
    ui.swipe_trackpad((0.0, 20.0));
    assert_eq!(ui.rect("tall").y0, 80.0);
}

#[test]
fn sideways_scrolling_starts_from_the_start_in_either_direction() {
    for (direction, before, after) in
        [(Direction::LeftToRight, 0.0, -150.0), (Direction::RightToLeft, -200.0, -50.0)]
    {
        let mut ui =
            Harness::setup().direction(direction).start(|| Scroll::horizontal(block("wide").width(1000)));
        assert_eq!(ui.rect("wide").x0, before);
        ui.move_mouse((10.0, 10.0));
        ui.swipe_trackpad((150.0 * direction.sign(), 0.0));
        assert_eq!(ui.rect("wide").x0, after);
    }
}

#[test]
fn content_that_shrinks_and_grows_again_stays_where_it_was_left() {
    let height = signal(2000);
    let mut ui = Harness::new(|| Scroll::new(block("a").height(height).transition(Transition::INSTANT)));
    ui.move_mouse((10.0, 10.0));
    ui.swipe_trackpad((0.0, 1000.0));
    for next in [700, 2000] {
        height.set(next);
        assert_eq!(ui.rect("a").y0, -100.0);
    }
}
