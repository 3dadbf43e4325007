//! Entering and exiting.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, Named, assert_color, assert_near, block};

use super::linear;

fn fade_out() -> Style {
    Style::new().opacity(0).transition(linear(100))
}

fn redness(ui: &mut Harness, x: u32, y: u32) -> f32 {
    1.0 - ui.picture().pixel(x, y).components[1]
}

fn on_white(children: impl Children) -> impl View {
    Column::new(children).background(Color::WHITE)
}

#[test]
fn a_view_enters_from_a_style_to_the_one_that_it_is_bound_to() {
    let x = signal(100);
    let mut ui = Harness::new(|| {
        block("a")
            .translate_x(x)
            .opacity(0.8)
            .enter(Style::new().translate_x(0).opacity(0).scale(0))
            .transition(linear(100))
    });
    assert_eq!(ui.named("a").get(props::OPACITY), 0.0);
    ui.advance(ms(50));
    let view = ui.named("a");
    assert_eq!(
        [props::TRANSLATE_X, props::OPACITY, props::SCALE_X].map(|prop| view.get(prop)),
        [50.0, 0.4, 0.5]
    );
    x.set(300);
    ui.settle();
    assert_eq!(ui.rect("a").x0, 300.0);
}

#[test]
fn a_removed_view_stays_until_the_longest_exit_inside_it_ends() {
    let shown = signal(true);
    let inner = || block("inner").exit(Style::new().opacity(0).transition(linear(400)));
    let mut ui = Harness::new(|| {
        on_white((
            Show::when(shown, move || {
                Column::new(inner()).exit(Style::new().translate_x(20).transition(linear(100)))
            }),
            block("next").margin_start(300),
        ))
    });
    shown.set(false);
    ui.advance(ms(200));
    assert_near(redness(&mut ui, 110, 10).into(), 0.5, 0.01);
    assert_eq!(ui.rect("next").y0, 40.0);
    ui.advance(ms(200));
    assert_eq!(ui.rect("next").y0, 0.0);
}

#[test]
fn from_the_start_of_its_exit_a_view_takes_no_pointer_focus_or_screen_reader() {
    let (shown, log) = (signal(true), Log::new());
    let button = move |name| block(name).on_press(move || log.push(name));
    let mut ui = Harness::new(|| {
        Stack::new((button("under"), Show::when(shown, move || button("over").exit(fade_out()))))
    });
    ui.get(AccessRole::Button, "over").mouse_down();
    shown.set(false);
    ui.mouse_up();
    assert_eq!(ui.names(AccessRole::Button), ["under"]);
    assert_eq!(ui.focused().unwrap().name(), "under");
    ui.press_key(Key::Tab);
    ui.press_key(Key::Enter);
    ui.click_at((10.0, 10.0));
    assert_eq!(log.take(), ["under", "under"]);
    let leaving = ui.census().nodes;
    ui.settle();
    assert_eq!(ui.census().nodes, leaving - 1, "it was there all along");
}

#[test]
fn a_view_put_back_turns_around_with_its_velocity_and_keeps_its_state() {
    let (shown, spring, ends) = (signal(true), Spring::new(150.0, 20.0), Log::new());
    let mut ui = Harness::new(|| {
        let exit = Exit::from(Style::new().translate_x(300)).on_end(move |finished| ends.push(finished));
        Column::new(Show::when(shown, move || {
            Button::tonal("a").selected(false).transition(spring).exit(exit.clone())
        }))
    });
    ui.get(AccessRole::Button, "a").click();
    shown.set(false);
    ui.advance(ms(80));
    shown.set(true);
    ui.advance(ms(40));
    let turn = spring.sample(0.0, 300.0, 0.0, ms(80));
    assert_near(
        ui.get(AccessRole::Button, "a").bounds().x0,
        spring.sample(turn.value, 0.0, turn.velocity, ms(40)).value,
        1e-9,
    );
    ui.settle();
    assert!(ui.get(AccessRole::Button, "a").is_on());
    assert_eq!((ui.get(AccessRole::Button, "a").bounds().x0, ends.take()), (0.0, vec![false]));
}

#[test]
fn the_mode_decides_what_the_newcomer_and_the_neighbours_do() {
    let cases = [
        (ExitMode::Together, Some(40.0), 80.0),
        (ExitMode::Wait, None, 40.0),
        (ExitMode::Pop, Some(0.0), 40.0),
    ];
    for (mode, newcomer, neighbour) in cases {
        let page = signal("old");
        let view = |name| block(name).margin_start(if name == "old" { 0 } else { 200 }).exit(fade_out());
        let mut ui =
            Harness::new(|| on_white((Swap::keyed(page, view).mode(mode), block("next").margin_start(200))));
        page.set("new");
        ui.advance(ms(50));
        assert_eq!(ui.find(AccessRole::Group, "new").map(|view| view.bounds().y0), newcomer, "{mode:?}");
        assert_eq!(ui.rect("next").y0, neighbour, "{mode:?}");
        assert_near(redness(&mut ui, 10, 10).into(), 0.5, 0.01);
        ui.settle();
        assert_eq!((ui.rect("new").y0, ui.rect("next").y0), (0.0, 40.0));
    }
}

#[test]
fn an_exiting_row_keeps_its_place_in_the_list() {
    let names = signal(vec!["a", "b", "c"]);
    let mut ui =
        Harness::new(|| Column::new(For::keyed(names, |name| *name, |name| block(name).exit(fade_out()))));
    names.set(vec!["a", "c", "d"]);
    assert_eq!(["a", "c", "d"].map(|name| ui.rect(name).y0), [0.0, 80.0, 120.0]);
}

#[test]
fn a_preset_takes_a_duration_an_easing_a_delay_and_new_ends() {
    let enter = Enter::FADE_DOWN.duration(ms(200)).easing(Easing::LINEAR).delay(ms(100));
    let enter = enter.initial(Style::new().translate_y(420).rotate(90)).target(Style::new().translate_y(20));
    let mut ui = Harness::new(|| block("a").enter(enter));
    let mut after = |millis| {
        ui.advance(ms(millis));
        let view = ui.named("a");
        [props::TRANSLATE_Y, props::ROTATE, props::OPACITY].map(|prop| (view.get(prop) * 1e6).round() / 1e6)
    };
    assert_eq!(
        [after(100), after(100), after(100)],
        [[420.0, 90.0, 0.0], [220.0, 45.0, 0.5], [20.0, 0.0, 1.0]]
    );

    let shown = signal(true);
    let exit = Exit::FADE_RIGHT
        .easing(Easing::LINEAR)
        .initial(Style::new().opacity(0.8))
        .target(Style::new().translate_x(400));
    let mut ui = Harness::new(|| on_white(Show::when(shown, move || block("a").exit(exit.clone()))));
    shown.set(false);
    ui.advance(ms(150));
    assert_color(ui.picture().pixel(201, 10), rgb(0xFF9999));
    assert_color(ui.picture().pixel(198, 10), Color::WHITE);
}

#[test]
fn a_preset_can_go_on_a_spring() {
    let spring = Spring::new(90.0, 8.0);
    let mut ui = Harness::new(|| block("a").enter(Enter::SLIDE_RIGHT.spring(spring)));
    ui.advance(ms(350));
    assert_near(ui.rect("a").x0, spring.sample(800.0, 0.0, 0.0, ms(350)).value, 1e-9);
}

#[test]
fn random_delays_differ_and_stay_within_the_delay() {
    let enter = Enter::FADE.duration(ms(1000)).easing(Easing::LINEAR).delay(ms(500)).random_delay();
    let mut ui = Harness::new(|| {
        Column::new(Vec::from_iter((0..10).map(|n| block(&n.to_string()).enter(enter.clone()))))
    });
    ui.advance(ms(500));
    let mut opacities = Vec::from_iter((0..10).map(|n| ui.named(&n.to_string()).get(props::OPACITY)));
    assert!(opacities.iter().all(|opacity| *opacity > 0.0 && *opacity <= 0.5));
    opacities.dedup();
    assert_eq!(opacities.len(), 10);
}

#[test]
fn callbacks_say_whether_the_passage_finished() {
    let (shown, log) = (signal(true), Log::new());
    let view = move || {
        block("a")
            .enter(Enter::FADE_UP.on_end(move |it| log.push(("in", it))))
            .exit(Exit::ZOOM.on_end(move |it| log.push(("out", it))))
    };
    let mut ui = Harness::new(|| Column::new(Show::when(shown, view)));
    ui.advance(ms(100));
    for next in [false, true] {
        shown.set(next);
        ui.settle();
    }
    assert_eq!(log.take(), [("in", false), ("out", true), ("in", true)]);
}

#[test]
fn a_shared_axis_slides_the_way_of_the_journey_and_of_the_text() {
    for (direction, forward, side) in [
        (Direction::LeftToRight, true, 1.0),
        (Direction::LeftToRight, false, -1.0),
        (Direction::RightToLeft, true, -1.0),
    ] {
        let page = signal("old");
        let screen = move |name| block(name).screen_motion(ScreenMotion::shared_axis_x(forward));
        let mut ui = Harness::setup().direction(direction).start(|| Stack::new(Swap::keyed(page, screen)));
        ui.settle();
        page.set("new");
        assert_eq!(ui.named("new").get(props::TRANSLATE_X), side * 30.0);
        ui.advance(ms(90));
        assert_eq!(ui.named("new").get(props::OPACITY), 0.0, "the old one fades out first");
        assert_eq!(ui.settle().as_millis() / 20, 10);
    }
}

#[test]
fn a_kept_view_is_built_once_takes_no_room_while_away_and_enters_again() {
    let (shown, builds) = (signal(true), Log::new());
    let kept = move || {
        builds.push(());
        block("kept").enter(Style::new().translate_x(50).transition(linear(100))).exit(fade_out())
    };
    let mut ui = Harness::new(|| on_white((Show::when(shown, kept).mode(ExitMode::Keep), block("next"))));
    ui.settle();
    let (home, below) = (ui.rect("kept"), ui.rect("next"));
    shown.set(false);
    assert_eq!(ui.rect("next"), below);
    ui.settle();
    assert_eq!((ui.rect("next"), ui.names(AccessRole::Group)), (home, vec!["next".to_owned()]));
    shown.set(true);
    ui.advance(ms(50));
    assert_near(ui.rect("kept").x0, home.x0 + 25.0, 0.5);
    ui.settle();
    assert_eq!((ui.rect("kept"), ui.named("kept").get(props::OPACITY)), (home, 1.0));
    assert_eq!(builds.take().len(), 1);
}
