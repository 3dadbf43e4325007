//! Panning and pinching.

use sprezza::event::{Modifiers, PointerId};
use sprezza::motion::Decay;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_near, block};

use super::{page, pull, scrolled, stroke};

/// A map of 1000 px behind a window of 300, in a page that scrolls.
fn map(pan: Pan, pinch: Pinch) -> Harness {
    Harness::new(|| {
        let land = block("land").size(1000).absolute(true).focusable(true);
        page(Column::new(land.pannable(pan).pinchable(pinch.pan(pan))).size(300).clip(true))
    })
}

/// The point of the unscaled map that is at `at` in the window.
fn under(ui: &mut Harness, at: f64) -> f64 {
    let land = ui.rect("land");
    (at - land.x0) * 1000.0 / land.width()
}

#[test]
fn a_pan_coasts_keeps_its_position_and_stops_at_its_bounds() {
    let pan = Pan::new().within_parent();
    let mut ui = map(pan, Pinch::new());
    pull(&mut ui, (200.0, 200.0), (-50.0, 0.0), 100);
    ui.mouse_up();
    ui.settle();
    assert_near(pan.x().get(), Decay::new().end(-50.0, -500.0), 1e-6);
    pull(&mut ui, (200.0, 200.0), (-150.0, 100.0), 50);
    ui.mouse_up();
    ui.settle();
    assert_eq!((pan.x().get(), pan.y().get()), (-700.0, 0.0));
}

#[test]
fn a_press_stops_the_coasting_and_there_need_be_none() {
    let pan = Pan::new();
    let mut ui = map(pan, Pinch::new());
    pull(&mut ui, (200.0, 200.0), (-50.0, 0.0), 100);
    ui.mouse_up();
    ui.advance(ms(50));
    assert!(pan.x().is_moving());
    ui.mouse_down();
    assert!(!pan.x().is_moving());
    ui.mouse_up();
    pan.coast(None);
    pull(&mut ui, (200.0, 200.0), (-50.0, 0.0), 100);
    ui.mouse_up();
    assert!(!pan.x().is_moving());
}

#[test]
fn a_trackpad_pans_and_coasts_and_keys_pan_and_zoom() {
    let (pan, pinch) = (Pan::new().within_parent(), Pinch::new());
    let mut ui = map(pan, pinch);
    ui.move_mouse((100.0, 100.0));
    for _ in 0..5 {
        ui.advance(ms(20));
        ui.hold_trackpad((10.0, 4.0));
    }
    assert_eq!((pan.x().get(), pan.y().get()), (-50.0, -20.0));
    ui.lift_trackpad();
    ui.settle();
    let x = pan.x().get();
    assert_near(x, Decay::new().end(-50.0, -500.0), 1e-6);
    ui.named("land").press_key(Key::Right);
    assert_eq!(pan.x().get(), x - 48.0);
    let middle = under(&mut ui, 150.0);
    ui.press_key(Key::Char('+'));
    assert_eq!(pinch.scale().get(), 1.25);
    assert_near(under(&mut ui, 150.0), middle, 1e-6);
}

#[test]
fn two_fingers_zoom_about_their_middle_even_after_the_first_has_begun_to_pan() {
    let (pan, pinch) = (Pan::new().within_parent(), Pinch::new());
    let mut ui = map(pan, pinch);
    stroke(&mut ui, (150.0, 100.0), (-50.0, 0.0), 100);
    assert!(pan.is_panning());
    ui.touch_down(1, (200.0, 100.0));
    let middle = under(&mut ui, 150.0);
    ui.touch_move(0, (50.0, 100.0));
    ui.touch_move(1, (250.0, 100.0));
    assert!(pinch.is_pinching() && !pan.is_panning());
    assert_near(pinch.scale().get(), 2.0, 1e-9);
    assert_near(under(&mut ui, 150.0), middle, 1e-6);
    // The finger that is left goes on panning.
    ui.cancel_pointer(PointerId::Touch(0));
    ui.touch_move(1, (230.0, 100.0));
    assert_near(under(&mut ui, 130.0), middle, 1e-6);
    ui.touch_up(1, (230.0, 100.0));
    assert!(!pinch.is_pinching());
}

#[test]
fn a_pinch_stretches_past_its_range_and_springs_back_with_the_map_still_covering() {
    let log = Log::new();
    let pinch = Pinch::new().range(2.0..=0.5).on_end(move |scale| log.push(scale));
    let mut ui = map(Pan::new().within_parent(), pinch);
    ui.touch_down(0, (10.0, 10.0));
    ui.touch_down(1, (30.0, 10.0));
    ui.touch_move(1, (170.0, 10.0));
    ui.touch_up(0, (10.0, 10.0));
    ui.touch_up(1, (170.0, 10.0));
    ui.settle();
    assert!(matches!(log.take()[..], [scale] if scale > 2.5 && scale < 4.0));
    assert_eq!(pinch.scale().get(), 2.0);
    assert!(ui.rect("land").x0 <= 0.0 && ui.rect("land").y0 <= 0.0);
}

#[test]
fn fingers_in_one_place_and_broken_factors_leave_the_scale_alone() {
    let pinch = Pinch::new();
    let mut ui = map(Pan::new(), pinch);
    ui.touch_down(0, (10.0, 10.0));
    ui.touch_down(1, (10.0, 10.0));
    ui.touch_move(1, (90.0, 10.0));
    ui.move_mouse((100.0, 100.0));
    [f64::NAN, 0.0, -1.0, f64::INFINITY].into_iter().for_each(|factor| ui.pinch_trackpad(factor));
    assert_eq!(pinch.scale().get(), 1.0);
}

#[test]
fn control_with_the_wheel_and_a_trackpad_pinch_zoom_about_the_mouse_and_scroll_nothing() {
    let pinch = Pinch::new().range(1.0..=4.0);
    let mut ui = map(Pan::new().within_parent(), pinch);
    ui.move_mouse((100.0, 100.0));
    ui.pinch_trackpad(1.5);
    ui.hold_modifiers(Modifiers::CONTROL);
    ui.wheel((0.0, -240.0));
    assert_eq!(pinch.scale().get(), 3.0);
    assert_near(under(&mut ui, 100.0), 100.0, 1e-6);
    ui.wheel((0.0, 2400.0));
    ui.settle();
    assert_eq!((pinch.scale().get(), scrolled(&mut ui)), (1.0, 0.0));
}

#[test]
fn a_page_that_scrolls_a_map_under_the_mouse_goes_on_scrolling() {
    let pan = Pan::new();
    let mut ui = Harness::new(|| page(block("land").size(300).margin_top(100).pannable(pan)));
    ui.move_mouse((50.0, 90.0));
    for _ in 0..5 {
        ui.swipe_trackpad((0.0, 20.0));
        ui.advance(ms(16));
    }
    assert_eq!((scrolled(&mut ui), pan.y().get()), (100.0, 0.0));
    ui.advance(ms(500));
    ui.swipe_trackpad((0.0, 20.0));
    assert_eq!((scrolled(&mut ui), pan.y().get()), (100.0, -20.0));
}
