//! The loading indicator and skeletons.

mod refresh;

use sprezza::kurbo::Point;
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::*;

const PROGRESS: AccessRole = AccessRole::ProgressIndicator;

fn alone(view: impl View) -> Harness {
    Harness::setup().size(48, 48).start(|| Column::new(view))
}

/// The width of the circle around all that is mostly the shape's colour.
fn diameter(ui: &mut Harness) -> f64 {
    let picture = ui.picture();
    let pixels = (0..48).flat_map(|x| (0..48).map(move |y| (x, y)));
    let inked = pixels.filter(|(x, y)| picture.pixel(*x, *y).components[1] < 0.65);
    let reach = |(x, y): (u32, u32)| Point::new(x.into(), y.into()).distance(Point::new(23.5, 23.5));
    2.0 * inked.map(reach).fold(0.0, f64::max)
}

#[test]
fn the_indicator_has_materials_sizes_and_colours() {
    let (name, theme) = (|part: &str| format!("md.comp.loading-indicator.{part}"), Theme::default());
    let mut ui = Harness::new(|| Column::new((LoadingIndicator::new(), LoadingIndicator::contained())));
    assert_eq!(
        ui.nth(PROGRESS, 0).bounds().size(),
        (token(&name("container.width")), token(&name("container.height"))).into()
    );
    let picture = ui.picture();
    assert_color(picture.pixel(24, 24), token_color(&name("active-indicator.color"), &theme));
    assert_color(picture.pixel(24, 72), token_color(&name("contained.active-indicator.color"), &theme));
    assert_color(picture.pixel(2, 72), token_color(&name("contained.container.color"), &theme));
    assert_color(picture.pixel(2, 50), theme.get(Role::Surface));
    let mut ui = alone(LoadingIndicator::new());
    for _ in 0..7 {
        assert_near(diameter(&mut ui), token(&name("active-indicator.size")), 1.5);
        ui.skip(ms(650));
    }
}

#[test]
fn its_loop_has_no_jump_between_shapes_or_at_its_end() {
    let mut ui = alone(LoadingIndicator::new());
    for step in 0..28 {
        ui.skip(ms(if step == 0 { 649 } else { 648 }));
        let before = ui.picture();
        ui.skip(ms(2));
        assert_eq!(ui.picture().compare(&before, 48).count, 0, "after step {step}");
    }
}

#[test]
fn a_steady_frame_only_repaints_and_none_runs_out_of_sight() {
    for view in [LoadingIndicator::contained().into_element(), Skeleton::text(2).into_element()] {
        let hidden = signal(false);
        let mut ui = alone(view.hidden(hidden));
        let first = ui.picture();
        ui.take_work();
        ui.advance(ms(900));
        let work = ui.take_work();
        assert!(work.frames >= 54 && ui.picture().compare(&first, 4).count > 50);
        assert_eq!([work.laid_out, work.styled, work.effects, work.painted], [0, 0, 0, work.frames]);
        hidden.set(true);
        assert!(ui.is_at_rest());
    }
}

#[test]
fn with_a_value_it_rests_and_is_spoken() {
    let value = signal(Some(0.0));
    let mut ui = alone(LoadingIndicator::new().value(value));
    let circle = ui.picture();
    value.set(Some(7.0));
    ui.settle();
    assert!(ui.is_at_rest() && ui.picture().compare(&circle, 48).count > 100);
    assert_eq!(ui.get(PROGRESS, "Loading").value(), Some(100.0));
    value.set(None);
    assert!(ui.get(PROGRESS, "Loading").value().is_none() && !ui.is_at_rest());
}

#[test]
fn with_reduced_motion_both_rest_and_still_show() {
    for view in [LoadingIndicator::new().into_element(), Skeleton::block().into_element()] {
        let mut ui = alone(view.reduced_motion(ReducedMotion::Always));
        assert!(ui.is_at_rest() && ui.picture().pixel(24, 24).components[1] < 0.9);
    }
}

#[test]
fn a_skeleton_is_as_tall_as_its_text_and_its_last_line_ends_early() {
    for (direction, x) in [(Direction::LeftToRight, 20), (Direction::RightToLeft, 180)] {
        let theme = Theme::default().text_scale(2.0);
        let mut ui = Harness::setup().size(200, 400).theme(theme.clone()).direction(direction).start(|| {
            Column::new((Skeleton::text(3).label("bones"), Text::new("a\nb\nc"))).font(Font::BodyLarge)
        });
        assert_eq!(ui.rect("bones").height(), ui.nth(AccessRole::Label, 0).bounds().height());
        let picture = ui.picture();
        assert_ne!(picture.pixel(x, 120), theme.get(Role::Surface));
        assert_eq!(picture.pixel(200 - x, 120), theme.get(Role::Surface));
    }
}

#[test]
fn indicators_and_skeletons_look_as_approved() {
    let views = || {
        let values = [0.0, 0.5, 1.0].map(|value| LoadingIndicator::contained().value(value));
        let bones = Row::new((Skeleton::circle(), Skeleton::text(2), Skeleton::block().width(64)));
        Column::new((Row::new(values).gap(8), bones.gap(12)))
            .gap(12)
            .padding(12)
            .reduced_motion(ReducedMotion::Always)
    };
    contact_sheet("loading", (260, 132), views, |_| {});
    Picture::sheet(&film(&mut alone(LoadingIndicator::new()), 28, ms(650) / 4), 14)
        .assert_snapshot("loading_loop");
}
