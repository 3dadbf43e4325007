//! Springs, easings, decays, transitions, presets, motion values and timers.

use std::time::Duration;

use sprezza::motion::{Extrapolate, Interpolation};
use sprezza::prelude::*;
use sprezza_tests::hostile::{self, COUNTS, DURATIONS, NUMBERS, watch, window};
use sprezza_tests::{Log, block};

fn springs(n: f64) -> Vec<Spring> {
    let usual = Spring::default();
    let set = [usual.mass(n), usual.velocity(n), usual.rest_distance(n), usual.rest_speed(n)];
    let made = [Spring::new(n, 20.0), Spring::new(200.0, n), Spring::new(n, n).mass(n).clamp_overshoot()];
    set.into_iter().chain(made).chain(DURATIONS.map(|time| Spring::lasting(time, n))).collect()
}

fn easings(n: f64) -> [Easing; 6] {
    [
        Easing::power(n),
        Easing::elastic(n).out(),
        Easing::back(n).in_out(),
        Easing::bezier(n, n, n, n),
        Easing::steps(n as u32, true),
        Easing::from_fn(move |_| n),
    ]
}

fn decays(n: f64) -> [Decay; 4] {
    let thrown = Decay::new().velocity(300.0);
    [Decay::new().deceleration(n), Decay::new().velocity(n), thrown.clamp(n, n), thrown.clamp(50.0, n)]
}

/// Moves properties of every kind and a motion value by each transition, and turns them around.
fn play(transitions: impl IntoIterator<Item = Transition>) {
    for transition in transitions {
        println!("{transition:?}");
        let (to, value) = (signal(10.0), motion_value(0.0));
        let mut ui = window(|| {
            let moved = block("box").width(to).rotate(to).corner(to).opacity(move || to.get() / 50.0);
            let frames = Keyframes::new([5.0]).then_with(9.0, transition.clone());
            Column::new((
                moved.transition(transition.clone()),
                block("other").translate_x(value).scale(frames),
            ))
        });
        for target in [40.0, 20.0] {
            to.set(target);
            value.animate(target, transition.clone());
            ui.skip(ms(30));
        }
        watch(&mut ui);
        assert!(value.get().is_finite() && value.velocity().is_finite());
    }
}

#[test]
fn springs_take_any_number() {
    play(NUMBERS.into_iter().flat_map(springs).map(Transition::from));
    assert_eq!(Spring::new(f64::NAN, -1.0).mass(0.0).velocity(f64::INFINITY), Spring::default());
    assert_eq!(Spring::default().velocity(1e300), Spring::default().velocity(1e9));
}

#[test]
fn easings_take_any_number() {
    play(NUMBERS.into_iter().flat_map(easings).map(|easing| Transition::timing(ms(200), easing)));
    for easing in NUMBERS.into_iter().flat_map(easings) {
        assert!(NUMBERS.into_iter().chain([0.3]).all(|at| easing.at(at).abs() <= 100.0), "{easing:?}");
    }
    assert_eq!(Easing::power(f64::NAN).at(0.3), 0.3);
}

#[test]
fn decays_take_any_number() {
    play(NUMBERS.into_iter().flat_map(decays).map(Transition::from));
    assert_eq!(Decay::new().clamp(50.0, -50.0).end(0.0, 1e6), 50.0);
}

#[test]
fn transitions_take_any_time_and_count() {
    for time in DURATIONS {
        let timed = Transition::from(time);
        play([timed.clone().forever(), timed.clone().repeat(0), timed.clone().repeat(u32::MAX), timed]);
        play(COUNTS.map(|index| Transition::default().delay(time).stagger(index, time)));
    }
}

#[test]
fn a_motion_value_stays_finite_wherever_it_is_sent() {
    for (from, to) in NUMBERS.into_iter().flat_map(|from| NUMBERS.map(|to| (from, to))) {
        println!("from {from:e} to {to:e}");
        let (value, target) = (motion_value(from), signal(from));
        let follower = MotionValue::following(target, Spring::default());
        let mut ui = window(|| block("box").translate_x(value).width(follower));
        let moves: [&dyn Fn(); 4] = [
            &|| value.animate(to, Spring::default()),
            &|| value.coast(Decay::new()),
            &|| value.play(Keyframes::starting_at(to).then(from).then(to)),
            &|| value.set(to),
        ];
        target.set(to);
        for start in moves {
            start();
            ui.skip(ms(30));
            assert!([value.get(), value.velocity(), follower.get()].iter().all(|it| it.is_finite()));
        }
        watch(&mut ui);
    }
}

#[test]
fn an_interpolation_takes_any_stops_and_input() {
    for (stop, at) in NUMBERS.into_iter().flat_map(|stop| NUMBERS.map(|at| (stop, at))) {
        let stops = [(1.0, 10.0), (stop, 20.0)];
        assert!((10.0..=20.0).contains(&interpolate(at, stops)), "{stop:e}, {at:e}");
        let extended =
            Interpolation::new(stops).stop(stop, 5.0).extrapolate(Extrapolate::Extend, Extrapolate::Extend);
        assert!(extended.at(at).is_finite(), "{stop:e}, {at:e}");
    }
}

#[test]
fn entrances_and_exits_take_any_time_and_pose() {
    let timed = DURATIONS.into_iter().flat_map(|time| {
        [
            (Enter::BOUNCE.duration(time), Exit::LIGHT_SPEED_LEFT.duration(time)),
            (Enter::FADE.delay(time).random_delay(), Exit::ZOOM.delay(time).stagger(usize::MAX, time)),
        ]
    });
    let posed = NUMBERS.map(|n| {
        let pose = Style::new().scale(n).height(n).opacity(n);
        (Enter::from(pose.clone()).easing(Easing::back(n)), Exit::FADE.initial(pose.clone()).target(pose))
    });
    for (enter, exit) in timed.chain(posed) {
        let (shown, view) = (signal(true), move || block("box").enter(enter.clone()).exit(exit.clone()));
        let mut ui = window(|| Column::new(Show::when(shown, view)));
        for _ in 0..2 {
            watch(&mut ui);
            shown.toggle();
        }
        watch(&mut ui);
    }
}

#[test]
fn layout_motion_takes_any_time_and_distance() {
    let motions = DURATIONS.into_iter().flat_map(|time| {
        let forms =
            [LayoutMotion::sequenced, LayoutMotion::curved, LayoutMotion::fading, LayoutMotion::jumping];
        let swap = LayoutMotion::entry_exit(Enter::FADE.delay(time), Exit::FADE.delay(time));
        forms
            .map(|form| form(time))
            .into_iter()
            .chain([swap])
            .flat_map(move |it| [it.clone().delay(time), it])
    });
    for motion in motions {
        let gap = signal(0.0);
        let view = block("box").margin(gap).transition(Transition::INSTANT).animate_layout_with(motion);
        let mut ui = window(|| Column::new(view));
        for to in [20.0, 1e300, f64::MIN] {
            gap.set(to);
            watch(&mut ui);
        }
    }
}

#[test]
fn a_shared_element_flies_between_any_sizes() {
    for size in NUMBERS {
        let open = signal(false);
        let view =
            move |open: bool| block("box").size(if open { size } else { 20.0 }).shared(0).exit(Exit::FADE);
        let mut ui = window(|| Column::new(Swap::keyed(open, view)));
        for _ in 0..2 {
            open.toggle();
            watch(&mut ui);
        }
    }
}

#[test]
fn timers_take_any_time() {
    let calls = DURATIONS.map(|time| {
        let log = Log::new();
        let mut ui = window(|| {
            task::after(time, move || log.push("once"));
            task::every(time, move || log.push("again"));
            Block::new()
        });
        ui.skip(ms(1000));
        log.take().join(" ")
    });
    assert_eq!(calls, ["once again", "once again", ""]);
}

#[test]
fn the_clock_may_run_to_its_end() {
    let mut ui = window(|| {
        task::every(ms(10), || {});
        Column::new((CircularProgress::indeterminate(), TextInput::new("A").autofocus()))
    });
    ui.skip(Duration::MAX);
    ui.click_at((20.0, 20.0));
    watch(&mut ui);
}

#[test]
fn a_preset_may_be_given_any_spring() {
    hostile::numbers(|n| block("box").enter(Enter::ZOOM.spring(Spring::default().velocity(n))));
}
