//! Figures and the canvas.

use sprezza::kurbo::Circle;

use super::*;

/// Whether a ring is drawn at each hour, half past, from twelve o'clock.
fn hours(ui: &mut Harness) -> String {
    let picture = ui.picture();
    let mark = |hour| {
        let (sin, cos) = ((f64::from(hour) + 0.5) * 30.0).to_radians().sin_cos();
        if picture.pixel((50.0 + 46.0 * sin) as u32, (50.0 - 46.0 * cos) as u32) == RED { '#' } else { '.' }
    };
    (0..12).map(mark).collect()
}

fn ring() -> Figure {
    Figure::circle().stroke(8, RED).sharp(true)
}

#[test]
fn a_trim_runs_clockwise_from_the_top_and_wraps() {
    let cases = [
        (ring(), "############"),
        (ring().trim(0.25), "###........."),
        (ring().trim_start(0.5).trim(0.75), "......###..."),
        (ring().trim(0.5).trim_offset(0.75), "###......###"),
        (ring().trim(0.25).trim_offset(-0.25), ".........###"),
        (ring().trim_start(0.75).trim(0.25), "............"),
        (ring().trim_start(-3).trim(1e300), "############"),
        (ring().trim(f64::NAN), "############"),
        (Figure::arc(90, 180).stroke(8, RED), "...######..."),
        (Figure::arc(0, -90).stroke(8, RED), ".........###"),
        (Figure::arc(1e300, 1e300).stroke(8, RED), "############"),
    ];
    for (figure, expected) in cases {
        assert_eq!(hours(&mut alone(figure)), expected);
    }
}

#[test]
fn a_stroke_trimmed_to_nothing_leaves_no_dot() {
    let blank = alone(Block::new()).picture();
    assert_alike(&alone(Figure::circle().stroke(8, RED).trim(0)).picture(), &blank, 0);
}

#[test]
fn subpaths_are_drawn_one_after_another() {
    let picture = alone(Figure::path("M0 0h10M0 10h10").stroke(8, RED).trim(0.75)).picture();
    assert_eq!([(90, 4), (40, 96), (60, 96)].map(|(x, y)| picture.pixel(x, y)), [RED, RED, WHITE]);
}

#[test]
fn dashes_slide_with_their_offset_and_stay_put_under_a_trim() {
    let hour = 92.0 * std::f64::consts::PI / 12.0;
    assert_eq!(hours(&mut alone(ring().dash(hour, 2.0 * hour))), "#..#..#..#..");
    assert_eq!(hours(&mut alone(ring().dash(hour, 2.0 * hour).dash_offset(hour))), "..#..#..#..#");
    assert_eq!(hours(&mut alone(ring().dash(hour, 2.0 * hour).trim_start(1.0 / 3.0))), "......#..#..");
    assert_eq!(hours(&mut alone(ring().dash(1e-9, 1e-9))), "############");
    assert_eq!(hours(&mut alone(ring().dash(-1, -1))), "############");
}

#[test]
fn a_line_starts_at_the_start_edge() {
    for (direction, expected) in
        [(Direction::LeftToRight, [RED, WHITE]), (Direction::RightToLeft, [WHITE, RED])]
    {
        let picture =
            facing(direction, Figure::line((0.0, 0.5), (1.0, 0.5)).stroke(8, RED).trim(0.4)).picture();
        assert_eq!([picture.pixel(20, 50), picture.pixel(80, 50)], expected);
    }
}

#[test]
fn paint_moves_with_no_layout_and_repaints_only_the_figure() {
    let on = signal(false);
    let pick = move |off: f64, to: f64| move || if on.get() { to } else { off };
    let figure = Figure::rectangle()
        .fill(move || if on.get() { BLUE } else { RED })
        .stroke(pick(10.0, 30.0), GREEN)
        .stroke_opacity(pick(1.0, 0.0))
        .fill_opacity(1);
    let mut ui = alone(figure.transition(steadily()));
    assert_eq!([5, 15].map(|x| ui.picture().pixel(x, 50)), [GREEN, RED]);
    ui.take_work();
    on.set(true);
    ui.advance(ms(500));
    let work = ui.take_work();
    assert_eq!((work.laid_out, work.painted <= work.frames), (0, true));
    for (x, color) in [(5, 0x80FF80), (15, 0x408040), (25, 0x800080)] {
        assert_color(ui.picture().pixel(x, 50), rgb(color));
    }
    assert_partial_equals_full(&mut ui);
    assert_color(alone(Figure::circle().fill(RED).fill_opacity(0.5)).picture().pixel(50, 50), rgb(0xFF8080));
}

#[test]
fn a_figure_has_a_size_of_its_own_and_only_a_labelled_one_is_spoken() {
    let mut ui = Harness::new(|| {
        Column::new((Figure::circle().label("Plain"), Figure::circle().size(80).label("Wide"), ring()))
    });
    assert_eq!(ui.get(AccessRole::Image, "Plain").bounds(), Rect::new(0.0, 0.0, 48.0, 48.0));
    assert_eq!(ui.get(AccessRole::Image, "Wide").bounds().height(), 80.0);
    assert_eq!(ui.names(AccessRole::Image), ["Plain", "Wide"]);
}

#[test]
fn malformed_path_data_gives_its_position_and_draws_nothing() {
    assert_eq!(VectorPath::parse("M0 0 L10 x").unwrap_err().position(), 10);
    let blank = alone(Block::new()).picture();
    assert_alike(&alone(Figure::path("M0 0h9v9 L10 x")).picture(), &blank, 0);
    for radius in [f64::NAN, f64::INFINITY, 1e300] {
        assert_eq!(VectorPath::new(Circle::new((0.0, 0.0), radius)), VectorPath::EMPTY);
    }
}

#[test]
fn a_drawing_follows_the_signals_that_it_reads_with_no_layout() {
    let x = signal(20.0);
    let mut ui = alone(Drawing::new(move |_, canvas| canvas.fill(Circle::new((x.get(), 50.0), 9.0), RED)));
    assert_eq!([20, 80].map(|x| ui.picture().pixel(x, 50)), [RED, WHITE]);
    ui.take_work();
    x.set(80.0);
    assert_eq!([20, 80].map(|x| ui.picture().pixel(x, 50)), [WHITE, RED]);
    let work = ui.take_work();
    assert_eq!((work.laid_out, work.painted), (0, 1));
    assert!(ui.is_at_rest());
}

#[test]
fn figures_look_right() {
    let view = || {
        let forms = || {
            [
                Figure::circle(),
                Figure::ellipse().height(48).padding_y(8),
                Figure::rectangle().corner_top(16),
                Figure::line((0.0, 1.0), (1.0, 0.0)),
                Figure::arc(30, 270),
                Figure::path("M0 0l10 4 10-4-4 10 4 10H0z"),
            ]
        };
        let painted = |it: Figure| it.fill(Role::PrimaryContainer).stroke(4, Role::Primary);
        let dots = |it: Figure| it.stroke(4, Role::Tertiary).dash(0, 8);
        let trimmed = |it| painted(it).sharp(true).trim(0.6);
        Grid::new(6, (forms(), forms().map(trimmed), forms().map(dots)))
            .gap(8)
            .padding(8)
            .color(Role::Primary)
    };
    contact_sheet("vector_figures", (344, 176), view, |_| {});
}

#[test]
fn the_library_of_shapes_looks_right() {
    let shapes = || Vec::from_iter(MaterialShape::ALL.iter().map(|shape| Figure::path(*shape)));
    contact_sheet(
        "vector_library",
        (400, 288),
        || Grid::new(7, shapes()).gap(8).padding(8).color(Role::Primary),
        |_| {},
    );
}

#[test]
fn a_figure_with_no_paint_of_its_own_takes_the_inherited_colour() {
    let color = signal(RED);
    for figure in [Figure::circle(), Figure::line((0.0, 0.5), (1.0, 0.5))] {
        color.set(RED);
        let mut ui = alone(Stack::new(figure.size(100)).color(color));
        assert_color(ui.picture().pixel(50, 50), RED);
        color.set(BLUE);
        ui.settle();
        assert_color(ui.picture().pixel(50, 50), BLUE);
    }
    let middle = |figure: Figure| alone(figure.color(RED)).picture().pixel(50, 50);
    assert_color(middle(Figure::circle().style(Style::new().set(Figure::FILL, GREEN))), GREEN);
    assert_color(middle(Figure::circle().stroke(2, GREEN)), WHITE);
}

#[test]
fn a_layer_fades_from_the_inherited_colour_to_its_own() {
    let hovered = Style::new().set(Figure::FILL, BLUE).transition(steadily());
    let mut ui = alone(Figure::circle().color(RED).hovered(hovered));
    ui.get(AccessRole::Image, "It").hover();
    ui.advance(ms(500));
    assert_color(ui.picture().pixel(50, 50), rgb(0x800080));
}
