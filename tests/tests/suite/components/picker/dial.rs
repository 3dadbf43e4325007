//! The time picker's dial.

use sprezza::accesskit::Action;
use sprezza::jiff::civil::{Time, time};
use sprezza::style::Prop;
use sprezza_tests::{assert_near, assert_partial_equals_full};

use super::*;

const ANGLE: Prop<f64> = Prop::spatial("dial-angle", 0.0);
const OUTER: f64 = 101.0;
const INNER: f64 = 69.0;

fn at(hour: i8, minute: i8) -> Time {
    time(hour, minute, 0, 0)
}

fn dial(first: Time, is_24: bool) -> (Harness, Signal<Time>) {
    let chosen = signal(first);
    (page(TimePicker::inline(chosen).hours_24(is_24)), chosen)
}

fn click(ui: &mut Harness, hour: f64, reach: f64) {
    let place = on_dial(ui, hour, reach);
    ui.click_at(place);
    ui.settle();
}

#[test]
fn a_click_sets_the_hour_and_then_the_nearest_five_minutes_in_either_direction() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let chosen = signal(at(19, 0));
        let mut ui = page(TimePicker::inline(chosen).direction(direction));
        click(&mut ui, 3.3, OUTER);
        assert!(ui.get(RADIO, "Minute").is_on());
        click(&mut ui, 8.4, OUTER);
        assert_eq!(chosen.get(), at(15, 40));
        ui.get(RADIO, "AM").click();
        ui.get(RADIO, "Hour").click();
        click(&mut ui, 11.8, OUTER);
        assert_eq!(chosen.get(), at(0, 40));
        assert!(ui.get(RADIO, "Hour").bounds().x0 < ui.get(RADIO, "Minute").bounds().x0);
    }
}

#[test]
fn the_inner_ring_holds_the_hours_from_noon() {
    for (hour, reach, expected) in [(0.0, OUTER, 0), (0.0, INNER, 12), (9.0, OUTER, 9), (9.0, INNER, 21)] {
        let (mut ui, chosen) = dial(at(15, 0), true);
        click(&mut ui, hour, reach);
        assert_eq!(chosen.get().hour(), expected);
    }
}

#[test]
fn a_drag_takes_any_minute_as_it_goes_even_outside_the_dial() {
    let (mut ui, chosen) = dial(at(7, 0), false);
    ui.get(RADIO, "Minute").click();
    let places =
        [(0.0, OUTER), (1.4, OUTER), (4.6, 300.0)].map(|(hour, reach)| on_dial(&mut ui, hour, reach));
    ui.move_mouse(places[0]);
    ui.mouse_down();
    ui.move_mouse(places[1]);
    assert_eq!(chosen.get(), at(7, 7));
    ui.move_mouse(places[2]);
    ui.mouse_up();
    assert_eq!(chosen.get(), at(7, 23));
}

#[test]
fn a_finger_on_the_handle_turns_it_and_one_elsewhere_taps_or_scrolls() {
    let (chosen, scrolling) = (signal(at(3, 0)), ScrollHandle::new());
    let mut ui =
        Harness::new(|| Scroll::new(padded(TimePicker::inline(chosen)).height(2000)).handle(scrolling));
    let slide = |ui: &mut Harness, hour: f64, distance: i32| {
        let start = on_dial(ui, hour, OUTER);
        ui.touch_down(0, start);
        (0..=distance / 5).for_each(|step| ui.touch_move(0, start - (0.0, 5.0 * f64::from(step))));
        ui.touch_up(0, start - (0.0, f64::from(distance)));
        ui.settle();
        (chosen.get(), scrolling.y().get() > 0.0)
    };
    assert_eq!(slide(&mut ui, 3.0, 60), (at(2, 0), false));
    assert_eq!(slide(&mut ui, 9.0, 0), (at(2, 45), false));
    assert_eq!(slide(&mut ui, 6.0, 60), (at(2, 45), true));
}

#[test]
fn the_hand_springs_the_short_way_and_repaints_one_node() {
    let (mut ui, chosen) = dial(at(11, 0), false);
    ui.picture();
    chosen.set(at(1, 0));
    ui.advance(ms(32));
    ui.take_work();
    ui.advance(ms(48));
    let work = ui.take_work();
    assert_eq!((work.laid_out, work.shaped, work.painted), (0, 0, work.frames));
    assert!((335.0..389.0).contains(&ui.nth(DIAL, 0).get(ANGLE)));
    assert_partial_equals_full(&mut ui);
    ui.settle();
    chosen.set(at(9, 0));
    ui.settle();
    assert_near(ui.nth(DIAL, 0).get(ANGLE), 270.0, 1e-6);
}

#[test]
fn keys_and_screen_readers_step_round_the_clock() {
    let (mut ui, chosen) = dial(at(11, 58), false);
    ui.get(DIAL, "Hour").focus();
    let steps = [
        (Key::Up, at(12, 58)),
        (Key::PageDown, at(9, 58)),
        (Key::Home, at(0, 58)),
        (Key::Left, at(23, 58)),
        (Key::Space, at(23, 58)),
        (Key::PageUp, at(23, 3)),
        (Key::End, at(23, 59)),
        (Key::Right, at(23, 0)),
    ];
    for (key, expected) in steps {
        ui.press_key(key);
        assert_eq!(chosen.get(), expected, "{key:?}");
    }
    assert_eq!(ui.get(DIAL, "Minute").set_value(1e9).perform(Action::Decrement).value(), Some(58.0));
    assert_eq!(ui.get(DIAL, "Minute").value_text().unwrap().replace('\u{202f}', " "), "11:58 PM");
    ui.get(RADIO, "PM").press_key(Key::Up);
    ui.get(RADIO, "Minute").press_key(Key::Left);
    assert_eq!(ui.get(DIAL, "Hour").value(), Some(11.0));
}

#[test]
fn a_disabled_picker_takes_no_input() {
    let chosen = signal(at(7, 0));
    let mut ui = page(TimePicker::inline(chosen).disabled(true));
    click(&mut ui, 3.0, OUTER);
    ui.get(RADIO, "PM").click();
    assert_eq!(chosen.get(), at(7, 0));
}
