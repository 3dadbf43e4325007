//! How far the focus scrolls.

use super::*;

/// The offset after the focus goes to a control that lies `at` a height in the content.
fn offset_after_focus(from: f64, at: f64, height: f64) -> f64 {
    let scroll = ScrollHandle::new();
    let control = block("control").height(height).margin_top(at).margin_bottom(2000).on_press(|| ());
    let mut ui = window(|| Scroll::new(Column::new(control)).handle(scroll));
    scroll.jump_to((0.0, from));
    ui.settle();
    ui.press_key(Key::Tab);
    ui.settle();
    assert_eq!(focused(&mut ui), "control");
    scroll.y().get()
}

#[test]
fn what_is_in_sight_stays_even_at_the_very_edge() {
    for at in [500.0, 505.0, 700.0, 860.0] {
        assert_eq!(offset_after_focus(500.0, at, 40.0), 500.0);
    }
}

#[test]
fn what_is_longer_than_the_viewport_stays_while_it_fills_most_of_it() {
    for from in [900.0, 1000.0, 2000.0, 3700.0] {
        assert_eq!(offset_after_focus(from, 1000.0, 3000.0), from);
    }
}

#[test]
fn what_is_cut_or_out_of_sight_comes_the_shortest_way() {
    assert_eq!(offset_after_focus(500.0, 880.0, 40.0), 536.0);
    assert_eq!(offset_after_focus(500.0, 480.0, 40.0), 464.0);
    assert_eq!(offset_after_focus(0.0, 1000.0, 390.0), 995.0);
    assert_eq!(offset_after_focus(0.0, 1000.0, 3000.0), 984.0);
    assert_eq!(offset_after_focus(3950.0, 1000.0, 3000.0), 3616.0);
}

#[test]
fn an_outer_view_follows_to_where_the_inner_one_brings_the_control() {
    let inner = Scroll::new(Column::new(block("control").margin_top(2000).on_press(|| ()))).height(700);
    let mut ui = window(|| Scroll::new(Column::new(inner)));
    ui.press_key(Key::Tab);
    ui.settle();
    assert_eq!(ui.focused().unwrap().bounds().y1, 400.0);
}
