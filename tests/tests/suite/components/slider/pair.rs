//! Two thumbs.

use sprezza::accesskit::Action;
use sprezza::event::State;

use super::*;

const LOWER: &str = "Price minimum";
const UPPER: &str = "Price maximum";

fn price(values: Signal<(f64, f64)>) -> Slider<(f64, f64)> {
    Slider::between(values).range(0.0..=100.0).step(1).label("Price")
}

#[test]
fn each_thumb_has_a_name_of_its_own() {
    assert_eq!(alone(price(signal((20.0, 80.0)))).names(SLIDER), [LOWER, UPPER]);
    assert_eq!(alone(Slider::between((0.2, 0.8))).names(SLIDER), ["Minimum", "Maximum"]);
    assert_eq!(alone(price(signal((20.0, 80.0))).handle_labels("Von", "Bis")).names(SLIDER), ["Von", "Bis"]);
}

#[test]
fn tab_visits_each_thumb_and_keys_move_only_that_one() {
    let values = signal((20.0, 80.0));
    let mut ui = alone(price(values));
    for key in [Key::Tab, Key::Right, Key::Tab, Key::PageUp] {
        ui.press_key(key);
    }
    assert_eq!(values.get(), (21.0, 90.0));
}

#[test]
fn a_screen_reader_adjusts_each_thumb_up_to_the_other() {
    let values = signal((20.0, 80.0));
    let mut ui = alone(price(values));
    ui.get(SLIDER, UPPER).perform(Action::Decrement);
    assert_eq!(ui.get(SLIDER, LOWER).node().max_numeric_value(), Some(79.0));
    ui.get(SLIDER, LOWER).set_value(95.0);
    assert_eq!(values.get(), (79.0, 79.0));
    assert_eq!(ui.get(SLIDER, UPPER).press_key(Key::Home).value(), Some(79.0));
}

#[test]
fn each_thumbs_node_is_where_its_handle_is() {
    for (direction, places) in
        [(Direction::LeftToRight, [20.0, 60.0]), (Direction::RightToLeft, [80.0, 40.0])]
    {
        let mut ui = start(Harness::setup().direction(direction), price(signal((20.0, 60.0))));
        assert_eq!([LOWER, UPPER].map(|name| ui.get(SLIDER, name).bounds().center()), places.map(at));
    }
}

#[test]
fn the_nearer_thumb_shows_the_hover_and_takes_the_click() {
    let values = signal((20.0, 80.0));
    let mut ui = alone(price(values));
    ui.move_mouse(at(60.0));
    assert_eq!([LOWER, UPPER].map(|name| ui.get(SLIDER, name).is(State::Hovered)), [false, true]);
    ui.click_at(at(60.0));
    assert_eq!((values.get(), ui.focused().unwrap().name()), ((20.0, 60.0), UPPER.into()));
    ui.remove_mouse();
    assert!(!ui.get(SLIDER, UPPER).is(State::Hovered));
}

#[test]
fn a_dragged_thumb_stops_at_the_other() {
    let values = signal((20.0, 60.0));
    alone(price(values)).drag(at(20.0), at(100.0));
    assert_eq!(values.get(), (60.0, 60.0));
}

#[test]
fn thumbs_that_have_met_part_in_either_direction() {
    for (met, to, parted) in [
        (50.0, 70.0, (50.0, 70.0)),
        (50.0, 30.0, (30.0, 50.0)),
        (0.0, 40.0, (0.0, 40.0)),
        (100.0, 40.0, (40.0, 100.0)),
    ] {
        let values = signal((met, met));
        alone(price(values)).drag(at(met), at(to));
        assert_eq!(values.get(), parted);
    }
}

#[test]
fn a_reversed_pair_is_put_in_order() {
    let mut ui = alone(price(signal((80.0, f64::NAN))));
    assert_eq!([LOWER, UPPER].map(|name| ui.get(SLIDER, name).value()), [Some(0.0), Some(80.0)]);
}
