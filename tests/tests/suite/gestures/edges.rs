//! Whatever is dragged scrolls the views around it at their edges.

use sprezza::event::Modifiers;
use sprezza::kurbo::{Point, Vec2};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_near, assert_partial_equals_full, block, stroke};

use super::pull;

const GRAB: (f64, f64) = (50.0, 20.0);
const DIRECTIONS: [Direction; 2] = [Direction::LeftToRight, Direction::RightToLeft];

fn window<V: View>(view: impl FnOnce() -> V) -> Harness {
    Harness::setup().size(400, 300).start(view)
}

/// A view of 1,000 × 1,000 that scrolls both ways, with a card in its first corner.
fn field(drag: Drag, scroll: ScrollHandle) -> Scroll {
    Scroll::both(Column::new(block("card").draggable(drag)).size(1000)).handle(scroll)
}

fn offset(scroll: ScrollHandle) -> (f64, f64) {
    (scroll.x().get().round(), scroll.y().get().round())
}

fn lines() -> String {
    "line\n".repeat(100)
}

#[test]
fn a_view_scrolls_both_ways_under_the_pointer_and_rests_at_the_ends() {
    for (direction, carries) in DIRECTIONS.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let (scroll, drag) = (ScrollHandle::new(), if carries { Drag::new().carry(()) } else { Drag::new() });
        let mut ui = window(|| field(drag, scroll).direction(direction));
        ui.picture();
        let (start, by) = (ui.rect("card").center(), Vec2::new(340.0 * direction.sign(), 270.0));
        pull(&mut ui, start, by, 0);
        assert_eq!(offset(scroll), (0.0, 0.0));
        for _ in 0..5 {
            let before = offset(scroll);
            ui.advance(ms(50));
            assert!(offset(scroll).0 > before.0 && offset(scroll).1 > before.1);
            assert_near(ui.rect("card").center().distance(start + by), 0.0, 1e-6);
            assert_partial_equals_full(&mut ui);
        }
        ui.settle();
        assert_eq!((offset(scroll), ui.is_at_rest()), ((600.0, 700.0), true));
        ui.move_mouse((200.0, -40.0));
        ui.settle();
        assert_eq!(offset(scroll), (600.0, 0.0));
    }
}

#[test]
fn the_speed_grows_towards_the_edge_whatever_the_frame_rate() {
    for (y, frame, expected) in [(240.0, 10, 0.0), (272.0, 10, 225.0), (272.0, 25, 225.0), (900.0, 10, 450.0)]
    {
        let scroll = ScrollHandle::new();
        let mut ui = window(|| field(Drag::new(), scroll));
        pull(&mut ui, GRAB, (100.0, y - GRAB.1), 0);
        (0..500 / frame).for_each(|_| ui.skip(ms(frame)));
        assert_eq!(offset(scroll), (0.0, expected), "at {y}");
    }
}

#[test]
fn it_stops_when_the_drag_leaves_the_edge_ends_or_is_called_off() {
    let ways: [fn(&mut Harness); 4] = [
        |ui| ui.move_mouse((200.0, 150.0)),
        |ui| ui.mouse_up(),
        |ui| ui.press_key(Key::Escape),
        |ui| ui.focus_window(false),
    ];
    for stop in ways {
        let scroll = ScrollHandle::new();
        let mut ui = window(|| field(Drag::new(), scroll));
        pull(&mut ui, GRAB, (100.0, 275.0), 0);
        ui.advance(ms(200));
        stop(&mut ui);
        let reached = offset(scroll);
        ui.settle();
        assert!(reached.1 > 100.0 && offset(scroll) == reached);
    }
}

#[test]
fn a_drag_scrolls_only_along_its_axis_and_as_far_as_its_bounds() {
    for (drag, expected) in [
        (Drag::new().axis(Axis::Horizontal), (600.0, 0.0)),
        (Drag::new().bounds(..=50.0, ..=500.0), (0.0, 240.0)),
    ] {
        let scroll = ScrollHandle::new();
        let mut ui = window(|| field(drag, scroll));
        pull(&mut ui, GRAB, (345.0, 275.0), 0);
        ui.settle();
        assert_eq!(offset(scroll), expected);
    }
}

#[test]
fn a_drag_that_begins_near_an_edge_must_move_towards_it() {
    let scroll = ScrollHandle::new();
    let card = block("card").margin_top(250).draggable(Drag::new());
    let mut ui = window(|| Scroll::new(Column::new(card).height(1000)).handle(scroll));
    pull(&mut ui, (50.0, 280.0), (100.0, -5.0), 100);
    assert!(ui.is_at_rest());
    ui.move_mouse((150.0, 285.0));
    ui.settle();
    assert_eq!(offset(scroll), (0.0, 700.0));
}

#[test]
fn the_inner_view_scrolls_to_its_end_before_the_outer_one() {
    let [inner, outer] = [(); 2].map(|()| ScrollHandle::new());
    let mut ui = window(|| {
        let inner = field(Drag::new(), inner).height(300).grow(0);
        Scroll::new(Column::new(inner).align(Align::Stretch).height(800)).handle(outer)
    });
    stroke(&mut ui, GRAB, (100.0, 278.0), 0);
    ui.advance(ms(500));
    assert!(offset(inner).1 > 300.0 && offset(outer).1 == 0.0);
    ui.settle();
    assert_eq!((offset(inner), offset(outer)), ((0.0, 700.0), (0.0, 500.0)));
    assert_near(ui.rect("card").center().y, 298.0, 1e-6);
}

#[test]
fn cargo_scrolls_the_view_that_it_is_held_over_and_finds_the_zone_that_comes_under_it() {
    let ([home, other], log) = ([(); 2].map(|()| ScrollHandle::new()), Log::new());
    let mut ui = window(|| {
        let slot = move |n: usize| Block::new().drop_zone(DropZone::new(move |()| log.push(n)));
        let slots = VirtualList::new(30, slot).row_height(50).handle(other);
        Row::new((field(Drag::new().carry(()), home).width(200), slots.width(200))).align(Align::Stretch)
    });
    pull(&mut ui, GRAB, (250.0, 270.0), 0);
    ui.settle();
    assert_eq!((offset(home), offset(other)), ((0.0, 0.0), (0.0, 1200.0)));
    ui.mouse_up();
    assert_eq!(log.take(), [29]);
}

#[test]
fn cargo_beyond_the_end_of_its_own_view_scrolls_it_unless_it_is_over_a_zone() {
    for (x, expected) in [(100.0, 800.0), (300.0, 0.0)] {
        let scroll = ScrollHandle::new();
        let mut ui = window(|| {
            let bin = Block::new().height(100).margin_start(200).drop_zone(DropZone::new(|()| {}));
            Column::new((field(Drag::new().carry(()), scroll).height(200), bin)).align(Align::Stretch)
        });
        pull(&mut ui, GRAB, (x - GRAB.0, 230.0), 0);
        ui.settle();
        assert_eq!(offset(scroll), (0.0, expected));
    }
}

#[test]
fn it_is_no_turn_of_the_wheel_and_adds_nothing_to_the_velocity() {
    let (scroll, log) = (ScrollHandle::new(), Log::new());
    let mut ui = window(|| field(Drag::new().on_end(move |end| log.push(end.velocity)), scroll));
    ui.hold_modifiers(Modifiers::SHIFT);
    pull(&mut ui, GRAB, (100.0, 280.0), 0);
    ui.advance(ms(200));
    ui.move_mouse((150.0, 300.0));
    ui.advance(ms(50));
    ui.mouse_up();
    assert_eq!((offset(scroll), log.take()), ((0.0, 225.0), vec![Vec2::ZERO]));
}

#[test]
fn a_row_scrolls_nested_views_until_the_end_of_its_list_shows() {
    let (items, [inner, outer]) = (signal(Vec::from_iter(0..20)), [(); 2].map(|()| ScrollHandle::new()));
    let mut ui = window(|| {
        let list = ReorderList::new(items, |item| *item, |item: u32| block(&item.to_string()));
        let inner = Scroll::new(list).height(400).grow(0).handle(inner);
        Scroll::new(Column::new(inner).height(2000)).handle(outer)
    });
    pull(&mut ui, GRAB, (0.0, 270.0), 0);
    ui.settle();
    assert_eq!((offset(inner).1, offset(outer).1), (400.0, 100.0));
    ui.mouse_up();
    assert_eq!(items.get()[19], 0);
}

#[test]
fn a_selection_grows_as_the_page_scrolls_and_stops_at_the_end_of_its_text() {
    let texts: [(AccessRole, fn() -> Element); 2] = [
        (AccessRole::Label, || Text::new(lines()).selectable().into_element()),
        (AccessRole::MultilineTextInput, || TextInput::new(lines()).lines(1, 200).into_element()),
    ];
    for ((role, text), is_alone) in texts.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let scroll = ScrollHandle::new();
        let page = || if is_alone { text() } else { Column::new(text()).padding_bottom(900).into_element() };
        let mut ui = window(|| Scroll::new(page()).handle(scroll));
        let selected = |ui: &mut Harness| ui.nth(role, 0).text_selection().unwrap_or_default().len();
        pull(&mut ui, (1.0, 5.0), (20.0, 270.0), 0);
        ui.advance(ms(300));
        assert_eq!(offset(scroll), (0.0, 0.0), "the last lines in sight can be pointed at");
        ui.move_mouse((20.0, 298.0));
        let before = selected(&mut ui);
        ui.advance(ms(500));
        assert!(selected(&mut ui) > before + 15, "{role:?}");
        ui.move_mouse((90.0, 500.0));
        ui.advance(ms(4000));
        assert_eq!(selected(&mut ui), lines().len());
        assert_near(ui.nth(role, 0).bounds().y1, 300.0, 1.0);
    }
}

#[test]
fn a_field_that_moves_under_a_click_selects_nothing() {
    let scroll = ScrollHandle::new();
    let mut ui = window(|| Scroll::new(TextInput::new(lines()).lines(1, 200)).handle(scroll));
    ui.move_mouse((10.0, 100.0));
    ui.mouse_down();
    scroll.jump_to((0.0, 60.0));
    assert!(ui.nth(AccessRole::MultilineTextInput, 0).text_selection().is_some_and(|it| it.is_empty()));
}

#[test]
fn the_handle_of_panes_scrolls_the_page_and_stays_under_the_pointer() {
    let scroll = ScrollHandle::new();
    let mut ui = window(|| {
        let panes = Panes::vertical(Block::new(), Block::new()).split(0.1).height(1024).grow(0);
        Scroll::new(Column::new(panes).align(Align::Stretch).height(3000)).handle(scroll)
    });
    ui.settle();
    let handle = |ui: &mut Harness| ui.nth(AccessRole::Splitter, 0).bounds().center();
    let start = handle(&mut ui);
    pull(&mut ui, start, (0.0, 298.0 - start.y), 0);
    ui.advance(ms(1000));
    assert!(offset(scroll).1 > 200.0);
    assert_near(handle(&mut ui).y, 298.0, 1.0);
    ui.settle();
    assert_eq!(offset(scroll), (0.0, 724.0));
}

fn table(direction: Direction, scroll: ScrollHandle) -> Harness {
    window(|| {
        let column = |title: &'static str| TableColumn::text(title, |n: &u32| n.to_string()).width(300);
        let table = DataTable::new(signal(vec![1_u32, 2]), |n| *n).column(column("A")).column(column("B"));
        table.handle(scroll).direction(direction)
    })
}

/// A point of the grip at the end of a column.
fn grip(ui: &mut Harness, title: &str, direction: Direction) -> Point {
    let header = ui.get(AccessRole::ColumnHeader, title).bounds();
    header.center() + Vec2::new((header.width() / 2.0 - 4.0) * direction.sign(), 0.0)
}

#[test]
fn the_edge_of_a_column_scrolls_the_table_and_stays_under_the_pointer() {
    for direction in DIRECTIONS {
        let scroll = ScrollHandle::new();
        let mut ui = table(direction, scroll);
        let (start, by) = (grip(&mut ui, "A", direction), Vec2::new(100.0 * direction.sign(), 0.0));
        pull(&mut ui, start, by, 0);
        ui.advance(ms(2000));
        assert!(offset(scroll).0 > 400.0);
        assert_near(grip(&mut ui, "A", direction).x, (start + by).x, 1.0);
        ui.press_key(Key::Escape);
        ui.settle();
        assert_eq!(ui.get(AccessRole::ColumnHeader, "A").bounds().width(), 300.0);
    }
}

#[test]
fn a_column_that_is_narrowed_at_the_end_of_a_scrolled_table_stays_under_the_pointer() {
    for direction in DIRECTIONS {
        let scroll = ScrollHandle::new();
        let mut ui = table(direction, scroll);
        scroll.jump_to((1e6, 0.0));
        let (start, by) = (grip(&mut ui, "B", direction), Vec2::new(-100.0 * direction.sign(), 0.0));
        pull(&mut ui, start, by, 100);
        assert_eq!(grip(&mut ui, "B", direction), start + by);
        ui.mouse_up();
        assert_eq!(grip(&mut ui, "B", direction), start + by);
        ui.settle();
        assert_eq!((grip(&mut ui, "B", direction), offset(scroll)), (start, (102.0, 0.0)));
    }
}
