//! The gallery's `ring-chart` and `stats`.

use sprezza_gallery::{Look, gallery, page};

use super::*;

fn open(name: &str) -> Harness {
    let page = page(name).expect("the page exists");
    Harness::setup().size(420, 960).start(|| gallery(page, Look::new(Theme::default(), Some(false))))
}

#[test]
fn the_ring_draws_itself_and_then_rests() {
    let mut ui = open("ring-chart");
    ui.settle();
    let area = ui.get(AccessRole::Image, "Power: 82%").bounds();
    let bottom = |ui: &mut Harness| ui.picture().pixel(area.center().x as u32, area.y1 as u32 - 14);
    let (drawn, track) = (bottom(&mut ui), Theme::default().get(Role::SurfaceContainerHighest));
    assert_ne!(drawn, track);
    ui.get(AccessRole::Button, "Animate").click();
    ui.skip(ms(200));
    assert_color(bottom(&mut ui), track);
    ui.settle();
    assert!(bottom(&mut ui) == drawn && ui.is_at_rest());
}

#[test]
fn the_bar_overshoots_and_never_leaves_its_track() {
    let mut ui = open("stats");
    ui.settle();
    let track = ui.get(AccessRole::Image, "Pairs matched bar").bounds();
    let beside = |ui: &mut Harness| {
        let picture = ui.picture();
        [track.x0 - 2.0, track.x1 + 1.0].map(|x| picture.pixel(x as u32, track.center().y as u32))
    };
    let clear = beside(&mut ui);
    for (button, beyond) in [("Match", 1.05..2.0), ("New game", -1.0..-0.05)] {
        for _ in 0..5 {
            ui.get(AccessRole::Button, button).click();
        }
        ui.skip(ms(290));
        assert!(beyond.contains(&ui.get(AccessRole::Image, "Pairs matched bar").get(Figure::TRIM)));
        assert_eq!(beside(&mut ui), clear);
        ui.skip(ms(5000));
    }
}

#[test]
fn scrubbing_the_loader_runs_no_layout() {
    let mut ui = open("stats");
    let (slider, loader) =
        (ui.get(AccessRole::Slider, "Time").bounds(), ui.get(AccessRole::Image, "Loader").bounds());
    let left = |ui: &mut Harness| ui.picture().pixel(loader.x0 as u32 + 5, loader.center().y as u32);
    ui.settle();
    assert_color(left(&mut ui), Theme::default().get(Role::SecondaryContainer));
    ui.take_work();
    ui.move_mouse((slider.x0 + 10.0, slider.center().y));
    ui.mouse_down();
    for step in 1..=20 {
        ui.move_mouse((slider.x0 + slider.width() * f64::from(step) / 21.0, slider.center().y));
        ui.advance(ms(17));
    }
    ui.mouse_up();
    let work = ui.take_work();
    assert_eq!((work.laid_out, work.shaped), (0, 0));
    assert!(work.painted >= 40, "the ring and its core are redrawn at each step");
    assert_color(left(&mut ui), Theme::default().get(Role::Primary));
}
