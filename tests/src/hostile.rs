//! Values that no app should give, and a check that a view lives through them.

use std::time::Duration;

use sprezza::prelude::*;
use sprezza::testing::Harness;

/// NaN, the infinities, and negative, zero, tiny and huge numbers.
pub const NUMBERS: [f64; 8] =
    [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -7.5, 0.0, 1e-300, 1e300, f64::MIN];

/// Counts and indexes.
pub const COUNTS: [usize; 3] = [0, 1 << 40, usize::MAX];

/// No time, next to none, and all there is.
pub const DURATIONS: [Duration; 3] = [Duration::ZERO, Duration::from_nanos(1), Duration::MAX];

/// No text, control characters, and 10 MB.
pub fn texts() -> [String; 3] {
    let controls = "\0\u{1}\u{7}\u{8}\t\r\n\u{1b}[0m\u{7f}\u{85}\u{202e}\u{2028}\u{feff}\u{ffff}{0}";
    [String::new(), controls.to_owned(), "ten bytes ".repeat(1_000_000)]
}

/// Checks the view with each of [`NUMBERS`].
#[track_caller]
pub fn numbers<V: View>(view: impl Fn(f64) -> V) {
    NUMBERS.into_iter().for_each(|number| survives(number, || view(number)));
}

/// Checks the view with each of [`COUNTS`].
#[track_caller]
pub fn counts<V: View>(view: impl Fn(usize) -> V) {
    COUNTS.into_iter().for_each(|count| survives(count, || view(count)));
}

/// Checks the view with each of [`texts`].
#[track_caller]
pub fn text<V: View>(view: impl Fn(&str) -> V) {
    texts().iter().for_each(|text| survives(format!("{} bytes of text", text.len()), || view(text)));
}

/// Shows the view, uses it a little, and checks that it is drawn, is described in finite numbers and
/// comes to rest.
#[track_caller]
pub fn survives<V: View>(given: impl std::fmt::Debug, view: impl FnOnce() -> V) {
    // A test's output shows only when it fails.
    println!("given {given:?} at {}", std::panic::Location::caller());
    let mut ui = Harness::setup().size(240, 200).screen_reader(true).start(view);
    ui.picture();
    for key in [Key::Tab, Key::Right, Key::Down, Key::End, Key::Space] {
        ui.press_key(key);
        ui.skip(ms(40));
    }
    ui.click_at((20.0, 20.0));
    ui.wheel((0.0, 60.0));
    ui.focus_window(false);
    ui.skip(ms(5000));
    ui.settle();
    ui.assert_sound();
    crate::assert_partial_equals_full(&mut ui);
}

/// A small window that is kept up from its damage, for [`watch`].
pub fn window<V: View>(view: impl FnOnce() -> V) -> Harness {
    let mut ui = Harness::setup().size(120, 100).start(view);
    ui.picture();
    ui
}

/// Checks a frame soon after a change, and one long after. What is rightly slow may still be moving.
#[track_caller]
pub fn watch(ui: &mut Harness) {
    for time in [30, 20_000] {
        ui.skip(ms(time));
        ui.assert_sound();
    }
    crate::assert_partial_equals_full(ui);
}
