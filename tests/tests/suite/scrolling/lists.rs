//! Where a virtual list puts its rows, and what that costs.

use sprezza_tests::{Chance, Named, assert_near, assert_partial_equals_full};

use super::*;

const MILLION: usize = 1_000_000;

#[test]
fn the_last_of_a_million_rows_is_exact_to_the_pixel() {
    let mut ui =
        window(|| VirtualList::new(MILLION, |n| row(n).background(rgb(n as u32 % 2 * 255))).row_height(57));
    let nodes = ui.census().nodes;
    ui.press_key(Key::End);
    ui.settle();
    for back in [0, 1, 2] {
        assert_eq!(ui.rect("999999").y0, f64::from(343 + back));
        let picture = ui.picture();
        assert_eq!((picture.pixel(9, 342 + back), picture.pixel(9, 343 + back)), (rgb(0), rgb(255)));
        ui.swipe_trackpad((0.0, -1.0));
    }
    assert!(nodes < 30 && ui.census().nodes < 30);
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_frame_lays_out_only_the_row_that_appears() {
    let controls = |n: usize| {
        let slider = Slider::new(0.5).label("Level").grow(1);
        Row::new((Text::new(format!("Row {n}")), Switch::new(false).label("On"), Button::text("Go"), slider))
    };
    for height in [56.0, f64::NAN] {
        let scroll = |window_height: u32, siblings: usize| {
            let list = VirtualList::new(100_000, controls).row_height(height);
            let page = Column::new((Row::new(Vec::from_iter((0..siblings).map(row))), list));
            let mut ui = Harness::setup().size(600, window_height).start(|| page);
            ui.move_mouse((2.0, 100.0));
            ui.take_work();
            let frame = |_| {
                let last = ui.names(AccessRole::Label).pop();
                ui.swipe_trackpad((0.0, 8.0));
                let work = ui.take_work();
                assert_eq!(work.frames, 1);
                assert_eq!(work.laid_out > 0, ui.names(AccessRole::Label).pop() != last);
                work.laid_out
            };
            (0..40).map(frame).max().unwrap()
        };
        let alone = scroll(200, 1);
        assert!(alone > 0);
        assert_eq!(scroll(1000, 50), alone);
    }
}

#[test]
fn measured_rows_tile_and_move_by_just_what_is_scrolled() {
    let scroll = ScrollHandle::new();
    let mut ui = window(|| VirtualList::new(MILLION, uneven).handle(scroll));
    scroll.jump_to_item(700_000);
    assert_eq!(ui.rect("700000").y0, 0.0);
    let mut chance = Chance::new(3);
    for _ in 0..300 {
        let (middle, by) = (scroll.visible_items().start + 4, chance.between(-120.0, 60.0).round());
        let before = ui.rect(&middle.to_string()).y0;
        ui.swipe_trackpad((0.0, by));
        let shown = scroll.visible_items();
        let boxes = Vec::from_iter(shown.clone().map(|n| ui.rect(&n.to_string())));
        assert!(boxes.windows(2).all(|pair| pair[0].y1 == pair[1].y0));
        assert!(boxes[0].y0 <= 0.0 && boxes[boxes.len() - 1].y1 >= 400.0);
        assert!(!shown.contains(&middle) || boxes[middle - shown.start].y0 == before - by);
    }
    assert!(ui.census().nodes < 40);
}

#[test]
fn glides_through_measured_rows_end_where_they_were_sent() {
    let scroll = ScrollHandle::new();
    let mut ui = window(|| VirtualList::new(MILLION, uneven).handle(scroll));
    ui.press_key(Key::End);
    ui.settle();
    assert_eq!(ui.rect("999999").y1, 400.0);
    scroll.scroll_to_item(1234);
    ui.settle();
    assert_eq!(ui.rect("1234").y0, 0.0);
    ui.wheel((0.0, -300.0));
    ui.settle();
    assert_eq!(ui.rect("1234").y0, 300.0);
    ui.press_key(Key::Home);
    ui.settle();
    assert_eq!(ui.rect("0").y0, 0.0);
    ui.drag((294.0, 10.0), (294.0, 900.0));
    assert_eq!(ui.rect("999999").y1, 400.0);
}

#[test]
fn a_fling_up_through_unmeasured_rows_goes_as_far_as_through_fixed_ones() {
    let distance = |height: fn(usize) -> f64| {
        let scroll = ScrollHandle::new();
        let mut ui = window(|| VirtualList::new(MILLION, move |n| row(n).height(height(n))).handle(scroll));
        scroll.jump_to_item(5000);
        let end = pull(&mut ui, (100.0, 100.0), (0.0, 40.0));
        ui.touch_up(0, end);
        ui.settle();
        let first = scroll.visible_items().start;
        (first..5000).map(height).sum::<f64>() + ui.rect(&first.to_string()).y0
    };
    assert_near(distance(height_of), distance(|_| 40.0), 1.0);
}

#[test]
fn a_row_that_grows_pushes_only_those_after_it() {
    let height = signal(40);
    let mut ui = window(|| {
        VirtualList::new(100, move |n| row(n).height(move || if n == 12 { height.get() } else { 40 }))
    });
    ui.swipe_trackpad((0.0, 400.0));
    height.set(100);
    ui.settle();
    assert_eq!(["11", "13"].map(|name| ui.rect(name).y0), [40.0, 180.0]);
}

#[test]
fn a_grid_fits_its_columns_mirrors_and_keeps_its_place_when_resized() {
    for (direction, left) in [(Direction::LeftToRight, 5.0), (Direction::RightToLeft, 205.0)] {
        let grid = VirtualList::new(MILLION, row).row_height(40).columns(Columns::AtLeast(80.0));
        let mut ui = window(|| grid.gap(10).padding(5).direction(direction));
        ui.swipe_trackpad((0.0, 5000.0));
        assert_eq!(ui.rect("300"), sprezza::kurbo::Rect::new(left, 5.0, left + 90.0, 45.0));
        assert_eq!((ui.rect("301").x0, ui.rect("303").y0), (105.0, 55.0));
        ui.resize(500, 400);
        assert_eq!(["300", "304", "305"].map(|name| ui.rect(name).y0), [5.0, 5.0, 55.0]);
    }
}

#[test]
fn screen_readers_hear_n_of_n() {
    let (scroll, count) = (ScrollHandle::new(), signal(MILLION));
    let mut ui = window(|| VirtualList::new(count, |n| row(n).on_press(|| ())).handle(scroll).label("All"));
    scroll.jump_to_item(500);
    assert_eq!(ui.get(AccessRole::Button, "500").node().position_in_set(), Some(500));
    assert_eq!(ui.nth(AccessRole::ListItem, 1).node().position_in_set(), Some(500));
    count.set(600);
    assert_eq!(ui.get(AccessRole::List, "All").node().size_of_set(), Some(600));
}

#[test]
fn odd_sizes_and_counts_come_to_rest() {
    for (count, height) in
        [(0, 40.0), (usize::MAX, 1e300), (usize::MAX, -1.0), (9, f64::INFINITY), (MILLION, 1e-9)]
    {
        let mut ui = window(|| VirtualList::new(count, |_| Block::new()).row_height(height).gap(-4));
        ui.swipe_trackpad((0.0, 1e300));
        ui.resize(0, 0);
        ui.resize(100, 100);
        ui.settle();
        assert!(ui.is_at_rest() && ui.census().nodes < 1000);
    }
}

#[test]
fn scrolling_far_and_back_leaves_nothing_behind() {
    let mut ui = window(|| VirtualList::new(MILLION, |n| Switch::new(false).label(n.to_string())));
    let mut tour = || {
        for key in [Key::End, Key::Home] {
            ui.press_key(key);
            ui.settle();
        }
        ui.census()
    };
    assert_eq!(tour(), tour());
}
