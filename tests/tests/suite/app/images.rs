//! How images are laid out and drawn.

use sprezza::kurbo::Size;
use sprezza::paint::Bitmap;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{assert_color, assert_partial_equals_full, contact_sheet, path};

pub(super) fn fixture(name: &str) -> ImageSource {
    path(&format!("fixtures/images/{name}")).into()
}

/// The image at the top left of a white window, once it has loaded.
pub(super) fn loaded(image: Image) -> Harness {
    let mut ui =
        Harness::setup().size(300, 300).start(|| Column::new(image.label("it")).background(Color::WHITE));
    finish(&mut ui);
    ui
}

pub(super) fn finish(ui: &mut Harness) {
    for _ in 0..2 {
        ui.wait_for_jobs();
        ui.advance(ms(1000));
    }
}

pub(super) fn size(ui: &mut Harness) -> Size {
    ui.get(AccessRole::Image, "it").bounds().size()
}

#[test]
fn one_given_side_decides_the_other() {
    let image = || Image::new(fixture("quarters.png"));
    assert_eq!(size(&mut loaded(image().width(200))), Size::new(200.0, 100.0));
    assert_eq!(size(&mut loaded(image().height(100))), Size::new(200.0, 100.0));
    assert_eq!(size(&mut loaded(image().width(90).aspect_ratio(1.5))), Size::new(90.0, 60.0));
    assert_eq!(size(&mut loaded(Image::new(fixture("stripes.png")))), Size::new(300.0, 300.0));
}

#[test]
fn fits_corners_and_failures_look_as_they_should() {
    use ImageFit::{Contain, Cover, Fill, ScaleDown};
    let view = || {
        let boxed = |side: i32| {
            let image =
                |fit| Image::new(fixture("quarters.svg")).fit(fit).background(Role::SurfaceContainerHigh);
            Row::new(
                [Cover, Contain, Fill, ScaleDown, ImageFit::None].map(|fit| image(fit).size(side).corner(8)),
            )
            .gap(8)
        };
        let broken = || Image::new(fixture("huge.png"));
        let last = Row::new((
            Image::new(fixture("quarters.webp")).size(72).corner(Corner::Full),
            broken().corner(12),
            broken().size(32).corner(Corner::Full),
        ));
        Column::new((boxed(80), boxed(44), last.gap(8))).gap(8).padding(8)
    };
    contact_sheet("images", (448, 228), view, finish);
}

#[test]
fn a_large_image_is_shown_small_with_no_aliasing() {
    let rows = (0..1030 * 1030).flat_map(|pixel| if pixel % 2 == 0 { [255; 4] } else { [0, 0, 0, 255] });
    let bitmap = Bitmap::from_rgba(1030, 1030, rows.collect()).unwrap();
    for source in [fixture("stripes.png"), bitmap.into()] {
        let picture = loaded(Image::new(source).size(100)).picture();
        (1..99).for_each(|x| assert_color(picture.pixel(x, 50), rgb(0x808080)));
    }
}

#[test]
fn what_is_clear_leaves_no_fringe_when_shrunk() {
    let rows = (0..64 * 64).flat_map(|pixel| if pixel % 2 == 0 { [255, 0, 0, 255] } else { [0; 4] });
    let image = Image::new(Bitmap::from_rgba(64, 64, rows.collect()).unwrap()).size(16);
    assert_color(loaded(image).picture().pixel(8, 8), rgb(0xFF7F7F));
}

#[test]
fn a_drawing_is_sharp_again_after_it_grows_or_the_scale_changes() {
    let width = signal(16.0);
    let mut ui = loaded(Image::new(fixture("quarters.svg")).width(width));
    ui.picture();
    width.set(200.0);
    for (scale, edge) in [(1.0, 100), (1.5, 150)] {
        ui.rescale(scale);
        ui.settle();
        finish(&mut ui);
        assert_color(ui.picture().pixel(edge - 1, 10), rgb(0xFF0000));
        assert_color(ui.picture().pixel(edge, 10), rgb(0x00FF00));
    }
    assert_partial_equals_full(&mut ui);
    assert!(ui.is_at_rest());
}

#[test]
fn the_first_frame_shows_a_placeholder_and_the_image_fades_in_over_it() {
    let mut ui =
        Harness::new(|| Image::new(fixture("quarters.png")).placeholder_color(Color::BLACK).size(64));
    assert_color(ui.fresh_picture().pixel(10, 10), Color::BLACK);
    ui.wait_for_jobs();
    ui.advance(ms(40));
    let red = ui.picture().pixel(10, 10).to_rgba8().r;
    assert!((20..235).contains(&red), "{red}");
    ui.settle();
    assert_color(ui.picture().pixel(10, 10), rgb(0xFF0000));
}

#[test]
fn only_the_latest_source_shows_and_a_good_one_mends_a_broken_one() {
    let source = signal(fixture("huge.png"));
    let mut ui = loaded(Image::new(source));
    let before = ui.census();
    for name in ["stripes.png", "missing.png", "quarters.png"] {
        source.set(fixture(name));
        ui.frame();
    }
    finish(&mut ui);
    assert_eq!((size(&mut ui), ui.census()), (Size::new(64.0, 32.0), before));
    assert_color(ui.picture().pixel(10, 10), rgb(0xFF0000));
}
