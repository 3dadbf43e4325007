//! How the handle moves, and what that costs.

use sprezza_tests::assert_partial_equals_full;

use super::*;

#[test]
fn the_handle_follows_a_drag_with_no_lag() {
    for from in [10.0, 40.0] {
        let mut ui = alone(percent(signal(10.0)));
        ui.move_mouse(at(from));
        ui.mouse_down();
        for to in [60.0, 61.0, 20.0] {
            ui.move_mouse(at(to));
            assert_eq!(drawn_handle(&mut ui).0, at(to).x);
        }
    }
}

#[test]
fn the_handle_springs_for_a_key_a_click_a_tap_and_an_outside_change() {
    let changes: [fn(&mut Harness, Signal<f64>); 4] = [
        |ui, _| _ = level(ui).press_key(Key::End),
        |ui, _| ui.drag(at(100.0), at(101.0)),
        |ui, _| {
            ui.touch_down(0, at(100.0));
            ui.touch_up(0, at(100.0));
        },
        |_, value| value.set(100.0),
    ];
    for change in changes {
        let value = signal(20.0);
        let mut ui = alone(percent(value));
        ui.drag(at(20.0), at(0.0));
        ui.settle();
        change(&mut ui, value);
        ui.advance(ms(50));
        let x = drawn_handle(&mut ui).0;
        assert!(x > FIRST + 20.0 && x < LAST - 20.0, "{x} is not on the way");
        ui.settle();
        assert_eq!(drawn_handle(&mut ui).0, LAST);
    }
}

#[test]
fn a_bouncy_spring_does_not_take_the_handle_off_the_track() {
    let value = signal(0.0);
    let mut ui = alone(percent(value).transition(Spring::new(400.0, 8.0)));
    value.set(100.0);
    let furthest = (0..30).fold(FIRST, |furthest, _| {
        ui.advance(ms(16));
        drawn_handle(&mut ui).0.max(furthest)
    });
    assert_eq!(furthest, LAST);
}

#[test]
fn with_reduced_motion_the_handle_jumps() {
    let mut ui = start(Harness::setup().reduced_motion(ReducedMotion::Always), percent(signal(0.0)));
    level(&mut ui).set_value(100.0);
    assert_eq!(drawn_handle(&mut ui).0, LAST);
    assert!(ui.is_at_rest());
}

#[test]
fn a_change_of_value_repaints_one_node_and_shapes_no_hidden_label() {
    let value = signal(0.0);
    let mut ui = alone(percent(value));
    ui.take_work();
    value.set(80.0);
    ui.settle();
    let work = ui.take_work();
    assert!(work.painted <= work.frames, "{work:?}");
    assert_eq!((work.styled, work.laid_out, work.shaped), (1, 0, 0));
}

#[test]
fn a_drag_runs_no_layout_and_leaves_nothing_behind() {
    let pair = Slider::between((0.2, 0.9)).trailing_icon(icons::PLUS).into_element();
    for slider in [percent(signal(20.0)).into_element(), pair] {
        let mut ui = alone(slider);
        ui.picture();
        ui.take_work();
        ui.move_mouse(at(20.0));
        ui.mouse_down();
        for to in [30.0, 0.0, 55.0] {
            ui.advance(ms(50));
            ui.move_mouse(at(to));
            assert_partial_equals_full(&mut ui);
        }
        ui.mouse_up();
        ui.settle();
        assert_partial_equals_full(&mut ui);
        assert_eq!(ui.take_work().laid_out, 0);
    }
}
