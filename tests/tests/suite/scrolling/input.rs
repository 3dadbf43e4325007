//! The ways to scroll.

use sprezza::event::Modifiers;
use sprezza_tests::{Named, assert_near, assert_partial_equals_full};

use super::*;

fn map(direction: Direction) -> (Harness, ScrollHandle) {
    let scroll = ScrollHandle::new();
    (window(|| Scroll::both(block("map").size(2000)).handle(scroll).direction(direction)), scroll)
}

fn offset(scroll: ScrollHandle) -> (f64, f64) {
    (scroll.x().get(), scroll.y().get())
}

#[test]
fn both_axes_scroll_at_once_in_either_direction() {
    for (direction, left) in [(Direction::LeftToRight, -90.0), (Direction::RightToLeft, -1610.0)] {
        let (mut ui, scroll) = map(direction);
        ui.swipe_trackpad((30.0 * direction.sign(), 50.0));
        assert_eq!(offset(scroll), (30.0, 50.0));
        pull(&mut ui, (150.0, 200.0), (-20.0 * direction.sign(), -10.0));
        assert_eq!((offset(scroll), ui.rect("map").origin()), ((90.0, 80.0), (left, -80.0).into()));
    }
}

#[test]
fn shift_turns_the_wheel_sideways() {
    let (mut ui, scroll) = map(Direction::LeftToRight);
    ui.hold_modifiers(Modifiers::SHIFT);
    ui.wheel((0.0, 100.0));
    ui.settle();
    assert_eq!(offset(scroll), (100.0, 0.0));
}

#[test]
fn a_trackpad_coasts_only_if_the_fingers_leave_while_moving() {
    for (pause, coasts) in [(0, true), (300, false)] {
        let (mut ui, scroll) = map(Direction::LeftToRight);
        for _ in 0..5 {
            ui.advance(ms(16));
            ui.hold_trackpad((0.0, 20.0));
        }
        ui.advance(ms(pause));
        ui.lift_trackpad();
        ui.settle();
        assert_eq!(scroll.y().get() > 100.0, coasts);
    }
}

#[test]
fn a_bar_widens_under_the_mouse_darkens_when_held_and_follows_the_drag() {
    let scroll = ScrollHandle::new();
    let mut ui = window(|| Scroll::new(block("a").height(2000)).handle(scroll));
    let (blank, resting) = (ui.picture().pixel(288, 300), ui.picture().pixel(294, 40));
    assert_eq!(ui.picture().pixel(288, 40), blank);
    ui.move_mouse((294.0, 40.0));
    ui.settle();
    let hovered = ui.picture().pixel(288, 40);
    ui.mouse_down();
    ui.settle();
    let light = |color: Color| color.components[1];
    assert!(light(ui.picture().pixel(288, 40)) < light(hovered) && light(hovered) < light(resting));
    ui.move_mouse((100.0, 40.0 + 394.0 * 0.8 / 2.0));
    assert_near(scroll.y().get(), 800.0, 0.01);
    ui.mouse_up();
    ui.settle();
    assert_eq!(ui.picture().pixel(288, 200), blank);
    assert_partial_equals_full(&mut ui);
}

#[test]
fn the_sideways_bar_drags_from_the_start_edge() {
    for (direction, start, end) in
        [(Direction::LeftToRight, 20.0, 900.0), (Direction::RightToLeft, 280.0, -600.0)]
    {
        let (mut ui, scroll) = map(direction);
        ui.drag((start, 394.0), (end, 394.0));
        assert_eq!(offset(scroll), (1700.0, 0.0));
    }
}

#[test]
fn a_finger_or_a_drifting_trackpad_passes_an_inner_view_that_cannot_follow() {
    let page =
        |inner: Scroll| window(|| Scroll::new(Column::new((inner.height(300), block("rest").height(900)))));
    let mut ui = page(Scroll::horizontal(block("wide").width(900)));
    ui.swipe_trackpad((2.0, 30.0));
    assert_eq!((ui.rect("wide").x0, ui.rect("rest").y0), (0.0, 270.0));

    let mut ui = page(Scroll::new(block("tall").height(350)));
    ui.swipe_trackpad((0.0, 50.0));
    pull(&mut ui, (150.0, 200.0), (0.0, -20.0));
    assert_eq!(ui.rect("rest").y0, 240.0);
}

#[test]
fn tab_stops_at_a_view_only_while_it_overflows_and_holds_nothing_focusable() {
    let mut ui = window(|| {
        Column::new((
            Scroll::new(block("short")).height(100).label("fits"),
            Scroll::new(block("button").height(500).on_press(|| ())).height(100).label("controls"),
            Scroll::new(block("text").height(500)).height(100).label("prose"),
        ))
    });
    let stops = [(); 2].map(|()| {
        ui.press_key(Key::Tab);
        focused(&mut ui)
    });
    assert_eq!(stops, ["button", "prose"]);
    let before = ui.rect("text").y0;
    ui.press_key(Key::Down);
    ui.settle();
    assert_eq!(ui.rect("text").y0, before - 48.0);
}

#[test]
fn screen_readers_read_and_set_the_position() {
    let (mut ui, _) = map(Direction::LeftToRight);
    ui.nth(AccessRole::ScrollBar, 1).set_value(250.0);
    let (view, bar) = (ui.nth(AccessRole::ScrollView, 0).node(), ui.nth(AccessRole::ScrollBar, 1).node());
    assert_eq!(
        (view.scroll_y(), view.scroll_y_max(), view.scroll_x_max()),
        (Some(250.0), Some(1600.0), Some(1700.0))
    );
    assert_eq!((bar.numeric_value(), bar.max_numeric_value()), (Some(250.0), Some(1600.0)));
}
