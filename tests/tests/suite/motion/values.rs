//! Motion values.

use sprezza::kurbo::Vec2;
use sprezza::motion::Decay;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_near, block};

use super::linear;

#[test]
fn what_is_derived_from_a_motion_value_follows_it_exactly() {
    let x = motion_value(0.0);
    let half = memo(move || x.get() / 2.0);
    let mut ui = Harness::new(|| {
        block("a")
            .translate_x(x)
            .translate_y(half)
            .opacity(move || interpolate(x.get(), [(0.0, 1.0), (200.0, 0.0)]))
    });
    x.animate(200.0, linear(100));
    ui.advance(ms(50));
    assert_eq!((ui.rect("a").x0, ui.rect("a").y0, ui.named("a").get(props::OPACITY)), (100.0, 50.0, 0.5));
    x.set(10.0);
    assert_eq!(ui.rect("a").x0, 10.0);
    assert!(ui.is_at_rest());
}

#[test]
fn it_knows_its_velocity_hands_it_on_and_can_stop() {
    let (mut ui, x) = (Harness::new(Block::new), motion_value(0.0));
    x.animate(100.0, linear(200));
    ui.advance(ms(100));
    assert_near(x.velocity(), 500.0, 1e-6);
    x.coast(Decay::new());
    ui.advance(ms(100));
    assert_near(x.get(), Decay::new().sample(50.0, 500.0, ms(100)).value, 1e-6);
    x.stop();
    let stopped = x.get();
    ui.advance(ms(100));
    assert_eq!((x.get(), x.velocity(), x.is_moving()), (stopped, 0.0, false));
}

#[test]
fn coasting_stops_at_a_limit() {
    let (mut ui, x) = (Harness::new(Block::new), motion_value(0.0));
    x.coast(Decay::new().velocity(-3000.0).clamp(100.0, -200.0));
    assert!(ui.settle() < ms(120));
    assert_eq!(x.get(), -200.0);
}

#[test]
fn a_spring_follows_another_value() {
    let (mut ui, lead, spring) = (Harness::new(Block::new), signal(Vec2::ZERO), Spring::new(200.0, 20.0));
    let follower = MotionValue::following(lead, spring);
    lead.set(Vec2::new(100.0, -40.0));
    ui.advance(ms(80));
    assert_near(follower.get().y, spring.sample(0.0, -40.0, 0.0, ms(80)).value, 1e-9);
    ui.settle();
    assert_eq!(follower.get(), lead.get());
}

#[test]
fn a_target_or_velocity_that_is_not_finite_cannot_keep_frames_running() {
    let (mut ui, x) = (Harness::new(Block::new), motion_value(f64::NAN));
    for odd in [f64::NAN, f64::INFINITY] {
        x.set(odd);
        x.animate(odd, Spring::default());
        x.coast(Decay::new().velocity(odd));
        assert!(ui.is_at_rest() && x.get() == 0.0);
    }
    x.animate(5.0, Spring::default().velocity(f64::NAN));
    ui.settle();
    x.set(f64::MAX);
    x.animate(f64::MIN, Spring::default());
    assert!(ui.is_at_rest() && x.get() == f64::MIN);
}

#[test]
fn a_listener_can_start_the_next_animation() {
    let (mut ui, log, x) = (Harness::new(Block::new), Log::new(), motion_value(0.0));
    x.on_animation_end(move |end| {
        log.push((x.get(), end.finished));
        if x.get() < 30.0 {
            x.animate(x.get() + 10.0, linear(50));
        }
    });
    x.play(Keyframes::new([10.0]));
    ui.settle();
    assert_eq!(log.take(), [(10.0, true), (20.0, true), (30.0, true)]);
}
