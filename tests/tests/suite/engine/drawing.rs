//! What reaches the pixels.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Chance, assert_color, assert_partial_equals_full, block, contact_sheet};

#[test]
fn a_partial_redraw_equals_a_full_one_when_only_the_windows_background_changed() {
    let theme = signal(Theme::default());
    let mut ui = Harness::setup().theme(theme).start(|| block("a"));
    ui.picture();
    theme.set(Theme::default().with(Role::Surface, rgb(0x00FF00)));
    ui.settle();
    assert_eq!(ui.picture().pixel(700, 500), rgb(0x00FF00));
    assert_partial_equals_full(&mut ui);
}

fn random_style(chance: &mut Chance) -> Style {
    (0..3).fold(Style::new(), |style, _| match chance.below(14) {
        0 => style.translate_x(chance.between(-80.0, 80.0)).translate_y(chance.between(-80.0, 80.0)),
        1 => style.rotate(chance.between(-90.0, 90.0)),
        2 => style.scale(chance.between(0.0, 2.0)),
        3 => style.opacity(chance.pick(&[0.0, 0.5])),
        4 => style.background(chance.pick(Role::ALL)),
        5 => style.color(chance.pick(Role::ALL)),
        6 => style.elevation(chance.pick(Level::ALL)).background(Role::Surface),
        7 => style.clip(true).corner(chance.between(0.0, 30.0)),
        8 => style.padding(chance.between(0.0, 12.0)),
        9 => style.width(chance.between(0.0, 120.0)),
        10 => style.hidden(chance.below(3) == 0),
        11 => style.z_index(chance.between(-2.0, 2.0)).margin(-8),
        12 => style.font_size(chance.between(8.0, 24.0)),
        _ => style.outline_width(3).outline_offset(6).outline_color(Role::Error).visible(chance.below(3) > 0),
    })
}

#[test]
fn a_partial_redraw_equals_a_full_one_after_any_changes() {
    for seed in 0..12 {
        let (mut chance, order) = (Chance::new(seed), signal(Vec::from_iter(0..10_usize)));
        let styles: [Signal<Style>; 24] = std::array::from_fn(|_| signal(Style::new()));
        let row = move |n: usize| {
            let leaf = Text::new(format!("Item {n}")).style(styles[n]);
            Row::new((leaf, Icon::new(icons::STAR).shared(n % 7)))
                .style(styles[10 + n])
                .exit(Exit::ZOOM)
                .enter(Enter::FADE_UP)
                .animate_layout()
        };
        let mut ui = Harness::setup().size(260, 200).scale(chance.pick(&[1.0, 1.25, 2.0])).start(|| {
            let rows = For::keyed(order, |n| *n, row).mode(chance.pick(&[
                ExitMode::Together,
                ExitMode::Pop,
                ExitMode::Wait,
            ]));
            Row::new((
                Scroll::new(Column::new(rows).style(styles[20])).style(styles[21]),
                block("b").style(styles[22]),
            ))
            .align(Align::Stretch)
            .style(styles[23])
        });
        ui.picture();
        for step in 0..50 {
            match chance.below(8) {
                0 => {
                    let mut next = Vec::from_iter(0..10);
                    chance.shuffle(&mut next);
                    next.truncate(3 + chance.below(8));
                    order.set(next);
                }
                1 => {
                    ui.move_mouse((30.0, 100.0));
                    ui.wheel((0.0, chance.between(-90.0, 90.0)));
                }
                _ => chance.pick(&styles).set(random_style(&mut chance)),
            }
            ui.skip(ms(chance.below(120) as u64));
            println!("seed {seed}, step {step}");
            assert_partial_equals_full(&mut ui);
        }
        ui.settle();
        assert!(ui.is_at_rest());
    }
}

#[test]
fn a_partial_redraw_equals_a_full_one_when_a_view_just_outside_the_window_gets_a_ring() {
    // A child that reaches into the window has its parent visited.
    for reach in [0, -2] {
        let (ring, child) = (signal(0), Block::new().size(10).translate_y(reach));
        let below = Column::new(child)
            .margin_top(51)
            .outline_width(ring)
            .outline_offset(2)
            .outline_color(Role::Error);
        let mut ui = Harness::setup().size(100, 50).start(|| Column::new(below.shrink(0)));
        ui.picture();
        ring.set(3);
        ui.settle();
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn hairlines_are_whole_pixels_at_fractional_scales() {
    for scale in [1.25, 1.5] {
        let view = || {
            Column::new(Block::new().size(33).border(1, Color::BLACK).background(Color::WHITE))
                .padding(7)
                .background(Color::WHITE)
        };
        let picture = Harness::setup().size(60, 60).scale(scale).start(view).picture();
        let row = Vec::from_iter((0..picture.width()).map(|x| picture.pixel(x, 30)));
        assert!(
            row.iter().all(|pixel| [Color::BLACK, Color::WHITE].contains(pixel)),
            "a grey pixel at {scale}"
        );
        assert_eq!(row.iter().filter(|pixel| **pixel == Color::BLACK).count(), 2);
    }
}

#[test]
fn a_faded_view_and_its_children_fade_as_one() {
    let view = || {
        Stack::new(Stack::new((block("a"), block("b").background(rgb(0x0000FF)))).opacity(0.5))
            .background(Color::WHITE)
    };
    assert_color(Harness::new(view).picture().pixel(5, 5), rgb(0x8080FF));
}

#[test]
fn decorations_look_as_approved() {
    let view = || {
        let tile = || Block::new().size(56).background(Role::SurfaceContainerHigh).corner(Corner::Medium);
        let raised = Vec::from_iter(Level::ALL.iter().map(|level| tile().elevation(*level)));
        let mirrored =
            |direction| tile().corner_start(Corner::Full).border(2, Role::Primary).direction(direction);
        let clipped = Column::new(block("").background(Role::Tertiary).rotate(30))
            .size(56)
            .corner(Corner::Full)
            .clip(true)
            .border(1, Role::Outline);
        let turned = |style: Style| {
            Text::new("Ab")
                .text_align(TextAlign::Center)
                .size(56)
                .background(Role::PrimaryContainer)
                .style(style)
        };
        let rows = (
            Row::new(raised).gap(20),
            Row::new((mirrored(Direction::LeftToRight), mirrored(Direction::RightToLeft), clipped)).gap(20),
            Row::new(
                [
                    Style::new().rotate(20),
                    Style::new().skew_x(20),
                    Style::new().rotate_x(60),
                    Style::new().rotate_y(60),
                    Style::new().scale(0.6).origin(sprezza::kurbo::Point::ZERO),
                ]
                .map(turned),
            )
            .gap(20),
        );
        Column::new(rows).gap(28).padding(20)
    };
    contact_sheet("decorations", (490, 270), view, |_| {});
}

#[test]
fn a_role_that_is_drawn_with_fades_with_the_theme_as_a_background_does() {
    let dark = signal(false);
    let mut ui = Harness::new(|| {
        let drawn = Drawing::new(|cx, canvas| {
            canvas.fill(cx.rect(), Role::Primary);
            canvas.fill(cx.rect() + sprezza::kurbo::Vec2::new(0.0, 10.0), Role::Error.with_alpha(0.5));
        });
        let plain = [Role::Primary.with_alpha(1.0), Role::Error.with_alpha(0.5)];
        let plain = Column::new(plain.map(|color| Block::new().size(10).background(color)));
        Row::new((drawn.size(10), plain)).align(Align::Start).theme(move || Theme::default().dark(dark.get()))
    });
    let mut seen = vec![ui.picture().pixel(5, 5)];
    assert!(ui.is_at_rest());
    dark.set(true);
    for _ in 0..3 {
        ui.advance(ms(60));
        let picture = ui.picture();
        [5, 15].into_iter().for_each(|y| assert_color(picture.pixel(5, y), picture.pixel(15, y)));
        assert!(!seen.contains(&picture.pixel(5, 5)));
        seen.push(picture.pixel(5, 5));
    }
    ui.settle();
    assert_color(ui.picture().pixel(5, 5), Theme::default().dark(true).get(Role::Primary));
}
