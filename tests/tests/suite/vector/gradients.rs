//! Gradients as backgrounds and brushes.

use sprezza::kurbo::{Cap, Line, Stroke};
use sprezza::theme::Custom;

use super::*;

fn picture(gradient: Gradient) -> Picture {
    alone(Block::new().background(gradient)).picture()
}

/// Red on the near side of a hard edge, and blue beyond it.
fn halves(gradient: Gradient) -> Gradient {
    gradient.offsets([0.5, 0.5])
}

/// Which of the four quarters are red, clockwise from the top left.
fn red_quarters(picture: &Picture) -> [bool; 4] {
    [(25, 25), (75, 25), (75, 75), (25, 75)].map(|(x, y)| picture.pixel(x, y) == RED)
}

#[test]
fn a_linear_gradient_runs_from_the_start_edge_and_turns_clockwise() {
    let cases = [
        (Direction::LeftToRight, 0, [true, false, false, true]),
        (Direction::LeftToRight, 90, [true, true, false, false]),
        (Direction::LeftToRight, 180, [false, true, true, false]),
        (Direction::RightToLeft, 0, [false, true, true, false]),
        (Direction::RightToLeft, 90, [true, true, false, false]),
    ];
    for (direction, angle, red) in cases {
        let gradient = halves(Gradient::linear([RED, BLUE])).angle(angle);
        assert_eq!(red_quarters(&facing(direction, Block::new().background(gradient)).picture()), red);
    }
    let short = picture(Gradient::linear([RED, BLUE]).between((0.5, 0.4), (0.5, 0.6)));
    assert_eq!((short.pixel(9, 39), short.pixel(9, 61)), (RED, BLUE));
}

#[test]
fn a_sweep_runs_clockwise_from_the_top_in_either_direction() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        for (angle, red) in [(0, [false, true, true, false]), (-90, [true, true, false, false])] {
            let gradient = halves(Gradient::sweep([RED, BLUE])).angle(angle);
            assert_eq!(red_quarters(&facing(direction, Block::new().background(gradient)).picture()), red);
        }
    }
}

#[test]
fn the_centre_of_a_radial_gradient_follows_the_direction() {
    let spot =
        || Block::new().background(halves(Gradient::radial([RED, BLUE])).center((0.0, 0.0)).radius(1.2));
    assert_eq!(red_quarters(&alone(spot()).picture()), [true, false, false, false]);
    assert_eq!(red_quarters(&facing(Direction::RightToLeft, spot()).picture()), [false, true, false, false]);
}

#[test]
fn a_fade_to_transparent_has_no_grey_fringe() {
    let fade = picture(Gradient::linear([RED, Color::TRANSPARENT]));
    assert!((0..100).all(|x| fade.pixel(x, 50).to_rgba8().r >= 253));
    assert_color(fade.pixel(50, 50), rgb(0xFF8080));
}

#[test]
fn stops_take_tokens_and_follow_the_theme() {
    let theme = signal(Theme::default());
    let gradient = halves(Gradient::linear([Role::Primary, Role::Tertiary]));
    let mut ui = alone(Block::new().background(gradient).theme(theme));
    let before = ui.picture().pixel(10, 10);
    theme.set(Theme::from_seed(0x006A6A));
    ui.advance(ms(50));
    let during = ui.picture().pixel(10, 10);
    ui.settle();
    assert_color(ui.picture().pixel(10, 10), theme.get().get(Role::Primary));
    assert_color(ui.picture().pixel(90, 10), theme.get().get(Role::Tertiary));
    assert!(during != before && during != ui.picture().pixel(10, 10));
}

#[test]
fn a_gradient_reads_as_its_mean_colour_and_a_later_colour_replaces_it() {
    let gradient = || Gradient::linear([RED, BLUE]).offsets([0.5, 1.0]);
    let mut ui = alone(Block::new().background(GREEN).background(gradient()));
    assert_color(ui.get(AccessRole::Image, "It").get(props::BACKGROUND), rgb(0xBF0040));
    let mut ui = alone(Block::new().background(gradient()).set(props::BACKGROUND, GREEN));
    assert_eq!(ui.picture().pixel(90, 50), GREEN);
}

#[test]
fn every_change_is_gradual_and_ends_exactly() {
    let all = [
        GREEN.into(),
        Gradient::linear([RED, BLUE]),
        Gradient::linear([BLUE, WHITE, GREEN, Color::TRANSPARENT]).offsets([0.1, 0.4, 0.6, 0.9]).angle(40),
        Gradient::radial([RED, GREEN, BLUE]),
    ];
    for (from, to) in all.iter().flat_map(|from| all.iter().map(move |to| (from, to))) {
        let gradient = signal(from.clone());
        let mut ui = alone(Block::new().transition_for(props::BACKGROUND, steadily()).background(gradient));
        let mut frames = vec![ui.picture()];
        gradient.set(to.clone());
        frames.extend(film(&mut ui, 22, ms(50)));
        assert_alike(&frames[0], &frames[1], 3);
        frames.windows(2).for_each(|pair| assert_alike(&pair[0], &pair[1], 70));
        assert_alike(&ui.picture(), &picture(to.clone()), 3);
    }
}

#[test]
fn a_gradient_that_is_turned_back_keeps_its_velocity() {
    let turned = signal(false);
    let gradient = move || Gradient::linear([RED, BLUE]).angle(if turned.get() { 90 } else { 0 });
    let mut ui = alone(Block::new().background(gradient).transition(Spring::new(50.0, 14.0)));
    let red_at_top = |ui: &mut Harness| ui.picture().pixel(50, 0).to_rgba8().r;
    turned.set(true);
    ui.advance(ms(100));
    let before = red_at_top(&mut ui);
    turned.set(false);
    ui.advance(ms(50));
    assert!(red_at_top(&mut ui) > before + 5);
}

#[test]
fn a_gradient_blends_in_as_a_layer_with_no_layout() {
    let hovered = Style::new().background(halves(Gradient::linear([RED, BLUE]))).transition(steadily());
    let mut ui = alone(Block::new().background(RED).hovered(hovered));
    ui.picture();
    ui.take_work();
    ui.move_mouse((50.0, 50.0));
    ui.advance(ms(500));
    assert_color(ui.picture().pixel(10, 50), RED);
    assert_color(ui.picture().pixel(90, 50), rgb(0x800080));
    assert_eq!(ui.take_work().laid_out, 0);
    assert_partial_equals_full(&mut ui);
}

#[test]
fn unusable_numbers_get_their_documented_values() {
    let plain = || Gradient::linear([RED, BLUE]);
    let nan = f64::NAN;
    let ignored = plain().angle(nan).stop(nan, GREEN).offsets([nan, 7.0]).between((nan, 0.0), (1.0, 1.0));
    assert_alike(&picture(ignored), &picture(plain()), 0);
    assert_alike(&picture(plain().offsets([1.0, 0.0])), &picture(Gradient::linear([BLUE, RED])), 0);
    assert_color(picture(plain().between((0.5, 0.5), (0.5, 0.5))).pixel(5, 5), rgb(0x800080));
    assert_eq!(picture(Gradient::radial([RED, BLUE]).radius(-1.0)).pixel(45, 45), BLUE);
    assert_eq!(picture(Gradient::linear([RED; 0])).pixel(5, 5), WHITE);
}

#[test]
fn a_brush_spans_the_shape_that_it_fills_or_strokes() {
    let gradients = [
        Gradient::linear([RED, BLUE]).angle(30),
        Gradient::radial([RED, BLUE]),
        Gradient::sweep([RED, BLUE]),
    ];
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        for gradient in &gradients {
            let block = Block::new().grow(1).background(gradient.clone());
            let expected = facing(direction, Column::new(block).padding_x(20).padding_y(40)).picture();
            let (fill, ink) = (gradient.clone(), gradient.clone());
            let filled =
                Drawing::new(move |_, canvas| canvas.fill(Rect::new(20.0, 40.0, 80.0, 60.0), fill.clone()));
            let stroked = Drawing::new(move |_, canvas| {
                let pen = Stroke::new(20.0).with_caps(Cap::Square);
                canvas.stroke(Line::new((30.0, 50.0), (70.0, 50.0)), &pen, ink.clone());
            });
            assert_ne!(expected.pixel(22, 42), expected.pixel(50, 55));
            assert_alike(&facing(direction, filled).picture(), &expected, 1);
            assert_alike(&facing(direction, stroked).picture(), &expected, 1);
        }
    }
}

/// The same gradient as a brush and as a background, one over the other, each 100 × 10.
fn both_ways(gradient: Gradient) -> Column {
    let background = Block::new().background(gradient.clone()).height(10);
    let drawing = Drawing::new(move |cx, canvas| canvas.fill(cx.rect(), gradient.clone())).height(10);
    Column::new((drawing, background))
}

#[track_caller]
fn start_color_of_both(ui: &mut Harness) -> Color {
    let picture = ui.picture();
    [5, 50, 95].into_iter().for_each(|x| assert_color(picture.pixel(x, 5), picture.pixel(x, 15)));
    picture.pixel(5, 5)
}

#[test]
fn roles_in_a_brush_fade_with_the_theme() {
    let dark = signal(false);
    let gradient = Gradient::linear([Role::Primary]).stop(1.0, Role::Error.with_alpha(0.5));
    let mut ui = alone(both_ways(gradient).theme(move || Theme::default().dark(dark.get())));
    let mut seen = vec![start_color_of_both(&mut ui)];
    dark.set(true);
    for _ in 0..3 {
        ui.advance(ms(60));
        let color = start_color_of_both(&mut ui);
        assert!(!seen.contains(&color));
        seen.push(color);
    }
}

#[test]
fn a_brush_follows_a_custom_token_and_the_direction() {
    const BRAND: Custom<Color> = Custom::new("brand");
    let (brand, direction) = (signal(RED), signal(Direction::LeftToRight));
    let view = both_ways(halves(Gradient::linear([BRAND]).stop(0.5, BLUE)));
    let mut ui = alone(view.theme(move || Theme::default().with(BRAND, brand.get())).direction(direction));
    assert_eq!(start_color_of_both(&mut ui), RED);
    brand.set(GREEN);
    ui.settle();
    assert_eq!(start_color_of_both(&mut ui), GREEN);
    direction.set(Direction::RightToLeft);
    ui.settle();
    assert_eq!(start_color_of_both(&mut ui), BLUE);
}

#[test]
fn gradients_look_right() {
    let view = || {
        let colors = [Role::Primary, Role::TertiaryContainer, Role::Tertiary];
        let gradients = [
            Gradient::linear(colors),
            Gradient::linear(colors).angle(45),
            Gradient::radial(colors).center((0.3, 0.3)),
            Gradient::sweep(colors).angle(45),
            Gradient::linear([Role::Error]).stop(0.9, Color::TRANSPARENT),
            Gradient::linear(colors).offsets([0.4, 0.4, 0.8]).angle(-30),
        ];
        Grid::new(3, gradients.map(|it| Block::new().height(56).corner(12).background(it))).gap(8).padding(8)
    };
    contact_sheet("vector_gradients", (272, 136), view, |_| {});
}
