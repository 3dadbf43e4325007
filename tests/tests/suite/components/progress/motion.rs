//! Springs, loops and reduced motion.

use std::time::Duration;

use sprezza_tests::{assert_partial_equals_full, film};

use super::*;

#[test]
fn a_new_value_springs_with_no_layout_and_then_rests() {
    let value = signal(0.25);
    let mut ui = alone(Kind::Bar.of(value));
    assert!(ui.is_at_rest());
    ui.take_work();
    value.set(0.75);
    ui.advance(ms(80));
    let (_, end) = along(&mut ui, INDICATOR)[0];
    assert!((120..280).contains(&end), "{end} is not on the way from 100 to 300");
    ui.settle();
    assert_eq!(along(&mut ui, INDICATOR)[0], (0, 300));
    assert!(ui.is_at_rest());
    assert_eq!(ui.take_work().laid_out, 0);
}

#[test]
fn overshoot_never_pushes_an_indicator_past_either_end() {
    for kind in KINDS {
        for (from, to) in [(0.2, 1.0), (0.8, 0.0)] {
            let value = signal(from);
            let mut ui = alone(kind.of(value).transition(Spring::new(100.0, 2.0)));
            value.set(to);
            // Half a swing on, the spring is over half the track beyond its target.
            ui.advance(ms(315));
            assert_eq!(difference(&ui.picture(), &alone(kind.of(to)).picture()), 0);
            ui.advance(ms(315));
            assert_ne!(difference(&ui.picture(), &alone(kind.of(to)).picture()), 0);
        }
    }
}

#[test]
fn a_wave_travels_and_calms_to_rest_near_the_ends_with_no_layout() {
    for kind in KINDS {
        let value = signal(0.5);
        let mut ui = alone(kind.shaped(value, true));
        ui.take_work();
        for (to, moves) in [(0.5, true), (0.97, false), (0.3, true), (0.05, false)] {
            value.set(to);
            ui.settle();
            let frames = film(&mut ui, 2, ms(250));
            assert_eq!(difference(&frames[0], &frames[1]) > 0, moves);
            assert_eq!(ui.is_at_rest(), !moves);
        }
        assert_eq!(ui.take_work().laid_out, 0);
    }
}

#[test]
fn an_indeterminate_bar_sends_two_dashes_to_its_end() {
    let mut ui = alone(Kind::Bar.of(None));
    let first = along(&mut ui, INDICATOR);
    ui.advance(ms(200));
    let later = along(&mut ui, INDICATOR);
    assert_eq!((first.len(), later.len()), (1, 2));
    assert!(later[1].0 > first[0].0 && later[1].1 > first[0].1);
}

#[test]
fn a_spinners_arc_grows_and_shrinks() {
    let mut ui = alone(Kind::Ring.of(None));
    let mut sweep_after = |millis| {
        ui.skip(ms(millis));
        around(&mut ui, INDICATOR).iter().map(|(start, end)| end - start).sum::<u32>()
    };
    assert!(sweep_after(1500) > 300);
    assert!(sweep_after(3000) < 60);
}

#[test]
fn a_loop_has_no_seam() {
    for (kind, period) in [(Kind::Bar, 1750), (Kind::Ring, 6000)] {
        let mut ui = alone(kind.shaped(None, true));
        let instant = Duration::from_micros(10);
        ui.skip(ms(period) - instant);
        let frames = film(&mut ui, 2, 2 * instant);
        assert_eq!(frames[0].compare(&frames[1], 32).count, 0);
    }
}

#[test]
fn a_change_between_the_two_starts_from_what_is_shown() {
    for (kind, wavy) in FORMS {
        let value = signal(None);
        let mut ui = alone(kind.shaped(value, wavy));
        for to in [Some(0.6), None, Some(1.0)] {
            ui.advance(ms(1930));
            let before = ui.picture();
            value.set(to);
            assert_eq!(difference(&before, &ui.picture()), 0, "{kind:?} jumps on its way to {to:?}");
        }
    }
}

#[test]
fn a_new_theme_does_not_restart_the_loop() {
    let theme = signal(Theme::default());
    let start = |theme: Bind<Theme>| Harness::setup().theme(theme).start(|| Column::new(Kind::Ring.of(None)));
    let (mut ui, mut steady) = (start(Bind::new(theme)), start(Bind::new(Theme::default())));
    ui.advance(ms(700));
    theme.set(Theme::from_seed(0x006A6A));
    ui.advance(ms(700));
    steady.frame();
    assert_eq!(around(&mut ui, INDICATOR), around(&mut steady, INDICATOR));
}

#[test]
fn a_partial_redraw_equals_a_full_one_in_mid_motion() {
    for (kind, wavy) in FORMS {
        let value = signal(None);
        let mut ui = alone(kind.shaped(value, wavy));
        ui.rescale(1.5);
        ui.picture();
        for to in [None, Some(0.8), Some(0.0)] {
            value.set(to);
            ui.advance(ms(280));
            assert_partial_equals_full(&mut ui);
        }
    }
}

#[test]
fn with_reduced_motion_values_jump_and_nothing_asks_for_frames() {
    for (kind, wavy) in FORMS {
        let value = signal(None);
        let mut ui = alone(kind.shaped(value, wavy).reduced_motion(ReducedMotion::Always));
        assert!(ui.is_at_rest());
        value.set(Some(0.5));
        assert!(ui.is_at_rest());
        assert_eq!(difference(&ui.picture(), &alone(kind.shaped(0.5, wavy)).picture()), 0);
    }
}

#[test]
fn with_reduced_motion_an_indeterminate_one_rests_as_two_dashes_until_motion_returns() {
    type Read = fn(&mut Harness, Color) -> Vec<(u32, u32)>;
    for (kind, read) in [(Kind::Bar, along as Read), (Kind::Ring, around)] {
        let mut ui = alone(kind.of(None));
        ui.advance(ms(100));
        ui.change_preferences(|preferences| preferences.reduced_motion = true);
        let dashes = read(&mut ui, INDICATOR);
        assert!(dashes.len() == 2 && dashes[0].0 > 0, "{dashes:?} could be taken for a value");
        assert!(ui.is_at_rest());
        ui.change_preferences(|preferences| preferences.reduced_motion = false);
        assert_ne!(read(&mut ui, INDICATOR), dashes);
        assert!(!ui.is_at_rest());
    }
}

#[test]
fn the_loops_and_the_change_to_a_value_look_as_approved() {
    let value = signal(None);
    let mut ui = Harness::setup().size(200, 92).start(|| {
        let rings = Row::new([false, true].map(|wavy| CircularProgress::new(value).wavy(wavy))).gap(16);
        Column::new((rings, [false, true].map(|wavy| LinearProgress::new(value).wavy(wavy))))
            .gap(7)
            .padding(8)
    });
    let mut frames = film(&mut ui, 15, ms(250));
    value.set(Some(0.7));
    frames.extend(film(&mut ui, 5, ms(60)));
    Picture::sheet(&frames, 5).assert_snapshot("progress_motion");
}
