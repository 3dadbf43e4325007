//! The gallery's pages.

use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture, Setup};
use sprezza::theme::Variant;
use sprezza_gallery::{Look, PAGES, gallery, page};
use sprezza_tests::assert_partial_equals_full;

const CONTROLS: [AccessRole; 6] = [
    AccessRole::Button,
    AccessRole::Link,
    AccessRole::Switch,
    AccessRole::Slider,
    AccessRole::RadioButton,
    AccessRole::ProgressIndicator,
];

fn open(name: &str, setup: Setup) -> (Harness, Look) {
    let look = Look::default();
    let mut ui = setup.start(|| gallery(page(name).unwrap(), look));
    ui.settle();
    (ui, look)
}

fn wide() -> Setup {
    Harness::setup().size(1280, 800)
}

#[test]
fn the_meter_follows_the_level_and_reset_puts_it_back() {
    let (mut ui, _) = open("overview", wide());
    assert!(ui.is_at_rest());
    let meter = |ui: &mut Harness| ui.get(AccessRole::ProgressIndicator, "Level meter").value();
    ui.get(AccessRole::Slider, "Level").set_value(73.0);
    assert_eq!(meter(&mut ui), Some(73.0));
    ui.get(AccessRole::Slider, "Level").press_key(Key::End);
    assert_eq!(meter(&mut ui), Some(100.0));
    ui.get(AccessRole::Button, "Reset").click();
    assert_eq!(meter(&mut ui), Some(40.0));
    ui.settle();
    assert!(ui.is_at_rest());
}

#[test]
fn the_seed_picker_and_the_dark_switch_restyle_the_window() {
    let (mut ui, _) = open("overview", Harness::setup().size(800, 940));
    let light = ui.picture();
    ui.get(AccessRole::RadioButton, "Teal").click();
    ui.get(AccessRole::Switch, "Dark theme").click();
    ui.remove_mouse();
    ui.settle();
    assert_eq!(ui.picture().pixel(2, 2), Theme::from_seed(0x006A6A).dark(true).get(Role::SurfaceContainer));
    assert_partial_equals_full(&mut ui);
    Picture::sheet(&[light, ui.picture()], 2).assert_snapshot("overview");
}

#[test]
fn the_gallery_follows_the_desktop_until_the_visitor_chooses() {
    let (mut ui, _) = open("overview", wide());
    ui.change_preferences(|desktop| desktop.dark = true);
    assert!(!ui.get(AccessRole::Switch, "Dark theme").click().is_on());
}

#[test]
fn the_theme_page_edits_the_theme_and_shows_every_role() {
    let (mut ui, look) = open("theme", wide());
    ui.get(AccessRole::Slider, "Hue").set_value(120.0);
    ui.get(AccessRole::Slider, "Saturation").set_value(0.0).set_value(100.0);
    ui.get(AccessRole::Slider, "Lightness").set_value(25.0);
    ui.get(AccessRole::Button, "Vibrant").click();
    ui.get(AccessRole::Slider, "Contrast").press_key(Key::End);
    ui.get(AccessRole::Slider, "Roundness").press_key(Key::Home);
    assert_eq!(
        look.base.get(),
        Theme::from_seed(0x008000).variant(Variant::Vibrant).contrast(1.0).roundness(0.0)
    );
    assert_eq!(ui.names(AccessRole::Label).iter().filter(|text| text.ends_with(":1")).count(), 49);
}

#[test]
fn every_page_is_reached_by_its_link_and_leaves_nothing_behind() {
    let (mut ui, _) = open("overview", wide());
    let mut tour = || {
        for page in PAGES.iter().rev() {
            ui.get(AccessRole::Link, page.title).press_key(Key::Enter);
            ui.skip(ms(1000));
            assert_eq!(ui.nth(AccessRole::Heading, 0).name(), page.title);
        }
        ui.settle();
        ui.census()
    };
    assert_eq!(tour(), tour());
}

#[test]
fn every_control_of_every_page_has_a_name_and_fits_a_narrow_mirrored_window() {
    for page in PAGES {
        let (mut ui, _) =
            open(page.name, Harness::setup().size(400, 800).scale(1.5).direction(Direction::RightToLeft));
        for role in CONTROLS {
            for (place, name) in ui.names(role).into_iter().enumerate() {
                assert!(!name.is_empty(), "{}: {role:?} {place} has no name", page.name);
                let width = ui.nth(role, place).bounds().width();
                assert!(width > 0.0 && width <= 400.0, "{}: {name:?} is {width} wide", page.name);
            }
        }
        assert_eq!(ui.picture().width(), 600);
    }
}
