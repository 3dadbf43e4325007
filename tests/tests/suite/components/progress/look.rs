//! Sizes, colours and shapes.

use sprezza::kurbo::Size;
use sprezza_tests::{assert_color, assert_near, contact_sheet, token, token_color};

use super::*;

fn linear(key: &str) -> f64 {
    token(&format!("md.comp.progress-indicator.linear.{key}"))
}

fn circular(key: &str) -> f64 {
    token(&format!("md.comp.progress-indicator.circular.{key}"))
}

fn size_of(view: impl View) -> Size {
    alone(view).get(PROGRESS, NAME).bounds().size()
}

#[test]
fn each_form_has_materials_size() {
    let bar = |wavy| LinearProgress::new(0.5).wavy(wavy).label(NAME);
    let thick = linear("thick.track.thickness");
    assert_eq!(size_of(bar(false)).height, linear("height"));
    assert_eq!(size_of(bar(true)).height, linear("with-wave.height"));
    assert_eq!(size_of(bar(false).thickness(thick)).height, linear("thick.height"));
    assert_eq!(size_of(bar(true).thickness(thick)).height, linear("thick.with-wave.height"));

    let ring = |wavy| CircularProgress::new(0.5).wavy(wavy).label(NAME);
    let square = |key| Size::new(circular(key), circular(key));
    assert_eq!(size_of(ring(false)), square("size"));
    assert_eq!(size_of(ring(true)), square("with-wave.size"));
    assert_eq!(size_of(ring(true).thickness(circular("thick.track.thickness"))), square("thick.size"));
    assert_eq!(size_of(ring(false).size(24)), Size::new(24.0, 24.0));
}

#[test]
fn the_colours_are_materials_and_follow_the_theme() {
    for view in [LinearProgress::new(0.5).into_element(), CircularProgress::new(0.5).into_element()] {
        let theme = signal(Theme::default());
        let mut ui = Harness::setup().theme(theme).start(|| view.label(NAME));
        theme.set(Theme::from_seed(0x006A6A).dark(true));
        ui.settle();
        let color = |part| token_color(&format!("md.comp.progress-indicator.{part}.color"), &theme.get());
        assert_color(ui.get(PROGRESS, NAME).get(props::COLOR), color("active-indicator"));
        assert_color(ui.get(PROGRESS, NAME).get(LinearProgress::TRACK_COLOR), color("track"));
    }
}

#[test]
fn a_theme_restyles_one_kind_and_an_instance_overrides_that() {
    let style = Style::new().set(LinearProgress::THICKNESS, 10);
    let mut ui = Harness::setup().theme(Theme::default().restyle(LinearProgress::STYLE, style)).start(|| {
        Column::new((
            LinearProgress::new(0.5),
            LinearProgress::new(0.5).thickness(2),
            CircularProgress::new(0.5),
        ))
    });
    assert_eq!([0, 1, 2].map(|place| ui.nth(PROGRESS, place).bounds().height()), [10.0, 2.0, 40.0]);
}

#[test]
fn a_bar_is_an_indicator_a_gap_a_track_and_a_stop() {
    let (gap, stop) = (linear("track-active-indicator-space") as u32, linear("stop-indicator.size") as u32);
    let mut ui = alone(Kind::Bar.of(0.25));
    assert_eq!(along(&mut ui, INDICATOR), [(0, 100), (LENGTH - stop, LENGTH)]);
    assert_eq!(along(&mut ui, TRACK), [(100 + gap, LENGTH - stop)]);

    let mut ui = alone(Kind::Bar.of(0.25).set(LinearProgress::THICKNESS, 8));
    let end = LENGTH - linear("thick.stop-indicator.trailing-space") as u32;
    assert_eq!(along(&mut ui, INDICATOR), [(0, 100), (end - stop, end)]);
}

#[test]
fn the_gap_and_the_stop_can_go() {
    let bar = LinearProgress::new(0.25).gap(0).stop_indicator(false);
    let mut ui = alone(bar.color(INDICATOR).track_color(TRACK).label(NAME));
    assert_eq!(along(&mut ui, INDICATOR), [(0, 100)]);
    assert_eq!(along(&mut ui, TRACK), [(100, LENGTH)]);
    assert!(shows(&ui.picture(), Point::new(120.0, 20.0), TRACK), "the two ends leave a notch");
}

#[test]
fn a_ring_runs_clockwise_from_the_top_with_a_gap_at_each_end() {
    let radius = (circular("size") - circular("track.thickness")) / 2.0;
    let degrees = |pixels: f64| (pixels / radius).to_degrees();
    let (cap, gap) = (degrees(2.0), degrees(circular("track-active-indicator-space")));
    let mut ui = alone(Kind::Ring.of(0.25));
    let (indicator, track) = (around(&mut ui, INDICATOR), around(&mut ui, TRACK));
    assert_near(indicator[0].1.into(), 90.0 + cap, 2.0);
    assert_near(track[0].0.into(), 90.0 + cap + gap, 2.0);
    assert_near(track[0].1.into(), 360.0 - cap - gap, 2.0);
}

#[test]
fn at_0_there_is_only_track_and_at_1_none() {
    assert_eq!(along(&mut alone(Kind::Bar.of(0.0)), TRACK), [(0, LENGTH - 4)]);
    assert_eq!(along(&mut alone(Kind::Bar.of(1.0)), INDICATOR), [(0, LENGTH)]);
    assert_eq!(around(&mut alone(Kind::Ring.of(0.0)), TRACK), [(0, 360)]);
    assert_eq!(around(&mut alone(Kind::Ring.of(1.0)), INDICATOR), [(0, 360)]);
}

#[test]
fn a_bars_wave_has_materials_length_and_height() {
    for (value, prefix) in [(Some(0.9), ""), (None, "indeterminate.")] {
        let mut ui = alone(Kind::Bar.shaped(value, true));
        ui.advance(ms(200));
        let picture = ui.picture();
        let top = f64::from(MARGIN) + 3.0 - linear("active-indicator.wave.amplitude");
        let crests = runs(0..picture.width(), |x| shows(&picture, Point::new(x.into(), top), INDICATOR));
        let wavelength = linear(&format!("{prefix}active-indicator.wave.wavelength"));
        assert_near((crests[2].0 - crests[1].0).into(), wavelength, 0.0);
    }
}

#[test]
fn a_bar_stretches_in_a_column_and_grows_in_a_row() {
    let size =
        |view: Element| Harness::setup().size(600, 300).start(|| view).get(PROGRESS, NAME).bounds().size();
    let row = |bar: Element| Row::new((Block::new().size(100), bar)).into_element();
    assert_eq!(size(Column::new(Kind::Bar.of(0.5)).into_element()), Size::new(600.0, 4.0));
    assert_eq!(size(row(Kind::Bar.of(0.5))), Size::new(500.0, 4.0));
    assert_eq!(size(row(Kind::Bar.of(0.5).margin_x(8))), Size::new(484.0, 4.0));
    assert_eq!(size(row(Kind::Bar.of(0.5).width(120))), Size::new(120.0, 4.0));
}

#[test]
fn in_a_crowded_row_a_bar_gives_way_and_a_ring_does_not() {
    let mut ui = Harness::setup().size(160, 100).start(|| Row::new((Kind::Ring.of(0.5), Kind::Bar.of(0.5))));
    assert_eq!([0, 1].map(|place| ui.nth(PROGRESS, place).bounds().width()), [40.0, 120.0]);
}

#[test]
fn right_to_left_a_bar_is_mirrored_and_a_ring_is_not() {
    let mirrored = |view: Element| alone(view.direction(Direction::RightToLeft));
    assert_eq!(along(&mut mirrored(Kind::Bar.of(0.25)), INDICATOR), [(0, 4), (300, LENGTH)]);
    let padded = Kind::Bar.of(0.5).padding_start(100);
    assert_eq!(along(&mut mirrored(padded), INDICATOR), [(0, 4), (150, 300)]);
    let ring = || Kind::Ring.of(0.25);
    assert_eq!(around(&mut mirrored(ring()), INDICATOR), around(&mut alone(ring()), INDICATOR));
}

#[test]
fn a_bars_edges_are_sharp_at_fractional_scales() {
    for scale in [1.25, 1.5] {
        let bar = Kind::Bar.of(1.0).set(LinearProgress::THICKNESS, 3);
        let picture =
            Harness::setup().size(100, 30).scale(scale).start(|| Column::new(bar).padding(7)).picture();
        let column = Vec::from_iter((0..30).map(|y| picture.pixel(50, y)));
        assert!(column.contains(&INDICATOR));
        assert!(column.iter().all(|pixel| [INDICATOR, column[0]].contains(pixel)));
    }
}

#[test]
fn indicators_look_as_approved() {
    let line = |value: Option<f64>, thickness: i32| {
        let ring = |wavy| CircularProgress::new(value).wavy(wavy).thickness(thickness);
        let bar = |wavy| LinearProgress::new(value).wavy(wavy).thickness(thickness);
        Row::new((ring(false), ring(true), Column::new((bar(false), bar(true))).gap(12).grow(1))).gap(16)
    };
    let view = || {
        let values =
            [Some(0.0), Some(0.01), Some(0.4), Some(0.9), Some(1.0), None].map(|value| line(value, 4));
        let others = (
            line(None, 4).reduced_motion(ReducedMotion::Always),
            line(Some(0.6), 8),
            line(Some(0.4), 4).direction(Direction::RightToLeft),
            line(Some(0.4), 4).disabled(true),
        );
        Column::new((values, others)).gap(8).padding(16)
    };
    contact_sheet("progress", (400, 590), view, |_| {});
}
