//! Dragging.

use sprezza::event::{PointerButton, PointerId, State};
use sprezza::kurbo::{Point, Vec2};
use sprezza::motion::Decay;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_color, assert_near, assert_partial_equals_full, block};

use super::{pull, slide};

const GRAB: (f64, f64) = (10.0, 10.0);

fn dragging(drag: Drag) -> Harness {
    Harness::new(|| Column::new(block("a").draggable(drag)))
}

fn place(ui: &mut Harness) -> (f64, f64) {
    ui.rect("a").origin().into()
}

#[test]
fn it_stays_where_a_mouse_or_a_finger_leaves_it_and_runs_no_layout() {
    let mut ui = dragging(Drag::new());
    ui.take_work();
    pull(&mut ui, GRAB, (100.0, 50.0), 100);
    ui.mouse_up();
    assert!(ui.is_at_rest());
    assert_eq!(place(&mut ui), (100.0, 50.0));
    slide(&mut ui, (110.0, 60.0), (-30.0, 40.0));
    assert_eq!((place(&mut ui), ui.take_work().laid_out), ((70.0, 90.0), 0));
}

#[test]
fn only_the_primary_button_drags() {
    let mut ui = dragging(Drag::new());
    ui.move_mouse(GRAB);
    ui.button_down(PointerButton::Secondary);
    ui.move_mouse((90.0, 90.0));
    assert_eq!(place(&mut ui), (0.0, 0.0));
}

#[test]
fn it_keeps_to_its_axis_and_bounds_and_springs_back_from_an_elastic_overshoot() {
    let mut ui = dragging(Drag::new().axis(Axis::Horizontal).bounds(..=100.0, ..).elastic(0.4));
    pull(&mut ui, GRAB, (200.0, 50.0), 100);
    assert_eq!(place(&mut ui), (140.0, 0.0));
    ui.mouse_up();
    // Taken hold of again out there, it does not jump.
    pull(&mut ui, (150.0, 10.0), (50.0, 0.0), 0);
    assert_near(place(&mut ui).0, 160.0, 1e-9);
    ui.mouse_up();
    ui.settle();
    assert_eq!(place(&mut ui), (100.0, 0.0));
}

#[test]
fn reversed_and_broken_settings_are_safe() {
    let mut ui = dragging(Drag::new().bounds(50.0..=-50.0, f64::NAN..=f64::NAN).elastic(f64::NAN));
    ui.drag(GRAB, (210.0, 210.0));
    assert_eq!(place(&mut ui), (50.0, 200.0));
}

#[test]
fn the_callbacks_hear_the_start_and_the_velocity_at_the_end() {
    let log = Log::new();
    let drag = Drag::new().on_start(move || log.push(None)).on_end(move |end| log.push(Some(end)));
    let mut ui = dragging(drag);
    ui.click_at(GRAB);
    pull(&mut ui, GRAB, (100.0, -50.0), 100);
    assert!(drag.is_dragging());
    ui.mouse_up();
    let [None, Some(end)] = log.take()[..] else { panic!("wanted one start and one end") };
    assert_eq!((end.offset, end.cancelled, drag.is_dragging()), (Vec2::new(100.0, -50.0), false, false));
    assert_near((end.velocity - Vec2::new(1000.0, -500.0)).hypot(), 0.0, 1e-6);
}

#[test]
fn the_apps_own_animation_sets_off_at_the_release_velocity() {
    let (drag, spring) = (Drag::new(), Spring::new(200.0, 20.0));
    let mut ui = dragging(drag.on_end(move |_| drag.x().animate(0.0, spring)));
    pull(&mut ui, GRAB, (100.0, 0.0), 100);
    ui.mouse_up();
    ui.advance(ms(30));
    assert_near(drag.x().get(), spring.sample(100.0, 0.0, 1000.0, ms(30)).value, 1e-6);
}

#[test]
fn a_snap_back_first_carries_on_the_way_that_it_was_thrown() {
    let drag = Drag::new().snap_back();
    let mut ui = dragging(drag);
    pull(&mut ui, GRAB, (100.0, 0.0), 50);
    ui.mouse_up();
    ui.advance(ms(17));
    assert!(drag.x().get() > 110.0);
    ui.settle();
    assert_eq!(place(&mut ui), (0.0, 0.0));
}

#[test]
fn a_fling_stops_inside_the_parent_and_follows_when_that_shrinks() {
    let width = signal(400);
    let drag = Drag::new().within_parent().coast(Decay::new());
    let mut ui = Harness::new(|| {
        Column::new(block("a").draggable(drag))
            .width(width)
            .transition(Transition::INSTANT)
            .height(200)
            .align(Align::Center)
    });
    pull(&mut ui, (200.0, 10.0), (60.0, 60.0), 30);
    ui.mouse_up();
    ui.settle();
    assert_eq!(place(&mut ui), (300.0, 160.0));
    width.set(200);
    ui.settle();
    assert_eq!(place(&mut ui), (100.0, 160.0));
}

#[test]
fn every_way_of_losing_the_pointer_sends_it_back_to_where_the_drag_began() {
    let disabled = signal(false);
    let ways: [&dyn Fn(&mut Harness); 4] = [
        &|ui| ui.cancel_pointer(PointerId::Mouse),
        &|ui| ui.focus_window(false),
        &|ui| ui.press_key(Key::Escape),
        &|_| disabled.set(true),
    ];
    for lose in ways {
        let log = Log::new();
        let drag = Drag::new().on_end(move |end| log.push(end.cancelled));
        drag.x().set(5.0);
        let mut ui = Harness::new(|| Column::new(block("a").draggable(drag).disabled(disabled)));
        pull(&mut ui, GRAB, (100.0, 0.0), 100);
        lose(&mut ui);
        ui.move_mouse((300.0, 10.0));
        ui.mouse_up();
        ui.settle();
        assert_eq!((place(&mut ui), log.take()), ((5.0, 0.0), vec![true]));
        assert!(!ui.named("a").is(State::Dragged) && !drag.is_dragging());
    }
}

#[test]
fn it_draws_over_its_siblings_with_its_dragged_layer_until_it_is_home() {
    let blue = rgb(0x0000FF);
    let mut ui = Harness::new(|| {
        let a = block("a").dragged(Style::new().background(blue)).draggable(Drag::new().snap_back());
        Column::new((a, block("b")))
    });
    ui.picture();
    pull(&mut ui, GRAB, (0.0, 40.0), 100);
    ui.settle();
    assert_color(ui.picture().pixel(50, 60), blue);
    ui.mouse_up();
    ui.advance(ms(34));
    assert!(ui.named("a").get(props::Z_INDEX) > 0.0);
    assert_partial_equals_full(&mut ui);
    ui.settle();
    assert_eq!(ui.named("a").get(props::Z_INDEX), 0.0);
}

#[test]
fn it_stays_under_the_pointer_in_a_scaled_parent_and_while_the_page_scrolls() {
    let mut ui = Harness::new(|| {
        super::page(Column::new(block("a").draggable(Drag::new())).scale(2).origin(Point::ZERO))
    });
    pull(&mut ui, GRAB, (100.0, 100.0), 100);
    assert_eq!(place(&mut ui), (100.0, 100.0));
    ui.wheel((0.0, 60.0));
    ui.settle();
    assert_eq!((place(&mut ui), super::scrolled(&mut ui)), ((100.0, 100.0), 60.0));
}

#[test]
fn a_view_that_is_removed_in_mid_drag_leaves_nothing_behind() {
    let shown = signal(false);
    let mut ui = Harness::new(|| {
        Column::new(Show::when(shown, || block("a").draggable(Drag::new()).on_long_press(|| {})))
    });
    let before = ui.census();
    shown.set(true);
    pull(&mut ui, GRAB, (50.0, 0.0), 100);
    shown.set(false);
    ui.move_mouse((90.0, 10.0));
    ui.mouse_up();
    assert_eq!(ui.census(), before);
    assert!(ui.is_at_rest());
}
