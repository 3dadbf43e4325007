//! Pausing, stepping, slowing and scrubbing.

use std::time::Duration;

use sprezza::inspector;
use sprezza::motion::Phase;
use sprezza_tests::{Log, assert_near};

use super::*;

#[test]
fn a_paused_app_stands_still_asks_for_no_frames_and_resumes_without_a_jump() {
    let value = motion_value(0.0);
    let mut ui = Harness::new(looper);
    value.animate(10.0, linear(1000));
    ui.advance(ms(250));
    inspector::pause();
    assert!(ui.is_at_rest());
    ui.take_work();
    ui.advance(ms(5000));
    assert_eq!(ui.take_work().frames, 0);
    assert_at(&mut ui, 25.0);
    assert_eq!(value.get(), 2.5);

    inspector::resume();
    ui.advance(ms(250));
    assert_at(&mut ui, 50.0);
    assert_eq!(value.get(), 5.0);
}

#[test]
fn an_animation_that_starts_while_paused_waits_and_each_step_is_one_frame() {
    let (x, ends) = (signal(0.0), Log::new());
    let view = || {
        block("box")
            .translate_x(x)
            .transition(linear(50))
            .on_animation_end(move |end| ends.push(end.finished))
    };
    let mut ui = Harness::new(view);
    inspector::pause();
    x.set(30.0);
    ui.advance(ms(500));
    assert_at(&mut ui, 0.0);
    inspector::step();
    assert_at(&mut ui, 10.0);
    assert!(ends.take().is_empty() && ui.is_at_rest());
    (0..3).for_each(|_| inspector::step());
    assert_at(&mut ui, 30.0);
    assert_eq!(ends.take(), [true]);
}

#[test]
fn slowing_stretches_animations_and_their_delays_and_sleeps_through_the_delay() {
    let x = signal(0.0);
    let mut ui = Harness::new(|| block("box").translate_x(x).transition(linear(100).delay(ms(100))));
    inspector::set_speed(0.25);
    x.set(100.0);
    ui.take_work();
    ui.advance(ms(390));
    assert_eq!(ui.take_work().frames, 0);
    ui.advance(ms(210));
    assert_at(&mut ui, 50.0);
    inspector::set_speed(1.0);
    ui.advance(ms(25));
    assert_at(&mut ui, 75.0);
}

#[test]
fn senseless_speeds_and_times_leave_the_app_able_to_move() {
    let x = signal(0.0);
    let mut ui = Harness::new(|| block("box").translate_x(x).transition(linear(100)));
    for (asked, given) in [(0.0, 0.01), (-3.0, 0.01), (f64::INFINITY, 10.0), (1.0, 1.0), (f64::NAN, 1.0)] {
        inspector::set_speed(asked);
        assert_eq!(inspector::speed(), given);
    }
    inspector::scrub_to(Duration::MAX);
    inspector::resume();
    x.set(100.0);
    ui.advance(ms(50));
    assert_at(&mut ui, 50.0);
}

#[test]
fn a_fling_keeps_the_real_velocity_of_the_finger_while_slowed() {
    let fling = |speed| {
        let mut ui = Harness::new(|| Scroll::new(Block::new().height(9000)));
        inspector::set_speed(speed);
        ui.touch_down(0, (100.0, 500.0));
        for step in 1..=6 {
            ui.advance(ms(10));
            ui.touch_move(0, (100.0, 500.0 - 20.0 * f64::from(step)));
        }
        ui.touch_up(0, (100.0, 380.0));
        only(&mut ui).velocity
    };
    assert_near(fling(1.0), 2000.0, 50.0);
    assert_near(fling(0.1), 2000.0, 50.0);
}

#[test]
fn scrubbing_goes_past_the_end_and_back_and_the_end_is_reported_once_afterwards() {
    let ends = Log::new();
    let value = motion_value(0.0).on_animation_end(move |end| ends.push(end.property));
    let mut ui = Harness::new(|| slider().on_animation_end(move |end| ends.push(end.property)));
    value.animate(100.0, linear(1000));
    let start = inspector::time();
    ui.advance(ms(600));
    for (time, x) in [(200, 20.0), (5000, 100.0), (700, 70.0), (0, 0.0), (1500, 100.0)] {
        inspector::scrub_to(start + ms(time));
        assert_at(&mut ui, x);
        assert_near(value.get(), x, 0.01);
        assert!(ui.is_at_rest() && ends.take().is_empty());
    }
    inspector::resume();
    ui.settle();
    assert_eq!(ends.take(), ["value", "translate-x"]);
}

#[test]
fn repeats_that_are_played_again_are_not_reported_again_and_skipped_ones_are_not_lost() {
    let (x, ends) = (signal(0.0), Log::new());
    let view = || block("box").translate_x(x).transition(linear(100).repeat(5));
    let mut ui = Harness::new(|| view().on_animation_end(move |end| ends.push((end.phase, end.iteration))));
    x.set(100.0);
    let start = only(&mut ui).started;
    ui.advance(ms(250));
    assert_eq!(ends.take(), [(Phase::Repeat, 0), (Phase::Repeat, 1)]);

    inspector::scrub_to(start + ms(10));
    inspector::resume();
    ui.advance(ms(240));
    inspector::scrub_to(start + ms(450));
    assert_at(&mut ui, 50.0);
    assert_eq!(ends.take(), []);
    inspector::resume();
    ui.settle();
    assert_eq!(ends.take(), [(Phase::Repeat, 2), (Phase::Repeat, 3), (Phase::Animation, 4)]);
}

#[test]
fn an_exit_that_is_scrubbed_past_its_end_keeps_its_view_until_the_app_resumes() {
    let shown = signal(true);
    let mut ui =
        Harness::new(|| Column::new(Show::when(shown, || block("box").exit(Style::new().opacity(0)))));
    let nodes = ui.census().nodes;
    shown.set(false);
    let start = only(&mut ui).started;
    inspector::scrub_to(start + ms(9000));
    assert_eq!((only(&mut ui).progress, ui.census().nodes), (1.0, nodes));
    inspector::scrub_to(start);
    assert_eq!(only(&mut ui).value.number(), Some(1.0));
    inspector::resume();
    ui.settle();
    assert_eq!(ui.census().nodes, nodes - 1);
}

#[test]
fn an_app_can_pause_and_capture_from_a_handler_and_follow_the_pause() {
    let (x, seen) = (signal(0.0), Log::new());
    let mut ui = Harness::new(|| {
        let text = Text::new(|| if inspector::is_paused() { "Paused" } else { "Playing" });
        text.translate_x(x).on_press(move || {
            x.set(80.0);
            inspector::pause();
            inspector::capture(Filter::new(), move |snapshot| seen.push(snapshot));
        })
    });
    ui.get(AccessRole::Button, "Playing").perform(sprezza::accesskit::Action::Click);
    let [snapshot] = &seen.take()[..] else { panic!("one snapshot was asked for") };
    assert!(snapshot.is_paused);
    assert_eq!(snapshot.animations[0].to.number(), Some(80.0));
    assert_eq!(ui.names(AccessRole::Button), ["Paused"]);
}
