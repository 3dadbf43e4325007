//! Every cache has a bound. The icons' is tested beside it.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{assert_partial_equals_full, logged};

/// The most that is cached over `rounds` changes of a number.
fn most_cached<V: View>(rounds: usize, view: impl FnOnce(Signal<usize>) -> V) -> usize {
    let round = signal(0);
    let mut ui = Harness::setup().size(120, 120).reduced_motion(ReducedMotion::Always).start(|| view(round));
    ui.picture();
    let before = ui.cached();
    let counts = (1..=rounds).map(|number| {
        round.set(number);
        ui.cached()
    });
    let most = counts.max().unwrap();
    assert_partial_equals_full(&mut ui);
    most.saturating_sub(before)
}

#[test]
fn masks_are_dropped_once_there_are_too_many() {
    let dot = |round: Signal<usize>, place: usize| {
        Block::new()
            .size(40)
            .background(Role::Primary)
            .corner(move || 1.0 + (round.get() * 3 + place) as f64 / 250.0 % 19.0)
            .absolute(true)
            .translate_x(place as f64 / 4.0)
    };
    let most = most_cached(3000, |round| Stack::new([0, 1, 2].map(|place| dot(round, place))));
    assert!((1000..=7000).contains(&most), "{most}");
}

#[test]
fn a_layout_style_goes_with_its_last_node() {
    assert_eq!(most_cached(500, |round| Block::new().padding(move || round.get())), 0);
}

#[test]
fn font_families_past_the_limit_fall_back_and_say_so() {
    let log = logged(|| {
        let most =
            most_cached(4200, |round| Block::new().font_family(move || format!("Face {}", round.get())));
        assert!((4000..=4096).contains(&most), "{most}");
    });
    assert!(log.contains("\"Face 4200\" is shown in Roboto"));
}
