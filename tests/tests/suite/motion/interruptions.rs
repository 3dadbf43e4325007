//! Seeded property tests: random interruptions never make a value jump, and all comes to rest.

use sprezza::event::State;
use sprezza::motion::Decay;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Chance, Named, assert_near, block};

fn random_transition(chance: &mut Chance) -> Transition {
    let time = ms(20 + chance.below(600) as u64);
    let transition: Transition = match chance.below(6) {
        0 => Spring::new(chance.between(20.0, 2000.0), chance.between(6.0, 120.0))
            .mass(chance.between(0.3, 2.0))
            .into(),
        1 => Spring::lasting(time, chance.between(0.2, 2.0)).clamp_overshoot().into(),
        2 => Transition::timing(
            time,
            chance.pick(&[
                Easing::BOUNCE,
                Easing::BACK.in_out(),
                Easing::elastic(2.0),
                Ease::Standard.into(),
            ]),
        ),
        3 => Decay::new().deceleration(chance.between(0.98, 0.997)).into(),
        4 => chance.pick(Motion::ALL).into(),
        _ => Transition::from(time).repeat(3),
    };
    transition.delay(ms(chance.pick(&[0, 0, 90])))
}

#[test]
fn a_property_never_jumps_and_ends_at_its_last_target() {
    for seed in 0..60 {
        let (mut chance, style) = (Chance::new(seed), signal(Style::new()));
        let layers =
            Style::new().hovered(Style::new().translate_x(-70)).pressed(Style::new().translate_x(333));
        let mut ui = Harness::new(|| {
            block("a").size(Length::FILL).scale(9).on_press(|| {}).style(layers).style(style)
        });
        let value = |ui: &mut Harness| ui.get(AccessRole::Button, "a").get(props::TRANSLATE_X);
        let mut last = 0.0;
        for _ in 0..30 {
            let (before, transition) =
                (value(&mut ui), Style::new().transition(random_transition(&mut chance)));
            match chance.below(7) {
                0 => ui.move_mouse((400.0, 300.0)),
                1 => ui.remove_mouse(),
                2 => ui.mouse_down(),
                3 => ui.mouse_up(),
                kind => {
                    last = if kind == 4 { 0.0 } else { chance.between(-500.0, 500.0) };
                    style.set(match kind {
                        4 => transition,
                        5 => transition.translate_x(Keyframes::new([chance.between(-500.0, 500.0), last])),
                        _ => transition.translate_x(last),
                    });
                }
            }
            assert!(
                (value(&mut ui) - before).abs() < 1e-6,
                "seed {seed}: {before} jumped to {}",
                value(&mut ui)
            );
            ui.skip(ms(chance.below(200) as u64));
        }
        ui.mouse_up();
        ui.remove_mouse();
        ui.settle();
        assert!(ui.is_at_rest() && !ui.get(AccessRole::Button, "a").is(State::Pressed));
        assert_eq!(value(&mut ui), last, "seed {seed}");
    }
}

#[test]
fn a_motion_value_never_jumps_and_a_spring_keeps_its_velocity() {
    for seed in 0..100 {
        let (mut chance, mut ui, value) = (Chance::new(seed), Harness::new(Block::new), motion_value(0.0));
        for _ in 0..30 {
            let (before, velocity, target) = (value.get(), value.velocity(), chance.between(-500.0, 500.0));
            match chance.below(4) {
                0 => value.stop(),
                1 => value.coast(Decay::new().clamp(-300.0, 300.0)),
                2 => value.animate(target, random_transition(&mut chance)),
                _ => {
                    value.animate(target, Spring::default());
                    assert_near(value.velocity(), velocity, 1e-6);
                }
            }
            assert!((value.get() - before).abs() < 1e-6, "seed {seed}: {before} jumped to {}", value.get());
            ui.skip(ms(chance.below(200) as u64));
        }
        ui.settle();
        assert!(ui.is_at_rest());
    }
}

#[test]
fn rows_never_jump_as_a_list_is_shuffled_and_end_in_order() {
    for seed in 0..30 {
        let (mut chance, order) = (Chance::new(seed), signal(Vec::from_iter(0..8)));
        let (mode, motion) = (
            chance.pick(&[ExitMode::Together, ExitMode::Pop, ExitMode::Wait]),
            random_transition(&mut chance),
        );
        let row = move |n: usize| {
            block(&n.to_string())
                .enter(Enter::FADE_LEFT)
                .exit(Exit::FADE_RIGHT)
                .animate_layout_with(LayoutMotion::linear(motion.clone()))
        };
        let mut ui = Harness::new(|| Column::new(For::keyed(order, |n| *n, row).mode(mode)).center());
        let places = |ui: &mut Harness| {
            Vec::from_iter(
                (0..8).map(|n| ui.find(AccessRole::Group, &n.to_string()).map(|row| row.bounds().origin())),
            )
        };
        for _ in 0..20 {
            let (before, mut next) = (places(&mut ui), Vec::from_iter(0..8));
            chance.shuffle(&mut next);
            order.set(next.split_off(chance.below(5)));
            for (before, now) in before.into_iter().zip(places(&mut ui)).filter_map(|(a, b)| a.zip(b)) {
                assert!((before - now).hypot() < 1e-6, "seed {seed}: {before} jumped to {now}");
            }
            ui.skip(ms(chance.below(250) as u64));
        }
        ui.settle();
        let top = 300.0 - 20.0 * order.get().len() as f64;
        for (place, n) in order.get().into_iter().enumerate() {
            assert_eq!(
                ui.rect(&n.to_string()).origin(),
                (350.0, top + 40.0 * place as f64).into(),
                "seed {seed}"
            );
            assert_eq!(ui.named(&n.to_string()).get(props::OPACITY), 1.0);
        }
    }
}
