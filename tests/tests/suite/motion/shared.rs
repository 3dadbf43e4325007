//! Shared elements.

use sprezza::kurbo::Rect;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Named, assert_color, assert_near, assert_partial_equals_full, block};

use super::linear;

const SMALL: Rect = Rect::new(0.0, 0.0, 100.0, 40.0);
const LARGE: Rect = Rect::new(400.0, 300.0, 700.0, 500.0);

fn at(name: &str, rect: Rect, transition: impl Into<Transition>) -> impl View {
    let view = block(name).width(rect.width()).height(rect.height()).shared("thing").transition(transition);
    // The clip would cut the view in flight, were it not lifted out.
    Column::new(view).clip(true).absolute(true).start(rect.x0).top(rect.y0)
}

fn screens(transition: Transition, motion: Option<ScreenMotion>) -> (Harness, Signal<bool>) {
    let open = signal(false);
    let screen = move |open| {
        let screen = Stack::new(at(
            if open { "large" } else { "small" },
            if open { LARGE } else { SMALL },
            transition.clone(),
        ));
        motion.clone().into_iter().fold(screen, ViewExt::screen_motion)
    };
    let mut ui = Harness::new(|| Stack::new(Swap::keyed(open, screen)).background(Color::WHITE));
    ui.settle();
    (ui, open)
}

fn assert_rect(actual: Rect, expected: Rect) {
    assert_near(
        (actual.origin() - expected.origin()).hypot() + (actual.size() - expected.size()).to_vec2().hypot(),
        0.0,
        1e-6,
    );
}

#[test]
fn a_view_flies_between_screens_opaque_and_unclipped_however_the_screens_move() {
    for motion in [None, Some(ScreenMotion::fade_through()), Some(ScreenMotion::shared_axis_x(true))] {
        let (mut ui, open) = screens(linear(800), motion);
        let before = ui.census();
        ui.picture();
        open.set(true);
        assert_rect(ui.rect("large"), SMALL);
        for _ in 0..8 {
            ui.advance(ms(50));
            let centre = ui.rect("large").center();
            assert_color(ui.picture().pixel(centre.x as u32, centre.y as u32), rgb(0xFF0000));
            assert_partial_equals_full(&mut ui);
        }
        assert_color(ui.picture().pixel(5, 5), Color::WHITE);
        assert!(ui.rect("large").contains((300.0, 210.0)));
        ui.settle();
        assert_rect(ui.rect("large"), LARGE);
        assert_partial_equals_full(&mut ui);
        assert_eq!(ui.census(), before);
    }
}

#[test]
fn going_back_in_mid_flight_keeps_the_place_and_the_velocity() {
    let spring = Spring::new(100.0, 15.0);
    let (mut ui, open) = screens(spring.into(), None);
    open.set(true);
    ui.advance(ms(100));
    open.set(false);
    ui.advance(ms(30));
    let turn = spring.sample(0.0, LARGE.x0, 0.0, ms(100));
    assert_near(ui.rect("small").x0, spring.sample(turn.value, 0.0, turn.velocity, ms(30)).value, 1e-6);
    ui.settle();
    assert_rect(ui.rect("small"), SMALL);
    assert_color(ui.picture().pixel(5, 5), rgb(0xFF0000));
}

#[test]
fn a_view_that_is_removed_in_mid_flight_is_never_missing_from_a_frame() {
    let open = signal(false);
    let large = || block("large").size(300).shared("thing").transition(linear(400));
    let mut ui = Harness::new(|| {
        Stack::new((at("small", SMALL, linear(400)), Show::when(open, large))).background(Color::WHITE)
    });
    open.set(true);
    ui.advance(ms(300));
    open.set(false);
    for _ in 0..30 {
        assert_color(ui.picture().pixel(20, 20), rgb(0xFF0000));
        ui.advance(ms(16));
    }
}

#[test]
fn a_view_that_stays_hands_over_to_a_newer_one_and_takes_back_its_place() {
    let open = signal(false);
    let mut ui = Harness::new(|| {
        Stack::new((at("small", SMALL, linear(400)), Show::when(open, || at("large", LARGE, linear(400)))))
            .background(Color::WHITE)
    });
    for (to, [here, there]) in [(true, [Color::WHITE, rgb(0xFF0000)]), (false, [rgb(0xFF0000), Color::WHITE])]
    {
        open.set(to);
        ui.advance(ms(200));
        assert_rect(ui.rect(if to { "large" } else { "small" }), Rect::new(200.0, 150.0, 400.0, 270.0));
        ui.settle();
        assert_eq!([ui.picture().pixel(5, 5), ui.picture().pixel(500, 400)], [here, there]);
    }
}

#[test]
fn a_container_transform_morphs_the_corners_and_scales_the_content_evenly() {
    let open = signal(false);
    let container = |open: bool| {
        let (size, corner) = if open { (400, 0) } else { (200, 40) };
        let card = Column::new(block(if open { "detail" } else { "summary" }))
            .label("card")
            .width(size)
            .height(size / 2 + i32::from(open) * 200);
        card.corner(corner).transition(linear(400)).screen_motion(ScreenMotion::container_transform(7))
    };
    let mut ui = Harness::new(|| Stack::new(Swap::keyed(open, container)));
    open.set(true);
    ui.advance(ms(200));
    assert_rect(ui.rect("card"), Rect::new(0.0, 0.0, 300.0, 250.0));
    assert_rect(ui.rect("detail"), SMALL.scale_from_origin(0.75));
    assert_near(ui.named("card").shape().radii().top_left * 0.75, 20.0, 1e-9);
}
