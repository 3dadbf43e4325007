//! A frame costs what moved.

use sprezza::prelude::*;
use sprezza::testing::{Harness, Work};
use sprezza_tests::{Named, block};

fn rows(count: usize) -> Vec<impl View> {
    Vec::from_iter((0..count).map(|n| {
        Row::new((Text::new(format!("Row {n}")).width(120), Button::tonal(format!("Open {n}")))).height(48)
    }))
}

#[test]
fn at_rest_there_are_no_frames() {
    let mut ui = Harness::new(|| Scroll::new(Column::new(rows(50))));
    ui.get(AccessRole::Button, "Open 3").click();
    ui.settle();
    ui.take_work();
    ui.advance(ms(5000));
    ui.move_mouse((700.0, 590.0));
    ui.settle();
    assert!(ui.take_work().frames > 0, "the hover fades");
    ui.move_mouse((701.0, 591.0));
    ui.advance(ms(5000));
    assert_eq!(ui.take_work(), Work::default());
}

#[test]
fn a_press_costs_the_same_among_a_thousand_rows_as_among_twenty() {
    let press = |count| {
        let mut ui = Harness::new(|| Scroll::new(Column::new(rows(count))));
        ui.take_work();
        ui.get(AccessRole::Button, "Open 3").click();
        ui.settle();
        ui.take_work()
    };
    let few = press(20);
    assert_eq!(press(1000), few);
    assert_eq!((few.laid_out, few.shaped), (0, 0));
}

#[test]
fn only_what_can_be_seen_is_recorded() {
    let mut ui = Harness::new(|| Scroll::new(Column::new(rows(1000))));
    assert!(ui.take_work().painted < 50);
    ui.move_mouse((700.0, 10.0));
    ui.swipe_trackpad((0.0, 48.0));
    let work = ui.take_work();
    assert!(work.painted <= 5 && work.visited < 100, "{work:?}");
}

#[test]
fn moving_or_fading_a_view_records_nothing() {
    let on = signal(false);
    let style = move || {
        if on.get() { Style::new().translate_x(50).rotate(30).scale(2).opacity(0.5) } else { Style::new() }
    };
    let mut ui = Harness::new(|| Column::new(Column::new(rows(3)).style(style).width(300)).padding(200));
    ui.take_work();
    on.set(true);
    ui.settle();
    let work = ui.take_work();
    assert!(work.frames > 5);
    assert_eq!((work.painted, work.laid_out), (0, 0));
}

#[test]
fn a_change_of_colour_damages_only_that_view() {
    let color = signal(Role::Primary);
    let mut ui = Harness::new(|| Column::new((block("a"), block("b").background(color), block("c"))));
    ui.take_work();
    color.set(Role::Error);
    ui.settle();
    assert_eq!(ui.take_work().damage, Some(ui.rect("b").inflate(1.0, 1.0).intersect(ui.size().to_rect())));
}

#[test]
fn a_loop_that_cannot_be_seen_asks_for_no_frames() {
    let (hidden, opacity) = (signal(false), signal(1));
    let mut ui = Harness::new(|| {
        let spin = Keyframes::starting_at(0)
            .then(360)
            .transition(Transition::timing(ms(1000), Easing::LINEAR).forever().alternate(false));
        Scroll::new(Column::new(block("a").rotate(spin)).hidden(hidden).opacity(opacity).height(2000))
    });
    ui.move_mouse((500.0, 300.0));
    type Hide<'a> = &'a dyn Fn(&mut Harness, bool);
    let hiders: [Hide; 4] = [
        &|_, hide| hidden.set(hide),
        &|_, hide| opacity.set(i32::from(!hide)),
        &|ui, hide| ui.swipe_trackpad((0.0, if hide { 500.0 } else { -500.0 })),
        &|ui, hide| ui.resize(800, if hide { 0 } else { 600 }),
    ];
    let mut elapsed = ms(0);
    for hide in hiders {
        assert!(!ui.is_at_rest());
        hide(&mut ui, true);
        elapsed += ui.settle();
        assert!(ui.is_at_rest());
        ui.advance(ms(1234));
        hide(&mut ui, false);
        elapsed += ms(1234) + ui.settle();
        sprezza_tests::assert_near(
            ui.named("a").get(props::ROTATE),
            elapsed.as_secs_f64().fract() * 360.0,
            1e-6,
        );
    }
}
