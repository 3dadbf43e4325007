//! Grids, scrolling, virtual lists, gestures, overlays and an app's own widgets.

use sprezza::event::{Event, State};
use sprezza::kurbo::{Point, Rect, Size, Vec2};
use sprezza::prelude::*;
use sprezza::{ArrangeCx, Available, EventCx, MeasureCx, Widget};
use sprezza_tests::hostile::{self, COUNTS, NUMBERS, watch, window};
use sprezza_tests::{Named, block};

fn cells(count: usize) -> Vec<Block> {
    (0..count).map(|_| Block::new().min_height(10).background(Role::Primary)).collect()
}

#[test]
fn a_grid_takes_any_columns_at_any_width() {
    hostile::numbers(|n| Grid::new(Columns::AtLeast(n), cells(3)));
    hostile::numbers(|n| Grid::new(n as u16, cells(3)).gap(n));
    hostile::numbers(|n| Row::new(Grid::new(Columns::AtLeast(8.0), cells(3)).width(n)));
}

#[test]
fn a_grid_takes_more_spans_than_it_can_count() {
    hostile::survives("tall cells", || {
        Grid::new(1, Vec::from_iter(cells(70).into_iter().map(|cell| cell.row_span(1e300))))
    });
}

#[test]
fn a_scroll_view_takes_any_content_and_offset() {
    hostile::numbers(|n| {
        let scroll = ScrollHandle::new();
        scroll.scroll_to((n, n));
        Scroll::both(Column::new((block("top").sticky(), block("box").size(n)))).handle(scroll)
    });
    let offsets = NUMBERS.map(|n| {
        let scroll = ScrollHandle::new();
        let mut ui = window(|| Scroll::new(Block::new().height(300)).handle(scroll));
        scroll.jump_to((0.0, 50.0));
        ui.frame();
        scroll.jump_to((n, n));
        watch(&mut ui);
        scroll.y().get().round()
    });
    assert_eq!(offsets, [50.0, 200.0, 0.0, 0.0, 0.0, 0.0, 200.0, 0.0]);
}

#[test]
fn a_virtual_list_takes_any_count_and_index() {
    hostile::counts(|count| {
        VirtualList::new(count, |_| block("row").focusable(true)).sticky_headers(move |_| count)
    });
    for index in COUNTS {
        let scroll = ScrollHandle::new();
        let mut ui = window(|| VirtualList::new(50, |_| block("row")).handle(scroll));
        for go in [ScrollHandle::scroll_to_item, ScrollHandle::jump_to_item] {
            go(scroll, index);
            watch(&mut ui);
        }
        assert!(scroll.visible_items().contains(&index.min(49)));
    }
}

#[test]
fn a_virtual_list_takes_any_measures() {
    hostile::numbers(|n| VirtualList::new(40, |_| block("row")).row_height(n));
    hostile::numbers(|n| VirtualList::new(40, move |_| block("row").height(n)));
    hostile::numbers(|n| {
        VirtualList::new(40, |_| block("row")).columns(Columns::AtLeast(n)).gap(n).padding(n)
    });
}

#[test]
fn a_virtual_list_of_a_huge_height_builds_only_so_many_rows() {
    let scroll = ScrollHandle::new();
    let list = VirtualList::new(usize::MAX, |_| Block::new()).row_height(40).height(1e300).handle(scroll);
    let _ui = sprezza::testing::Harness::setup().screen_reader(false).start(|| Column::new(list));
    assert_eq!(scroll.visible_items(), 0..20_000);
}

#[test]
fn gestures_take_any_limits() {
    for n in NUMBERS {
        let gestures: [&dyn Fn(Block) -> Block; 6] = [
            &|view| view.draggable(Drag::new().bounds(n..=n, 50.0..=n).elastic(n)),
            &|view| view.draggable(Drag::new().coast(Decay::new().velocity(n))),
            &|view| view.pannable(Pan::new().bounds(n.., ..n).coast(Decay::new().velocity(n))),
            &|view| view.swipeable(Swipe::new().distance(n).speed(n)),
            &|view| view.pinchable(Pinch::new().range(n..=n)),
            &|view| view.pinchable(Pinch::new().range(2.0..=n).pan(Pan::new().within_parent())),
        ];
        for (place, gesture) in gestures.into_iter().enumerate() {
            println!("gesture {place} with {n:e}");
            let mut ui = window(|| Column::new(gesture(block("box"))));
            ui.move_mouse((20.0, 20.0));
            ui.pinch_trackpad(1.5);
            ui.drag((20.0, 20.0), (70.0, 60.0));
            watch(&mut ui);
        }
    }
}

#[test]
fn reversed_bounds_are_put_in_order() {
    let drag = Drag::new().bounds(30.0..=-30.0, ..).elastic(0.0);
    let mut ui = window(|| Column::new(block("box").draggable(drag)));
    ui.drag((20.0, 20.0), (110.0, 20.0));
    ui.settle();
    assert_eq!(drag.x().get(), 30.0);
}

#[test]
fn a_pointer_may_be_anywhere_and_a_wheel_turn_any_way() {
    let views: [fn() -> Element; 6] = [
        || Scroll::both(block("box").size(500)).into_element(),
        || VirtualList::new(99, |_| block("row")).into_element(),
        || block("box").pannable(Pan::new()).pinchable(Pinch::new()).into_element(),
        || block("box").draggable(Drag::new()).into_element(),
        || Slider::new(0.5).into_element(),
        || TextInput::new("A\nb\n".repeat(9)).lines(3, 3).into_element(),
    ];
    for (place, view) in views.into_iter().enumerate() {
        for n in NUMBERS {
            println!("view {place} with {n:e}");
            let mut ui = window(|| Column::new(view()));
            ui.move_mouse((30.0, 20.0));
            ui.wheel((n, n));
            ui.swipe_trackpad(Vec2::new(n, n));
            ui.pinch_trackpad(n);
            ui.mouse_down();
            ui.move_mouse((n, n));
            ui.mouse_up();
            ui.touch_down(0, (30.0, 20.0));
            ui.skip(ms(10));
            ui.touch_move(0, (n, n));
            ui.touch_up(0, (n, n));
            watch(&mut ui);
        }
    }
}

#[test]
fn an_overlay_takes_any_place_gap_and_size() {
    hostile::numbers(|n| {
        let popup = |anchor| Overlay::when(true, move || block("popup").size(n)).anchored(anchor).gap(n);
        let popups =
            (popup(Anchor::point(Point::new(n, n))), popup(Anchor::parent()).side(Side::End).match_width());
        Column::new(block("anchor").width(n).overlay(popups))
    });
    for n in NUMBERS {
        let popup = Overlay::when(true, || block("popup")).anchored(Anchor::point(Point::new(n, n))).gap(n);
        let mut ui = window(|| Column::new(popup));
        assert!(ui.size().to_rect().contains_rect(ui.rect("popup")), "{n:e}");
    }
}

/// Gives its number to all that a widget can ask for.
struct Reckless(f64);

impl Widget for Reckless {
    fn measure(&mut self, _: &MeasureCx<'_>, _: Available) -> Size {
        Size::new(self.0, self.0)
    }

    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        [0, usize::MAX].into_iter().for_each(|child| cx.shift_child(child, Vec2::new(self.0, self.0)));
    }

    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if matches!(event, Event::KeyDown(press) if press.key == Key::Right) {
            cx.reveal(Rect::new(self.0, self.0, 9.0, self.0));
            cx.focus_child(usize::MAX);
            cx.set_child_state(usize::MAX, State::Pressed, true);
            cx.set_timer(ms(0));
        }
    }
}

#[test]
fn a_widget_may_give_any_number() {
    hostile::numbers(|n| {
        let parent = Column::new(block("child")).attach(Reckless(n)).focusable(true);
        Scroll::both(Column::new((parent, Block::new().attach(Reckless(n)), block("rest").size(400))))
    });
}
