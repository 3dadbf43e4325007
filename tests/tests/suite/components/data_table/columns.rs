//! Widths, resizing, and scrolling sideways.

use sprezza::accesskit::Action;
use sprezza::event::Modifiers;
use sprezza::kurbo::{Point, Vec2};
use sprezza::prelude::*;
use sprezza_tests::assert_partial_equals_full;

use super::*;

/// The widths of the two columns, once they are known to be those of their cells too.
fn widths(ui: &mut Harness) -> [f64; 2] {
    [("Name", "Item 0"), ("Price", "0")].map(|(title, cell)| {
        let (header, cell) = (ui.get(HEADER, title).bounds(), ui.get(CELL, cell).bounds());
        assert_eq!((header.x0, header.x1), (cell.x0, cell.x1));
        header.width()
    })
}

fn grip(ui: &mut Harness, title: &str, forwards: f64) -> Point {
    let header = ui.get(HEADER, title).bounds();
    header.center() + Vec2::new((header.width() / 2.0 - 4.0) * forwards, 0.0)
}

fn flexible() -> Table {
    bare(many(3)).column(name_column().flexible(100, 2)).column(price_column().flexible(100, 1))
}

fn wide(direction: Direction) -> Harness {
    window(
        bare(many(100))
            .column(name_column().width(400))
            .column(price_column().width(300))
            .direction(direction),
    )
}

#[test]
fn flexible_columns_share_the_spare_width_and_keep_their_least() {
    assert_eq!(widths(&mut window(table(many(3)))), [372.0, 128.0]);
    let mut ui = window(flexible());
    assert_eq!(widths(&mut ui), [300.0, 200.0]);
    ui.resize(152, 370);
    assert_eq!(widths(&mut ui), [100.0, 100.0]);
}

#[test]
fn columns_and_rows_grow_with_the_text() {
    let mut ui = window(table(many(3)).theme(Theme::default().text_scale(3.0)));
    assert_eq!(widths(&mut ui), [420.0, 384.0]);
    assert_eq!(ui.get(CELL, "0").bounds().height(), 72.0);
}

#[test]
fn an_edge_follows_the_mouse_without_sorting_and_a_double_click_puts_it_back() {
    for (direction, forwards) in DIRECTIONS {
        let mut ui = window(flexible().direction(direction));
        ui.picture();
        let start = grip(&mut ui, "Name", forwards);
        ui.move_mouse(start);
        assert_eq!(ui.cursor(), Cursor::ResizeHorizontal);
        ui.mouse_down();
        for (moved, expected) in [(30.0, [330.0, 170.0]), (-290.0, [48.0, 452.0]), (-50.0, [250.0, 250.0])] {
            ui.move_mouse(start + Vec2::new(moved * forwards, 0.0));
            assert_eq!(widths(&mut ui), expected);
        }
        ui.mouse_up();
        assert_partial_equals_full(&mut ui);
        assert_eq!(ui.get(HEADER, "Name").node().sort_direction(), None);
        let edge = grip(&mut ui, "Name", forwards);
        (0..2).for_each(|_| ui.click_at(edge));
        assert_eq!(widths(&mut ui), [300.0, 200.0]);
    }
}

#[test]
fn the_columns_before_an_edge_hold_still_and_escape_calls_the_drag_off() {
    let mut ui = window(flexible());
    let start = grip(&mut ui, "Price", 1.0);
    ui.move_mouse(start);
    ui.mouse_down();
    ui.move_mouse(start - Vec2::new(60.0, 0.0));
    assert_eq!(widths(&mut ui), [300.0, 140.0]);
    ui.press_key(Key::Escape);
    ui.move_mouse(start - Vec2::new(90.0, 0.0));
    assert_eq!(widths(&mut ui), [300.0, 200.0]);
}

#[test]
fn a_finger_on_an_edge_resizes_if_it_moves_and_sorts_if_it_does_not() {
    let mut ui = window(flexible());
    let start = grip(&mut ui, "Name", 1.0);
    ui.touch_down(0, start);
    [20.0, 40.0].into_iter().for_each(|x| ui.touch_move(0, start + Vec2::new(x, 0.0)));
    let end = grip(&mut ui, "Name", 1.0);
    ui.touch_up(0, end);
    assert_eq!((widths(&mut ui)[0], spoken(&mut ui).as_str()), (340.0, ""));
    ui.touch_down(0, end);
    ui.touch_up(0, end);
    assert_eq!((widths(&mut ui)[0], spoken(&mut ui).as_str()), (340.0, "Sorted by Name, ascending"));
}

#[test]
fn keys_and_screen_readers_resize_and_hear_the_width() {
    for (direction, wider) in [(Direction::LeftToRight, Key::Right), (Direction::RightToLeft, Key::Left)] {
        let table = bare(many(3)).column(name_column().width(200)).column(price_column().resizable(false));
        let mut ui = window(table.direction(direction));
        ui.get(HEADER, "Name").press_key(wider.with(Modifiers::SHIFT));
        assert_eq!((focused(&mut ui).as_str(), spoken(&mut ui).as_str()), ("Name", "Name, 216 pixels wide"));
        ui.get(HEADER, "Price").press_key(wider.with(Modifiers::SHIFT));
        ui.get(AccessRole::Button, "Narrow column").perform(Action::Click).perform(Action::Click);
        assert_eq!(widths(&mut ui), [184.0, 128.0]);
    }
}

#[test]
fn a_narrow_table_scrolls_sideways_with_its_header_and_runs_no_layout() {
    for (direction, forwards) in DIRECTIONS {
        let mut ui = wide(direction);
        let start = ui.get(CELL, "Item 0").hover().bounds().x0;
        ui.picture();
        ui.take_work();
        ui.swipe_trackpad((120.0 * forwards, 0.0));
        assert_eq!(widths(&mut ui), [400.0, 300.0]);
        assert_eq!(ui.get(CELL, "Item 0").bounds().x0, start - 120.0 * forwards);
        ui.skip(ms(1000));
        ui.get(HEADER, "Name").hover();
        ui.swipe_trackpad((500.0 * forwards, 0.0));
        assert_eq!(ui.get(CELL, "Item 0").bounds().x0, start - 200.0 * forwards);
        assert_eq!(ui.take_work().laid_out, 0);
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn the_focus_brings_a_column_into_sight_from_a_row_or_from_the_header() {
    for (direction, _) in DIRECTIONS {
        for (role, start) in [(HEADER, "Name"), (CELL, "Item 0")] {
            let mut ui = wide(direction);
            ui.get(role, start).focus();
            for key in [Key::End, Key::Home] {
                ui.press_key(key);
                ui.settle();
                let bounds = ui.focused().unwrap().bounds();
                assert!(bounds.x0 >= 1.0 && bounds.x1 <= 501.0, "{bounds:?} after {key:?} from {start}");
            }
        }
    }
}
