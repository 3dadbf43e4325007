//! Navigation, settings, the look, and the accessibility audit.

use super::*;
use crate::document::{Appearance, Seed, Settings};

fn is_dark(ui: &mut Harness) -> bool {
    ui.settle();
    ui.picture().pixel(2, 2).components[1] < 0.5
}

#[test]
fn it_looks_as_it_was_approved() {
    Folder::with(SAMPLE).start().assert_snapshot("tasks");
}

#[test]
fn navigation_is_a_bar_a_rail_or_a_drawer_as_the_width_allows() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    let [bar, rail, drawer] = [400, 800, 1300].map(|width| {
        ui.resize(width, 700);
        ui.settle();
        assert_eq!(titles(&mut ui), ALL);
        ui.get(AccessRole::Tab, "Today").bounds()
    });
    assert_eq!(bar.y1, 700.0);
    assert!(rail.x1 <= 96.0 && drawer.width() > 300.0, "{rail:?} {drawer:?}");
}

#[test]
fn settings_apply_at_once_and_are_there_at_the_next_start() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    ui.press_key(Key::command(','));
    ui.settle();
    click(&mut ui, AccessRole::RadioButton, "Rose");
    let [red, green, ..] = ui.get(AccessRole::Heading, "Colour").get(props::COLOR).components;
    assert!(red > 1.5 * green, "the primary colour is a rose");
    click(&mut ui, AccessRole::RadioButton, "Dark");
    click(&mut ui, AccessRole::Switch, "Hide done tasks");
    assert!(is_dark(&mut ui));
    drop(ui);

    let settings = Settings { seed: Seed::Rose, appearance: Appearance::Dark, hide_done: true };
    assert_eq!(folder.saved().settings, settings);
    let mut ui = folder.start();
    assert!(is_dark(&mut ui));
    assert_eq!(titles(&mut ui), [FERRY, DRAFT, CAKE, PASSPORT]);
}

#[test]
fn it_follows_the_desktop_into_the_dark() {
    let folder = Folder::with(SAMPLE);
    let mut ui = folder.start();
    assert!(!is_dark(&mut ui));
    ui.change_preferences(|desktop| desktop.dark = true);
    assert!(is_dark(&mut ui));
}

#[test]
fn every_screen_passes_the_audit_wide_and_light_and_narrow_and_dark() {
    for (width, dark) in [(1300, false), (360, true)] {
        let (folder, unreadable) = (Folder::with(SAMPLE), Folder::with("{"));
        let audit = |ui: &mut Harness| {
            ui.wait_for_jobs();
            ui.settle();
            ui.assert_accessible();
        };
        let start = |folder: &Folder| {
            let mut ui = folder.start();
            ui.resize(width, 720);
            ui.change_preferences(|desktop| desktop.dark = dark);
            ui
        };
        audit(&mut start(&unreadable));

        let mut ui = start(&folder);
        audit(&mut ui);
        press(&mut ui, FERRY);
        audit(&mut ui);
        press(&mut ui, "Choose date");
        audit(&mut ui);
        ui.press_key(Key::Escape);
        ui.press_key(Key::Escape);
        ui.press_key(Key::command(','));
        audit(&mut ui);
        go_to(&mut ui, "Today");
        ui.press_key(Key::command('f'));
        ui.type_text("zebra");
        audit(&mut ui);

        ui.press_key(Key::Escape);
        ui.settle();
        fs::create_dir(folder.draft()).unwrap();
        ui.get(AccessRole::Button, FERRY).press_key(Key::Delete);
        audit(&mut ui);
        ui.window().request_close();
        audit(&mut ui);
    }
}
