//! Any property of any view moves.

use sprezza::kurbo::Point;
use sprezza::motion::Decay;
use sprezza::paint::Bitmap;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza::theme::MotionScheme;
use sprezza_tests::{Named, assert_color, assert_near, block};

use super::linear;

/// A block that goes from one style to another when the signal is set.
fn between(from: Style, to: Style) -> (Harness, Signal<bool>) {
    let on = signal(false);
    let style = move || if on.get() { to.clone() } else { from.clone() };
    (Harness::new(|| Column::new((block("a").style(style), block("next")))), on)
}

fn half_way(from: Style, to: Style) -> Harness {
    let (mut ui, on) = between(from, to.transition(linear(100)));
    on.set(true);
    ui.advance(ms(50));
    ui
}

#[test]
fn by_default_space_takes_the_spatial_spring_and_opacity_the_effects_one() {
    for scheme in [MotionScheme::Standard, MotionScheme::Expressive] {
        let (theme, to) = (Theme::default().motion(scheme), signal(0.0));
        let mut ui = Harness::setup().theme(theme.clone()).start(|| block("a").translate_x(to).opacity(to));
        to.set(1.0);
        ui.advance(ms(60));
        let expected = |token: Motion| Spring::from(theme.get(token)).sample(0.0, 1.0, 0.0, ms(60)).value;
        assert_near(ui.named("a").get(props::TRANSLATE_X), expected(Motion::DefaultSpatial), 1e-9);
        assert_near(ui.named("a").get(props::OPACITY), expected(Motion::DefaultEffects), 1e-9);
    }
}

#[test]
fn a_new_target_keeps_the_position_and_the_velocity() {
    let (spring, to) = (Spring::new(120.0, 9.0), signal(0.0));
    let mut ui = Harness::new(|| block("a").translate_x(to).transition(spring));
    to.set(300.0);
    ui.advance(ms(90));
    to.set(-50.0);
    ui.advance(ms(70));
    let turn = spring.sample(0.0, 300.0, 0.0, ms(90));
    assert_near(ui.rect("a").x0, spring.sample(turn.value, -50.0, turn.velocity, ms(70)).value, 1e-9);
}

/// A type that grew with each call is what makes long chains slow to compile.
#[test]
fn thirty_chained_calls_leave_the_type_as_it_was() {
    let six = |view: Text| {
        view.padding(1).opacity(|| 0.5).hovered(Style::new()).on_press(|| {}).label("It").animate_layout()
    };
    let view: Text = six(six(six(six(six(Text::new("Thirty"))))));
    assert_eq!(Harness::new(|| view).names(AccessRole::Button), ["It"]);
}

#[test]
fn one_long_frame_gives_what_many_short_ones_do() {
    let spring = Spring::new(30.0, 1.0);
    let styles = [
        Style::new().translate_x(100).transition(spring),
        Style::new().translate_x(100).transition(linear(3000)),
        Style::new().translate_x(100).transition(Decay::new()),
        Style::new()
            .translate_x(Keyframes::new([50.0, -20.0]).transition(Transition::from(spring).forever())),
    ];
    for style in styles {
        let play = |pass: fn(&mut Harness)| {
            let ((mut ui, on), value) = (between(Style::new(), style.clone()), motion_value(0.0));
            on.set(true);
            value.animate(100.0, spring);
            ui.take_work();
            pass(&mut ui);
            (ui.take_work().frames, [ui.rect("a").x0, value.get()])
        };
        let ((one, long), (many, short)) = (play(|ui| ui.skip(ms(2000))), play(|ui| ui.advance(ms(2000))));
        assert!(one == 1 && many >= 120, "{one} and {many} frames");
        assert!(long.iter().all(|at| ![0.0, 100.0].contains(at)), "{long:?} are not both on their way");
        assert_eq!(long, short);
    }
}

#[test]
fn a_propertys_target_or_velocity_that_is_not_finite_cannot_keep_frames_running() {
    for odd in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        let styles = [
            (Style::new().translate_x(odd), 0.0),
            (Style::new().translate_x(50).transition(Spring::default().velocity(odd)), 50.0),
            (Style::new().translate_x(Keyframes::new([odd, 50.0])), 50.0),
            (Style::new().translate_x(Keyframes::new([50.0, odd])), 0.0),
        ];
        for (style, end) in styles {
            let (mut ui, on) = between(Style::new().translate_x(20), style);
            on.set(true);
            ui.advance(ms(5000));
            assert!(ui.is_at_rest());
            assert_eq!(ui.rect("a").x0, end, "given {odd}");
        }
    }
}

#[test]
fn an_animation_starts_when_it_starts_however_long_the_rest_before() {
    let (mut ui, on) = between(Style::new(), Style::new().translate_x(100).transition(linear(100)));
    ui.advance(ms(3_600_000));
    on.set(true);
    ui.advance(ms(25));
    assert_near(ui.rect("a").x0, 25.0, 1e-6);
}

#[test]
fn every_kind_of_number_is_half_way_at_half_the_time() {
    let numbers = [
        props::OPACITY,
        props::TRANSLATE_X,
        props::TRANSLATE_Y,
        props::SCALE_X,
        props::SCALE_Y,
        props::ROTATE,
        props::ROTATE_X,
        props::ROTATE_Y,
        props::SKEW_X,
        props::SKEW_Y,
        props::PADDING_TOP,
        props::MARGIN_START,
        props::GAP_X,
        props::BORDER_WIDTH,
        props::OUTLINE_WIDTH,
        props::ELEVATION,
        props::FONT_SIZE,
    ];
    for prop in numbers {
        assert_near(
            half_way(Style::new().set(prop, 0.25), Style::new().set(prop, 0.75)).named("a").get(prop),
            0.5,
            1e-9,
        );
    }
    for prop in [
        props::BACKGROUND,
        props::COLOR,
        props::BORDER_COLOR,
        props::OUTLINE_COLOR,
        props::SHADOW_COLOR,
        props::TINT,
    ] {
        let mut ui = half_way(Style::new().set(prop, Color::BLACK), Style::new().set(prop, rgb(0x20C080)));
        assert_color(ui.named("a").get(prop), rgb(0x106040));
    }
    assert_eq!(half_way(Style::new(), Style::new().width(300)).rect("a").width(), 200.0);
    assert_eq!(
        half_way(Style::new().corner(4), Style::new().corner(Corner::Full))
            .named("a")
            .shape()
            .radii()
            .top_left,
        12.0
    );
    let scaled = Style::new().scale(2);
    assert_eq!(half_way(scaled.clone(), scaled.origin(Point::ZERO)).rect("a").x0, -25.0);
}

#[test]
fn a_view_opens_to_its_natural_height_and_closes_again() {
    let open = signal(false);
    let mut ui = Harness::new(|| {
        let height = move || if open.get() { Length::Auto } else { Length::Px(0.0) };
        Column::new((
            Column::new((block("a"), block("b"))).height(height).clip(true).transition(linear(100)),
            block("next"),
        ))
    });
    let mut after = |to, millis| {
        open.set(to);
        ui.advance(ms(millis));
        ui.rect("next").y0
    };
    assert_eq!(
        [after(true, 25), after(true, 75), after(false, 50), after(true, 50), after(false, 100)],
        [20.0, 80.0, 40.0, 60.0, 0.0]
    );
}

#[test]
fn a_width_moves_between_pixels_and_a_share() {
    assert_eq!(half_way(Style::new(), Style::new().width(Length::Share(0.5))).rect("a").width(), 250.0);
}

#[test]
fn an_images_tint_fades_in_and_keeps_its_transparency() {
    let tint = signal(Color::TRANSPARENT);
    let bitmap = Bitmap::from_rgba(2, 1, vec![255, 0, 0, 255, 0, 0, 0, 0]).unwrap();
    let mut ui = Harness::new(|| {
        Column::new(Image::new(bitmap).tint(tint).width(200).transition(linear(100))).background(Color::WHITE)
    });
    tint.set(rgb(0x0000FF));
    ui.advance(ms(50));
    assert_color(ui.picture().pixel(10, 90), rgb(0x800080));
    assert_color(ui.picture().pixel(190, 90), Color::WHITE);
    assert!(Bitmap::from_rgba(2, 2, vec![0; 15]).unwrap_err().to_string().contains("needs 16 bytes"));
}

#[test]
fn a_propertys_own_transition_wins_over_the_views() {
    let to = Style::new().translate_x(100).translate_y(100).transition_for(props::TRANSLATE_Y, linear(400));
    assert_eq!(half_way(Style::new(), to).rect("a").origin(), Point::new(50.0, 12.5));
}

#[test]
fn a_delay_holds_the_view_still_and_asks_for_no_frames() {
    let to = signal(0);
    let mut ui = Harness::new(|| {
        Column::new([0, 1, 2].map(|n| {
            block(&n.to_string()).translate_x(to).transition(linear(100).delay(ms(500)).stagger(n, ms(40)))
        }))
    });
    to.set(100);
    ui.take_work();
    ui.advance(ms(499));
    assert_eq!(ui.take_work().frames, 0);
    ui.advance(ms(61));
    for (name, expected) in [("0", 60.0), ("1", 20.0), ("2", 0.0)] {
        assert_near(ui.rect(name).x0, expected, 1e-6);
    }
}

#[test]
fn a_decay_glides_to_the_target_or_with_a_velocity_to_its_limit() {
    for (decay, end) in [(Decay::new(), 100.0), (Decay::new().velocity(2000.0).clamp(0.0, 600.0), 600.0)] {
        let (mut ui, on) = between(Style::new(), Style::new().translate_x(100).transition(decay));
        on.set(true);
        ui.advance(ms(100));
        assert!((10.0..end).contains(&ui.rect("a").x0));
        ui.settle();
        assert_eq!(ui.rect("a").x0, end);
    }
}

#[test]
fn overshoot_never_makes_a_size_padding_radius_or_opacity_invalid() {
    type Setter = fn(f64) -> Style;
    let cases: [(Setter, f64); 5] = [
        (|n| Style::new().size(n * 100.0), 0.0),
        (|n| Style::new().padding(n * 20.0), 0.0),
        (|n| Style::new().corner(n * 20.0), 0.0),
        (|n| Style::new().opacity(n), 0.0),
        (|n| Style::new().opacity(n), 1.0),
    ];
    for (place, (at, limit)) in cases.into_iter().enumerate() {
        let n = signal(1.0 - limit);
        let mut ui = Harness::setup().size(160, 160).start(|| {
            let inner = Block::new().size(10).background(Color::BLACK);
            let outer = Column::new(inner).background(Role::Primary).style(move || at(n.get()));
            Column::new((outer.transition(Spring::new(100.0, 2.0)), block("next"))).padding(20)
        });
        n.set(limit);
        // Half a swing on, the spring is far beyond the limit. After a whole one, it is back inside.
        let [beyond, inside, resting] = [315, 315, 60_000].map(|time| {
            ui.skip(ms(time));
            ui.picture()
        });
        assert!(beyond == resting && inside != resting, "case {place}");
    }
}

#[test]
fn named_states_move_many_views_each_by_the_states_own_transition() {
    #[derive(Clone, Copy, PartialEq, Debug)]
    enum Sheet {
        Closed,
        Open,
    }
    let sheet = States::new(Sheet::Closed);
    let view = |name, open: i32| {
        let styles = [
            (Sheet::Closed, Style::new().transition(linear(400))),
            (Sheet::Open, Style::new().translate_x(open).transition(linear(100))),
        ];
        block(name).style(sheet.styles(styles))
    };
    let mut ui = Harness::new(|| Column::new((view("a", 100), view("b", 200))));
    sheet.transition_to(Sheet::Open);
    ui.advance(ms(100));
    assert_eq!((sheet.current(), ui.rect("a").x0, ui.rect("b").x0), (Sheet::Open, 100.0, 200.0));
    sheet.transition_to(Sheet::Closed);
    ui.advance(ms(100));
    assert_eq!((ui.rect("a").x0, ui.rect("b").x0), (75.0, 150.0));
}
