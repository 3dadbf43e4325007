//! Expandable items.

use sprezza::accesskit::Action;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_partial_equals_full};

use super::{BUTTON, ITEM, alone};

fn day() -> ListItem {
    ListItem::new("Friday").expands(|| ["Flight", "Hotel"].map(|name| ListItem::new(name).on_press(|| {})))
}

fn is_open(ui: &mut Harness) -> bool {
    ui.get(BUTTON, "Friday").node().is_expanded().unwrap()
}

#[test]
fn a_press_springs_it_open_and_shut_and_moves_the_next_item() {
    let mut ui = alone(List::new((day(), ListItem::new("Next"))));
    let closed = ui.census();
    ui.picture();
    for (opens, end) in [(true, 168.0), (false, 56.0)] {
        ui.get(BUTTON, "Friday").click();
        ui.advance(ms(80));
        assert!((60.0..164.0).contains(&ui.get(ITEM, "Next").bounds().y0));
        assert_eq!((is_open(&mut ui), ui.find(BUTTON, "Hotel").is_some()), (opens, opens));
        assert_partial_equals_full(&mut ui);
        ui.settle();
        assert_eq!(ui.get(ITEM, "Next").bounds().y0, end);
    }
    assert_eq!(ui.census(), closed);
}

#[test]
fn arrows_follow_the_direction_and_screen_readers_can_ask() {
    for (direction, keys) in
        [(Direction::LeftToRight, [Key::Right, Key::Left]), (Direction::RightToLeft, [Key::Left, Key::Right])]
    {
        let log = Log::new();
        let mut ui = alone(day().on_change(move |open| log.push(open)).direction(direction));
        ui.get(BUTTON, "Friday").press_key(keys[0]).press_key(keys[0]).press_key(keys[1]);
        ui.get(BUTTON, "Friday").perform(Action::Expand).perform(Action::Collapse);
        assert_eq!(log.take(), [true, false, true, false]);
    }
}

#[test]
fn closing_it_takes_the_focus_out_of_its_contents() {
    let open = signal(true);
    let mut ui = alone(List::new(day().expanded(open)));
    assert!(ui.is_at_rest());
    ui.get(BUTTON, "Hotel").focus();
    open.set(false);
    assert_eq!(ui.focused().unwrap().name(), "Friday");
}

#[test]
fn a_virtual_list_makes_room_for_an_item_that_opens() {
    let item = |index| if index == 0 { day() } else { ListItem::new(format!("{index}")) };
    let mut ui = alone(VirtualList::new(1000, item));
    ui.get(BUTTON, "Friday").click();
    ui.settle();
    assert_eq!(ui.get(ITEM, "1").bounds().y0, 168.0);
}
