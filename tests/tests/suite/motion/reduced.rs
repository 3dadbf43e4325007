//! Reduced motion.

use sprezza::ambient::reduced_motion;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, block};

use super::linear;

#[test]
fn the_desktop_decides_unless_the_app_a_subtree_or_one_transition_does() {
    use ReducedMotion::{Always, Never, User};
    let cases = [
        (false, User, None, None, false),
        (true, User, None, None, true),
        (true, Never, None, None, false),
        (false, Always, None, None, true),
        (false, Always, Some(User), None, false),
        (false, Never, Some(Always), None, true),
        (false, Always, None, Some(Never), false),
        (true, Never, None, Some(User), true),
    ];
    for (desktop, app, subtree, one, jumps) in cases {
        let (x, transition) = (signal(0), one.into_iter().fold(linear(100), Transition::reduced_motion));
        let inner = Column::new(block("a").translate_x(x).transition(transition));
        let mut ui = Harness::setup()
            .reduced_motion(app)
            .start(|| Column::new(subtree.into_iter().fold(inner, ViewExt::reduced_motion)));
        ui.change_preferences(|it| it.reduced_motion = desktop);
        x.set(100);
        assert_eq!(ui.rect("a").x0, if jumps { 100.0 } else { 0.0 }, "{desktop} {app:?} {subtree:?} {one:?}");
    }
}

#[test]
fn it_can_be_read_as_a_signal() {
    let reading = || Text::new(|| reduced_motion().to_string());
    let mut ui = Harness::new(|| Column::new((reading(), reading().reduced_motion(ReducedMotion::Never))));
    assert_eq!(ui.names(AccessRole::Label), ["false", "false"]);
    ui.change_preferences(|it| it.reduced_motion = true);
    assert_eq!(ui.names(AccessRole::Label), ["true", "false"]);
}

#[test]
fn end_states_are_reached_and_callbacks_fire() {
    let (shown, log) = (signal(true), Log::new());
    let mut ui = Harness::setup().reduced_motion(ReducedMotion::Always).start(|| {
        motion_value(0.0).on_animation_end(move |_| log.push("value")).animate(1.0, linear(500));
        let toast = move || {
            block("toast")
                .enter(Enter::BOUNCE.delay(ms(900)).on_end(move |_| log.push("in")))
                .exit(Exit::FADE.on_end(move |_| log.push("out")))
        };
        let steps = block("steps")
            .translate_x(Keyframes::new([5, 50]).transition(linear(500)))
            .on_animation_end(move |_| log.push("step"));
        Column::new((
            Show::when(shown, toast),
            steps.animate_layout_with(LayoutMotion::default().on_end(move |_| log.push("layout"))),
        ))
    });
    assert_eq!((ui.rect("toast").width(), ui.rect("steps").x0), (100.0, 50.0));
    assert_eq!(log.take(), ["value", "step", "step", "in"]);
    shown.set(false);
    assert_eq!(ui.rect("steps").y0, 0.0);
    assert!(ui.is_at_rest());
    assert!(log.take().iter().filter(|it| **it != "step").eq(&["out", "layout"]));
}

#[test]
fn a_loop_stops_and_starts_as_the_setting_changes_and_a_finished_sequence_stays_finished() {
    let mut ui = Harness::new(|| {
        let once = Keyframes::starting_at(0).then(70).transition(linear(100));
        block("a").opacity(Keyframes::new([0.5]).transition(linear(100).forever())).translate_x(once)
    });
    ui.advance(ms(130));
    for reduced in [true, false] {
        ui.change_preferences(|it| it.reduced_motion = reduced);
        assert_eq!((ui.is_at_rest(), ui.rect("a").x0), (reduced, 70.0));
    }
    let opacities = [(); 4].map(|()| {
        ui.advance(ms(50));
        ui.named("a").get(props::OPACITY)
    });
    assert!(
        opacities.iter().any(|opacity| *opacity > 0.9),
        "the loop has its whole swing again: {opacities:?}"
    );
}
