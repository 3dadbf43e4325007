//! Swiping.

use sprezza::prelude::SwipeDirection::{Down, End, Left, Right};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, block};

use super::pull;

fn swiping(swipe: Swipe) -> (Harness, Log<SwipeDirection>) {
    let log = Log::new();
    let swipe = swipe.on_swipe(move |end| log.push(end.direction));
    (Harness::new(|| Column::new(block("a").size(400).swipeable(swipe))), log)
}

const GRAB: (f64, f64) = (200.0, 200.0);

#[test]
fn it_counts_at_80_px_or_800_px_a_second_and_always_springs_back() {
    let swipe = Swipe::new();
    let (mut ui, log) = swiping(swipe);
    for (by, millis, expected) in [
        ((79.0, 0.0), 500, None),
        ((80.0, 0.0), 500, Some(Right)),
        ((-39.0, 0.0), 50, None),
        ((-41.0, 0.0), 50, Some(Left)),
        ((85.0, 90.0), 500, Some(Down)),
    ] {
        pull(&mut ui, GRAB, by, millis);
        assert_eq!((swipe.x().get(), swipe.y().get()), by);
        assert!(swipe.is_swiping());
        ui.mouse_up();
        assert!(!swipe.is_swiping());
        ui.settle();
        assert_eq!((log.take().pop(), swipe.x().get(), swipe.y().get()), (expected, 0.0, 0.0));
    }
}

#[test]
fn a_flick_back_takes_a_swipe_back() {
    let (mut ui, log) = swiping(Swipe::new());
    pull(&mut ui, GRAB, (190.0, 0.0), 500);
    ui.advance(ms(200));
    for x in [380.0, 350.0, 320.0] {
        ui.advance(ms(16));
        ui.move_mouse((x, 200.0));
    }
    ui.mouse_up();
    assert_eq!(log.take(), []);
}

#[test]
fn the_end_is_on_the_left_in_right_to_left_text_and_other_ways_do_not_move_it() {
    let log = Log::new();
    let swipe = Swipe::new().directions([End]).on_swipe(move |end| log.push(end.direction));
    let mut ui = Harness::setup()
        .size(400, 400)
        .direction(Direction::RightToLeft)
        .start(|| block("a").size(400).swipeable(swipe));
    pull(&mut ui, GRAB, (150.0, 0.0), 100);
    assert_eq!(swipe.x().get(), 0.0);
    ui.mouse_up();
    pull(&mut ui, GRAB, (-150.0, 20.0), 100);
    assert_eq!((swipe.x().get(), swipe.y().get()), (-150.0, 0.0));
    ui.mouse_up();
    assert_eq!(log.take(), [End]);
}

#[test]
fn a_trackpad_swipes_once_when_the_fingers_leave_and_its_momentum_does_not_swipe_again() {
    let swipe = Swipe::new();
    let (mut ui, log) = swiping(swipe);
    let steps = |ui: &mut Harness| {
        for _ in 0..10 {
            ui.advance(ms(16));
            ui.hold_trackpad((10.0, 0.0));
        }
    };
    ui.move_mouse(GRAB);
    steps(&mut ui);
    ui.advance(ms(1000));
    assert_eq!((swipe.x().get(), log.take()), (-100.0, vec![]));
    ui.lift_trackpad();
    steps(&mut ui);
    ui.lift_trackpad();
    ui.settle();
    assert_eq!((swipe.x().get(), log.take()), (0.0, vec![Left]));
}

#[test]
fn a_trackpad_that_tells_of_no_end_swipes_after_a_silence_and_a_wheel_never_does() {
    let (mut ui, log) = swiping(Swipe::new());
    ui.move_mouse(GRAB);
    ui.wheel((0.0, 120.0));
    ui.settle();
    ui.swipe_trackpad((-90.0, 0.0));
    ui.advance(ms(100));
    assert_eq!(log.take(), []);
    ui.settle();
    assert_eq!(log.take(), [Right]);
}

#[test]
fn losing_the_window_focus_calls_off_a_trackpad_swipe() {
    let swipe = Swipe::new();
    let (mut ui, log) = swiping(swipe);
    ui.move_mouse(GRAB);
    ui.hold_trackpad((100.0, 0.0));
    ui.focus_window(false);
    ui.settle();
    assert_eq!((swipe.x().get(), log.take()), (0.0, vec![]));
}
