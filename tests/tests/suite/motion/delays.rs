//! A new target with a delay, for a value that is moving.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, assert_near, block};

use super::linear;

type Aim = Box<dyn Fn(f64, Transition)>;

/// A view that is moved by a motion value, and one that is moved by its style.
fn both() -> impl Iterator<Item = (Harness, Aim)> {
    [true, false].into_iter().map(|by_value| -> (Harness, Aim) {
        let (x, style) = (motion_value(0.0), signal(Style::new()));
        let ui = Harness::new(|| block("it").translate_x(x).style(style));
        let aim = move |to: f64, transition: Transition| match by_value {
            true => x.animate(to, transition),
            false => style.set(Style::new().translate_x(to).transition(transition)),
        };
        (ui, Box::new(aim))
    })
}

#[test]
fn it_goes_on_until_the_delay_ends_and_turns_with_the_velocity_it_has_then() {
    let spring = Spring::default();
    for (mut ui, aim) in both() {
        aim(300.0, spring.into());
        ui.advance(ms(80));
        aim(0.0, Transition::from(spring).delay(ms(150)));
        ui.advance(ms(100));
        assert_near(ui.rect("it").x0, spring.sample(0.0, 300.0, 0.0, ms(180)).value, 1e-6);
        ui.advance(ms(100));
        let turn = spring.sample(0.0, 300.0, 0.0, ms(230));
        assert_near(ui.rect("it").x0, spring.sample(turn.value, 0.0, turn.velocity, ms(50)).value, 1e-6);
        ui.settle();
        assert_eq!(ui.rect("it").x0, 0.0);
    }
}

#[test]
fn it_asks_for_frames_only_until_the_old_way_ends() {
    for (mut ui, aim) in both() {
        aim(100.0, linear(200));
        ui.advance(ms(100));
        aim(0.0, linear(0).delay(ms(5000)));
        ui.frame();
        ui.take_work();
        ui.settle();
        assert!((6..14).contains(&ui.take_work().frames));
    }
}

#[test]
fn a_target_that_still_waits_is_called_off_by_the_next() {
    for (mut ui, aim) in both() {
        aim(100.0, linear(1000));
        for to in [-500.0, 500.0, 0.0] {
            ui.advance(ms(100));
            aim(to, linear(100).delay(ms(150)));
        }
        ui.advance(ms(140));
        assert_near(ui.rect("it").x0, 44.0, 1e-6);
    }
}

#[test]
fn a_delayed_layout_transition_goes_on_towards_its_last_box() {
    let gap = signal(0);
    let motion = LayoutMotion::linear(linear(400)).delay(ms(100));
    let mut ui = Harness::new(|| {
        Column::new(block("it").animate_layout_with(motion)).padding_top(gap).transition(Transition::INSTANT)
    });
    gap.set(200);
    ui.advance(ms(200));
    gap.set(500);
    ui.advance(ms(50));
    assert_near(ui.rect("it").y0, 75.0, 1e-6);
}

#[test]
fn a_decay_waits_out_its_delay() {
    for (mut ui, aim) in both() {
        aim(1.0, Transition::from(Decay::new().velocity(500.0)).delay(ms(100)));
        ui.advance(ms(90));
        assert_eq!(ui.rect("it").x0, 0.0);
        ui.advance(ms(90));
        assert!(ui.rect("it").x0 > 10.0);
    }
}
