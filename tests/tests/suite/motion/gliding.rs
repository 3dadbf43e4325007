//! Text that moves up or down.

use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::assert_partial_equals_full;

use super::linear;

fn line() -> Row {
    Row::new((Icon::new(icons::HEART), Text::new("Amber Hours"))).gap(16)
}

fn shown(scale: f64, view: impl View) -> Harness {
    Harness::setup().size(160, 64).scale(scale).start(|| Column::new(view).padding(12))
}

/// How far down the middle of the icon's ink is, and that of the text.
fn middles(picture: &Picture) -> [f64; 2] {
    let (gap, paper) = (picture.width() / 4, picture.pixel(0, 0).to_rgba8().g);
    [0..gap, gap..picture.width()].map(|columns| {
        let pixels = columns.flat_map(|x| (0..picture.height()).map(move |y| (x, y)));
        let (ink, moment) = pixels.fold((0.0, 0.0), |(ink, moment), (x, y)| {
            let weight = f64::from(picture.pixel(x, y).to_rgba8().g.abs_diff(paper));
            (ink + weight, moment + weight * f64::from(y))
        });
        moment / ink
    })
}

#[test]
fn it_keeps_step_with_its_neighbours_whatever_moves_them() {
    for (scale, by_value) in [(1.0, true), (1.0, false), (1.5, true), (2.0, false)] {
        let (value, target) = (motion_value(0.0), signal(0.0));
        let view = if by_value {
            line().translate_y(value)
        } else {
            line().translate_y(target).transition(linear(1000))
        };
        let mut ui = shown(scale, view);
        let start = middles(&ui.picture());
        value.animate(-2.0, linear(1000));
        target.set(-2.0);
        for _ in 0..22 {
            ui.advance(ms(47));
            let [icon, text] = middles(&ui.picture());
            assert!(((icon - start[0]) - (text - start[1])).abs() < 0.06, "{start:?} to {icon}, {text}");
            assert_partial_equals_full(&mut ui);
        }
    }
}

#[test]
fn it_is_sharp_again_wherever_it_stops_though_other_views_go_on() {
    let sharp = shown(1.0, Text::new("Amber Hours").translate_y(3)).picture();
    for others_move in [false, true] {
        let y = motion_value(0.0);
        let mut ui = shown(1.0, Text::new("Amber Hours").translate_y(y));
        ui.picture();
        motion_value(0.0).animate(1.0, linear(if others_move { 9000 } else { 0 }));
        y.animate(3.4, linear(100));
        ui.advance(ms(150));
        assert!(ui.picture() == sharp);
        assert_eq!(ui.is_at_rest(), !others_move);
    }
}

#[test]
fn it_needs_no_new_mask() {
    let y = motion_value(0.0);
    let mut ui = shown(1.0, Text::new("Amber Hours").translate_y(y));
    ui.picture();
    ui.take_work();
    y.animate(17.3, linear(2000));
    ui.settle();
    assert_eq!(ui.take_work().rasterized, 0);
}
