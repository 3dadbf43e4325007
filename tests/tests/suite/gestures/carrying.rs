//! A view that carries something is drawn above everything.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza::theme::Color;
use sprezza_tests::{Log, Named, assert_color, assert_partial_equals_full, block};

use super::pull;

const RED: Color = Color::from_rgb8(255, 0, 0);
const BLUE: Color = Color::from_rgb8(0, 0, 255);

fn card(drag: Drag) -> Block {
    block("card").draggable(drag.carry(1_u8).snap_back())
}

/// `left` takes the first 200 px, and a blue zone lies over the rest.
fn board<V: View>(log: Log<u8>, left: impl FnOnce() -> V) -> Harness {
    let mut ui = Harness::setup().size(500, 200).start(|| {
        let zone = Block::new().grow(1).background(BLUE).z_index(5);
        let left = Stack::new(left()).width(200).clip(true);
        Row::new((left, zone.drop_zone(DropZone::new(move |n: u8| log.push(n))))).align(Align::Stretch)
    });
    ui.picture();
    ui
}

#[track_caller]
fn assert_card_shows(ui: &mut Harness) {
    let middle = ui.rect("card").center();
    assert_color(ui.picture().pixel(middle.x as _, middle.y as _), RED);
    assert_partial_equals_full(ui);
}

#[test]
fn no_container_clips_or_covers_it_until_it_is_home() {
    let holders: [fn(Block) -> Element; 4] = [
        |card| Column::new(card).into_element(),
        |card| Scroll::new(Column::new(card)).into_element(),
        |card| Scroll::new(Scroll::horizontal(Column::new(card))).into_element(),
        |card| Column::new(Column::new(card).clip(true).corner(8)).into_element(),
    ];
    for holder in holders {
        let log = Log::new();
        let mut ui = board(log, || holder(card(Drag::new())));
        pull(&mut ui, (50.0, 20.0), (350.0, 80.0), 100);
        ui.advance(ms(200));
        assert_eq!(ui.rect("card").center(), (400.0, 100.0).into());
        assert_card_shows(&mut ui);
        ui.mouse_up();
        assert_eq!(log.take(), [1]);
        for _ in 0..6 {
            ui.advance(ms(17));
            assert_card_shows(&mut ui);
        }
        ui.settle();
        assert_card_shows(&mut ui);
    }
}

#[test]
fn at_rest_it_is_clipped_again_and_so_is_a_drag_that_carries_nothing() {
    for drag in [Drag::new().carry(1_u8), Drag::new()] {
        let mut ui = board(Log::new(), || Column::new(block("card").draggable(drag)));
        pull(&mut ui, (50.0, 20.0), (150.0, 0.0), 100);
        assert_color(ui.picture().pixel(220, 20), if drag.is_over_zone() { RED } else { BLUE });
        ui.mouse_up();
        ui.settle();
        assert_color(ui.picture().pixel(180, 20), RED);
        assert_color(ui.picture().pixel(220, 20), BLUE);
    }
}

#[test]
fn it_outlasts_its_row_of_a_virtual_list_scrolling_away() {
    let scroll = ScrollHandle::new();
    let row = |n| if n == 0 { card(Drag::new()) } else { Block::new() };
    let mut ui = board(Log::new(), || VirtualList::new(1000, row).row_height(40).handle(scroll));
    pull(&mut ui, (50.0, 20.0), (300.0, 160.0), 0);
    let held = ui.rect("card");
    scroll.jump_to((0.0, 200.0));
    assert_eq!(ui.rect("card"), held);
    assert_card_shows(&mut ui);
    ui.advance(ms(200));
    ui.mouse_up();
    // The list builds and drops rows while the card is on its way back.
    scroll.jump_to((0.0, 250.0));
    ui.advance(ms(17));
    assert_card_shows(&mut ui);
    ui.settle();
    assert_partial_equals_full(&mut ui);
    scroll.jump_to((0.0, 400.0));
    assert!(ui.find(AccessRole::Group, "card").is_none());
}

#[test]
fn it_fades_recolours_and_goes_with_what_holds_it() {
    let (opacity, color, shown) = (signal(1.0), signal(RED), signal(true));
    let mut ui = board(Log::new(), || {
        let icon = || Icon::new(icons::STOP).size(40).draggable(Drag::new().carry(1_u8));
        Column::new(Show::when(shown, icon)).opacity(opacity).color(color).transition(Transition::INSTANT)
    });
    pull(&mut ui, (20.0, 20.0), (300.0, 0.0), 100);
    assert_color(ui.picture().pixel(320, 20), RED);
    color.set(rgb(0x00FF00));
    assert_color(ui.picture().pixel(320, 20), rgb(0x00FF00));
    opacity.set(0.5);
    assert_color(ui.picture().pixel(320, 20), rgb(0x00807F));
    shown.set(false);
    assert_color(ui.picture().pixel(320, 20), BLUE);
}

#[test]
fn it_can_be_caught_on_its_way_back_outside_its_container() {
    let drag = Drag::new();
    let mut ui = board(Log::new(), || Column::new(card(drag)));
    pull(&mut ui, (50.0, 20.0), (400.0, 0.0), 0);
    ui.advance(ms(200));
    ui.mouse_up();
    ui.advance(ms(34));
    let middle = ui.rect("card").center();
    assert!(middle.x > 200.0 && !drag.is_dragging());
    pull(&mut ui, middle, (0.0, 50.0), 0);
    assert!(drag.is_dragging());
}

#[test]
fn one_that_is_a_zone_itself_hides_no_other_while_it_is_in_the_air() {
    let log = Log::new();
    let mut ui = Harness::new(|| {
        let card = |n: u8| block("card").draggable(Drag::new().carry(n)).drop_zone(DropZone::new(|_: u8| {}));
        Column::new((card(1), card(2), block("zone").drop_zone(DropZone::new(move |n: u8| log.push(n)))))
    });
    for (finger, y) in [(0, 20.0), (1, 60.0)] {
        ui.touch_down(finger, (50.0, y));
        ui.touch_move(finger, (50.0, 100.0));
    }
    ui.touch_up(1, (50.0, 100.0));
    assert_eq!(log.take(), [2]);
}

#[test]
fn the_wheel_scrolls_what_it_is_held_over() {
    let [home, other] = [(); 2].map(|()| ScrollHandle::new());
    let mut ui = Harness::new(|| {
        let home = Scroll::new(Column::new(card(Drag::new())).height(3000)).handle(home);
        Row::new((home, Scroll::new(Block::new().height(3000)).handle(other))).align(Align::Stretch)
    });
    pull(&mut ui, (50.0, 20.0), (600.0, 300.0), 100);
    ui.wheel((0.0, 90.0));
    ui.settle();
    assert_eq!((home.y().get(), other.y().get()), (0.0, 90.0));
}
