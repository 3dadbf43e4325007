//! Shadows and borders.

use sprezza::paint::Bitmap;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::{assert_color, assert_partial_equals_full, contact_sheet};

const RED: Color = rgb(0xFF0000);
const BLUE: Color = rgb(0x0000FF);

/// A view of 120 × 120 in the middle of a white window of 200 × 200.
fn alone(view: impl View) -> Harness {
    Harness::setup().size(200, 200).start(|| Column::new(view.size(120)).padding(40).background(Color::WHITE))
}

fn raised(radii: [i32; 4]) -> Block {
    let block = Block::new().background(Color::WHITE).elevation(12);
    props::CORNERS.into_iter().zip(radii).fold(block, |block, (corner, radius)| block.set(corner, radius))
}

#[test]
fn each_corner_of_a_shadow_is_as_round_as_the_corner_that_casts_it() {
    let radii = [0, 60, 8, 32];
    // A turned view is drawn without masks, as on the GPU.
    for angle in [0.0, 1e-4] {
        let shown = |radii| alone(raised(radii).rotate(angle)).picture();
        let mixed = shown(radii);
        for (radius, (left, top)) in radii.into_iter().zip([(0, 0), (100, 0), (100, 100), (0, 100)]) {
            let even = shown([radius; 4]);
            for (x, y) in (left + 1..left + 99).flat_map(|x| (top + 1..top + 99).map(move |y| (x, y))) {
                assert_color(mixed.pixel(x, y), even.pixel(x, y));
            }
        }
    }
}

#[test]
fn a_shadow_with_mixed_corners_has_no_seams_as_it_moves_and_stretches() {
    let (width, shift) = (signal(300.0), signal(0.0));
    let view =
        || raised([0, 30, 30, 4]).width(width).height(100).translate_x(shift).transition(Transition::INSTANT);
    let mut ui =
        Harness::setup().size(400, 200).start(|| Column::new(view()).padding(40).background(Color::WHITE));
    let steepest = |picture: &Picture| {
        let level = |x| picture.pixel(x, 143).to_rgba8().r;
        (80..180).map(|x| level(x).abs_diff(level(x + 1))).max()
    };
    for (new_width, new_shift) in [(300.0, 0.0), (191.0, 0.0), (191.0, 0.5)] {
        width.set(new_width);
        shift.set(new_shift);
        assert!(steepest(&ui.picture()) <= Some(2));
        assert_partial_equals_full(&mut ui);
    }
}

#[test]
fn nothing_inside_a_view_paints_over_its_border() {
    let child = || Block::new().size(Length::FILL).background(BLUE);
    let picture = Bitmap::from_rgba(1, 1, vec![0, 0, 255, 255]).unwrap();
    for view in [
        Column::new(child()).into_element(),
        Column::new(child()).clip(true).corner(20).into_element(),
        Scroll::new(Column::new(child().height(500))).into_element(),
        Card::outlined(child()).into_element(),
        Image::new(picture).into_element(),
        Figure::rectangle().fill(BLUE).into_element(),
    ] {
        let shown = alone(view.border(4, RED)).picture();
        [(41, 100), (158, 140), (100, 41), (100, 158)]
            .into_iter()
            .for_each(|(x, y)| assert_color(shown.pixel(x, y), RED));
        assert_color(shown.pixel(100, 100), BLUE);
    }
}

#[test]
fn what_is_cut_to_a_round_border_leaves_no_fringe_outside_it() {
    let picture = Bitmap::from_rgba(1, 1, vec![0, 0, 0, 255]).unwrap();
    let clipped = Column::new(Block::new().size(Length::FILL).background(Color::BLACK)).clip(true);
    for view in [clipped.into_element(), Image::new(picture).into_element()] {
        let shown = alone(view.corner(Corner::Full).border(4, Color::WHITE)).picture();
        let is_outside = |(x, y): &(u32, u32)| (f64::from(*x) - 99.5).hypot(f64::from(*y) - 99.5) > 58.0;
        let outside = (0..200).flat_map(|x| (0..200).map(move |y| (x, y))).filter(is_outside);
        outside.for_each(|(x, y)| assert_color(shown.pixel(x, y), Color::WHITE));
    }
}

#[test]
fn shadows_and_borders_look_as_they_should() {
    let view = || {
        let card = |radii| raised(radii).width(96).height(56).background(Role::SurfaceContainerHigh);
        let banner = Block::new().height(24).background(Role::TertiaryContainer);
        let framed = Column::new(banner).width(96).height(56).corner(16).clip(true).border(2, Role::Outline);
        Row::new((
            card([28, 4, 4, 28]),
            card([0, 28, 0, 28]).elevation(3),
            card([20, 20, 0, 0]).elevation(6),
            framed,
        ))
        .gap(24)
        .padding(24)
    };
    contact_sheet("edges", (504, 112), view, |_| {});
}
