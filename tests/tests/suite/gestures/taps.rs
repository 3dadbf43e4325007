//! Long presses and double clicks.

use sprezza::event::State;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, block};

use super::{page, scrolled, stroke};

const AT: (f64, f64) = (150.0, 150.0);

/// A card that hears all three, with a button in its corner.
fn card() -> (Harness, Log<&'static str>) {
    let log = Log::new();
    let ui = Harness::setup().reduced_motion(ReducedMotion::Always).start(|| {
        let card = Column::new(block("button").on_press(move || log.push("button"))).size(300).label("card");
        let card = card.on_press(move || log.push("press")).on_long_press(move || log.push("long"));
        page(card.on_double_click(move || log.push("double")))
    });
    (ui, log)
}

#[test]
fn a_long_press_fires_after_half_a_second_with_no_frames_between_and_does_not_also_press() {
    let (mut ui, log) = card();
    ui.touch_down(0, AT);
    ui.take_work();
    ui.advance(ms(499));
    assert_eq!((log.take(), ui.take_work().frames), (vec![], 0));
    ui.advance(ms(1));
    assert_eq!(log.take(), ["long"]);
    assert!(!ui.get(AccessRole::Button, "card").is(State::Pressed));
    ui.advance(ms(2000));
    ui.touch_up(0, AT);
    assert!(log.take().is_empty());
}

#[test]
fn a_short_press_leaves_no_timer() {
    let (mut ui, log) = card();
    ui.click_at(AT);
    assert!(ui.is_at_rest());
    assert_eq!(log.take(), ["press"]);
}

#[test]
fn moving_scrolling_or_losing_the_window_is_no_long_press() {
    let (mut ui, log) = card();
    ui.move_mouse(AT);
    ui.mouse_down();
    ui.move_mouse((170.0, 150.0));
    ui.advance(ms(600));
    ui.focus_window(false);
    ui.touch_down(1, AT);
    ui.focus_window(false);
    stroke(&mut ui, AT, (0.0, -50.0), 100);
    ui.advance(ms(600));
    assert!(log.take().is_empty() && scrolled(&mut ui) > 0.0);
}

#[test]
fn the_second_of_two_quick_clicks_is_a_double_click_in_place_of_a_press() {
    let (mut ui, log) = card();
    for (wait, at) in [(0, AT), (200, AT), (100, AT), (400, AT), (100, (200.0, 150.0))] {
        ui.advance(ms(wait));
        ui.click_at(at);
    }
    assert_eq!(log.take(), ["press", "double", "press", "press", "press"]);
}

#[test]
fn a_second_tap_may_land_a_little_way_off() {
    let (mut ui, log) = card();
    for at in [AT, (170.0, 160.0)] {
        ui.touch_down(0, at);
        ui.touch_up(0, at);
    }
    assert_eq!(log.take(), ["press", "double"]);
}

#[test]
fn a_button_inside_keeps_its_slow_and_its_quick_presses() {
    let (mut ui, log) = card();
    ui.get(AccessRole::Button, "button").click().click().mouse_down();
    ui.advance(ms(900));
    ui.mouse_up();
    assert_eq!(log.take(), ["button"; 3]);
}
