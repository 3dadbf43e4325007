//! What screen readers hear, and what bad input does.

use sprezza::motion::motion_value;

use super::*;

#[test]
fn screen_readers_hear_0_to_100_with_no_float_noise() {
    for kind in KINDS {
        let value = signal(0.0);
        let mut ui = alone(kind.of(value));
        for percent in (0..=100).map(f64::from) {
            value.set(percent / 100.0);
            assert_eq!(ui.get(PROGRESS, NAME).value(), Some(percent));
        }
        value.set(0.125);
        let node = ui.get(PROGRESS, NAME).node();
        assert_eq!(node.numeric_value(), Some(12.5));
        assert_eq!((node.min_numeric_value(), node.max_numeric_value()), (Some(0.0), Some(100.0)));
    }
}

#[test]
fn screen_readers_hear_the_target_once_and_not_each_frame() {
    for kind in KINDS {
        let value = signal(0.1);
        let mut ui = alone(kind.of(value));
        ui.take_work();
        value.set(0.8);
        assert_eq!(ui.get(PROGRESS, NAME).value(), Some(80.0));
        ui.settle();
        let work = ui.take_work();
        assert!(work.frames > 10);
        assert_eq!(work.described, 1);
    }
}

#[test]
fn an_indeterminate_one_has_no_value() {
    let bar = LinearProgress::indeterminate().into_element();
    for view in [bar, CircularProgress::indeterminate().into_element()] {
        let node = alone(view.label(NAME)).get(PROGRESS, NAME).node();
        assert_eq!([node.numeric_value(), node.min_numeric_value(), node.max_numeric_value()], [None; 3]);
    }
}

#[test]
fn a_closure_that_gives_an_option_switches_between_the_two() {
    for kind in KINDS {
        let known = signal(false);
        let mut ui = alone(kind.of(move || known.get().then_some(0.5)));
        for is_known in [true, false, true] {
            known.set(is_known);
            ui.settle();
            assert_eq!(ui.get(PROGRESS, NAME).value(), is_known.then_some(50.0));
            assert_eq!(ui.is_at_rest(), is_known);
        }
        assert_eq!(difference(&ui.picture(), &alone(kind.of(0.5)).picture()), 0);
    }
}

#[test]
fn a_motion_value_is_followed_with_no_second_spring() {
    let value = motion_value(0.0);
    let mut ui = alone(Kind::Bar.of(value));
    value.set(0.5);
    assert_eq!(along(&mut ui, INDICATOR)[0], (0, 200));
}

#[test]
fn a_bad_value_is_drawn_and_spoken_as_the_nearer_end_and_nan_as_0() {
    let (nan, infinity) = (f64::NAN, f64::INFINITY);
    for (kind, wavy) in FORMS {
        for (bad, safe) in
            [(nan, 0.0), (-infinity, 0.0), (-0.0, 0.0), (-3.0, 0.0), (1e300, 1.0), (infinity, 1.0)]
        {
            let value = signal(0.5);
            let mut ui = alone(kind.shaped(value, wavy));
            value.set(bad);
            ui.settle();
            assert_eq!(ui.get(PROGRESS, NAME).value().map(f64::to_bits), Some(f64::to_bits(100.0 * safe)));
            assert_eq!(difference(&ui.picture(), &alone(kind.shaped(safe, wavy)).picture()), 0);
            assert!(ui.is_at_rest());
        }
    }
}

#[test]
fn bad_measures_draw_nothing_outside_the_box() {
    const BAD: [f64; 7] = [f64::NAN, f64::INFINITY, -5.0, 0.0, 1e-12, 90.0, 1e300];
    let set: [fn(Element, f64) -> Element; 4] = [
        |view, bad| view.set(LinearProgress::THICKNESS, bad),
        |view, bad| view.gap(bad),
        |view, bad| view.width(bad),
        |view, bad| view.size(bad),
    ];
    for ((kind, wavy), value) in FORMS.into_iter().flat_map(|form| [(form, None), (form, Some(0.5))]) {
        for (set, bad) in set.into_iter().flat_map(|set| BAD.map(|bad| (set, bad))) {
            let mut ui = alone(set(kind.shaped(value, wavy), bad));
            ui.advance(ms(50));
            let (bounds, picture) = (ui.get(PROGRESS, NAME).bounds(), ui.picture());
            assert!(bounds.is_finite());
            let edge = MARGIN - 1;
            let border = (0..120).flat_map(|place| [(place, edge), (edge, place)]);
            let is_clear = border.into_iter().all(|(x, y)| picture.pixel(x, y) == picture.pixel(0, 0));
            assert!(is_clear, "{kind:?}, wavy {wavy}, at {value:?} with {bad}");
        }
    }
}

#[test]
fn it_takes_neither_the_pointer_nor_the_focus() {
    for kind in KINDS {
        let presses = signal(0);
        let button = Button::text("Go").on_press(move || presses.update(|n| *n += 1));
        let mut ui = alone(Stack::new((button, kind.of(0.5))).center());
        ui.get(PROGRESS, NAME).click();
        assert_eq!(presses.get(), 1);
        ui.press_key(Key::Tab);
        assert_eq!(ui.focused().map(|view| view.name()).as_deref(), Some("Go"));
    }
}
