//! Ranges, steps, state and what screen readers are told.

use sprezza::accesskit::Action;

use super::*;

#[test]
fn a_slider_is_one_node_from_0_to_1() {
    let mut ui = alone(Slider::new(0.4).label("Level"));
    assert_eq!(ui.census().nodes, alone(Block::new()).census().nodes);
    let node = level(&mut ui).node();
    assert_eq!((node.min_numeric_value(), node.max_numeric_value()), (Some(0.0), Some(1.0)));
    assert_eq!((node.numeric_value(), node.value()), (Some(0.4), Some("0.40")));
}

#[test]
fn icons_add_nothing_for_screen_readers() {
    let slider = || Slider::new(0.4).label("Level");
    let with_icons = slider().leading_icon(icons::VOLUME_LOW).trailing_icon(icons::VOLUME_HIGH);
    assert_eq!(alone(with_icons).outline(), alone(slider()).outline());
}

#[test]
fn the_value_and_its_spoken_text_change_in_one_update() {
    let value = signal(10.0);
    let mut ui = alone(percent(value).format(|value| format!("{value} percent")));
    ui.take_work();
    value.set(70.0);
    let slider = level(&mut ui);
    assert_eq!((slider.value(), slider.value_text().as_deref()), (Some(70.0), Some("70 percent")));
    ui.settle();
    assert_eq!(ui.take_work().described, 1);
}

#[test]
fn steps_come_from_their_index() {
    type ValueOfStep = fn(f64) -> f64;
    let cases: [(_, f64, ValueOfStep); 5] = [
        (0.0..=35.0, 1.0, |index| index),
        (0.0..=20.0, 0.5, |index| index / 2.0),
        (0.0..=4.0, 0.1, |index| index / 10.0),
        (-0.3..=0.3, 0.01, |index| (index - 30.0) / 100.0),
        (1e12..=2e12, 0.25, |index| 1e12 + index / 4.0),
    ];
    for (range, step, expected) in cases {
        let value = signal(*range.start());
        let mut ui = alone(percent(value).range(range).step(step));
        for index in 1..=35 {
            level(&mut ui).perform(Action::Increment);
            assert_eq!(value.get(), expected(index.into()));
        }
    }
}

#[test]
fn a_click_lands_exactly_on_its_step() {
    for step in [1.0, 0.5] {
        let value = signal(0.0);
        let mut ui = alone(percent(value).range(0.0..=35.0 * step).step(step));
        for index in (0..=35).map(f64::from) {
            // From the far end, since a click on the handle itself moves nothing.
            value.set(if index < 18.0 { 35.0 * step } else { 0.0 });
            ui.settle();
            ui.click_at(at(index / 0.35));
            assert_eq!(value.get(), index * step);
        }
    }
}

#[test]
fn a_maximum_between_steps_can_be_reached_and_left() {
    for (step, last_whole) in [(30.0, 90.0), (40.0, 80.0), (500.0, 0.0)] {
        let value = signal(last_whole);
        let mut ui = alone(percent(value).step(step));
        assert_eq!(level(&mut ui).press_key(Key::Up).value(), Some(100.0));
        assert_eq!(level(&mut ui).press_key(Key::Down).value(), Some(last_whole));
    }
}

#[test]
fn the_default_text_has_as_many_decimals_as_a_step_needs() {
    let cases = [
        (0.0..=100.0, 0.0, 42.4, "42"),
        (0.0..=10.0, 0.5, 2.5, "2.5"),
        (0.0..=1.0, 0.125, 0.375, "0.375"),
        (0.5..=9.5, 1.0, 1.5, "1.5"),
        (0.0..=1.0, 1.0 / 3.0, 0.3, "0.33"),
        (-50.0..=50.0, 0.0, -0.2, "0"),
        (0.0..=0.001, 0.0, 0.0005, "0.00050"),
    ];
    for (range, step, value, text) in cases {
        assert_eq!(
            level(&mut alone(percent(signal(value)).range(range).step(step))).value_text().unwrap(),
            text
        );
    }
}

#[test]
fn a_value_off_the_scale_shows_as_the_nearest_and_is_left_alone() {
    for (given, shown) in [(250.0, 100.0), (-1.0, 0.0), (37.0, 40.0), (f64::INFINITY, 100.0), (f64::NAN, 0.0)]
    {
        let value = signal(given);
        let mut ui = alone(percent(value).step(10));
        assert_eq!(level(&mut ui).value(), Some(shown));
        assert_eq!(drawn_handle(&mut ui).0, at(shown).x);
        assert_eq!(value.get().to_bits(), given.to_bits());
    }
}

#[test]
fn a_range_of_one_value_draws_at_the_start_and_is_inert() {
    for range in [5.0..=5.0, 5.0..=f64::INFINITY, f64::NAN..=5.0] {
        let (value, (record, commits)) = (signal(9.0), recorder());
        let mut ui = alone(percent(value).range(range).on_commit(record));
        level(&mut ui).click().tap().drag_by((90.0, 0.0)).press_key(Key::End).set_value(7.0);
        ui.settle();
        assert_eq!((value.get(), commits.get(), level(&mut ui).value()), (9.0, vec![], Some(5.0)));
        assert_eq!(drawn_handle(&mut ui).0, FIRST);
    }
}

#[test]
fn a_reversed_range_is_put_in_order() {
    let mut ui = alone(percent(signal(25.0)).range(100.0..=0.0));
    assert_eq!(drawn_handle(&mut ui).0, at(25.0).x);
}

#[test]
fn no_range_or_step_gives_a_number_that_is_not_finite() {
    const ODD: [f64; 8] = [f64::NAN, f64::NEG_INFINITY, f64::MIN, -1.0, 0.0, 5e-324, 1e-9, f64::MAX];
    let (value, range, step) = (signal(0.0), signal(0.0..=1.0), signal(0.0));
    let mut ui = alone(percent(value).range(range).step(step));
    for (min, max) in ODD.into_iter().flat_map(|min| ODD.map(|max| (min, max))) {
        for odd in ODD {
            range.set(min..=max);
            step.set(odd);
            ui.click_at(at(30.0));
            let node = level(&mut ui).press_key(Key::PageUp).press_key(Key::Left).node();
            let (least, most) = (node.min_numeric_value().unwrap(), node.max_numeric_value().unwrap());
            let numbers = [least, most, value.get(), node.numeric_value_step().unwrap()];
            assert!(numbers.iter().chain(&node.numeric_value_jump()).all(|it| it.is_finite()), "{node:?}");
            assert!((least..=most).contains(&node.numeric_value().unwrap()), "{node:?}");
        }
    }
    ui.settle();
}

#[test]
fn a_plain_value_is_the_sliders_own_state() {
    let mut ui = alone(Slider::new(0.5).label("Level"));
    assert_eq!(level(&mut ui).press_key(Key::End).value(), Some(1.0));
}

#[test]
fn a_slider_given_a_closure_moves_only_when_the_app_says() {
    let (value, (record, commits)) = (signal(0.25), recorder());
    let slider = Slider::new(move || value.get()).on_change(move |to| value.set(to.min(0.5)));
    let mut ui = alone(slider.on_commit(record).label("Level"));
    ui.drag(at(25.0), at(75.0));
    ui.settle();
    assert_eq!((drawn_handle(&mut ui).0, commits.get()), (at(50.0).x, vec![0.75]));
}

#[test]
fn a_change_from_outside_calls_no_callback() {
    let (value, (changed, changes), (committed, commits)) = (signal(0.0), recorder(), recorder());
    let mut ui = alone(percent(value).on_change(changed).on_commit(committed));
    value.set(50.0);
    ui.settle();
    assert_eq!((changes.get(), commits.get()), (vec![], vec![]));
}
