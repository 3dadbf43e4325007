//! The keyboard, and screen readers' actions.

use sprezza::accesskit::{Action, Orientation};
use sprezza::event::Modifiers;

use super::*;

#[test]
fn arrows_pages_home_and_end_move_it_in_both_directions_of_text() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        for (step, nudge, page) in [(0.0, 1.0, 10.0), (2.0, 2.0, 10.0), (25.0, 25.0, 25.0)] {
            let value = signal(50.0);
            let mut ui = start(Harness::setup().direction(direction), percent(value).step(step));
            let right = nudge * direction.sign();
            let moves = [
                (Key::Right, right),
                (Key::Left, -right),
                (Key::Up, nudge),
                (Key::Down, -nudge),
                (Key::PageUp, page),
                (Key::PageDown, -page),
                (Key::Home, -50.0),
                (Key::End, 50.0),
            ];
            for (key, by) in moves {
                value.set(50.0);
                assert_eq!(level(&mut ui).press_key(key).value(), Some(50.0 + by), "{key:?}");
            }
        }
    }
}

#[test]
fn arrows_gather_no_error_on_a_continuous_slider() {
    let mut ui = alone(Slider::new(0.0).label("Level"));
    for presses in 1..=100 {
        assert_eq!(level(&mut ui).press_key(Key::Right).value(), Some(f64::from(presses) / 100.0));
    }
}

#[test]
fn a_screen_reader_can_raise_lower_and_set_it() {
    let mut ui = alone(percent(signal(50.0)).step(5));
    assert_eq!(level(&mut ui).perform(Action::Increment).value(), Some(55.0));
    assert_eq!(level(&mut ui).perform(Action::Decrement).value(), Some(50.0));
    assert_eq!(level(&mut ui).set_value(23.0).value(), Some(25.0));
    assert_eq!(level(&mut ui).set_value(1e300).value(), Some(100.0));
    assert_eq!(level(&mut ui).node().numeric_value_step(), Some(5.0));
}

#[test]
fn each_key_commits_unless_it_changes_nothing() {
    let (record, commits) = recorder();
    let mut ui = alone(percent(signal(98.0)).on_commit(record));
    level(&mut ui).press_key(Key::Up).press_key(Key::Up).press_key(Key::Up).press_key(Key::End);
    assert_eq!(commits.get(), [99.0, 100.0]);
}

#[test]
fn shortcuts_are_left_to_the_app() {
    let mut ui = alone(percent(signal(50.0)));
    assert_eq!(level(&mut ui).press_key(Key::Left.with(Modifiers::ALT)).value(), Some(50.0));
}

#[test]
fn a_key_at_the_limit_does_not_scroll_the_page() {
    let mut ui = Harness::new(|| Scroll::new(Column::new((percent(signal(0.0)), Block::new().height(2000)))));
    let before = level(&mut ui).press_key(Key::PageDown).bounds();
    ui.settle();
    assert_eq!(level(&mut ui).bounds(), before);
}

#[test]
fn a_vertical_slider_says_so_and_is_not_mirrored() {
    let mut ui =
        start(Harness::setup().direction(Direction::RightToLeft), percent(signal(50.0)).vertical(true));
    let slider = level(&mut ui).press_key(Key::Up).press_key(Key::Right);
    assert_eq!((slider.value(), slider.node().orientation()), (Some(52.0), Some(Orientation::Vertical)));
}
