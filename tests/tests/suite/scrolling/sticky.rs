//! Sticky headers, in scroll views and virtual lists alike.

use sprezza::event::Modifiers;
use sprezza_tests::{Named, assert_partial_equals_full};

use super::*;

/// Every tenth row is a header: in one column, in a column each, and in a virtual list.
fn all_three() -> [Harness; 3] {
    let item = |n: usize| {
        if n.is_multiple_of(10) { row(n).background(rgb(0x0000FF)) } else { row(n).on_press(|| ()) }
    };
    let marked = move |n: usize| if n.is_multiple_of(10) { item(n).sticky() } else { item(n) };
    let rows = move |range: std::ops::Range<usize>| Column::new(Vec::from_iter(range.map(marked)));
    [
        window(|| Scroll::new(rows(0..50))),
        window(|| Scroll::new(Column::new([0, 10, 20, 30, 40].map(|first| rows(first..first + 10))))),
        window(|| VirtualList::new(50, item).sticky_headers(|n| n - n % 10)),
    ]
}

#[test]
fn a_header_stays_over_its_rows_until_the_next_pushes_it_out() {
    for mut ui in all_three() {
        ui.picture();
        ui.swipe_trackpad((0.0, 200.0));
        assert_eq!((ui.rect("0").y0, ui.picture().pixel(20, 20)), (0.0, rgb(0x0000FF)));
        ui.swipe_trackpad((0.0, 175.0));
        assert_eq!((ui.rect("0").y0, ui.rect("10").y0), (-15.0, 25.0));
        ui.swipe_trackpad((0.0, 600.0));
        assert_eq!(ui.rect("20").y0, 0.0);
        ui.swipe_trackpad((0.0, -275.0));
        assert_eq!((ui.rect("10").y0, ui.rect("20").y0), (0.0, 100.0));
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn the_focus_is_never_left_under_a_header() {
    for mut ui in all_three() {
        ui.swipe_trackpad((0.0, 900.0));
        ui.get(AccessRole::Button, "25").focus();
        for _ in 0..12 {
            ui.press_key(Key::Tab.with(Modifiers::SHIFT));
            ui.settle();
            assert!(ui.focused().unwrap().bounds().y0 >= 40.0);
        }
        assert_eq!(focused(&mut ui), "12");
    }
}
