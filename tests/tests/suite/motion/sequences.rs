//! Keyframes, repeats and end events.

use sprezza::motion::{AnimationEnd, Phase};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_color, block};

use super::linear;

/// Where the keyframes have a view at each 50 ms.
fn trace<const N: usize>(frames: Keyframes<i32>) -> [i32; N] {
    let mut ui = Harness::new(|| block("a").translate_x(frames));
    [(); N].map(|()| {
        ui.advance(ms(50));
        ui.rect("a").x0.round() as i32
    })
}

type Heard = (Phase, Option<usize>, u32, bool);

fn heard(log: Log<Heard>) -> impl Fn(AnimationEnd) {
    move |end| {
        assert_eq!(end.property, "translate-x");
        log.push((end.phase, end.step, end.iteration, end.finished));
    }
}

#[test]
fn each_step_takes_its_own_transition_or_the_sequences() {
    let frames =
        Keyframes::starting_at(20).then(100).then_with(0, linear(200).delay(ms(50))).transition(linear(100));
    assert_eq!(trace(frames), [60, 100, 100, 75, 50, 25, 0, 0]);
}

#[test]
fn repeats_alternate_unless_told_not_to() {
    assert_eq!(
        trace(Keyframes::new([100]).transition(linear(100).repeat(3))),
        [50, 100, 50, 0, 50, 100, 100]
    );
    assert_eq!(
        trace(Keyframes::new([100]).transition(linear(200).repeat(2).alternate(false))),
        [25, 50, 75, 0, 25, 50, 75, 100, 100]
    );
}

#[test]
fn a_repeat_goes_around_the_whole_sequence_and_a_steps_stays_inside_it() {
    assert_eq!(
        trace(Keyframes::new([100, 40]).transition(linear(100).repeat(2))),
        [50, 100, 70, 40, 70, 100, 50, 0, 0]
    );
    let inner =
        Keyframes::new([]).then_with(100, linear(50).repeat(3)).then(0).transition(linear(100).delay(ms(50)));
    assert_eq!(trace(inner), [0, 100, 0, 100, 50, 0]);
}

#[test]
fn keyframes_take_tokens_and_do_not_replay_when_something_else_changes() {
    let width = signal(100);
    let flash = Keyframes::new([Role::Error, Role::Primary]).transition(linear(100));
    let mut ui = Harness::new(|| block("a").background(flash).width(width));
    ui.advance(ms(100));
    assert_color(ui.named("a").get(props::BACKGROUND), Theme::default().get(Role::Error));
    ui.settle();
    width.set(200);
    ui.advance(ms(100));
    assert_color(ui.named("a").get(props::BACKGROUND), Theme::default().get(Role::Primary));
}

#[test]
fn each_step_sequence_and_whole_animation_reports_its_end_at_any_frame_rate() {
    for pass_time in [Harness::advance, Harness::skip] {
        let log = Log::new();
        let frames = Keyframes::new([10, 20]).transition(linear(100).repeat(2).alternate(false));
        let mut ui = Harness::new(|| block("a").translate_x(frames).on_animation_end(heard(log)));
        pass_time(&mut ui, ms(1000));
        let expected =
            [(Phase::Step, 0, 0), (Phase::Sequence, 1, 0), (Phase::Step, 0, 1), (Phase::Animation, 1, 1)];
        assert_eq!(log.take(), expected.map(|(phase, step, iteration)| (phase, Some(step), iteration, true)));
    }
}

#[test]
fn a_plain_transition_reports_its_repeats_and_being_interrupted() {
    let (log, to) = (Log::new(), signal(0));
    let mut ui = Harness::new(|| {
        block("a").translate_x(to).transition(linear(100).repeat(3)).on_animation_end(heard(log))
    });
    to.set(50);
    ui.advance(ms(150));
    to.set(80);
    ui.frame();
    assert_eq!(log.take(), [(Phase::Repeat, None, 0, true), (Phase::Animation, None, 1, false)]);
    ui.settle();
    assert_eq!(log.take().last(), Some(&(Phase::Animation, None, 2, true)));
}

#[test]
fn a_loop_of_no_length_and_keyframes_with_no_values_come_to_rest() {
    let instant = Keyframes::new([10, 20]).transition(Transition::INSTANT.forever());
    let mut ui = Harness::new(|| {
        block("a")
            .translate_x(instant)
            .translate_y(Keyframes::<f64>::new([]))
            .rotate(Keyframes::new([f64::NAN]))
    });
    assert!(ui.is_at_rest());
    assert_eq!(ui.rect("a").x0, 20.0);
}
