//! Room for bars that lie over a scroll view or a virtual list.

use sprezza::event::Modifiers;
use sprezza_tests::Named;

use super::*;

/// Fifty rows under a header, in 10 px of padding, with room of 100 px above and 60 px below.
fn both() -> [(Harness, ScrollHandle); 2] {
    let item = |n: usize| if n == 0 { row(n) } else { row(n).on_press(|| ()) };
    let [plain, list] = [(); 2].map(|()| ScrollHandle::new());
    for scroll in [plain, list] {
        scroll.cover_top(100.0, 30.0);
        scroll.cover_bottom(60.0);
    }
    let rows = Column::new((item(0).sticky(), Vec::from_iter((1..50).map(item))));
    [
        (window(|| Scroll::new(rows).handle(plain).padding(10)), plain),
        (window(|| VirtualList::new(50, item).sticky_headers(|_| 0).handle(list).padding(10)), list),
    ]
}

#[test]
fn room_adds_to_the_padding_and_a_header_stops_under_what_is_covered() {
    for (mut ui, scroll) in both() {
        assert_eq!((ui.rect("0").y0, scroll.max_offset().y), (110.0, 2000.0 + 180.0 - 400.0));
        ui.swipe_trackpad((0.0, 500.0));
        assert_eq!(ui.rect("0").y0, 30.0);
        ui.take_work();
        scroll.cover_top(100.0, 70.0);
        assert_eq!((ui.rect("0").y0, ui.take_work().laid_out), (70.0, 0));
        scroll.cover_top(f64::NAN, f64::INFINITY);
        assert_eq!(ui.rect("0").y0, 0.0);
    }
}

#[test]
fn the_focus_stays_clear_of_both_bars() {
    for (mut ui, _) in both() {
        ui.get(AccessRole::Button, "1").focus();
        for modifiers in [Modifiers::NONE, Modifiers::SHIFT] {
            for _ in 0..12 {
                ui.press_key(Key::Tab.with(modifiers));
                ui.settle();
                let bounds = ui.focused().unwrap().bounds();
                assert!(bounds.y0 >= 140.0 && bounds.y1 <= 340.0, "{bounds:?}");
            }
        }
    }
}

#[test]
fn travel_leaves_out_the_corrections_of_a_list_that_measures_its_rows() {
    let scroll = ScrollHandle::new();
    let mut ui = window(|| VirtualList::new(10_000, uneven).handle(scroll));
    scroll.jump_to_item(5000);
    ui.settle();
    let (travel, offset) = (scroll.travel(), scroll.y().get());
    for _ in 0..100 {
        ui.swipe_trackpad((0.0, -10.0));
        ui.frame();
    }
    sprezza_tests::assert_near(travel - scroll.travel(), 1000.0, 1e-6);
    assert!((offset - scroll.y().get() - 1000.0).abs() > 1.0);
}

#[test]
fn a_view_without_bars_still_scrolls() {
    let mut ui = window(|| Scroll::new(Column::new(Vec::from_iter((0..50).map(row)))).without_bars());
    ui.swipe_trackpad((0.0, 40.0));
    assert_eq!((ui.rect("1").y0, ui.names(AccessRole::ScrollBar).len()), (0.0, 0));
}
