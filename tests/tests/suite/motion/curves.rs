//! Springs, decay, easings and interpolation, against the reference data.

use std::time::Duration;

use serde_json::Value;
use sprezza::motion::{Decay, Extrapolate, Interpolation};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{assert_color, assert_near, data};

fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|number| number.as_f64().unwrap()).collect()
}

fn times(section: &Value) -> Vec<Duration> {
    numbers(&section["timesMs"]).into_iter().map(|millis| Duration::from_secs_f64(millis / 1000.0)).collect()
}

fn cases(section: &Value, count: usize) -> &[Value] {
    let cases = section["cases"].as_array().unwrap();
    assert_eq!(cases.len(), count);
    cases
}

#[test]
fn springs_match_the_reference() {
    let section = &data("motion")["springs"];
    for case in cases(section, 54) {
        let [stiffness, damping, mass, from, to, velocity] =
            ["stiffness", "damping", "mass", "from", "to", "velocity"].map(|key| case[key].as_f64().unwrap());
        let spring = Spring::new(stiffness, damping).mass(mass);
        for (place, time) in times(section).into_iter().enumerate() {
            let state = spring.sample(from, to, velocity, time);
            assert_near(state.value, numbers(&case["values"])[place], 1e-6);
            assert_near(state.velocity, numbers(&case["velocities"])[place], 1e-6);
        }
    }
}

#[test]
fn decay_matches_the_reference() {
    let section = &data("motion")["decayExponential"];
    for case in cases(section, 10) {
        let [from, velocity, share, end] =
            ["from", "velocity", "deceleration", "final"].map(|key| case[key].as_f64().unwrap());
        let decay = Decay::new().deceleration(share);
        for (time, expected) in times(section).into_iter().zip(numbers(&case["values"])) {
            assert_near(decay.sample(from, velocity, time).value, expected, 1e-6);
        }
        assert_near(decay.end(from, velocity), end, 1e-6);
    }
}

#[test]
fn easings_match_the_reference() {
    let section = &data("motion")["easings"];
    for case in cases(section, 87) {
        let param = |place: usize| case["params"][place].as_f64().unwrap();
        let easing = match case["name"].as_str().unwrap() {
            "linear" => Easing::LINEAR,
            "quad" => Easing::QUAD,
            "cubic" => Easing::CUBIC,
            "ease" => Easing::EASE,
            "sin" => Easing::SINE,
            "circle" => Easing::CIRCLE,
            "exp" => Easing::EXPONENTIAL,
            "bounce" => Easing::BOUNCE,
            "poly" => Easing::power(param(0)),
            "elastic" => Easing::elastic(param(0)),
            "back" => Easing::back(param(0)),
            "bezier" => Easing::bezier(param(0), param(1), param(2), param(3)),
            "steps" => Easing::steps(param(0) as u32, case["params"][1].as_bool().unwrap()),
            other => panic!("no easing for {other}"),
        };
        let easing = match case["mode"].as_str().unwrap() {
            "in" => easing,
            "out" => easing.out(),
            _ => easing.in_out(),
        };
        for (progress, expected) in numbers(&section["progress"]).into_iter().zip(numbers(&case["values"])) {
            assert!(
                (easing.at(progress) - expected).abs() < 1e-6,
                "{easing:?} at {progress}: {} is not {expected}",
                easing.at(progress)
            );
        }
    }
}

#[test]
fn interpolation_matches_the_reference() {
    for case in cases(&data("motion")["interpolate"], 27) {
        let rule = |side: &str| match case[side].as_str().unwrap() {
            "clamp" => Extrapolate::Clamp,
            "extend" => Extrapolate::Extend,
            _ => Extrapolate::Identity,
        };
        let mut stops = numbers(&case["input"]).into_iter().zip(numbers(&case["output"]));
        let first = Interpolation::new([stops.next().unwrap()]);
        let curve = stops
            .fold(first, |curve, (input, output)| curve.stop(input, output))
            .extrapolate(rule("left"), rule("right"));
        for (x, expected) in numbers(&case["x"]).into_iter().zip(numbers(&case["values"])) {
            // Exactly at a stop, the reference's rounding can make it give the input. The stop's value is right.
            let stop = numbers(&case["input"]).iter().position(|input| *input == x && expected == x);
            let expected = stop.map_or(expected, |stop| numbers(&case["output"])[stop]);
            assert_near(curve.at(x), expected, 1e-6);
        }
    }
}

#[test]
fn colours_interpolate_through_transparent_with_no_grey_fringe() {
    let half = interpolate(0.5, [(0.0, rgb(0xFFCC00)), (1.0, Color::TRANSPARENT)]);
    assert_color(half, rgb(0xFFCC00).with_alpha(0.5));
}

#[test]
fn a_spring_with_no_damping_never_grows() {
    for seconds in [1, 1000, 1_000_000] {
        let state = Spring::new(100.0, 0.0).sample(1.0, 0.0, 0.0, Duration::from_secs(seconds));
        assert_near(state.value.hypot(state.velocity / 10.0), 1.0, 1e-6);
    }
    assert_eq!(Spring::new(0.0, -5.0).mass(-1.0), Spring::default());
}

#[test]
fn settings_that_mean_nothing_still_give_a_finite_curve() {
    const ODD: [f64; 6] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -1.0, 0.0, 1e300];
    for (a, b) in ODD.into_iter().flat_map(|a| ODD.map(|b| (a, b))) {
        for spring in [
            Spring::new(a, b),
            Spring::default().mass(a).velocity(b),
            Spring::lasting(ms(0), a).rest_speed(b),
        ] {
            assert!(spring.sample(0.0, 1.0, 0.0, ms(500)).value.is_finite(), "{spring:?}");
        }
        assert!(Decay::new().deceleration(a).clamp(b, 0.0).end(0.0, 100.0).is_finite());
        for easing in [
            Easing::power(a),
            Easing::bezier(a, b, b, a),
            Easing::elastic(a),
            Easing::from_fn(move |_| a),
            Easing::steps(0, true),
        ] {
            assert!(easing.at(0.3).is_finite() && easing.at(b).is_finite(), "{easing:?}");
        }
    }
}

/// How long a spring takes from 0 to 100, and the furthest that it gets.
fn run(spring: Spring) -> (Duration, f64) {
    let (mut ui, value) = (Harness::new(Block::new), motion_value(0.0));
    value.animate(100.0, spring);
    let (mut time, mut peak) = (ms(0), 0.0_f64);
    while value.is_moving() {
        ui.skip(ms(1));
        (time, peak) = (time + ms(1), peak.max(value.get()));
    }
    assert_eq!(value.get(), 100.0);
    (time, peak)
}

#[test]
fn a_spring_by_duration_rests_at_that_time() {
    for ratio in [0.3, 1.0, 2.0] {
        let (time, peak) = run(Spring::lasting(ms(500), ratio));
        assert!(time.abs_diff(ms(500)) <= ms(2), "{time:?} at a ratio of {ratio}");
        assert_eq!(peak > 100.0, ratio < 1.0);
    }
}

#[test]
fn overshoot_clamping_stops_at_the_first_arrival() {
    let loose = Spring::new(100.0, 5.0);
    let (time, peak) = run(loose.clamp_overshoot());
    assert_eq!(peak, 100.0);
    assert!(
        loose.sample(0.0, 100.0, 0.0, time - ms(2)).value < 100.0
            && loose.sample(0.0, 100.0, 0.0, time).value >= 100.0
    );
    let thrown = Spring::new(100.0, 30.0).velocity(5000.0);
    assert!(run(thrown).1 > 101.0 && run(thrown.clamp_overshoot()).1 == 100.0);
}

#[test]
fn rest_thresholds_decide_when_it_ends() {
    let spring = Spring::default();
    let [coarse, usual, fine] =
        [spring.rest_distance(5.0), spring, spring.rest_speed(0.001)].map(|spring| run(spring).0);
    assert!(coarse < usual && usual < fine);
    assert!(spring.sample(0.0, 100.0, 0.0, coarse).value > 95.0);
    assert!(spring.sample(0.0, 100.0, 0.0, fine).velocity < 0.001);
}
